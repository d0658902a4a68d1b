// The functions that patterns call. ts-pattern passes a test the value alone,
// whereas Tenon's `P.when` passes the bindings too.
import {
  isFunction,
  nameOf,
  parentOf,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import type { Code } from "../_shared/syntax/edits.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";
import type { File } from "./file.ts";
import type { Move } from "./moves.ts";
import {
  annotationOf,
  dottedNameOf,
  lastNameOf,
  literalOf,
  memoized,
  rootOf,
} from "./nodes.ts";
import { isStable, originOf } from "./values.ts";

/** What the project's files show of a function. */
export interface Signature {
  /** The greatest number of arguments that the function can read. */
  readonly reads: number;
  readonly isAsync?: boolean;
  readonly isTypeGuard?: boolean;
  /** Whether TypeScript may take the function for a type guard that it does not declare. */
  readonly mayNarrow?: boolean;
}

/** The built-in functions that often serve as tests and read only one argument. */
const UNARY =
  /^(Boolean|Array\.isArray|(Number\.)?is(NaN|Finite|(Safe)?Integer))$/;

/** Whether a node narrows its operand, as `typeof x`, `x === null` and `isText(x)` do. */
function narrows(node: Syntax): boolean {
  switch (node.type) {
    case "CallExpression":
      return /^is[A-Z]/.test(lastNameOf(node.callee) ?? "");
    case "UnaryExpression":
      return node.operator === "typeof";
    case "BinaryExpression":
      return /^(instanceof|in|[!=]==?)$/.test(node.operator) &&
        typeof literalOf(node.right) !== "number";
    default:
      return false;
  }
}

const isNarrowed = memoized(({ references }: Binding): boolean =>
  references.map(parentOf).some(narrows)
);

/** The signature of the function that an expression is sure to give. */
export function signatureOf(from: File, test: Syntax): Signature | undefined {
  let { file, node } = originOf(from, test);
  if (file.source.globalOf(rootOf(node)) && UNARY.test(dottedNameOf(node))) {
    return { reads: 1, mayNarrow: lastNameOf(node) === "isArray" };
  }
  if (node.type === "CallExpression") {
    if (file.mentionOf(node.callee)?.name === "isMatching") {
      return node.arguments.length === 1
        ? { reads: 1, mayNarrow: true }
        : undefined;
    }
    // The callee may make tests, as `(bound) => (n) => n > bound` does.
    ({ file, node } = originOf(file, node.callee));
    const maker = file.functionOf(node);
    const results = maker && !maker.async ? file.resultsOf(maker) : [];
    if (results.length !== 1 || !isFunction(node = unwrap(results[0]!))) return;
  }
  const definition = file.functionOf(node);
  if (!definition) return undefined;
  const { params, type, returnType } = definition;
  const first = params[0] && file.source.bindingOf(params[0]);
  const readsAll = params.at(-1)?.type === "RestElement" ||
    (type !== "ArrowFunctionExpression" &&
      file.survey.identifiers.has("arguments"));
  return {
    reads: readsAll
      ? Infinity
      : params.filter((one) => nameOf(one) !== "this").length,
    isAsync: definition.async,
    isTypeGuard: returnType?.typeAnnotation.type === "TSTypePredicate",
    mayNarrow: !returnType && !!first && isNarrowed(first),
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

/** Blocks a move whose test is async. */
export function checkTest(file: File, move: Move, test: Syntax): void {
  if (!signatureOf(file, test)?.isAsync) return;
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
    if (!name) return lastNameOf(node.callee) === "with";
  }
}

/**
 * Whether `(value) => test(value)` needs `as typeof test` to stay a type guard.
 * TypeScript infers the guard only if it knows the input's type and some input
 * fails the test. Without the guard, `.exhaustive()` may not compile. A test that is
 * known to read a second argument gets no cast, because Tenon may refuse its type.
 */
function needsCast(file: File, move: Move, test: Syntax): boolean {
  return file.isTypeScript && !signatureOf(file, test) &&
    (move.isExhaustive || !hasTypedInput(file, test));
}

/** The Tenon pattern that calls `test` with the value and nothing else. */
export function testPattern(file: File, move: Move, test: Syntax): Code {
  const when = file.P("when");
  if (readsAtMost(file, test, 1)) return [`${when}(`, test, ")"];
  // Only a name that cannot change may move into a callback. Any other expression
  // is still evaluated once, in its place, and a method still gets no `this`.
  if (test.type !== "Identifier" || !isStable(file, test, move.runsAtOnce)) {
    const unary = "(value) => test(value)";
    const typed = file.isTypeScript ? `(${unary}) as typeof test` : unary;
    return [`${when}(((test) => ${typed})(`, test, "))"];
  }
  const value = test.name === "value" ? "value_" : "value";
  const unary = [`(${value}) => `, test, `(${value})`];
  return needsCast(file, move, test)
    ? [`${when}((`, unary, `) as typeof ${test.name})`]
    : [`${when}(`, unary, ")"];
}
