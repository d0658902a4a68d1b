// What the compiled programs must give, in every host.
import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { basename } from "node:path";
import { sourceOf } from "./outcome.ts";
import type { Report } from "./programs/sites.ts";

/** The results of `programs/sites.ts`. */
export const SITES: readonly unknown[] = [6, 2, ["y", 0, "no rule"]];
/** The results of `programs/view.tsx`. */
export const VIEW: readonly unknown[] = [
  ...SITES,
  "<p><i>wait</i></p>",
  "<p><b>Tenon</b></p>",
];

/** The file and line of the first frame, through the map of a bundle if one is given. */
export function originOf(stack: string, mapPath?: string): string {
  const [, file, line, column] = /([^/\s]+):(\d+):(\d+)/.exec(stack) ?? [];
  if (!mapPath) return `${file}:${line}`;
  const entry = new SourceMap(JSON.parse(Deno.readTextFileSync(mapPath)))
    .findEntry(Number(line) - 1, Number(column) - 1);
  assert("originalSource" in entry, `The map has no place for ${stack}`);
  return `${basename(entry.originalSource)}:${entry.originalLine + 1}`;
}

/** The line of `programs/sites.ts` on which a handler throws. */
export const THROW = `sites.ts:${
  sourceOf("sites.ts").split("throw ")[0]!.split("\n").length
}`;

/** Whether the text of some functions still has a chain. */
export function hasChain(text: string): boolean {
  return /\.(with|rest|exhaustive|otherwise)\(/.test(text);
}

/** Throws unless the results are right, no chain is left, and the stack names the source line. */
export function assertCompiled(
  { results, text, stack }: Report,
  wanted: readonly unknown[],
  mapPath?: string,
): void {
  assert.deepEqual(results, wanted);
  assert.match(text, /an empty path/);
  assert(!hasChain(text), `A chain is left in ${text}`);
  assert.equal(originOf(stack, mapPath), THROW);
}
