// Okasaki's rebalancing of a red-black tree, with bindings.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch } from "ts-pattern";
import { $, match, matcher } from "../../mod.ts";
import { compareMatching } from "./_matching.ts";
import {
  type Branch,
  type Parts,
  peerPatterns,
  type Tree,
  trees,
} from "./_red_black.ts";

function join(
  a: Tree,
  x: number,
  b: Tree,
  y: number,
  c: Tree,
  z: number,
  d: Tree,
): Branch {
  return {
    color: "R",
    left: { color: "B", left: a, key: x, right: b },
    key: y,
    right: { color: "B", left: c, key: z, right: d },
  };
}
const rotate = ({ a, x, b, y, c, z, d }: Parts): Branch =>
  join(a, x, b, y, c, z, d);

// ArkType and Effect cannot bind, so their handlers read the parts themselves.
const leftLeft = (t: Branch): Branch => {
  const l = t.left!, m = l.left!;
  return join(m.left, m.key, m.right, l.key, l.right, t.key, t.right);
};
const leftRight = (t: Branch): Branch => {
  const l = t.left!, m = l.right!;
  return join(l.left, l.key, m.left, m.key, m.right, t.key, t.right);
};
const rightLeft = (t: Branch): Branch => {
  const r = t.right!, m = r.left!;
  return join(t.left, t.key, m.left, m.key, m.right, r.key, r.right);
};
const rightRight = (t: Branch): Branch => {
  const r = t.right!, m = r.right!;
  return join(t.left, t.key, r.left, r.key, m.left, m.key, m.right);
};

const a = $("a"), b = $("b"), c = $("c"), d = $("d");
const x = $("x"), y = $("y"), z = $("z");
// The patterns are built once, so that the interpreters pay only for matching.
// deno-fmt-ignore
const ours = {
  ll: { color: "B", left: { color: "R", left: { color: "R", left: a, key: x, right: b }, key: y, right: c }, key: z, right: d },
  lr: { color: "B", left: { color: "R", left: a, key: x, right: { color: "R", left: b, key: y, right: c } }, key: z, right: d },
  rl: { color: "B", left: a, key: x, right: { color: "R", left: { color: "R", left: b, key: y, right: c }, key: z, right: d } },
  rr: { color: "B", left: a, key: x, right: { color: "R", left: b, key: y, right: { color: "R", left: c, key: z, right: d } } },
} as const;
const theirs = peerPatterns();

export default await compareMatching("red-black rebalancing", trees, {
  "hand-written": (t) => {
    if (t.color !== "B") return t;
    const { left, right } = t;
    if (left !== null && left.color === "R") {
      if (left.left?.color === "R") return leftLeft(t);
      if (left.right?.color === "R") return leftRight(t);
    }
    if (right !== null && right.color === "R") {
      if (right.left?.color === "R") return rightLeft(t);
      if (right.right?.color === "R") return rightRight(t);
    }
    return t;
  },
  matcher: matcher<Branch>()
    .with(ours.ll, rotate)
    .with(ours.lr, rotate)
    .with(ours.rl, rotate)
    .with(ours.rr, rotate)
    .otherwise((t) => t),
  match: (tree) =>
    match(tree)
      .with(ours.ll, rotate)
      .with(ours.lr, rotate)
      .with(ours.rl, rotate)
      .with(ours.rr, rotate)
      .otherwise((t) => t),
  "ts-pattern": (tree) =>
    tsMatch(tree)
      .with(theirs[0], rotate as never)
      .with(theirs[1], rotate as never)
      .with(theirs[2], rotate as never)
      .with(theirs[3], rotate as never)
      .otherwise((t) => t),
  ArkType: ark
    .case(
      { color: "'B'", left: { color: "'R'", left: { color: "'R'" } } },
      leftLeft as never,
    )
    .case(
      { color: "'B'", left: { color: "'R'", right: { color: "'R'" } } },
      leftRight as never,
    )
    .case(
      { color: "'B'", right: { color: "'R'", left: { color: "'R'" } } },
      rightLeft as never,
    )
    .case(
      { color: "'B'", right: { color: "'R'", right: { color: "'R'" } } },
      rightRight as never,
    )
    .default((t) => t),
  Effect: Match.type<Branch>().pipe(
    Match.when(
      { color: "B", left: { color: "R", left: { color: "R" } } },
      leftLeft,
    ),
    Match.when(
      { color: "B", left: { color: "R", right: { color: "R" } } },
      leftRight,
    ),
    Match.when(
      { color: "B", right: { color: "R", left: { color: "R" } } },
      rightLeft,
    ),
    Match.when(
      { color: "B", right: { color: "R", right: { color: "R" } } },
      rightRight,
    ),
    Match.orElse((t) => t),
  ),
}, { url: import.meta.url });
