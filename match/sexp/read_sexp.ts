/**
 * Reads one S-expression.
 * @module
 */
import { readerOf } from "./_dialects/options.ts";
import type { ReadSexpOptions, Sexp } from "./_data/types.ts";

/**
 * Reads a text that holds one S-expression. The default syntax is that of R7RS,
 * with square brackets and what Guile and Guix add. A list becomes an
 * array, and a symbol becomes `Symbol.for(name)`.
 *
 * @typeParam Atom What the option `atom` returns.
 * @param text One datum, with any comments and white space around it.
 * @param options The dialect, how to convert bare tokens, and how deep data may
 * nest.
 * @returns The datum.
 * @throws {SexpSyntaxError} If the text is malformed, or holds no datum or
 * several.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { readSexp } from "@tenon/tenon";
 *
 * deepStrictEqual(readSexp('(net 1 "GND")'), [Symbol.for("net"), 1, "GND"]);
 * deepStrictEqual(readSexp("(net 1)", { atom: String }), ["net", "1"]);
 * ```
 */
export function readSexp<Atom = never>(
  text: string,
  options: ReadSexpOptions<Atom> = {},
): Sexp<NoInfer<Atom>> {
  return readerOf(text, options).readOne() as Sexp<Atom>;
}
