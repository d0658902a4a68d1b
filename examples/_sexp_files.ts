// What grep.ts and codemod.ts share: which files hold S-expressions, how an argument
// is read for them, and how a fault is reported.
import {
  Numeral,
  readSexp,
  readSexpDocument,
  rewrite,
  type Sexp,
  type SexpDialect,
  type SexpDocument,
  SexpSyntaxError,
  writeSexp,
} from "../mod.ts";

const FILES: [name: RegExp, SexpDialect][] = [
  [/\.(scm|ss|sld|sls|sps|sexp|sxml)$/i, "scheme"],
  [/\.(lisp|lsp|cl|asd)$/i, "common-lisp"],
  [/\.kicad_(mod|pcb|sch|sym|wks|dru)$|-lib-table$/i, "kicad"],
];

/** The dialect that the name of a file implies, or else Scheme. */
export function dialectOf(file: string): SexpDialect {
  return FILES.find(([name]) => name.test(file))?.[1] ?? "scheme";
}

/** Reads a file's text. Given no dialect, the reader refuses what is plainly no Scheme. */
export function documentOf(text: string, dialect: SexpDialect): SexpDocument {
  return readSexpDocument(text, dialect === "scheme" ? {} : { dialect });
}

/** A pattern or a template from the command line, for the files of one dialect. */
export function sourceIn(dialect: SexpDialect, text: string): Sexp {
  if (dialect === "scheme") return text;
  const datum = dialect === "kicad"
    // KiCad has no quotes or dots, so only the numbers are read in its way.
    ? rewrite(
      readSexp(text, { dialect: "scheme", numerals: true }),
      withKicadNumbers,
    )
    : readSexp(text, { dialect });
  // A source that is a string would be taken for text.
  return typeof datum === "string" ? writeSexp(datum) : datum as Sexp;
}

/** In KiCad, `1.0` is the number 1 under `at`, but a name under `pad`. */
function withKicadNumbers(list: unknown): unknown {
  if (!Array.isArray(list) || !list.some((item) => item instanceof Numeral)) {
    return;
  }
  const head = Array.isArray(list[0]) ? list[0][1] : list[0];
  const name = typeof head === "symbol" ? head.description : "_";
  return list.map((item) =>
    item instanceof Numeral
      ? (readSexp(`(${name} ${item})`, { dialect: "kicad" }) as Sexp[])[1]
      : item
  );
}

/** Whether to take a file, or enter a folder, that is met inside a folder. */
export function isSearched({ name, isDirectory }: Deno.DirEntry): boolean {
  return !name.startsWith(".") &&
    (isDirectory || FILES.some(([kind]) => kind.test(name)));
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
