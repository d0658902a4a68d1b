/**
 * Tenon takes data and text apart: pattern matching that compiles, S-expressions,
 * and the splitting that JavaScript lacks.
 *
 * @example
 * ```ts
 * import { $, match, split } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const value = match(split("key=a=b", "=", { limit: 2 }))
 *   .with(["key", $("value")], ({ value }) => value)
 *   .orUndefined();
 * assert.equal(value, "a=b");
 * ```
 * @module
 */
export * from "./match/mod.ts";
export * from "./match/sexp/mod.ts";
export * from "./regex/mod.ts";
