// The functions that patterns call. ts-pattern passes a test the value alone,
// whereas Tenon passes the bindings too.
import { initialOf, isAssigned } from "../_reading/source.ts";
import {
  isFunction,
  isPath,
  keyOf,
  type Syntax,
  unwrap,
} from "../_syntax/ast.ts";
import type { Code } from "../_syntax/edits.ts";
import { type File, rootOf } from "./file.ts";
import type { Move } from "./moves.ts";

/** The functions of the language that are used as tests, and read one argument. */
const UNARY =
  /^(Boolean|Array\.isArray|(Number\.)?is(NaN|Finite|(Safe)?Integer))$/;

/** The expression that a name is a constant for, or else the expression itself. */
export function resolved(file: File, expression: Syntax): Syntax {
  const initial = initialOf(file.source.bindingOf(expression));
  return unwrap(initial ?? expression);
}

/** Whether an expression gives the same value if a callback evaluates it later. */
export function isStable(file: File, expression: Syntax): boolean {
  const node = unwrap(expression);
  if (node.type === "TemplateLiteral") {
    return node.expressions.every((part: Syntax) => isStable(file, part));
  }
  if (node.type === "Literal") return !node.regex;
  if (!isPath(node)) return false;
  const binding = file.source.bindingOf(rootOf(node));
  return !binding || !isAssigned(binding);
}

/** A name for a new callback's parameter that hides nothing in `body`. */
export function parameterFor(file: File, name: string, body: Syntax): string {
  const words = new Set(file.textOf(body).match(/[\w$]+/g));
  while (words.has(name)) name += "_";
  return name;
}

/** Whether a function is sure to read no more than `count` arguments. */
export function readsAtMost(file: File, test: Syntax, count: number): boolean {
  const node = resolved(file, test);
  if (file.source.globalOf(rootOf(node)) && UNARY.test(file.textOf(node))) {
    return count > 0;
  }
  let definition = file.source.definitionOf(test);
  if (node.type === "CallExpression") {
    if (file.mentionOf(node.callee)?.name === "isMatching") return count > 0;
    const body = file.source.definitionOf(node.callee)?.body;
    definition = body && unwrap(body);
  }
  if (!definition || !isFunction(definition)) return false;
  const { params, type } = definition;
  const mayReadArguments = type !== "ArrowFunctionExpression" &&
    file.survey.identifiers.has("arguments");
  return params.length <= count && params.at(-1)?.type !== "RestElement" &&
    !mayReadArguments;
}

/** Whether an expression is sure to give a function. */
export function isCallable(file: File, expression: Syntax): boolean {
  const annotation = file.source.bindingOf(expression)?.id.typeAnnotation;
  return file.source.isCallable(expression) ||
    readsAtMost(file, expression, 1) ||
    annotation?.typeAnnotation.type === "TSFunctionType";
}

/** The last name of a path: `isEven` in `numbers.isEven`. */
export function lastNameOf(path: Syntax): string | undefined {
  const node = unwrap(path);
  return node.type === "MemberExpression" ? keyOf(node) : node.name;
}

/** Blocks a move whose test is async. */
export function checkTest(file: File, move: Move, test: Syntax): void {
  if (!file.source.definitionOf(test)?.async) return;
  const reason = "ts-pattern takes the promise of an async test for true, " +
    "and Tenon refuses such a test";
  move.block({ node: test, reason });
}

/** Whether the checker knows the type of the value that a test will get. */
function hasTypedInput(file: File, test: Syntax): boolean {
  for (let node = test.parent;; node = node.parent) {
    if (/^(Property|SpreadElement|(Object|Array)Expression)$/.test(node.type)) {
      continue;
    }
    if (node.type !== "CallExpression") return false;
    const name = file.mentionOf(node.callee)?.name;
    if (name === "isMatching") return node.arguments.length === 2;
    if (!name) return /^(with|when)$/.test(lastNameOf(node.callee) ?? "");
  }
}

/**
 * Whether the arrow function around a test must be cast to the test's type. The
 * checker infers no type guard if every input passes, which `.exhaustive()`
 * would miss. A test that has a second parameter gets no cast, because the cast
 * would expose that parameter, whose type Tenon may refuse.
 */
function needsCast(file: File, move: Move, test: Syntax): boolean {
  const hasSecond = file.source.definitionOf(test)?.params?.length > 1;
  return !hasSecond && (move.isExhaustive || !hasTypedInput(file, test));
}

/** The Tenon pattern that calls `test` with the value and nothing else. */
export function testPattern(file: File, move: Move, test: Syntax): Code {
  const when = file.P("when");
  if (readsAtMost(file, test, 1)) return [`${when}(`, test, ")"];
  // An expression that may change or have an effect is still evaluated only once.
  if (!isStable(file, test)) {
    const unary = "(value) => test(value)";
    const typed = file.isTypeScript ? `(${unary}) as typeof test` : unary;
    return [`${when}(((test) => ${typed})(`, test, "))"];
  }
  const value = parameterFor(file, "value", test), path = file.textOf(test);
  const callee = test === unwrap(test) ? test : ["(", test, ")"];
  const unary = [`(${value}) => `, callee, `(${value})`];
  return file.isTypeScript && /^[\w$.]+$/.test(path) &&
      needsCast(file, move, test)
    ? [`${when}((`, unary, `) as typeof ${path})`]
    : [`${when}(`, unary, ")"];
}
