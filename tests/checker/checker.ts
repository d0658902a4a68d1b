// TypeScript 5.9 as a library, on files of the project and on files in memory.
import { readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** The project's folder, with a slash at its end. */
export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url))
  .replaceAll("\\", "/");

/** Texts that stand for files, by absolute path. */
export type Texts = Record<string, string>;

/** The options of `deno.json`, with or without `exactOptionalPropertyTypes`. */
export function optionsFor(exact: boolean): ts.CompilerOptions {
  return {
    strict: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: exact,
    noEmit: true,
    noErrorTruncation: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
    types: [],
    paths: pathsOfImports(),
  };
}

/** Where plain TypeScript finds what the tests import. */
export function pathsOfImports(): Record<string, string[]> {
  const peer = fileURLToPath(import.meta.resolve("ts-pattern"));
  return {
    "@tenon/tenon": [`${ROOT}match/mod.ts`],
    "ts-pattern": [`${dirname(peer)}/index.d.ts`],
    "zod": [declarationsOf("zod", ".d.ts")],
    "valibot": [declarationsOf("valibot", ".d.mts")],
  };
}

function declarationsOf(name: string, extension: string): string {
  return fileURLToPath(import.meta.resolve(name)).replace(/\.m?js$/, extension);
}

const parsed = new Map<string, ts.SourceFile | undefined>();

/** A program of some files on disk and of all the `texts`. */
export function programOf(
  paths: readonly string[],
  texts: Texts,
  exact: boolean,
): ts.Program {
  const options = optionsFor(exact);
  const host = ts.createCompilerHost(options);
  const fromDisk = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    const text = texts[path];
    if (text !== undefined) return ts.createSourceFile(path, text, version);
    if (!parsed.has(path)) parsed.set(path, fromDisk(path, version));
    return parsed.get(path);
  };
  return ts.createProgram([...paths, ...Object.keys(texts)], options, host);
}

/** A compile error. Its `line` counts from 1. */
export interface CompileError {
  readonly path: string;
  readonly line: number;
  readonly message: string;
}

/** The compile errors in one file of a program. */
export function errorsIn(program: ts.Program, path: string): CompileError[] {
  const file = program.getSourceFile(path)!;
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ].map(({ start = 0, messageText }) => ({
    path: relative(ROOT, path),
    line: file.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

/** What an editor talks to, for the `texts`. */
export function serviceOf(texts: Texts): ts.LanguageService {
  return ts.createLanguageService({
    getCompilationSettings: () => optionsFor(true),
    getScriptFileNames: () => Object.keys(texts),
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(texts[path] ?? readFileSync(path, "utf8")),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  });
}
