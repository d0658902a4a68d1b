import { checkOptions, checkText } from "./_arguments.ts";
import { toSeparator } from "./_separator.ts";
import { Shaper, SPLIT_RULES } from "./_shaper.ts";
import type { SplitOptions } from "./split_options.ts";

function* drain(shaper: Shaper, text: string): Generator<string, undefined> {
  const { pieces } = shaper;
  for (let more = true; more;) {
    more = shaper.step(text);
    if (pieces.length === 1) yield pieces.pop()!;
    else yield* pieces.splice(0);
  }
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
  return drain(new Shaper(toSeparator(separator), options), text);
}
