// Prints benchmark results as Markdown tables of ratios to each baseline.
//
//   deno task ratios [--node | --bun] [--only=entrant ...] [--chart] [word ...]
//
// Words choose the files of bench/ whose paths contain one of them. Each group
// runs in a process of its own, so that none inherits another's JIT state.
// `TENON_BASE=folder` adds the `match` and `matcher` of another checkout as entrants.
// `--chart` times the matching workloads, and draws docs/speed.svg.
import { globSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { chart } from "./_ratios/chart.ts";
import { onBundles, onDeno } from "./_ratios/runtimes.ts";
import { table } from "./_ratios/table.ts";
import type { Timing } from "./_ratios/timer.ts";

const BENCH = new URL("./", import.meta.url);

const { values: options, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    node: { type: "boolean" },
    bun: { type: "boolean" },
    chart: { type: "boolean" },
    only: { type: "string", multiple: true },
  },
});
const words = options.chart ? ["match/"] : positionals;
const files = globSync("*/*_bench.ts", { cwd: fileURLToPath(BENCH) })
  .filter((name) => !words.length || words.some((w) => name.includes(w)))
  .sort();
if (files.length === 0) {
  console.error(`Cannot time ${words.join(", ")}: no file of bench/ matches`);
  Deno.exit(2);
}
using runtime = options.node
  ? await onBundles("Node", ["node"])
  : options.bun
  ? await onBundles("Bun", ["npx", "--yes", "bun@1.5.0"])
  : onDeno();
const timings: Timing[] = [];
for (const name of files) {
  const file = fileURLToPath(new URL(name, BENCH));
  timings.push(...await runtime.time(file, options.only ?? []));
}
const byBaseline = Map.groupBy(timings, (t) => Object.keys(t.times)[0]);
console.log(
  `${runtime.version}, ${cpus()[0]?.model}, ${cpus().length} cores\n`,
);
console.log([...byBaseline.values()].map(table).join("\n\n"));
if (options.chart) {
  const svg = chart(
    byBaseline.get("hand-written")!,
    runtime.version.replace(/ \(.*/, ""),
  );
  Deno.writeTextFileSync(new URL("../docs/speed.svg", BENCH), svg);
}
