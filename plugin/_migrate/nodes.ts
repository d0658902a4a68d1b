// Small questions about a node or a binding, which several readers ask.
import {
  keyOf,
  parentOf,
  type Span,
  type Syntax,
  unwrap,
  wrapped,
} from "../_shared/syntax/ast.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";

/** A call of a function or a method. */
export type Call = Syntax<"CallExpression">;

/** Whether some argument of a call is spread, so that their number is unknown. */
export function hasSpread(call: Call): boolean {
  return call.arguments.some(({ type }) => type === "SpreadElement");
}

/** The call whose callee is `node`, if there is one. */
export function callOf(node: Syntax): Call | undefined {
  const callee = wrapped(node);
  const call = parentOf(callee);
  const isCalled = call.type === "CallExpression" && call.callee === callee;
  return isCalled ? call : undefined;
}

/** What a call starts from: `a.b` in `a.b.c()`, and `f` in `f()`. */
export function receiverOf(call: Call): Syntax {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression" ? callee.object : callee;
}

/** The member expression that reads a property of `node`, if there is one. */
export function memberAfter(
  node: Syntax,
): Syntax<"MemberExpression"> | undefined {
  const object = wrapped(node);
  const member = parentOf(object);
  const isRead = member.type === "MemberExpression" && member.object === object;
  return isRead ? member : undefined;
}

/** A call's callee with its type arguments, which is what a new name replaces. */
export function headOf(call: Call): Span {
  return { start: call.start, end: (call.typeArguments ?? call.callee).end };
}

/** The values that a `?:`, `&&`, `||` or `??` chooses between. */
export function branchesOf(node: Syntax): Syntax[] | undefined {
  if (node.type === "LogicalExpression") return [node.left, node.right];
  if (node.type === "ConditionalExpression") {
    return [node.consequent, node.alternate];
  }
}

/** The start of a path of members and calls: `a` in `a.b(c).d`. */
export function rootOf(expression: Syntax): Syntax {
  for (let node = unwrap(expression);; node = unwrap(node)) {
    if (node.type === "ChainExpression") node = node.expression;
    else if (node.type === "CallExpression") node = node.callee;
    else if (node.type === "MemberExpression") node = node.object;
    else return node;
  }
}

/** The last name of a path: `isEven` in `numbers.isEven`. */
export function lastNameOf(path: Syntax): string | undefined {
  const node = unwrap(path);
  if (node.type === "MemberExpression") return keyOf(node);
  return node.type === "Identifier" ? node.name : undefined;
}

/** Whether a call is one such as `Option.P.Some(p)`, as libraries name their patterns. */
export function isLibraryPattern(call: Call): boolean {
  return lastNameOf(receiverOf(call)) === "P";
}

/** The text of a string literal, or of a template that has no substitution. */
export function stringIn(node: Syntax | undefined): string | undefined {
  const value = node?.type === "TemplateLiteral" && node.quasis.length === 1
    ? node.quasis[0]?.value.cooked
    : node?.type === "Literal" && node.value;
  return typeof value === "string" ? value : undefined;
}

/** The type that is written after a variable's name. */
export function annotationOf(binding: Binding | undefined): Syntax | undefined {
  const id = binding?.id;
  return id?.type === "Identifier"
    ? id.typeAnnotation?.typeAnnotation
    : undefined;
}
