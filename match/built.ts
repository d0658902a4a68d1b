/**
 * The helpers that code built by `@tenon/plugin` imports. They serve the plugin of
 * the same version, and may change in any release.
 *
 * @module
 */
// Each is a true re-export, so that a bundler keeps only those that a program uses.
export * from "./_chains/basics.ts";
export * from "./_chains/fallbacks.ts";
export { patternsOf } from "./_chains/inline_chain.ts";
export { keptTestOf } from "./_compiler/compile_lazy.ts";
export { interpretFor } from "./_compiler/interpret_for.ts";
export { notedAt } from "./_compiler/notes.ts";
export { FREE, withoutFree } from "./_compiler/places.ts";
export { Node } from "./_core/node.ts";
export { NO_IMAGE as NO_MATCH } from "./_core/syntax.ts";
export { deepWalk } from "./_tree/walk.ts";
export { checkFunction, isYes } from "./_values/checks.ts";
export { refuse } from "./_values/errors.ts";
export { isKeyed, reference } from "./_values/objects.ts";
export { equal } from "./equal.ts";
export { NEXT } from "./next.ts";
export { schemaOutput } from "./patterns/_schema.ts";
export * from "./patterns/_tests.ts";
export * from "./patterns/_views.ts";

// The parts of nodes, for the patterns that built code hands to the interpreter.
export { matchLiteral, matchTest, matchType } from "./patterns/_atoms.ts";
export { matchUsing, matchView, matchWhen } from "./patterns/_callbacks.ts";
export { matchDeep } from "./patterns/_deep.ts";
export { matchMisplaced } from "./patterns/_items.ts";
export { Answers } from "./patterns/_answers.ts";
export { givenBy, matchLazy } from "./patterns/_lazy.ts";
export { matchAnd, matchNot, matchOr } from "./patterns/_logic.ts";
export { matchOptional, OPTIONAL } from "./patterns/_optional.ts";
export { REST, RUN } from "./patterns/_runs.ts";
export { MANY, MAYBE } from "./patterns/_search.ts";
export { ANY, matchBind, matchRef } from "./patterns/_variables.ts";
