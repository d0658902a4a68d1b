/**
 * The pattern constructors.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(["sum", 1, 2], ["sum", P.many(P.number)]));
 * ```
 * @module
 */
export { array, many, maybe, optional, rest, some } from "./arrays.ts";
export {
  bigint,
  boolean,
  instanceOf,
  nonNullable,
  nullish,
  number,
  string,
  symbol,
  value,
} from "./atoms.ts";
export { schema, view, when } from "./callbacks.ts";
export { entry, map, record, set } from "./collections.ts";
export { and, not, or } from "./logic.ts";
export { gt, gte, int, lt, lte } from "./numbers.ts";
export { exact, withRest } from "./objects.ts";
export { endsWith, regex, startsWith } from "./strings.ts";
export { deep, lazy } from "./trees.ts";
export { $ as bind, _ as any, ref, using } from "./variables.ts";
export type { Infer as infer } from "../_types/patterns/infer.ts";
