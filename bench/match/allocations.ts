// Prints the bytes that optimised code allocates for each call, on the matching
// workloads. The task gives the heap room, so that no collection hides any.
import process from "node:process";
import { isBuilt } from "../_builds.ts";
import { type Comparison, setRunner } from "../_harness.ts";

const BENCH = new URL("./", import.meta.url);
const ENTRANTS = ["hand-written", "built match", "built matcher", "matcher"];
const CALLS = 50_000, WARM_UP_MS = 150;

function bytesPerCall(entrant: () => unknown): string {
  for (
    const start = performance.now();
    performance.now() - start < WARM_UP_MS;
  ) entrant();
  (globalThis as unknown as { gc(): void }).gc();
  const before = process.memoryUsage().heapUsed;
  entrant();
  return ((process.memoryUsage().heapUsed - before) / CALLS).toFixed(0);
}

const comparisons: Comparison[] = [];
setRunner({ skips: () => false, run: (it) => void comparisons.push(it) });
const names = [...Deno.readDirSync(BENCH)].map(({ name }) => name).sort();
for (const name of names) {
  const file = new URL(name, BENCH);
  if (name.endsWith("_bench.ts") && isBuilt(file)) await import(file.href);
}
console.table(Object.fromEntries(comparisons.map(({ group, entrants }) => [
  group,
  Object.fromEntries(
    ENTRANTS.map((name) => [name, Number(bytesPerCall(entrants[name]!))]),
  ),
])));
