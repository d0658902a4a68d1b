// Other names for `_` and `$`. They are declared, rather than exported under a
// new name, because `deno doc` leaves renamed exports out of a namespace.
import { $, _ } from "./variables.ts";

/**
 * The wildcard `_` under another name: it matches anything, and binds nothing.
 * Use it where a parameter or another library has taken the name `_`.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch([1, 2], [P.any, 2]));
 * ```
 */
export const any: typeof _ = _;

/**
 * The function `$` under another name: it binds a variable. Use it where the name
 * `$` is taken, as it is in a Svelte component.
 *
 * @example
 * ```ts
 * import { destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(destructure([1, 2], [P.bind("x"), 2]), { x: 1 });
 * ```
 */
export const bind: typeof $ = $;
