// Finds the handlers that may return `NEXT`. Their clauses cover nothing.
// The build suspects every call that it cannot follow. That would silence the rule
// for most handlers, so here a `NEXT` must also be mentioned in the file.
import { mayDecline } from "../_shared/reading/declining.ts";
import type { Source } from "../_shared/reading/source.ts";
import {
  nameOf,
  parentOf,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import { functionAround } from "../_shared/syntax/nesting.ts";
import type { LintedFile } from "./file.ts";

/** Whether a node is the name `NEXT`, an alias of it, or its key as a string. */
function isMention(node: Syntax, source: Source): boolean {
  if (node.type === "Literal") {
    return node.value === "NEXT" || node.value === "tenon.NEXT";
  }
  if (node.type !== "Identifier" || parentOf(node).type === "ImportSpecifier") {
    return false;
  }
  if (node.name === "NEXT") return true;
  const declaration = source.bindingOf(node)?.declaration;
  return declaration?.type === "ImportSpecifier" &&
    nameOf(declaration.imported) === "NEXT";
}

/** Makes the test of whether the last argument of a clause may return `NEXT`. */
export function nextTest(
  { source, chains, nodes }: LintedFile,
): (handler: Syntax) => boolean {
  const inline = new Set<Syntax | undefined>(
    chains.flatMap(({ clauses }) => clauses)
      .flatMap((call) => call.arguments.slice(-1).map(unwrap)),
  );
  // The functions that mention `NEXT`, at any depth.
  const mentioning = new Set<Syntax>();
  // If `NEXT` is mentioned outside the inline handlers, any name may hold it.
  let isMentionedElsewhere = false;
  for (const node of nodes) {
    if (!isMention(node, source)) continue;
    let enclosing = functionAround(node);
    isMentionedElsewhere ||= !inline.has(enclosing);
    for (; enclosing; enclosing = functionAround(enclosing)) {
      mentioning.add(enclosing);
    }
  }
  return (handler) => {
    const definition = source.definitionOf(handler);
    // A function that cannot be read may mention anything.
    if (!definition) return isMentionedElsewhere || !source.globalOf(handler);
    return mentioning.has(definition) ||
      (isMentionedElsewhere && mayDecline(definition, source));
  };
}
