// Which of the user's names built code may read more than once.
import {
  isAssigned,
  isImported,
  type Source,
} from "../../_shared/reading/source.ts";
import {
  isExported,
  isFunction,
  parentOf,
  type Syntax,
  unwrap,
} from "../../_shared/syntax/ast.ts";
import { isRune } from "../other_compilers.ts";

/**
 * Whether an expression is a name that keeps its value while a site runs. An
 * imported name counts, but keeps its value only until the user's code is called.
 */
export function isSteady(expression: Syntax, source: Source): boolean {
  const binding = source.bindingOf(expression);
  if (!binding || source.scopes.hasEval || isAssigned(binding)) return false;
  const { declaration } = binding, { type } = declaration;
  if (type !== "VariableDeclarator") {
    return isFunction(declaration) || isImported(binding) ||
      type === "ClassDeclaration" || type === "ClassExpression";
  }
  const statement = parentOf(declaration), { init } = declaration;
  if (statement.type !== "VariableDeclaration") return false;
  const isLocalLet = statement.kind === "let" && !statement.declare &&
    !isExported(declaration);
  return (statement.kind === "const" || isLocalLet) &&
    !(init && isRune(unwrap(init)));
}

/**
 * Whether the value of a site can be read from its own name each time. Another
 * module may assign an import, and a name that is declared later may throw.
 */
export function isSteadyValue(expression: Syntax, source: Source): boolean {
  if (!isSteady(expression, source)) return false;
  const binding = source.bindingOf(expression)!;
  return binding.id.end <= expression.start && !isImported(binding);
}
