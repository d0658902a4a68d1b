// Times the comparisons of one benchmark file, on any runtime, as JSON.
import process from "node:process";
import { pathToFileURL } from "node:url";
import { comparisons, type Entrant } from "../_harness.ts";
import { Random } from "../../tests/_random.ts";

/** The mean nanoseconds that a call of each entrant takes. */
export interface Timing {
  readonly group: string;
  readonly times: Record<string, number>;
}

const WARM_UP_MS = 150;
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

const [file, ...only] = process.argv.slice(2);
await import(pathToFileURL(file!).href);
const random = new Random(1);
const timings: Timing[] = [];
for (const { group, entrants } of comparisons) {
  const runs = Object.entries(entrants)
    .filter(([name], i) => i === 0 || !only.length || only.includes(name))
    .map(([name, entrant]) => ({ name, entrant, total: 0 }));
  for (const { entrant } of runs) await sample(entrant, WARM_UP_MS);
  // Entrants take turns, so that a slow spell of the machine hits them alike,
  // and in random order, so that garbage collection cannot fall in step with one.
  for (let round = 0; round < ROUNDS; round++) {
    for (const waiting = [...runs]; waiting.length > 0;) {
      const [run] = waiting.splice(random.below(waiting.length), 1);
      run!.total += await sample(run!.entrant, ROUND_MS);
    }
  }
  const means = runs.map(({ name, total }) => [name, total / ROUNDS]);
  timings.push({ group, times: Object.fromEntries(means) });
}
console.log(JSON.stringify(timings));
