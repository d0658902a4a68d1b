/**
 * Builds a text from one match of a regex.
 * @module
 */
import { refuse } from "./_arguments/checks.ts";
import { ACTION, checkItems, expand } from "./_matches/items.ts";
import type { SubstitutionItem } from "./substitution_item.ts";

/**
 * Builds a text from one match. Nothing in a string item is special, so text
 * from a user is safe there.
 *
 * @param match A result of `RegExp.prototype.exec` or {@linkcode listMatches}.
 * @param items What to join: strings, numbers of groups, functions of the
 * match, {@linkcode PRE} and {@linkcode POST}.
 * @returns The items' texts, joined.
 * @throws {TypeError | RangeError} If `match` is not a match, or an item is wrong.
 *
 * @example
 * ```ts
 * import { POST, PRE, substitute } from "@tenon/tenon/regex";
 * import { equal } from "node:assert/strict";
 *
 * const match = /(\w+)=(\w+)/.exec("(a=b)")!;
 * equal(substitute(match, [PRE, 2, " <- ", 1, POST]), "(b <- a)");
 * ```
 */
export function substitute(
  match: RegExpExecArray,
  items: readonly SubstitutionItem[],
): string {
  if (!Array.isArray(match) || typeof match.input !== "string") {
    refuse(ACTION, "match", "a match from RegExp.prototype.exec", match);
  }
  checkItems(items, match.length - 1);
  const post = match.input.slice(match.index + match[0].length);
  return expand(items, match, 0).join(post);
}
