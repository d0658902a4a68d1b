// Constants that a program may test before it uses them in a pattern, as in
// `LIMIT !== null && P.gt(LIMIT)`. A fault that depends on one may never happen.
import { isConstructor } from "../_reading/constants.ts";
import { initialOf, type Source } from "../_reading/source.ts";
import { parentOf, stepsOf, type Syntax, wrapped } from "../_syntax/ast.ts";
import type { Binding } from "../_syntax/scopes.ts";

/** Whether a node may stand between a name and the call that receives it. */
function isCarrier({ type }: Syntax): boolean {
  return type === "MemberExpression" || type === "ArrayExpression" ||
    type === "ObjectExpression" || type === "Property";
}

/** The constants of one module that are also read outside patterns. */
export class TestedConstants {
  readonly #source: Source;
  readonly #answers = new Map<Binding, boolean>();

  constructor(source: Source) {
    this.#source = source;
  }

  /** Whether an expression is such a constant, or a property of one. */
  has(expression: Syntax): boolean {
    const binding = this.#source.bindingOf(stepsOf(expression)[0]);
    if (!binding || !initialOf(binding)) return false;
    if (!this.#answers.has(binding)) {
      const { declaration, references } = binding;
      this.#answers.set(
        binding,
        parentOf(parentOf(declaration)).type === "ExportNamedDeclaration" ||
          !references.every((use) => this.#isInConstructor(use)),
      );
    }
    return this.#answers.get(binding)!;
  }

  #isInConstructor(use: Syntax): boolean {
    let parent = parentOf(wrapped(use));
    while (isCarrier(parent)) parent = parentOf(wrapped(parent));
    return parent.type === "CallExpression" &&
      isConstructor(this.#source.exportOf(parent.callee)?.name);
  }
}
