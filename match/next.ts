/**
 * The result by which a handler passes a value on.
 * @module
 */

/**
 * What a handler returns to pass the value on to the later clauses.
 *
 * @example
 * ```ts
 * import { $, match, NEXT } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const parsed = match("abc" as string)
 *   .with($("text"), ({ text }) => isNaN(+text) ? NEXT : +text)
 *   .otherwise(() => 0);
 * assert.equal(parsed, 0);
 * ```
 */
export const NEXT: unique symbol = /* @__PURE__ */ Symbol.for("tenon.NEXT");
