// Prints how much memory the results of reading and writing hold on to.
//
//   deno run --v8-flags=--expose-gc bench/sexp/memory.ts
import process from "node:process";
import {
  readSexpDocument,
  readSexps,
  writeSexp,
} from "../../match/sexp/mod.ts";
import { sample, WORKLOADS } from "./_texts.ts";

declare const gc: () => void;

const kept: unknown[] = [];

function used(): number {
  gc();
  gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The bytes that a result holds. A first call fills the caches. */
function held(make: () => unknown): number {
  kept.push(make());
  const before = used();
  kept.push(make());
  return used() - before;
}

const ratio = (a: number, b: number) => `${(a / b).toFixed(2)}×`;

console.log("| Text | readSexps | Document / that | writeSexp / its length |");
console.log("| --- | --- | --- | --- |");
for (const [name, make, size] of WORKLOADS) {
  const { forms, text } = sample(make, size);
  const data = held(() => readSexps(text));
  const cells = [
    name,
    `${(data / 1e6).toFixed(1)} MB`,
    ratio(held(() => readSexpDocument(text)), data),
    ratio(held(() => writeSexp(forms)), text.length),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
