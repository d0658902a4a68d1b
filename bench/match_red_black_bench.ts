// Okasaki's rebalancing of a red-black tree, with bindings.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch, P as T } from "ts-pattern";
import { $, match, matcher } from "../mod.ts";
import { compareOver, sample } from "./_each.ts";
import { Random } from "./_random.ts";

type Tree = Branch | null;
type Branch = { color: "R" | "B"; left: Tree; key: number; right: Tree };
type Parts =
  & Record<"a" | "b" | "c" | "d", Tree>
  & Record<"x" | "y" | "z", number>;

const random = new Random(2);
function grow(depth: number, color = random.pick(["R", "B"] as const)): Branch {
  const child = () => depth > 0 && random.below(8) > 0 ? grow(depth - 1) : null;
  return { color, left: child(), key: random.below(1000), right: child() };
}
// Few enough trees to stay in the cache, in an order that cannot be learnt.
const forest = Array.from(
  { length: 1000 },
  () => grow(2, random.below(5) ? "B" : "R"),
);
const trees = sample(() => random.pick(forest));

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

/** The four patterns, with variables made by `v`. They are built once. */
// deno-lint-ignore no-explicit-any
function patterns(v: (name: string) => unknown): any[] {
  const [a, b, c, d, x, y, z] = [..."abcdxyz"].map(v);
  const R = (left: unknown, key: unknown, right: unknown) => ({
    color: "R",
    left,
    key,
    right,
  });
  const B = (left: unknown, key: unknown, right: unknown) => ({
    color: "B",
    left,
    key,
    right,
  });
  return [
    B(R(R(a, x, b), y, c), z, d),
    B(R(a, x, R(b, y, c)), z, d),
    B(a, x, R(R(b, y, c), z, d)),
    B(a, x, R(b, y, R(c, z, d))),
  ];
}
type Untyped = (parts: unknown) => Branch;
const ours = patterns((name) => $(name));
const theirs = patterns((name) => T.select(name));

await compareOver("red-black rebalancing", trees, {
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
    .with(ours[0], rotate as Untyped)
    .with(ours[1], rotate as Untyped)
    .with(ours[2], rotate as Untyped)
    .with(ours[3], rotate as Untyped)
    .otherwise((t) => t),
  match: (tree) =>
    match(tree)
      .with(ours[0], rotate as Untyped)
      .with(ours[1], rotate as Untyped)
      .with(ours[2], rotate as Untyped)
      .with(ours[3], rotate as Untyped)
      .otherwise((t) => t),
  "ts-pattern": (tree) =>
    tsMatch(tree)
      .with(theirs[0], rotate as Untyped)
      .with(theirs[1], rotate as Untyped)
      .with(theirs[2], rotate as Untyped)
      .with(theirs[3], rotate as Untyped)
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
});
