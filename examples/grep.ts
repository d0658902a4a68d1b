// A structural grep: prints what a Scheme pattern binds, wherever it matches in
// S-expression files, or in those under a folder.
//
//   deno task grep '`(define (,name . ,_) . ,_)' examples/data/shapes.scm
//
// As grep does, it exits with 0 after a match, 1 after none and 2 after a fault.
import {
  Dotted,
  type DynamicPattern,
  findAll,
  rewrite,
  schemePattern,
  type SexpDialect,
  Vector,
  writeSexp,
} from "../mod.ts";
import { decode } from "./_decode.ts";
import { filesUnder } from "./_files.ts";
import {
  dialectOf,
  documentOf,
  isSearched,
  report,
  sourceIn,
} from "./_sexp_files.ts";

/** What Lisp sees inside a datum. A vector's array of items is not a list. */
function children(datum: unknown): readonly unknown[] {
  if (datum instanceof Dotted) return [...datum.items, datum.tail];
  if (datum instanceof Vector) return datum.items;
  return Array.isArray(datum) ? datum : [];
}

/** A binding on one line. A free variable, a getter or a setter shows as `_`. */
function show(binding: unknown, dialect: SexpDialect): string {
  const hasNoText = (part: unknown) =>
    part === undefined || typeof part === "function";
  const datum = rewrite(
    binding,
    (part) => hasNoText(part) ? Symbol.for("_") : part,
  );
  // A KiCad name such as #PWR or 1.10 cannot be written alone, outside its list.
  if (dialect === "kicad" && typeof datum === "symbol") {
    return datum.description!;
  }
  try {
    return writeSexp(datum, { dialect, width: Infinity }).replace(
      /\r?\n|\r/g,
      "\\n",
    );
  } catch {
    // Only Scheme can spell all that a pattern may bind, such as a lone `#+`.
    return writeSexp(datum);
  }
}

/** One line for each match: its bindings or, if there are none, the datum. */
function* grep(file: string, pattern: DynamicPattern) {
  const dialect = dialectOf(file);
  const { data, locate } = documentOf(decode(Deno.readFileSync(file)), dialect);
  for (
    const { value, bindings, path } of findAll(data, pattern, { children })
  ) {
    const steps = path as number[];
    // The array of the top-level forms is not a list in the file.
    if (steps.length === 0) continue;
    const list = steps.slice(0, -1).reduce(
      (at: unknown, step) => children(at)[step],
      data,
    );
    const { line, column } = locate(list, steps.at(-1));
    const shown = Object.entries(bindings)
      .map(([name, binding]) => `${name}=${show(binding, dialect)}`).join(" ");
    yield `${file}:${line}:${column}: ${shown || show(value, dialect)}`;
  }
}

function main([source, ...paths]: string[]): number {
  if (paths.length === 0) {
    console.error("Usage: deno task grep '<Scheme pattern>' file-or-folder...");
    return 2;
  }
  const files = [...filesUnder(paths, isSearched)];
  const patterns = new Map<SexpDialect, DynamicPattern>();
  try {
    for (const dialect of new Set(files.map(dialectOf))) {
      patterns.set(dialect, schemePattern(sourceIn(dialect, source!)));
    }
  } catch (error) {
    report("pattern", error);
    return 2;
  }
  let found = false, failed = false;
  for (const file of files) {
    try {
      for (const line of grep(file, patterns.get(dialectOf(file))!)) {
        console.log(line);
        found = true;
      }
    } catch (error) {
      report(file, error);
      failed = true;
    }
  }
  return failed ? 2 : found ? 0 : 1;
}

if (import.meta.main) Deno.exitCode = main(Deno.args);
