// What each argument of a pattern constructor is for, which decides how it is read.
import type { Expectation } from "./operands.ts";

/**
 * What an expression in a pattern is for. Where the role is an `Expectation`, the
 * expression may be an operand. In the other roles, its value must be known when
 * building: wholly (`constant`), or as an object whose keys are known.
 */
export type Role = Expectation | "constant" | "shape" | "options";

/**
 * The roles of each constructor's arguments. An argument that is not listed is a
 * pattern.
 */
export const ROLES: Readonly<Record<string, readonly Role[]>> = {
  "$": ["constant"],
  "P.bind": ["constant"],
  "P.ref": ["constant"],
  "P.many": ["primitive", "constant"],
  "P.optional": ["primitive", "function"],
  "P.maybe": ["primitive", "function"],
  "P.deep": ["primitive", "options"],
  "P.exact": ["shape"],
  "P.withRest": ["shape"],
  "P.value": ["anything"],
  "P.entry": ["anything"],
  "P.instanceOf": ["function"],
  "P.lazy": ["function"],
  "P.using": ["function"],
  "P.view": ["function"],
  "P.when": ["function", "options"],
  "P.schema": ["schema"],
  "P.regex": ["regex"],
  "P.gt": ["number"],
  "P.gte": ["number"],
  "P.lt": ["number"],
  "P.lte": ["number"],
  "P.startsWith": ["string"],
  "P.includes": ["string"],
  "P.endsWith": ["string"],
};

/** The role of an element or a property of a value that has the role `outer`. */
export function roleIn(outer: Role, key?: string): Role {
  if (outer === "options") {
    if (key === "through") return "shape";
    return /^(only|enter|children)$/.test(key!) ? "function" : "constant";
  }
  if (outer === "primitive" || outer === "shape") return "primitive";
  return outer === "anything" || outer === "schema" ? "anything" : "constant";
}
