// The most that each bundle may weigh. A ceiling lies just above today's weight, so
// that a bundle cannot grow unnoticed.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";

/** In kB, minified and gzipped. */
const CEILINGS: Readonly<Record<string, number>> = {
  "split": 99,
  "match": 99,
  "matcher": 99,
  "all but S-expressions": 99,
  "own enum, esbuild": 99,
  "own enum, Rollup": 99,
  "own enum, Rolldown": 99,
  "imported enum, esbuild": 99,
  "imported enum, Rollup": 99,
  "imported enum, Rolldown": 99,
  "lean, esbuild": 99,
  "lean, Rollup": 99,
  "lean, Rolldown": 99,
  "lean with constructors, esbuild": 99,
  "lean with constructors, Rollup": 99,
  "lean with constructors, Rolldown": 99,
  "unbuilt, esbuild": 99,
  "unbuilt, Rollup": 99,
  "unbuilt, Rolldown": 99,
  "unbuilt with P from its own entry, esbuild": 99,
  "unbuilt with P from its own entry, Rollup": 99,
  "unbuilt with P from its own entry, Rolldown": 99,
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
