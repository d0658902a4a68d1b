/**
 * Splits a text lazily.
 * @module
 */
import { checkOptions, checkText } from "./_arguments/checks.ts";
import { SPLIT_RULES } from "./_arguments/option_rules.ts";
import { PieceBuilder } from "./_pieces/piece_builder.ts";
import { quotingOf } from "./_quotes/quoting.ts";
import { withQuoting } from "./_quotes/quoted_separator.ts";
import { type Separator, toSeparator } from "./_separators/separator.ts";
import type { SplitOptions } from "./split_options.ts";

function* piecesOf(
  text: string,
  separator: Separator,
  builder: PieceBuilder,
): Generator<string, undefined> {
  const { pieces } = builder;
  let from = builder.begin(text, separator);
  while (builder.wantsSeparator()) {
    const start = separator.find(text, from, builder.fieldStart);
    if (start < 0) break;
    from = separator.end;
    builder.cut(text, start, from);
    if (pieces.length === 1) yield pieces.pop()!;
    else yield* pieces.splice(0);
  }
  builder.finish(text, separator);
  yield* pieces;
}

/**
 * Gives the pieces of {@linkcode split} lazily: it reads no further than the
 * pieces asked for need. The arguments are checked at once.
 *
 * @param text The text to split.
 * @param separator A literal string, or a regex.
 * @param options As for {@linkcode split}.
 * @returns An iterator over the pieces, in the order of the text.
 * @throws {TypeError | RangeError} If an argument or an option is wrong.
 * @throws {SyntaxError} From the iterator, when it reaches a quote or a bracket
 * with no partner.
 *
 * @example
 * ```ts
 * import { splitIter } from "@tenon/tenon/regex";
 * import { equal } from "node:assert/strict";
 *
 * const [header] = splitIter("id,name\r\n1,a\r\n2,b", /\r?\n/);
 * equal(header, "id,name");
 * ```
 */
export function splitIter(
  text: string,
  separator: string | RegExp,
  options: SplitOptions = {},
): Generator<string, undefined> {
  checkText("split text", text);
  checkOptions("split text", options, SPLIT_RULES);
  const quoting = quotingOf("split text", options);
  const prepared = withQuoting(toSeparator(separator), quoting);
  return piecesOf(text, prepared, new PieceBuilder(options));
}
