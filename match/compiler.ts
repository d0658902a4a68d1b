/**
 * The compiler's entry for `@tenon/plugin`. It serves that package, at the same
 * version, and is no part of the API that stays compatible.
 *
 * @internal
 * @module
 */
export {
  type Bound,
  type BuiltClause,
  checkPattern,
  emitClauses,
  type Rest,
} from "./_compiler/ahead_of_time.ts";
export { attempt } from "./_compiler/emit_steps.ts";
export { Hole } from "./_compiler/places.ts";
export { type Host, Writer } from "./_compiler/writer.ts";
export { arityOf } from "./_core/arity.ts";
export { type Core, isNode, node } from "./_core/node.ts";
export {
  extentOf,
  isElastic,
  namesOf,
  partsOf,
  variablesOf,
} from "./_core/syntax.ts";
