// Okasaki's four cases of rebalancing with three variables a clause, on random trees.
import { sample } from "../_each.ts";
import { Random } from "../../tests/_random.ts";

/** A tree whose leaves have the type `Leaf`. */
export interface Branch<Leaf> {
  colour: "R" | "B";
  left: Branch<Leaf> | Leaf;
  key: number;
  right: Branch<Leaf> | Leaf;
}

/** Random trees: few enough to stay in the cache, in an order that cannot be learnt. */
export function treesWith<Leaf>(leaves: readonly Leaf[]): Branch<Leaf>[] {
  const random = new Random(3);
  const grow = (depth: number): Branch<Leaf> => {
    const child = () =>
      depth > 0 && random.below(4) > 0 ? grow(depth - 1) : random.pick(leaves);
    const colour = random.pick(["R", "B"] as const);
    return { colour, left: child(), key: random.below(1000), right: child() };
  };
  const forest = Array.from({ length: 1000 }, () => grow(3));
  return sample(() => random.pick(forest));
}
