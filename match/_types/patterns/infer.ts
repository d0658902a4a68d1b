import type { Narrow } from "../narrowing/narrow.ts";
import type { ShapeOf } from "./read.ts";

/**
 * The type of the values that a pattern matches.
 *
 * @example
 * ```ts
 * import { isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const user = { name: P.string, age: P.optional(P.number) };
 * const ada: P.infer<typeof user> = { name: "Ada" };
 * assert(isMatch(ada, user));
 * ```
 */
export type Infer<P> = Narrow<unknown, ShapeOf<P>, "types">;
