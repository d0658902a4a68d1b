// The README's bar chart.
import { summaryOf, times } from "./table.ts";
import type { Timing } from "./timer.ts";

/** Each bar's entrant, its label, and whether it is Tenon's. */
const BARS = [
  ["hand-written", "Hand-written", false],
  ["built match", "Tenon match, with the plugin", true],
  ["matcher", "Tenon matcher", true],
  ["ArkType", "ArkType", false],
  ["Effect", "Effect", false],
  ["match", "Tenon match, no plugin", true],
  ["ts-pattern", "ts-pattern", false],
] as const;

const WIDTH = 760, LEFT = 220, LONGEST = 380, TOP = 66, ROW = 30;

/**
 * An SVG of each entrant's mean and worst ratio. It has a background of its own,
 * since an image cannot tell a light page from a dark one.
 */
export function chart(timings: readonly Timing[], runtime: string): string {
  const bars = BARS.map(([name, label, isOurs]) => ({
    label,
    isOurs,
    ...summaryOf(timings, name),
  }));
  const scale = LONGEST / Math.max(...bars.map(({ mean }) => mean));
  const rows = bars.map(({ label, isOurs, mean, worst }, i) => {
    const y = TOP + i * ROW, width = Number((mean * scale).toFixed(1));
    const note = i === 0
      ? ""
      : `<tspan dx="8" fill="#59636e" font-weight="400">worst ${
        times(worst)
      }</tspan>`;
    return `  <text x="${LEFT - 10}" y="${
      y + 15
    }" text-anchor="end">${label}</text>
  <rect x="${LEFT}" y="${y}" width="${width}" height="20" fill="${
      isOurs ? "#0969da" : "#818b98"
    }" />
  <text x="${LEFT + width + 8}" y="${y + 15}" font-weight="600">${
      times(mean)
    }${note}</text>`;
  });
  const height = TOP + bars.length * ROW + 8;
  const count = timings.filter(({ inSummary }) => inSummary).length;
  const title = "Time to match, as a multiple of hand-written code";
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="14" fill="#1f2328">
  <title>${title}</title>
  <rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${
    height - 1
  }" rx="6" fill="#f6f8fa" stroke="#d1d9e0" />
  <text x="16" y="28" font-size="16" font-weight="600">${title}</text>
  <text x="16" y="48" font-size="13" fill="#59636e">Geometric mean of ${count} workloads, on ${runtime}. Shorter is faster.</text>
${rows.join("\n")}
</svg>
`;
}
