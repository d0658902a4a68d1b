/**
 * The variable `$` and the wildcard `_`, for a script that imports each function
 * from its own entry.
 *
 * @example
 * ```ts
 * import { destructure } from "@tenon/tenon/match/destructure";
 * import { $, _ } from "@tenon/tenon/match/variables";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(destructure([1, 2], [_, $("last")]), { last: 2 });
 * ```
 * @module
 */
export { $, _ } from "./patterns/variables.ts";
