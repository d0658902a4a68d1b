/**
 * The compiler's entry for `@tenon/plugin`. It serves that package, at the same
 * version, and is no part of the API that stays compatible.
 *
 * @module
 */
export {
  checkPattern,
  emitMatching,
  lowerAhead,
} from "./_compiler/ahead_of_time.ts";
export { signatureOf } from "./_compiler/compile_overload.ts";
export { relationOf } from "./_compiler/conditions.ts";
export {
  type DecisionTree,
  decisionTree,
  firstStepOf,
  inLeafOrder,
} from "./_compiler/decision_tree.ts";
export { caseTable } from "./_compiler/emit_tree.ts";
export {
  argumentOf,
  constant,
  FREE,
  Hole,
  type Key,
  orUndefined,
  type Place,
  type Variables,
} from "./_compiler/places.ts";
export {
  callsBack,
  canBeWeak,
  containsStep,
  isSameTest,
  refusesUndefined,
  type Step,
  type TestStep,
  testStep,
} from "./_compiler/steps.ts";
export { keyText, literalText, Writer } from "./_compiler/writer.ts";
export { namesOf } from "./_core/names.ts";
export type { Core } from "./_core/node.ts";
export { isElastic, isNode, partsOf } from "./_core/syntax.ts";
export { isTag, plainPartsOf } from "./_core/tags.ts";
export { isIdentifier } from "./_values/show.ts";

/** The address of this module, by which the plugin finds the copy that it runs on. */
export const COMPILER_URL: string = import.meta.url;
