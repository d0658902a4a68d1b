// Finds the handlers that may return `NEXT`. Their clauses cover nothing.
// The build suspects every call that it cannot follow. That would silence the rule
// for most handlers, so here a `NEXT` must also be mentioned in the file.
import { mayDecline } from "../_reading/declining.ts";
import type { Source } from "../_reading/source.ts";
import { nameOf, parentOf, type Syntax, unwrap } from "../_syntax/ast.ts";
import { functionAround } from "../_syntax/nesting.ts";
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

/** The handlers of one module. */
export class Handlers {
  readonly #source: Source;
  /** The functions that mention `NEXT`, at any depth. */
  readonly #mentioning = new Set<Syntax | undefined>();
  /**
   * Whether `NEXT` is mentioned outside the inline handlers. Any name may then
   * hold it.
   */
  #isMentionedElsewhere = false;

  constructor(file: LintedFile) {
    this.#source = file.source;
    const inline = new Set<Syntax | undefined>(
      file.chains.flatMap(({ clauses }) => clauses)
        .flatMap((call) => call.arguments.slice(-1).map(unwrap)),
    );
    for (const node of file.nodes) {
      if (!isMention(node, file.source)) continue;
      let enclosing = functionAround(node);
      this.#isMentionedElsewhere ||= !inline.has(enclosing);
      for (; enclosing; enclosing = functionAround(enclosing)) {
        this.#mentioning.add(enclosing);
      }
    }
  }

  /** Whether the last argument of a clause may return `NEXT`. */
  mayReturnNext(handler: Syntax): boolean {
    const source = this.#source;
    const definition = source.definitionOf(handler);
    // A function that cannot be read may mention anything.
    if (!definition) {
      return this.#isMentionedElsewhere || !source.globalOf(handler);
    }
    return this.#mentioning.has(definition) ||
      (this.#isMentionedElsewhere && mayDecline(definition, source));
  }
}
