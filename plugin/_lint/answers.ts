// Guards and tests that plainly give a promise or a generator, and not an answer.
// The library sees that only when it calls them, so the lint reads their syntax.
import { isFunction, type Syntax, unwrap } from "../_shared/syntax/ast.ts";
import type { Reader } from "./reader.ts";

/** Whether an expression may end in a call that gives a promise. */
function endsInPromise(
  expression: Syntax,
  reader: Reader,
  seen: Set<Syntax>,
): boolean {
  let node = unwrap(expression);
  while (node.type === "LogicalExpression") node = unwrap(node.right);
  return node.type === "CallExpression" &&
    resultOf(node.callee, reader, seen) === "promise";
}

/** What a function of this file plainly returns. `seen` stops a recursion. */
function resultOf(
  callee: Syntax,
  reader: Reader,
  seen: Set<Syntax>,
): "promise" | "generator" | undefined {
  const definition = reader.definitionOf(callee);
  if (!definition || !isFunction(definition) || seen.has(definition)) {
    return undefined;
  }
  seen.add(definition);
  if (definition.generator) return "generator";
  if (definition.async) return "promise";
  const { body } = definition;
  const last = body?.type === "BlockStatement" ? body.body.at(-1) : undefined;
  const result = last?.type === "ReturnStatement" ? last.argument : body;
  return result && endsInPromise(result, reader, seen) ? "promise" : undefined;
}

/** Why a function cannot be a guard or a test, or else nothing. */
export function answerFault(test: Syntax, reader: Reader): string | undefined {
  const result = resultOf(test, reader, new Set());
  if (!result) return undefined;
  const advice = result === "promise"
    ? " Await the answer before matching."
    : "";
  return `This function gives a ${result}, where true or false is needed.${advice}`;
}
