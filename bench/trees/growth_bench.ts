// Each job at a usual size and at ten times that. Linear growth gives 10×.
import { ok } from "node:assert/strict";
import {
  $,
  _,
  compile,
  equal,
  findAll,
  matcher,
  P,
  rewrite,
} from "../../mod.ts";
import { compare, skipsGroup } from "../_harness.ts";
import { Random } from "../../tests/_random.ts";

const random = new Random(9);

/** `prepare` gives a job of some size, which says whether its result is right. */
async function grow(
  job: string,
  size: number,
  prepare: (size: number) => () => boolean,
): Promise<void> {
  if (skipsGroup()) return;
  const entrants = {
    "usual size": prepare(size),
    "ten times": prepare(size * 10),
  };
  ok(entrants["usual size"](), job);
  await compare(`${job} (${size.toLocaleString("en")})`, entrants);
}

const digits = (length: number): number[] =>
  Array.from({ length }, () => random.below(10));

/** A sum of `leaves` ones, with a zero added here and there. */
function sumOf(leaves: number): unknown {
  if (leaves === 1) return random.below(2) ? 1 : ["+", 0, 1];
  const left = 1 + random.below(leaves - 1);
  return ["+", sumOf(left), sumOf(leaves - left)];
}

await grow("one run", 1000, (size) => {
  const array = digits(size), run = compile([_, P.many($("xs", P.number))]);
  return () => run(array)?.xs.length === size - 1;
});

await grow("three runs that fail", 1000, (size) => {
  const array = digits(size), numbers = P.many(P.number);
  const runs = compile([numbers, numbers, numbers, "end"]);
  return () => runs(array) === undefined;
});

await grow("equal", 1000, (size) => {
  const tree = sumOf(size), twin = structuredClone(tree);
  return () => equal(tree, twin);
});

await grow("findAll", 1000, (size) => {
  const tree = sumOf(size);
  return () => [...findAll(tree, 1)].length === size;
});

const add = matcher<unknown>()
  .with(["+", $("a", P.number), $("b", P.number)], ({ a, b }) => a + b)
  .otherwise((node) => node);

await grow("rewrite", 1000, (size) => {
  const tree = sumOf(size);
  return () => rewrite(tree, add) === size;
});

await grow("building clauses", 500, (size) => () => {
  let chain = matcher().returns<number>();
  for (let n = 0; n < size; n++) {
    chain = chain.with({ tag: `t${n % 50}`, n, x: $("x") }, () => n);
  }
  return chain.orUndefined()({ tag: "t7", n: 57, x: 0 }) === 57;
});
