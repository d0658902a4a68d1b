// What a bundler keeps of `mod.ts` when a program imports some names.
import { build } from "esbuild";
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as Sexp from "../../match/sexp/mod.ts";
import * as Tenon from "../../mod.ts";
import { ROOT, type Workspace } from "./workspace.ts";

const COMPILER = "match/_compiler/";
const SEXP = "match/sexp/";

interface Bundle<Name extends keyof typeof Tenon> {
  /** The first export, loaded from the bundle. */
  readonly exported: (typeof Tenon)[Name];
  /** The source files under `folder` that left code in the bundle. */
  keptOf(folder: string): string[];
}

async function bundle<Name extends keyof typeof Tenon>(
  name: Name,
  workspace: Workspace,
  others: readonly string[] = [],
): Promise<Bundle<Name>> {
  const outfile = join(workspace.folder(), "bundle.mjs");
  const contents = `export { ${[name, ...others]} } from "./mod.ts"`;
  const { metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    outfile,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    logLevel: "silent",
  });
  const kept = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
  return {
    exported: (await import(pathToFileURL(outfile).href))[name],
    keptOf: (folder) => kept.filter((path) => path.startsWith(folder)),
  };
}

function assertNone(kept: readonly string[]): void {
  assert(kept.length === 0, `The bundle holds code of ${kept.join(", ")}`);
}

/** `split` alone works, and brings nothing of the matcher. */
export async function onlySplit(workspace: Workspace): Promise<string> {
  const { exported: split, keptOf } = await bundle("split", workspace);
  assert.deepEqual(split("key=a=b", /=/, { limit: 2 }), ["key", "a=b"]);
  assertNone(keptOf("match/"));
  return "no matcher in it";
}

/** `match` alone works, and brings no compiler. */
export async function onlyMatch(workspace: Workspace): Promise<string> {
  const { exported: match, keptOf } = await bundle("match", workspace);
  const result = match([1, 2]).with([1, 2], () => "pair").orUndefined();
  assert.equal(result, "pair");
  assertNone([COMPILER, SEXP, "regex/"].flatMap(keptOf));
  return "no compiler in it";
}

/** `matcher` brings the compiler, which shows that the check of `match` could fail. */
export async function onlyMatcher(workspace: Workspace): Promise<string> {
  const { exported, keptOf } = await bundle("matcher", workspace);
  const name = exported().with([1, 2], () => "pair").orUndefined();
  assert.deepEqual([name([1, 2]), name([1])], ["pair", undefined]);
  assert(keptOf(COMPILER).length > 0, `The bundle has nothing of ${COMPILER}`);
  return "both engines in it";
}

/** All the other exports together bring no code for S-expressions. */
export async function noSexp(workspace: Workspace): Promise<string> {
  const others = Object.keys(Tenon)
    .filter((name) => name !== "match" && !(name in Sexp));
  const { keptOf } = await bundle("match", workspace, others);
  assertNone(keptOf(SEXP));
  const reader = await bundle("readSexp", workspace);
  assert(reader.keptOf(SEXP).length > 0, `readSexp has nothing of ${SEXP}`);
  return `no S-expressions in the other ${others.length + 1} exports`;
}
