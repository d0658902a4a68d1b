// Red-black trees, many of which need one of Okasaki's four rotations.
import { P as T } from "ts-pattern";
import { sample } from "../_each.ts";
import { Random } from "../../tests/_random.ts";

export type Tree = Branch | null;
export type Branch = { color: "R" | "B"; left: Tree; key: number; right: Tree };
export type Parts =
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
export const trees: Branch[] = sample(() => random.pick(forest));

/** The four patterns, as ts-pattern spells them. */
// deno-lint-ignore no-explicit-any
export function peerPatterns(): any[] {
  const [a, b, c, d, x, y, z] = [..."abcdxyz"].map((name) => T.select(name));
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
