// Finds the handlers that may return `NEXT`. Their clauses cover nothing.
import { isFunction, type Syntax, unwrap } from "../_syntax/ast.ts";
import type { LintedFile } from "./file.ts";
import { functionAround, resultsOf } from "../_syntax/nesting.ts";

/** The expressions whose value is never `NEXT`. */
const NEVER_NEXT =
  /^(Literal|TemplateLiteral|JSX\w+|(Array|Object|New|Unary|Binary|Update|Function|ArrowFunction|Class)Expression)$/;

/** The handlers of one module. */
export class Handlers {
  readonly #file: LintedFile;
  /** The functions that mention `NEXT`, at any depth. */
  readonly #mentioning = new Set<Syntax | undefined>();
  /** For each function analysed so far, whether it never returns `NEXT`. */
  readonly #neverNext = new Map<Syntax, boolean>();
  /**
   * Whether `NEXT` is mentioned outside the inline handlers. Any name may then
   * hold it.
   */
  #isMentionedElsewhere = false;

  constructor(file: LintedFile) {
    this.#file = file;
    const inline = new Set<Syntax | undefined>(
      file.chains.flatMap(({ clauses }) => clauses)
        .flatMap((call) => call.arguments.slice(-1).map(unwrap)),
    );
    for (const node of file.nodes) {
      if (!this.#isMention(node)) continue;
      let enclosing = functionAround(node);
      this.#isMentionedElsewhere ||= !inline.has(enclosing);
      for (; enclosing; enclosing = functionAround(enclosing)) {
        this.#mentioning.add(enclosing);
      }
    }
  }

  /** Whether the last argument of a clause may return `NEXT`. */
  mayReturnNext(handler: Syntax): boolean {
    const { source } = this.#file;
    const definition = source.definitionOf(handler);
    // A function that cannot be read may mention anything.
    if (!definition) {
      return this.#isMentionedElsewhere || !source.globalOf(handler);
    }
    return this.#mentioning.has(definition) ||
      (this.#isMentionedElsewhere && !this.#neverReturnsNext(definition));
  }

  #isMention(node: Syntax): boolean {
    if (node.type === "Literal") return /^(tenon\.)?NEXT$/.test(node.value);
    if (node.type !== "Identifier" || node.parent.type === "ImportSpecifier") {
      return false;
    }
    const imported = this.#file.source.bindingOf(node)?.declaration.imported;
    return node.name === "NEXT" ||
      (imported?.name ?? imported?.value) === "NEXT";
  }

  #neverReturnsNext(definition: Syntax | undefined): boolean {
    if (!definition || !isFunction(definition)) return false;
    if (!this.#neverNext.has(definition)) {
      this.#neverNext.set(definition, false);
      this.#neverNext.set(
        definition,
        resultsOf(definition).every((node) => this.#isNeverNext(node)),
      );
    }
    return this.#neverNext.get(definition)!;
  }

  #isNeverNext(expression: Syntax): boolean {
    const node = unwrap(expression), { source } = this.#file;
    switch (node.type) {
      case "ConditionalExpression":
        return this.#isNeverNext(node.consequent) &&
          this.#isNeverNext(node.alternate);
      case "LogicalExpression":
        return this.#isNeverNext(node.left) && this.#isNeverNext(node.right);
      case "CallExpression":
        return this.#neverReturnsNext(source.definitionOf(node.callee));
      default:
        return NEVER_NEXT.test(node.type) ||
          source.globalOf(node) === "undefined";
    }
  }
}
