/**
 * Reads a file of S-expressions, to search or edit it.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { equal } from "../equal.ts";
import { isNumber } from "./_data/atoms.ts";
import { nameOf } from "./_data/symbols.ts";
import type { ReadSexpOptions, Sexp, SexpLocation } from "./_data/types.ts";
import { readerOf } from "./_dialects/options.ts";
import { whileFolding } from "./_dialects/scheme.ts";
import { comparison } from "./_document/comparison.ts";
import { locator } from "./_document/locator.ts";
import { finder, type Source, textOf } from "./_document/source.ts";
import { Tape } from "./_document/tape.ts";
import { edit } from "./_document/writer.ts";
import { print } from "./_text/print.ts";
import { Numeral } from "./numeral.ts";
import { SexpSyntaxError } from "./sexp_syntax_error.ts";

const ACTION = "write S-expression";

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
   * to the new one. With the option `atom`, a changed value is written as
   * `writeSexp` would write it.
   *
   * What the dialect cannot spell is a `TypeError`. So is a change whose text would
   * not read back as `newData`, such as moving a symbol across `#!fold-case`.
   */
  readonly write: (newData: readonly unknown[]) => string;
}

/**
 * Reads every S-expression of a text, and remembers where each one stood, so
 * that a file can be searched by line, or edited and written back.
 *
 * @typeParam Atom What the option `atom` returns.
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
export function readSexpDocument<Atom = never>(
  text: string,
  options: ReadSexpOptions<Atom> = {},
): SexpDocument<NoInfer<Atom>> {
  const source = sourceOf(text, options), { tape } = source;
  const again = { ...options, maxDepth: Infinity };
  again.dialect ??= "scheme";

  function write(newData: readonly unknown[]): string {
    if (!Array.isArray(newData)) {
      const expected = "an array of the top-level forms";
      throw wrong(ACTION, "newData", expected, newData);
    }
    let written: string;
    try {
      written = edit(source, newData);
    } catch (error) {
      // Printing all the data throws the same error, with the path to the bad value.
      if (again.atom === undefined) print(newData, source.dialect);
      throw error;
    }
    if (written === text || readsBack(written, again, newData)) return written;
    throw new TypeError(
      `Cannot ${ACTION}: the new text would read as other data. A change can cause that by crossing #!fold-case, by adding !# to a script, or by taking a KiCad name such as 1.10 out of its list`,
    );
  }
  const data = tape.value(tape.size - 1) as Sexp<Atom>[];
  return { data, locate: locator(source), write };
}

function sourceOf(text: string, options: ReadSexpOptions<unknown>): Source {
  const reader = readerOf(text, options), tape = new Tape(text.length);
  tape.compound(reader.readAll(tape), 0, text.length);
  const { hasFolded, dialect } = reader.lexer;
  return {
    text,
    dialect: hasFolded ? whileFolding(dialect) : dialect,
    tape,
    find: finder(tape),
  };
}

/** Whether a text holds `data`. */
function readsBack(
  text: string,
  options: ReadSexpOptions<unknown>,
  data: readonly unknown[],
): boolean {
  let source: Source;
  try {
    // This quick test settles all but the cases of `acceptsAtom`.
    if (equal(readerOf(text, options).readAll(), data)) return true;
    source = sourceOf(text, options);
  } catch (error) {
    if (error instanceof SexpSyntaxError) return false;
    throw error;
  }
  const { tape, dialect } = source;
  // A token may rightly read as another value: `#xFF` as 255, or whatever `atom` makes.
  function acceptsAtom(node: number, value: unknown): boolean {
    const token = textOf(source, node);
    const isNumeric = isNumber(value) || value instanceof Numeral;
    if (!isNumeric && options.atom === undefined) return false;
    return nameOf(value) === (dialect.quotes[token] ?? token) ||
      token === print(value, dialect, { unprintable: () => token });
  }
  return comparison(tape, { acceptsAtom })(tape.size - 1, data);
}
