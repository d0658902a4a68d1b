import { show, wrong } from "../_values/errors.ts";
import { ANY, image, NO_IMAGE } from "../_core/node.ts";
import { isPlain } from "../_values/objects.ts";
import { stateless } from "../_core/syntax.ts";
import type * as F from "../types/form.ts";
import type { Hinted, Slot } from "../types/hint.ts";
import type { Groups } from "../types/lens.ts";

/**
 * Matches a string in which a regex finds a match whose groups match `pattern`.
 *
 * @param expression The regex. Its `lastIndex` is neither read nor changed.
 * @param pattern An array pattern for the numbered groups, from 1; or an object
 * pattern for the named ones. Any other pattern sees the numbered groups, as an
 * array that also has the named ones as properties that are not enumerable.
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
export function regex(expression: RegExp, pattern?: unknown): unknown {
  if (!(expression instanceof RegExp)) {
    throw wrong("use P.regex", "the regex", "a RegExp", expression);
  }
  const own = stateless(expression);
  const groups = arguments.length > 1 ? pattern : ANY;
  const byName = isPlain(groups);
  const byNumber = Array.isArray(groups);
  const groupsOf = (text: unknown): unknown => {
    const found = typeof text === "string" && own.exec(text);
    if (!found) return NO_IMAGE;
    if (byName) return found.groups ?? {};
    const numbered = found.slice(1);
    if (byNumber) return numbered;
    for (const name in found.groups) {
      if (name === "length") continue;
      Object.defineProperty(numbered, name, { value: found.groups[name] });
    }
    return numbered;
  };
  return image(groupsOf, groups, {
    expected: (actual) => ({
      path: [],
      expected: `a string that matches ${show(expression)}`,
      actual,
    }),
    locate: () => [],
  });
}
