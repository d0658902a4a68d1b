// Patterns for the inside of a string.
import type { Groups } from "../_types/inputs/lens.ts";
import type { Hinted, Slot } from "../_types/patterns/hint.ts";
import { isBuiltin } from "../_values/builtins.ts";
import { wrong } from "../_values/errors.ts";
import { isPlain } from "../_values/objects.ts";
import { show } from "../_values/show.ts";
import { test } from "./_atoms.ts";
import { image } from "./_callbacks.ts";
import { extentOf } from "./_items.ts";
import { withoutRefs } from "./_refs.ts";
import { checkGroups, checkNames, groupsIn, stateless } from "./_regexes.ts";
import { hasInfix, hasPrefix, hasSuffix } from "./_tests.ts";
import { ANY } from "./_variables.ts";
import { allGroups, namedGroups, numberedGroups } from "./_views.ts";
import type * as F from "../_types/patterns/form.ts";

/**
 * Matches a string in which a regex finds a match whose groups match `pattern`.
 *
 * @param expression The regex. Its `lastIndex` is neither read nor changed.
 * @param pattern An array pattern for the numbered groups, or an object pattern
 * for the named ones. It is a `TypeError` if an array does not list every group
 * from group 1 on, or if a key names no group. Any other pattern sees an array of
 * the numbered groups, which also has the named ones as properties that are not
 * enumerable.
 * @returns The pattern.
 * @example
 * ```ts
 * import { $, destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const range = P.regex(/(\d+)-(\d+)/, [$("from"), $("to")]);
 * assert.deepEqual(destructure("3-14", range), { from: "3", to: "14" });
 * ```
 */
export function regex<const P extends Hinted<Groups<[] | object>> = F.Wildcard>(
  expression: RegExp,
  pattern?: Slot<Groups<[] | object>, P>,
): F.And<[F.Among<string>, F.View<["fixed", Groups<P>], P>]>;
/** @ignore */
export function regex(expression: RegExp, pattern?: unknown): unknown {
  if (!isBuiltin(expression, "RegExp")) {
    throw wrong("use P.regex", "the regex", "a RegExp", expression);
  }
  const groups = arguments.length > 1 ? withoutRefs("P.regex", pattern) : ANY;
  const view = {
    given: stateless(expression) as unknown,
    expected: (): string => `a string that matches ${show(expression)}`,
    locate: (): unknown[] => [],
  };
  // The plugin gives an empty regex in place of one that it cannot know.
  const known = expression.source !== "(?:)" && groupsIn(expression);
  if (isPlain(groups)) {
    if (known) checkNames(known, groups);
    return image(namedGroups, groups, view);
  }
  if (!Array.isArray(groups)) return image(allGroups, groups, view);
  const { min, max } = extentOf(groups);
  if (known) checkGroups(known.length - 1, min, max);
  return image(numberedGroups, groups, {
    ...view,
    given: [view.given, min, max],
  });
}

function affix(
  name: string,
  accepts: typeof hasPrefix,
  relation: string,
  text: unknown,
): never {
  if (typeof text !== "string") {
    throw wrong(`use P.${name}`, "the text", "a string", text);
  }
  const expected = (given: string): string =>
    `a string that ${relation} ${show(given)}`;
  return test(accepts, expected, text) as never;
}

/**
 * Matches a string that starts with `text`.
 *
 * @param text Plain text, not a regex.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch("/users/7", P.startsWith("/users/")));
 * ```
 */
export function startsWith<Text extends string>(
  text: Text,
): F.Affixed<Text, `${Text}${string}`> {
  return affix("startsWith", hasPrefix, "starts with", text);
}

/**
 * Matches a string that contains `text`.
 *
 * @param text Plain text, not a regex.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch("ada@example.com", P.includes("@")));
 * ```
 */
export function includes<Text extends string>(
  text: Text,
): F.Affixed<Text, `${string}${Text}${string}`> {
  return affix("includes", hasInfix, "contains", text);
}

/**
 * Matches a string that ends with `text`.
 *
 * @param text Plain text, not a regex.
 * @returns The pattern.
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch("mod.ts", P.endsWith(".ts")));
 * ```
 */
export function endsWith<Text extends string>(
  text: Text,
): F.Affixed<Text, `${string}${Text}`> {
  return affix("endsWith", hasSuffix, "ends with", text);
}
