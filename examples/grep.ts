// A structural grep: prints what a Scheme pattern binds, wherever it matches in
// S-expression files.
//
//   deno task grep '`(define (,name . ,_) . ,_)' examples/data/shapes.scm
//
// As grep does, it exits with 0 after a match, 1 after none and 2 after a fault.
import {
  Dotted,
  type DynamicPattern,
  findAll,
  readSexps,
  rewrite,
  schemePattern,
  SexpSyntaxError,
  Vector,
  writeSexp,
} from "../mod.ts";
import { decode } from "./_decode.ts";

/** What Lisp sees inside a datum. A vector's array of items is not a list. */
function children(datum: unknown): readonly unknown[] {
  if (datum instanceof Dotted) return [...datum.items, datum.tail];
  if (datum instanceof Vector) return datum.items;
  return Array.isArray(datum) ? datum : [];
}

/** A binding as text. A free variable, a getter or a setter shows as `_`. */
function show(binding: unknown): string {
  const hasNoText = (part: unknown) =>
    part === undefined || typeof part === "function";
  return writeSexp(
    rewrite(binding, (part) => hasNoText(part) ? Symbol.for("_") : part),
  );
}

/** One line for each match: its bindings or, if there are none, the datum. */
function* grep(text: string, pattern: DynamicPattern) {
  const data = readSexps(text);
  for (const { value, bindings } of findAll(data, pattern, { children })) {
    // The array of a file's forms is no list of that file's.
    if (value === data) continue;
    const pairs = Object.entries(bindings)
      .map(([name, binding]) => `${name}=${show(binding)}`);
    yield pairs.length > 0 ? pairs.join(" ") : writeSexp(value);
  }
}

function report(place: string, error: unknown): void {
  console.error(
    error instanceof SexpSyntaxError
      ? `${place}:${error.line}:${error.column}: ${error.reason}`
      : error instanceof Deno.errors.NotFound
      ? `${place}: no such file`
      : `${place}: ${(error as Error).message}`,
  );
}

function main([source, ...files]: string[]): number {
  if (files.length === 0) {
    console.error("Usage: deno task grep '<Scheme pattern>' file...");
    return 2;
  }
  let pattern;
  try {
    pattern = schemePattern(source);
  } catch (error) {
    report("pattern", error);
    return 2;
  }
  let found = false, failed = false;
  for (const file of files) {
    try {
      for (const line of grep(decode(Deno.readFileSync(file)), pattern)) {
        console.log(`${file}: ${line}`);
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
