// Recognises code that another compiler will rewrite after the plugin has run:
// components, Svelte's runes and macros. Built code must suit that compiler too.
import { nameOf, type Syntax } from "../_shared/syntax/ast.ts";
import { lastNameOf, receiverOf } from "../_shared/syntax/calls.ts";
import { hasNode } from "../_shared/syntax/nesting.ts";

/** React takes a function for a hook by its name, such as `useState`. */
const HOOK_NAME = /^use[A-Z0-9]/;

/**
 * The specifiers that babel-plugin-macros takes for macros, such as `twin.macro`
 * and `@lingui/core/macro`, and those with Bun's prefix `macro:`.
 */
const MACRO_SPECIFIER = /[./]macro(\.[cm]?[jt]s)?$|^macro:/;

/** Whether a node is a JSX element or fragment. */
export function isJsx({ type }: Syntax): boolean {
  return type === "JSXElement" || type === "JSXFragment";
}

function isSignOfComponent(node: Syntax): boolean {
  if (node.type === "ExpressionStatement") return node.directive === "use memo";
  if (node.type !== "CallExpression") return isJsx(node);
  return HOOK_NAME.test(lastNameOf(node.callee) ?? "");
}

/**
 * Whether a function may be a component or a hook: it has JSX, a call of a hook,
 * or React's directive. React Compiler refuses some assignments inside a
 * conditional, and Solid's compiler evaluates the expressions in JSX later.
 */
export function isComponent(fn: Syntax): boolean {
  return hasNode([fn], isSignOfComponent);
}

/**
 * Whether React Compiler 1.0 may refuse a conditional in this part of a node.
 * The compiler accepts no conditional inside a `try`, and at most one in the
 * test of another conditional.
 */
export function refusesConditional(parent: Syntax, part: Syntax): boolean {
  switch (parent.type) {
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return part !== parent.body;
    case "LogicalExpression":
      return part === parent.left;
    case "ConditionalExpression":
    case "SwitchCase":
      return part === parent.test;
    case "TryStatement":
    case "ChainExpression":
    case "AssignmentPattern":
    case "ArrayPattern":
    case "ObjectPattern":
      return true;
    default:
      return false;
  }
}

/**
 * Whether an expression is a call such as `$derived(…)`. Svelte's compiler
 * evaluates its argument later, and turns each read of its result into a call.
 */
export function isRune(node: Syntax): boolean {
  if (node.type !== "CallExpression") return false;
  const start = receiverOf(node);
  return start.type === "Identifier" && /^\$\w/.test(start.name);
}

/**
 * Whether a statement imports a macro. A macro, such as Lingui's, may make text of
 * the name of a variable. Bun and Parcel mark a macro `with { type: "macro" }`.
 */
export function importsMacro(statement: Syntax): boolean {
  if (statement.type !== "ImportDeclaration") return false;
  if (statement.importKind === "type") return false;
  return MACRO_SPECIFIER.test(statement.source.value) ||
    statement.attributes.some(({ key, value }) =>
      nameOf(key) === "type" &&
      value.value === "macro"
    );
}
