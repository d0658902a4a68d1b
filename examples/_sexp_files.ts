// What grep.ts and codemod.ts share: which files hold S-expressions, and how a
// fault in one is reported.
import { type SexpDialect, SexpSyntaxError } from "../mod.ts";

const FILES: [name: RegExp, SexpDialect][] = [
  [/\.(scm|ss|sld|sls|sps|sexp|sxml)$/i, "scheme"],
  [/\.(lisp|lsp|cl|asd)$/i, "common-lisp"],
  [/\.kicad_(mod|pcb|sch|sym|wks|dru)$|-lib-table$/i, "kicad"],
];

/** The dialect that the name of a file implies, if any. */
export function dialectOf(file: string): SexpDialect | undefined {
  return FILES.find(([name]) => name.test(file))?.[1];
}

/** Whether to take a file, or enter a folder, that is met inside a folder. */
export function isSearched({ name, isDirectory }: Deno.DirEntry): boolean {
  return !name.startsWith(".") && (isDirectory || !!dialectOf(name));
}

/** Prints an error after its place, which is a file or an argument. */
export function report(place: string, error: unknown): void {
  console.error(
    error instanceof SexpSyntaxError
      ? `${place}:${error.line}:${error.column}: ${error.reason}`
      : error instanceof Deno.errors.NotFound
      ? `${place}: no such file`
      : `${place}: ${(error as Error).message}`,
  );
}
