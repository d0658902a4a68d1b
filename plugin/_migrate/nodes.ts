// Small questions about a node or a binding, which several readers ask.
import type { Span, Syntax } from "../_shared/syntax/ast.ts";
import { type Call, lastNameOf, receiverOf } from "../_shared/syntax/calls.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";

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
