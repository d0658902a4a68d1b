import { deepStrictEqual } from "node:assert/strict";

/** One way to do a workload's job. It returns what it computed. */
export type Entrant = () => unknown;

/** A job, and the entrants that do it. The first entrant is the baseline. */
export interface Comparison {
  readonly group: string;
  readonly entrants: Readonly<Record<string, Entrant>>;
  readonly inSummary: boolean;
}

/** How a group is checked and reported. */
export interface CompareOptions {
  /** `false` for entrants whose results differ. They must check their own. */
  readonly sameResult?: boolean;
  /** `false` for a row that is printed, but left out of means and worst rows. */
  readonly inSummary?: boolean;
}

/** Runs a benchmark file in place of `deno bench`. */
export interface Runner {
  /** Whether the next group is to be left out. If so, that group is used up. */
  skips(): boolean;
  /** Gets each group that is not left out, before the file goes on. */
  run(comparison: Comparison): void | Promise<void>;
}

/** `deno bench` gives an entrant whose call takes longer than this only a few runs. */
const SLOW_MS = 25;

let runner: Runner | undefined;

/** Sends the groups that are declared from now on to a runner. */
export function setRunner(next: Runner): void {
  runner = next;
}

/**
 * Whether this process leaves out the next group, which must then not be passed
 * to `compare`. Ask before a set-up that is slow or that runs an entrant, since
 * one group's work must not warm up another's.
 */
export function skipsGroup(): boolean {
  return runner?.skips() ?? false;
}

/**
 * Declares entrants that are timed side by side, the first as the baseline.
 * It throws unless all give the same result.
 */
export async function compare(
  group: string,
  entrants: Record<string, Entrant>,
  { sameResult = true, inSummary = true }: CompareOptions = {},
): Promise<void> {
  if (skipsGroup()) return;
  let expected: unknown;
  for (const [index, [name, fn]] of Object.entries(entrants).entries()) {
    const start = performance.now();
    const returned = fn(), result = await returned;
    const isSlow = performance.now() - start > SLOW_MS;
    if (index === 0) expected = result;
    else if (sameResult) {
      deepStrictEqual(result, expected, `${group}: ${name} disagrees`);
    }
    if (runner) continue;
    // Deno awaits only a function that is declared `async`.
    const timed = returned instanceof Promise
      ? async () => void await fn()
      : fn as () => void;
    const counts = isSlow ? { warmup: 1, n: 3 } : {};
    Deno.bench({ name, group, baseline: index === 0, fn: timed, ...counts });
  }
  await runner?.run({ group, entrants, inSummary });
}
