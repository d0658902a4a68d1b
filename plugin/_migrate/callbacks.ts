// The functions that patterns call. ts-pattern passes a test the value alone,
// whereas Tenon's `P.when` passes the bindings too.
import { isFunction, type Syntax } from "../_shared/syntax/ast.ts";
import { lastNameOf, rootOf } from "../_shared/syntax/calls.ts";
import type { Code } from "../_shared/syntax/edits.ts";
import type { File } from "./file.ts";
import { annotationOf } from "./nodes.ts";
import type { Reading } from "./patterns.ts";
import { isFixed, originOf } from "./values.ts";

/** What the project's files show of a function. */
interface Signature {
  /** The greatest number of arguments that the function can read. */
  readonly reads: number;
  readonly isAsync?: boolean;
  readonly isTypeGuard?: boolean;
}

/** The built-in functions that often serve as tests and read only one argument. */
const UNARY =
  /^(Boolean|Array\.isArray|(Number\.)?is(NaN|Finite|(Safe)?Integer))$/;

/** The signature of the function that an expression is sure to give. */
export function signatureOf(from: File, test: Syntax): Signature | undefined {
  const { file, node } = originOf(from, test);
  if (file.source.globalOf(rootOf(node)) && UNARY.test(file.textOf(node))) {
    return { reads: 1, isTypeGuard: lastNameOf(node) === "isArray" };
  }
  const isTest = node.type === "CallExpression" &&
    file.mentionOf(node.callee) === "isMatching" && node.arguments.length === 1;
  if (isTest) return { reads: 1, isTypeGuard: true };
  const definition = file.source.definitionOf(node);
  if (!definition || !isFunction(definition)) return undefined;
  const { params, type, returnType } = definition;
  const readsAll = params.at(-1)?.type === "RestElement" ||
    (type !== "ArrowFunctionExpression" &&
      file.survey.identifiers.has("arguments"));
  return {
    reads: readsAll ? Infinity : params.length,
    isAsync: definition.async,
    isTypeGuard: returnType?.typeAnnotation.type === "TSTypePredicate",
  };
}

/** Whether a function is sure to read no more than `count` arguments. */
export function readsAtMost(file: File, test: Syntax, count: number): boolean {
  return (signatureOf(file, test)?.reads ?? Infinity) <= count;
}

/** Whether an expression is sure to give a function. */
export function isCallable(file: File, expression: Syntax): boolean {
  const binding = file.source.bindingOf(expression);
  const isOptional = binding?.id.type === "Identifier" && binding.id.optional;
  return file.source.isCallable(expression) ||
    signatureOf(file, expression) !== undefined ||
    (annotationOf(binding)?.type === "TSFunctionType" && !isOptional);
}

/** Stops the migration at a test that is async. */
export function checkTest(file: File, test: Syntax): void {
  if (!signatureOf(file, test)?.isAsync) return;
  const reason = "ts-pattern takes the promise of an async test for true, " +
    "and Tenon refuses it. Await the answer before the match";
  file.stop(test, reason);
}

/** The Tenon pattern that calls `test` with the value and nothing else. */
export function testPattern(at: Reading, test: Syntax): Code {
  const { file } = at;
  if (readsAtMost(file, test, 1)) return file.P("when", test);
  // Only a name that cannot change may move into a callback. Any other expression
  // is still evaluated once, in its place, and a method still gets no `this`.
  if (test.type !== "Identifier" || !(at.runsAtOnce || isFixed(file, test))) {
    const unary = "(value) => test(value)";
    const typed = file.isTypeScript ? `(${unary}) as typeof test` : unary;
    return file.P("when", [`((test) => ${typed})(`, test, ")"]);
  }
  const value = test.name === "value" ? "value_" : "value";
  const unary = [`(${value}) => `, test, `(${value})`];
  // The cast keeps a type guard. A test that is known to read a second argument
  // gets none, because Tenon may refuse its type.
  const needsCast = file.isTypeScript && !at.infersGuards &&
    !signatureOf(file, test);
  const cast = ["(", unary, `) as typeof ${test.name}`];
  return file.P("when", needsCast ? cast : unary);
}
