// Timings as ratios to their baseline.
import type { Timing } from "./timer.ts";

/** An entrant's ratios, over the workloads that it takes part in. */
export interface Summary {
  /** Their geometric mean. */
  readonly mean: number;
  readonly worst: number;
}

/** A ratio to three digits. */
export function times(ratio: number): string {
  return `${Number(ratio.toPrecision(3))}×`;
}

function duration(ns: number): string {
  const [unit, size] = ns < 1e3
    ? ["ns", 1]
    : ns < 1e6
    ? ["µs", 1e3]
    : ["ms", 1e6];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}

function ratioOf({ times }: Timing, name: string): number | undefined {
  return times[name] && times[name] / Object.values(times)[0]!;
}

/** Sums up one entrant. */
export function summaryOf(timings: readonly Timing[], name: string): Summary {
  const ratios = timings.flatMap((timing) => ratioOf(timing, name) ?? []);
  const product = ratios.reduce((a, b) => a * b, 1);
  return { mean: product ** (1 / ratios.length), worst: Math.max(...ratios) };
}

/** A Markdown table of groups that have the same baseline. */
export function table(timings: readonly Timing[]): string {
  const [baseline, ...names] = new Set(
    timings.flatMap((t) => Object.keys(t.times)),
  );
  const rows = timings.map((timing) => [
    timing.group,
    duration(timing.times[baseline!]!),
    ...names.map((name) => ratioOf(timing, name)).map((r) => r ? times(r) : ""),
  ]);
  if (timings.length > 1) {
    const means = names.map((name) => times(summaryOf(timings, name).mean));
    rows.push(["**Geometric mean**", "", ...means]);
  }
  const head = ["Workload", baseline, ...names];
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
