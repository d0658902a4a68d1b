// Which of the user's names built code may read more than once.
import { isAssigned, type Source } from "../../_reading/source.ts";
import { isFunction, type Syntax, unwrap } from "../../_syntax/ast.ts";

/**
 * Whether an expression is a call such as `$derived(…)`. Svelte's compiler
 * evaluates its argument later, and turns each read of its result into a call.
 */
export function isRune({ type, callee }: Syntax): boolean {
  return type === "CallExpression" &&
    /^\$\w/.test((callee.object ?? callee).name ?? "");
}

/** Whether an expression is a name that keeps its value while a site runs. */
export function isSteady(expression: Syntax, source: Source): boolean {
  const binding = source.bindingOf(expression);
  if (!binding || source.scopes.hasEval || isAssigned(binding)) return false;
  const { declaration } = binding, { type, parent, init } = declaration;
  if (type !== "VariableDeclarator") {
    return isFunction(declaration) || /^(Import|Class)/.test(type);
  }
  const isLocalLet = parent.kind === "let" && !parent.declare &&
    parent.parent.type !== "ExportNamedDeclaration";
  return (parent.kind === "const" || isLocalLet) &&
    !(init && isRune(unwrap(init)));
}

/**
 * Whether the value of a site can be read from its own name each time. Another
 * module may assign an import, and a name that is declared later may throw.
 */
export function isSteadyValue(expression: Syntax, source: Source): boolean {
  if (!isSteady(expression, source)) return false;
  const { id, declaration } = source.bindingOf(expression)!;
  return id.end <= expression.start && !declaration.type.startsWith("Import");
}
