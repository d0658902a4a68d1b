// Timings as ratios to their baseline.
import type { Timing } from "./timer.ts";

/** An entrant's ratios, over the workloads that it takes part in. */
export interface Summary {
  /** Their geometric mean. */
  readonly mean: number;
  readonly worst: number;
}

/** A figure to two significant digits, since a run's noise is about a tenth. */
function twoDigits(figure: number): string {
  const digits = figure.toPrecision(2);
  return digits.includes("e") ? `${Number(digits)}` : digits;
}

/** A ratio as it is printed. */
export function times(ratio: number): string {
  return `${twoDigits(ratio)}×`;
}

function duration(ns: number): string {
  const [unit, size] = ns < 1e3
    ? ["ns", 1]
    : ns < 1e6
    ? ["µs", 1e3]
    : ["ms", 1e6];
  return `${twoDigits(ns / size)} ${unit}`;
}

function ratioOf({ times }: Timing, name: string): number | undefined {
  return times[name] && times[name] / Object.values(times)[0]!;
}

/** Sums up one entrant, over the rows that count in a summary. */
export function summaryOf(timings: readonly Timing[], name: string): Summary {
  const ratios = timings.filter(({ inSummary }) => inSummary)
    .flatMap((timing) => ratioOf(timing, name) ?? []);
  const product = ratios.reduce((a, b) => a * b, 1);
  return { mean: product ** (1 / ratios.length), worst: Math.max(...ratios) };
}

/** A Markdown table of groups that have the same baseline. */
export function table(timings: readonly Timing[]): string {
  const [baseline, ...names] = new Set(
    timings.flatMap((t) => Object.keys(t.times)),
  );
  const rows = timings.map((timing) => [
    timing.group + (timing.inSummary ? "" : " (not in the summary)"),
    duration(timing.times[baseline!]!),
    ...names.map((name) => ratioOf(timing, name)).map((r) => r ? times(r) : ""),
  ]);
  if (timings.filter(({ inSummary }) => inSummary).length > 1) {
    const summaries = names.map((name) => summaryOf(timings, name));
    const cell = (ratio: number): string => ratio > 0 ? times(ratio) : "";
    rows.push(
      ["**Geometric mean**", "", ...summaries.map(({ mean }) => cell(mean))],
      ["**Worst row**", "", ...summaries.map(({ worst }) => cell(worst))],
    );
  }
  const head = ["Workload", baseline, ...names];
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
