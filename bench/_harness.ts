import { deepStrictEqual } from "node:assert/strict";

/** One way to do a workload's job. It returns what it computed. */
export type Entrant = () => unknown;

/** A job, and the entrants that do it. The first entrant is the baseline. */
export interface Comparison {
  readonly group: string;
  readonly entrants: Readonly<Record<string, Entrant>>;
}

/** Every comparison declared so far, for a runner other than `deno bench`. */
export const comparisons: Comparison[] = [];

/**
 * Declares entrants that are timed side by side, the first as the baseline.
 * It throws unless all give the same result; entrants that work on inputs of
 * different sizes pass `sameResult: false`, and check their own.
 */
export async function compare(
  group: string,
  entrants: Record<string, Entrant>,
  { sameResult = true }: { sameResult?: boolean } = {},
): Promise<void> {
  let expected: unknown;
  for (const [index, [name, fn]] of Object.entries(entrants).entries()) {
    const returned = fn(), result = await returned;
    if (index === 0) expected = result;
    else if (sameResult) {
      deepStrictEqual(result, expected, `${group}: ${name} disagrees`);
    }
    if (typeof Deno === "undefined") continue;
    // Deno awaits only a function that is declared `async`.
    const timed = returned instanceof Promise
      ? async () => void await fn()
      : fn as () => void;
    Deno.bench({ name, group, baseline: index === 0, fn: timed });
  }
  comparisons.push({ group, entrants });
}
