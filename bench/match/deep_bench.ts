// A deep pattern on trees whose leaves are `null`.
import { match as tsMatch, P as T } from "ts-pattern";
import { $, match, matcher } from "../../mod.ts";
import { compareMatching } from "./_matching.ts";
import { type Branch, treesWith } from "./_rotations.ts";

type Leaf = null;
const trees = treesWith<Leaf>([null]);

const source = { url: import.meta.url };

// deno-fmt-ignore
const functions = await compareMatching("deep pattern, null leaves", trees, {
  "hand-written": (t) => {
    if (t.colour !== "B") return 0;
    const l = t.left;
    if (l !== null && l.colour === "R") {
      const a = l.left;
      if (a !== null && a.colour === "R") return a.key + l.key + t.key;
      const b = l.right;
      if (b !== null && b.colour === "R") return l.key + b.key - t.key;
    }
    const r = t.right;
    if (r !== null && r.colour === "R") {
      const a = r.left;
      if (a !== null && a.colour === "R") return t.key - a.key + r.key;
      const b = r.right;
      if (b !== null && b.colour === "R") return r.key + b.key - t.key;
    }
    return 0;
  },
  matcher: matcher<Branch<Leaf>>()
    .with({ colour: "B", left: { colour: "R", left: { colour: "R", key: $("x") }, key: $("y") }, key: $("z") }, ({ x, y, z }) => x + y + z)
    .with({ colour: "B", left: { colour: "R", key: $("x"), right: { colour: "R", key: $("y") } }, key: $("z") }, ({ x, y, z }) => x + y - z)
    .with({ colour: "B", key: $("x"), right: { colour: "R", left: { colour: "R", key: $("y") }, key: $("z") } }, ({ x, y, z }) => x - y + z)
    .with({ colour: "B", key: $("x"), right: { colour: "R", key: $("y"), right: { colour: "R", key: $("z") } } }, ({ x, y, z }) => y + z - x)
    .otherwise(() => 0),
  match: (tree) => match(tree)
    .with({ colour: "B", left: { colour: "R", left: { colour: "R", key: $("x") }, key: $("y") }, key: $("z") }, ({ x, y, z }) => x + y + z)
    .with({ colour: "B", left: { colour: "R", key: $("x"), right: { colour: "R", key: $("y") } }, key: $("z") }, ({ x, y, z }) => x + y - z)
    .with({ colour: "B", key: $("x"), right: { colour: "R", left: { colour: "R", key: $("y") }, key: $("z") } }, ({ x, y, z }) => x - y + z)
    .with({ colour: "B", key: $("x"), right: { colour: "R", key: $("y"), right: { colour: "R", key: $("z") } } }, ({ x, y, z }) => y + z - x)
    .otherwise(() => 0),
  "ts-pattern": (tree) => tsMatch(tree)
    .with({ colour: "B", left: { colour: "R", left: { colour: "R", key: T.select("x") }, key: T.select("y") }, key: T.select("z") }, ({ x, y, z }) => x + y + z)
    .with({ colour: "B", left: { colour: "R", key: T.select("x"), right: { colour: "R", key: T.select("y") } }, key: T.select("z") }, ({ x, y, z }) => x + y - z)
    .with({ colour: "B", key: T.select("x"), right: { colour: "R", left: { colour: "R", key: T.select("y") }, key: T.select("z") } }, ({ x, y, z }) => x - y + z)
    .with({ colour: "B", key: T.select("x"), right: { colour: "R", key: T.select("y"), right: { colour: "R", key: T.select("z") } } }, ({ x, y, z }) => y + z - x)
    .otherwise(() => 0),
}, source);

// A processor learns the branches of so short a cycle, and then only the tests take time.
export default await compareMatching(
  "deep pattern, repeated input",
  trees.map((_, i) => trees[i % 4096]!),
  functions,
  source,
);
