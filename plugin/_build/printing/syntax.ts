// Small pieces of JavaScript syntax.
import { isFunction, type Syntax, unwrap } from "../../_shared/syntax/ast.ts";
import { type Code, joined } from "../../_shared/syntax/edits.ts";

/** The user's expression, fit to be the operand of any operator. */
export function asOperand(node: Syntax): Code {
  return ["(", asValue(node), ")"];
}

/** The user's expression, fit to be assigned, passed, or a branch of a conditional. */
export function asValue(node: Syntax): Code {
  const inner = unwrap(node);
  // An anonymous function would take its `name` from the variable that gets it.
  const isAnonymous = isFunction(inner) || inner.type === "ClassExpression";
  if (isAnonymous) return ["(0, ", node, ")"];
  return node.type === "SequenceExpression" ? ["(", node, ")"] : node;
}

/** Conditions that must all hold. Each must be fit to be an operand of `&&`. */
export function allOf(conditions: readonly Code[]): Code {
  return conditions.length > 0 ? joined(conditions, " && ") : "true";
}

/** Conditions of which one must hold. The result is fit to be an operand of `&&`. */
export function anyOf(conditions: readonly Code[]): Code {
  if (conditions.length < 2) return conditions[0] ?? "false";
  return ["(", joined(conditions, " || "), ")"];
}

/** A condition that also evaluates `effect`, if there is one, whenever it fails. */
export function onFailure(condition: Code, effect: Code | undefined): Code {
  return effect ? anyOf([condition, after([effect], "false")]) : condition;
}

/** An expression that evaluates `effects` and then gives `value`. */
export function after(effects: readonly Code[], value: Code): Code {
  if (effects.length === 0) return value;
  return ["(", joined([...effects, value], ", "), ")"];
}

/** A call. */
export function call(callee: Code, ...args: Code[]): Code {
  return [callee, "(", joined(args, ", "), ")"];
}

/** An assignment, without parentheses. */
export function assign(name: string, value: Code): Code {
  return [name, " = ", value];
}
