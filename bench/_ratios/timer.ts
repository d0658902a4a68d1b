// Times one group of a benchmark file, on any runtime, and prints a report as JSON.
//
//   timer.ts FILE POSITION [ENTRANT ...]
import { writeSync } from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { type Comparison, type Entrant, setRunner } from "../_harness.ts";
import { Random } from "../../tests/_random.ts";

/** The mean nanoseconds that a call of each entrant takes. */
export interface Timing {
  readonly group: string;
  readonly inSummary: boolean;
  readonly times: Record<string, number>;
}

/** What one process prints. */
export interface Report {
  /** It is absent if the file has no group at that position. */
  readonly timing: Timing | undefined;
  /** Whether the file has a later group. */
  readonly hasMore: boolean;
}

/** How long each entrant does its own job before the clock starts. */
const UNTIMED_MS = 150;
const ROUND_MS = 15;
const ROUNDS = 16;

/** Where results go, so that no optimiser can drop the work. */
export let sink: unknown;

async function sample(entrant: Entrant, ms: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  for (let batch = 1;; batch = Math.ceil(calls / 4)) {
    for (let i = 0; i < batch; i++) {
      sink = entrant();
      if (sink instanceof Promise) await sink;
    }
    calls += batch;
    const elapsed = performance.now() - start;
    if (elapsed >= ms) return elapsed / calls * 1e6;
  }
}

/** Times the baseline, and the entrants in `only` or else all of them. */
async function time(
  { group, entrants, inSummary }: Comparison,
  only: string[],
): Promise<Timing> {
  const random = new Random(1);
  const runs = Object.entries(entrants)
    .filter(([name], i) => i === 0 || !only.length || only.includes(name))
    .map(([name, entrant]) => ({ name, entrant, total: 0 }));
  for (const { entrant } of runs) await sample(entrant, UNTIMED_MS);
  // Entrants take turns, so that a slow spell of the machine hits them alike,
  // and in random order, so that garbage collection cannot fall in step with one.
  for (let round = 0; round < ROUNDS; round++) {
    for (const waiting = [...runs]; waiting.length > 0;) {
      const [run] = waiting.splice(random.below(waiting.length), 1);
      run!.total += await sample(run!.entrant, ROUND_MS);
    }
  }
  const means = runs.map(({ name, total }) => [name, total / ROUNDS]);
  return { group, inSummary, times: Object.fromEntries(means) };
}

const [file, position, ...only] = process.argv.slice(2);
let toSkip = Number(position), timing: Timing | undefined;

function finish(hasMore: boolean): never {
  const report: Report = { timing, hasMore };
  writeSync(1, `${JSON.stringify(report)}\n`);
  process.exit();
}

setRunner({
  skips: () => timing ? finish(true) : toSkip > 0 && toSkip-- > 0,
  run: async (comparison) => void (timing = await time(comparison, only)),
});
await import(pathToFileURL(file!).href);
finish(false);
