// Times the comparisons of one benchmark file, on any runtime, as JSON.
import process from "node:process";
import { pathToFileURL } from "node:url";
import { comparisons, type Entrant } from "../bench/_harness.ts";

/** The median nanoseconds that a call of each entrant takes. */
export interface Timing {
  readonly group: string;
  readonly times: Record<string, number>;
}

const WARM_UP_MS = 150;
const ROUND_MS = 25;
const ROUNDS = 9;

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

await import(pathToFileURL(process.argv[2]!).href);
const timings: Timing[] = [];
for (const { group, entrants } of comparisons) {
  const runs = Object.entries(entrants)
    .map(([name, entrant]) => ({ name, entrant, samples: [] as number[] }));
  for (const { entrant } of runs) await sample(entrant, WARM_UP_MS);
  // Entrants take turns, so that a slow spell of the machine hits them alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of runs) {
      run.samples.push(await sample(run.entrant, ROUND_MS));
    }
  }
  const medians = runs.map(({ name, samples }) => [
    name,
    samples.sort((a, b) => a - b)[ROUNDS >> 1],
  ]);
  timings.push({ group, times: Object.fromEntries(medians) });
}
console.log(JSON.stringify(timings));
