/**
 * Reads every S-expression of a text.
 * @module
 */
import { readerOf } from "./_dialects/options.ts";
import type { ReadSexpOptions, Sexp } from "./_data/types.ts";

/**
 * Reads every S-expression of a text, such as a source file. The syntax and the
 * values are those of `readSexp`.
 *
 * @typeParam Atom What the option `atom` returns.
 * @param text Any number of data.
 * @param options The dialect, how to convert bare tokens, and how deep data may
 * nest.
 * @returns The data, in order.
 * @throws {SexpSyntaxError} If the text is malformed.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { readSexps } from "@tenon/tenon";
 *
 * deepStrictEqual(readSexps("(1 2) ; a comment\n#t"), [[1, 2], true]);
 * ```
 */
export function readSexps<Atom = never>(
  text: string,
  options: ReadSexpOptions<Atom> = {},
): Sexp<NoInfer<Atom>>[] {
  return readerOf(text, options).readAll() as Sexp<Atom>[];
}
