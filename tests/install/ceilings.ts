// The most that each program of `sized.ts` may weigh in each host.
//
// The checks install the library with no `sideEffects` flag, because JSR writes none.
// In webpack, the plugin supplies the flag, also for the programs that it does not build.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";

type Host =
  | "Rolldown"
  | "Rollup"
  | "esbuild"
  | "Metro"
  | "Turbopack"
  | "webpack";

/**
 * In kB, minified and gzipped. In Next.js and Metro, that is what the program adds to
 * the host's own code. Metro keeps all of each module that is imported. esbuild keeps
 * every constructor once `P` is used at run time, unless `P` comes from its own entry.
 */
const CEILINGS: Record<string, { all: number } & { [H in Host]?: number }> = {
  tags: { all: 3.45, Metro: 6.5 },
  matches: { all: 3, Metro: 4.3 },
  constructors: { all: 5.45, webpack: 6, esbuild: 13.6, Metro: 19.8 },
  constructors_by_entry: { all: 5.45, webpack: 6, Metro: 19.8 },
  built_whole: { all: 1.2, Metro: 3.8 },
  built_constructors: { all: 1.2, Metro: 3.9 },
  built_enum: { all: 2.85, webpack: 3.1, Metro: 8.3 },
  built_spread: { all: 4.35, webpack: 4.8, esbuild: 13.6, Metro: 20.5 },
  matcher: { all: 15.2, Metro: 23.2 },
  split: { all: 4.5, Metro: 6.9 },
};

/** What a program weighs in a host. */
export interface Weight {
  readonly program: string;
  readonly host: Host;
  readonly bytes: number;
}

/** The size of a file after gzip. */
export function gzipped(path: string): number {
  return gzipSync(Deno.readFileSync(path), { level: 9 }).length;
}

/** Lists some weights. It throws if one is above its ceiling. */
export function weigh(weights: readonly Weight[]): string {
  let isTooHeavy = false;
  let lines = "";
  for (const { program, host, bytes } of weights) {
    const ceiling = CEILINGS[program]![host] ?? CEILINGS[program]!.all;
    const fits = bytes > 0 && bytes <= ceiling * 1000;
    isTooHeavy ||= !fits;
    lines += `\n  ${program}, ${host}: ${(bytes / 1000).toFixed(2)} kB, ` +
      `${fits ? "within" : "NOT WITHIN"} ${ceiling}`;
  }
  assert(!isTooHeavy, `A bundle is too heavy${lines}`);
  return `each bundle is under its ceiling${lines}`;
}
