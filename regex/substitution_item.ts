/**
 * The items of which a substitution is made.
 * @module
 */

/**
 * The item for the text before a match. In {@linkcode substituteAll}, that is
 * the text since the last match.
 *
 * @example
 * ```ts
 * import { PRE, substitute } from "@tenon/tenon/regex";
 * import { equal } from "node:assert/strict";
 *
 * equal(substitute(/@/.exec("root@host")!, [PRE]), "root");
 * ```
 */
export const PRE: unique symbol = /* @__PURE__ */ Symbol.for("tenon.PRE");

/**
 * The item for the text after a match. In {@linkcode substituteAll}, that is
 * the result for the rest of the text.
 *
 * @example
 * ```ts
 * import { POST, PRE, substituteAll } from "@tenon/tenon/regex";
 * import { equal } from "node:assert/strict";
 *
 * equal(substituteAll("a/b/c", /\//, [POST, ".", PRE]), "c.b.a");
 * ```
 */
export const POST: unique symbol = /* @__PURE__ */ Symbol.for("tenon.POST");

/**
 * One part of a substitution: a string (always literal, `$&` too), the number
 * of a group (0 is the whole match, and one that did not match is empty), a
 * function of the match, {@linkcode PRE} or {@linkcode POST}.
 *
 * @example
 * ```ts
 * import { substitute, type SubstitutionItem } from "@tenon/tenon/regex";
 * import { equal } from "node:assert/strict";
 *
 * const items: SubstitutionItem[] = ["$", 1, (match) => `@${match.index}`];
 * equal(substitute(/(\d+) USD/.exec("a 5 USD")!, items), "$5@2");
 * ```
 */
export type SubstitutionItem =
  | string
  | number
  | ((match: RegExpExecArray) => string)
  | typeof PRE
  | typeof POST;
