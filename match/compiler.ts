/**
 * The compiler's entry for `@tenon/plugin`. It serves that package, at the same
 * version, and is no part of the API that stays compatible.
 *
 * @ignore
 * @module
 */
import * as helpers from "./_chains/runtime.ts";

/** @ignore */
export const runtime: typeof helpers = helpers;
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
  containsStep,
  isSameTest,
  refusesUndefined,
  type Step,
  type TestStep,
  testStep,
} from "./_compiler/steps.ts";
export { keyText, literalText, Writer } from "./_compiler/writer.ts";
export { ANY, type Core, isNode, node } from "./_core/node.ts";
export {
  extentOf,
  isElastic,
  namesOf,
  partsOf,
  variablesOf,
} from "./_core/syntax.ts";
export { isIdentifier } from "./_values/errors.ts";

/** The address of this module, by which the plugin finds the copy that it runs on. */
export const COMPILER_URL: string = import.meta.url;
