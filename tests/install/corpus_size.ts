// What the plugin does to the size of an application's own files.
import { transform as minify } from "esbuild";
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { transform } from "../../plugin/mod.ts";

const CORPUS = new URL("../data/corpus/", import.meta.url);
/** The file whose components are little but short chains. */
const DENSE = "badges.tsx";
const MAX_GZIPPED = 1.08, MAX_DENSE = 1.1;

async function sizeOf(code: string): Promise<[bytes: number, gzipped: number]> {
  const options = { loader: "tsx", jsx: "automatic", minify: true } as const;
  const small = (await minify(code, { ...options, format: "esm" })).code;
  return [small.length, gzipSync(small).length];
}

/** Each file of the corpus is minified alone, without the library, built and not. */
export async function corpusSize(): Promise<string> {
  let unbuilt = 0, built = 0, dense = NaN;
  for (const { name } of Deno.readDirSync(CORPUS)) {
    const code = Deno.readTextFileSync(new URL(name, CORPUS));
    const before = await sizeOf(code);
    const after = await sizeOf(transform(code, name).code);
    unbuilt += before[1];
    built += after[1];
    if (name === DENSE) dense = after[0] / before[0];
  }
  const line = `built / unbuilt is ${(built / unbuilt).toFixed(2)}× minified ` +
    `and gzipped; ${dense.toFixed(2)}× minified, for little but short chains`;
  assert(built / unbuilt <= MAX_GZIPPED && dense <= MAX_DENSE, line);
  return line;
}
