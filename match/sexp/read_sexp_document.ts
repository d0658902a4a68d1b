/**
 * Reads a file of S-expressions, to search or edit it.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { equal } from "../equal.ts";
import { SCHEME, whileFolding } from "./_dialects/scheme.ts";
import { startsWithShebangLine } from "./_dialects/scheme_directives.ts";
import { edit } from "./_document/editor.ts";
import { Finder } from "./_document/finder.ts";
import { locator } from "./_document/locator.ts";
import { Tape } from "./_document/tape.ts";
import { readerOf } from "./_dialects/options.ts";
import { print } from "./_text/print.ts";
import type {
  Atoms,
  ReadSexpOptions,
  Sexp,
  SexpLocation,
} from "./_data/types.ts";

/**
 * The data of a text, and the way back to that text.
 *
 * @typeParam Atom What the option `atom` returns.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { readSexpDocument, type SexpDocument } from "@tenon/tenon";
 *
 * const { data, write }: SexpDocument = readSexpDocument("#x0F ; a mask\n");
 * strictEqual(write([...data, 2]), "#x0F ; a mask\n2\n");
 * ```
 */
export interface SexpDocument<Atom = never> {
  /** The data, as `readSexps` gives them. */
  readonly data: Sexp<Atom>[];
  /**
   * Where a list or a vector of `data` was read, or its element at `index`.
   * `data` itself is the list of the top-level forms, and the tail of a dotted
   * list follows its items. What was not read from this text is a `TypeError`.
   */
  readonly locate: (list: unknown, index?: number) => SexpLocation;
  /**
   * The text with only the changes applied that make it read as `newData`, which
   * may be a copy, or `data` changed in place. Comments, layout, line ends and
   * the spelling of each unchanged token stay. A replaced form gives its comments
   * and spellings to the new one. What the dialect cannot spell is a `TypeError`,
   * and so is a moved number that could be either a `7` or a `7.0`.
   */
  readonly write: (newData: readonly unknown[]) => string;
}

/**
 * Reads every S-expression of a text, and remembers where each one stood, so
 * that a file can be searched by line, or edited and written back.
 *
 * @typeParam Atom What the option `atom` returns.
 * @typeParam Numerals The type of the option `numerals`.
 * @param text Any number of data.
 * @param options The options of `readSexps`.
 * @returns The data, with `locate` and `write`.
 * @throws {SexpSyntaxError} If the text is malformed.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { readSexpDocument, rewrite } from "@tenon/tenon";
 *
 * const { data, write } = readSexpDocument("(/ 1.0 2) ; a half\n");
 * const changed = rewrite(data, (part: unknown) => part === 2 ? 4 : part);
 * strictEqual(write(changed), "(/ 1.0 4) ; a half\n");
 * ```
 */
export function readSexpDocument<
  Atom = never,
  Numerals extends boolean = false,
>(
  text: string,
  options: ReadSexpOptions<Atom, Numerals> = {},
): SexpDocument<NoInfer<Atoms<Atom, Numerals>>> {
  const reader = readerOf(text, options);
  const tape = new Tape(text.length);
  const data = reader.readAll(tape) as Sexp<Atoms<Atom, Numerals>>[];
  tape.compound(data, 0, text.length);
  const { hasFolded } = reader.lexer;
  const dialect = hasFolded ? whileFolding() : reader.lexer.dialect;
  const hasShebangLine = reader.lexer.dialect === SCHEME &&
    startsWithShebangLine(text);
  const source = { text, dialect, tape, finder: new Finder(tape) };
  const again = { ...options, maxDepth: Infinity };

  function write(newData: readonly unknown[]): string {
    const action = "write S-expression";
    if (!Array.isArray(newData)) {
      throw wrong(
        action,
        "newData",
        "an array of the top-level forms",
        newData,
      );
    }
    let written: string;
    try {
      written = edit(source, newData);
    } catch (error) {
      // Printing all the data throws the same error, with the path to the bad value.
      if (again.atom === undefined) print(newData, dialect);
      throw error;
    }
    if (written === text) return written;
    if (hasShebangLine && !startsWithShebangLine(written)) {
      throw new TypeError(
        `Cannot ${action}: a !# in the new text would make a comment of all from the #! of the first line`,
      );
    }
    if (!hasFolded) return written;
    if (equal(readerOf(written, again).readAll(), newData)) return written;
    throw new TypeError(
      `Cannot ${action}: the change takes symbols across a #!fold-case, which would rename them`,
    );
  }
  return { data, locate: locator(source), write };
}
