// The functions that patterns call. ts-pattern passes a test the value alone,
// whereas Tenon passes the bindings too.
import { initialOf, isAssigned } from "../_reading/source.ts";
import {
  isFunction,
  isPath,
  parentOf,
  type Syntax,
  unwrap,
} from "../_syntax/ast.ts";
import type { Code } from "../_syntax/edits.ts";
import type { File } from "./file.ts";
import type { Move } from "./moves.ts";
import { annotationOf, dottedNameOf, lastNameOf, rootOf } from "./nodes.ts";

/** The built-in functions that often serve as tests and read only one argument. */
const UNARY =
  /^(Boolean|Array\.isArray|(Number\.)?is(NaN|Finite|(Safe)?Integer))$/;

/** The initial value of a `const`, given its name. Other expressions give themselves. */
export function resolved(file: File, expression: Syntax): Syntax {
  const initial = initialOf(file.source.bindingOf(expression));
  return unwrap(initial ?? expression);
}

/** Whether an expression gives the same value if a callback evaluates it later. */
export function isStable(file: File, expression: Syntax): boolean {
  const node = unwrap(expression);
  if (node.type === "TemplateLiteral") {
    return node.expressions.every((part) => isStable(file, part));
  }
  if (node.type === "Literal") return !("regex" in node);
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
  if (file.source.globalOf(rootOf(node)) && UNARY.test(dottedNameOf(node))) {
    return count > 0;
  }
  let definition: Syntax | undefined = file.functionOf(test);
  if (node.type === "CallExpression") {
    if (file.mentionOf(node.callee)?.name === "isMatching") return count > 0;
    const body = file.functionOf(node.callee)?.body;
    definition = body ? unwrap(body) : undefined;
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
  const annotation = annotationOf(file.source.bindingOf(expression));
  return file.source.isCallable(expression) ||
    readsAtMost(file, expression, 1) ||
    annotation?.type === "TSFunctionType";
}

/** Blocks a move whose test is async. */
export function checkTest(file: File, move: Move, test: Syntax): void {
  if (!file.functionOf(test)?.async) return;
  const reason = "ts-pattern takes the promise of an async test for true, " +
    "and Tenon refuses such a test";
  move.block({ node: test, reason });
}

/** Whether a node is an object or array literal, or one of its entries. */
function isObjectOrArrayPart({ type }: Syntax): boolean {
  return type === "ObjectExpression" || type === "ArrayExpression" ||
    type === "Property" || type === "SpreadElement";
}

/** Whether TypeScript knows the type of the value that a test will get. */
function hasTypedInput(file: File, test: Syntax): boolean {
  for (let node = parentOf(test);; node = parentOf(node)) {
    if (isObjectOrArrayPart(node)) continue;
    if (node.type !== "CallExpression") return false;
    const name = file.mentionOf(node.callee)?.name;
    if (name === "isMatching") return node.arguments.length === 2;
    if (!name) return /^(with|when)$/.test(lastNameOf(node.callee) ?? "");
  }
}

/**
 * Whether `(value) => test(value)` needs `as typeof test` to stay a type guard.
 * TypeScript infers the guard only if it knows the input's type and some input
 * fails the test. Without the guard, `.exhaustive()` may not compile. A test with
 * a second parameter gets no cast, because Tenon may refuse that parameter's type.
 */
function needsCast(file: File, move: Move, test: Syntax): boolean {
  const hasSecond = file.functionOf(test)?.params[1] !== undefined;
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
  const value = parameterFor(file, "value", test), path = dottedNameOf(test);
  const callee = test === unwrap(test) ? test : ["(", test, ")"];
  const unary = [`(${value}) => `, callee, `(${value})`];
  return file.isTypeScript && path &&
      needsCast(file, move, test)
    ? [`${when}((`, unary, `) as typeof ${path})`]
    : [`${when}(`, unary, ")"];
}
