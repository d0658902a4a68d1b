// Constants that a program may test before it uses them in a pattern, as in
// `LIMIT !== null && P.gt(LIMIT)`. A fault that depends on one may never happen.
import { isConstructor } from "../_shared/reading/constants.ts";
import { initialOf, type Source } from "../_shared/reading/source.ts";
import {
  parentOf,
  stepsOf,
  type Syntax,
  wrapped,
} from "../_shared/syntax/ast.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";

/** Whether a node may stand between a name and the call that receives it. */
function isCarrier({ type }: Syntax): boolean {
  return type === "MemberExpression" || type === "ArrayExpression" ||
    type === "ObjectExpression" || type === "Property";
}

function isInConstructor(use: Syntax, source: Source): boolean {
  let parent = parentOf(wrapped(use));
  while (isCarrier(parent)) parent = parentOf(wrapped(parent));
  return parent.type === "CallExpression" &&
    isConstructor(source.exportOf(parent.callee)?.name);
}

const answers = new WeakMap<Binding, boolean>();

/** Whether an expression is a constant that is also read outside patterns, or a property of one. */
export function mayBeTested(expression: Syntax, source: Source): boolean {
  const binding = source.bindingOf(stepsOf(expression)[0]);
  if (!binding || !initialOf(binding)) return false;
  if (!answers.has(binding)) {
    const { declaration, references } = binding;
    answers.set(
      binding,
      parentOf(parentOf(declaration)).type === "ExportNamedDeclaration" ||
        !references.every((use) => isInConstructor(use, source)),
    );
  }
  return answers.get(binding)!;
}
