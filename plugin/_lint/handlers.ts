// Which handlers may return `NEXT`, and so pass on a value that they were given.
import { isFunction, type Syntax, unwrap } from "../_syntax/ast.ts";
import type { File } from "./file.ts";
import { functionAround } from "../_syntax/nesting.ts";

/** The expressions that make a value of their own. */
const FRESH =
  /^(Literal|TemplateLiteral|JSX\w+|(Array|Object|New|Unary|Binary|Update|Function|ArrowFunction|Class)Expression)$/;

/** Answers that question for the handlers of one module. */
export class Handlers {
  readonly #file: File;
  /** The functions that mention `NEXT`, at any depth. */
  readonly #mentioning = new Set<Syntax | undefined>();
  /** What the `return` statements of each function give. */
  readonly #results = new Map<Syntax | undefined, Syntax[]>();
  /** Whether each function that was asked about is sure to return something else. */
  readonly #sure = new Map<Syntax, boolean>();
  /** Whether `NEXT` is mentioned outside the handlers, and so may be under any name. */
  #isLoose = false;

  constructor(file: File) {
    this.#file = file;
    const inline = new Set<Syntax | undefined>(
      file.chains.flatMap(({ clauses }) => clauses)
        .flatMap((call) => call.arguments.slice(-1).map(unwrap)),
    );
    for (const node of file.nodes) {
      if (node.type === "ReturnStatement" && node.argument) {
        const home = functionAround(node);
        if (!this.#results.has(home)) this.#results.set(home, []);
        this.#results.get(home)!.push(node.argument);
      }
      if (!this.#isMention(node)) continue;
      let home = functionAround(node);
      this.#isLoose ||= !inline.has(home);
      for (; home; home = functionAround(home)) this.#mentioning.add(home);
    }
  }

  /** Whether the last argument of a clause may return `NEXT`. */
  mayDecline(handler: Syntax): boolean {
    const { source } = this.#file;
    const definition = source.definitionOf(handler);
    // A function that cannot be read may mention anything.
    if (!definition) return this.#isLoose || !source.globalOf(handler);
    return this.#mentioning.has(definition) ||
      (this.#isLoose && !this.#returnsOther(definition));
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

  #returnsOther(definition: Syntax | undefined): boolean {
    if (!definition || !isFunction(definition)) return false;
    if (!this.#sure.has(definition)) {
      this.#sure.set(definition, false);
      const results = definition.body.type === "BlockStatement"
        ? this.#results.get(definition) ?? []
        : [definition.body];
      this.#sure.set(definition, results.every((node) => this.#isOther(node)));
    }
    return this.#sure.get(definition)!;
  }

  #isOther(expression: Syntax): boolean {
    const node = unwrap(expression), { source } = this.#file;
    switch (node.type) {
      case "ConditionalExpression":
        return this.#isOther(node.consequent) && this.#isOther(node.alternate);
      case "LogicalExpression":
        return this.#isOther(node.left) && this.#isOther(node.right);
      case "CallExpression":
        return this.#returnsOther(source.definitionOf(node.callee));
      default:
        return FRESH.test(node.type) || source.globalOf(node) === "undefined";
    }
  }
}
