/**
 * The pattern constructors, which the other entries export as `P`.
 *
 * @example
 * ```ts
 * import { isMatch } from "@tenon/tenon/match/is-match";
 * import * as P from "@tenon/tenon/match/patterns";
 * import assert from "node:assert/strict";
 *
 * assert(isMatch(["sum", 1, 2], ["sum", P.many(P.number)]));
 * ```
 * @module
 */
import type { Infer } from "../_types/patterns/infer.ts";

// `deno doc` shows a member of `P` only if it is declared here or comes by `export *`.
// It also loses the first declaration of an overloaded member, which has the
// description, unless all the later ones are tagged `@ignore`.
export * from "./aliases.ts";
export * from "./arrays.ts";
export * from "./atoms.ts";
export * from "./callbacks.ts";
export * from "./collections.ts";
export * from "./logic.ts";
export * from "./numbers.ts";
export * from "./objects.ts";
export * from "./ref.ts";
export * from "./strings.ts";
export * from "./trees.ts";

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
export type infer<Pattern> = Infer<Pattern>;
