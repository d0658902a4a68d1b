// The most that each bundle may weigh. A ceiling lies just above today's weight, so
// that a bundle cannot grow unnoticed.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";

/** In kB, minified and gzipped. */
const CEILINGS: Readonly<Record<string, number>> = {
  "split": 6.5,
  "match": 11.7,
  "matcher": 21.6,
  "all but S-expressions": 43.9,
  "own enum, esbuild": 1.1,
  "own enum, Rollup": 1.1,
  "own enum, Rolldown": 1,
  "imported enum, esbuild": 9.55,
  "imported enum, Rollup": 9.6,
  "imported enum, Rolldown": 9.1,
  "lean, esbuild": 3.5,
  "lean, Rollup": 3.5,
  "lean, Rolldown": 3.4,
  "lean with constructors, esbuild": 4,
  "lean with constructors, Rollup": 4,
  "lean with constructors, Rolldown": 3.8,
  "unbuilt, esbuild": 14.6,
  "unbuilt, Rollup": 12,
  "unbuilt, Rolldown": 11.3,
  "unbuilt with P from its own entry, esbuild": 12,
  "unbuilt with P from its own entry, Rollup": 12,
  "unbuilt with P from its own entry, Rolldown": 11.3,
};

/** Tells what some minified bundles weigh, by their names. It throws if one is too heavy. */
export function weigh(bundles: Record<string, string>): string {
  const over: string[] = [];
  const lines = Object.entries(bundles).map(([name, text]) => {
    const kB = gzipSync(text, { level: 9 }).length / 1000;
    if (!(kB <= CEILINGS[name]!)) over.push(name);
    return `${name}: ${kB.toFixed(2)} kB of at most ${CEILINGS[name]}`;
  }).join("\n  ");
  assert(over.length === 0, `Too heavy: ${over.join("; ")}\n  ${lines}`);
  return lines;
}
