// How the code of a site takes the site's place in the file.
import {
  parentOf,
  type Span,
  type Syntax,
  wrapped,
} from "../_shared/syntax/ast.ts";
import type { Code } from "../_shared/syntax/edits.ts";
import { functionAround, nodesIn } from "../_shared/syntax/nesting.ts";
import type { Surroundings } from "./frames.ts";
import type { Printer } from "./printing/printer.ts";
import { type Exit, RETURN } from "./printing/statements.ts";

/** New code for a span of the file. */
export interface Replacement {
  readonly span: Span;
  readonly code: Code;
}

/** A node that the statements of a site can replace. */
type Owner = Syntax<
  | "ArrowFunctionExpression"
  | "ExpressionStatement"
  | "ReturnStatement"
  | "VariableDeclaration"
>;

/**
 * Finds the statement or the arrow around a site, provided that it only returns
 * the site's result, ignores that result, or stores it in a new variable. The
 * statements that are printed for the site can then replace that whole node.
 */
export function statementOf(
  site: Syntax,
  { isInInlined }: Surroundings,
): Owner | undefined {
  const parent = parentOf(wrapped(site));
  if (parent.type === "ExpressionStatement") return parent;
  if (parent.type === "VariableDeclarator") {
    const declaration = parentOf(parent), { type } = parentOf(declaration);
    const isAlone = declaration.type === "VariableDeclaration" &&
      declaration.declarations.length === 1 &&
      (type === "BlockStatement" || type === "SwitchCase");
    return isAlone ? declaration : undefined;
  }
  const returns = parent.type === "ReturnStatement" ||
    parent.type === "ArrowFunctionExpression";
  // An async generator awaits what it returns, which a handler's `try` would see.
  const { async, generator } = functionAround(site)!;
  return returns && !isInInlined && !(async && generator) ? parent : undefined;
}

/** Puts a site's statements, which `print` gives, in the place of its `statementOf`. */
export function asStatements(
  owner: Owner,
  print: (exit: Exit) => Code,
  out: Printer,
): Replacement {
  if (owner.type === "ArrowFunctionExpression") {
    out.setting.frame.hasStatementBody = true;
    return { span: owner.body, code: print(RETURN) };
  }
  if (owner.type === "ReturnStatement") {
    return { span: owner, code: ["{", print(RETURN), "}"] };
  }
  const label = out.file.fresh(), result = out.temporary("r");
  const exit: Exit = (
    value,
  ) => [`{ ${result} = `, value, `; break ${label}; }`];
  // The space keeps the label apart from an `else` before it.
  const block = [` ${label}: {`, print(exit), "}"];
  if (owner.type === "ExpressionStatement") return { span: owner, code: block };
  const { start } = owner.declarations[0]!.init!;
  const head = { start: owner.start, end: start };
  return { span: owner, code: [block, " ", head, ` ${result};`] };
}

/** Puts an expression in the place of a site. */
export function asExpression(site: Syntax, code: Code): Replacement {
  let outer = site;
  while (
    outer.type !== "ExpressionStatement" && outer.parent?.start === site.start
  ) outer = outer.parent;
  // Without a semicolon before it, a parenthesis would call the previous line.
  const needsLead = outer.type === "ExpressionStatement";
  // The parentheses also keep our names apart from a keyword next to the site.
  return { span: site, code: [needsLead ? "0, (" : "(", code, ")"] };
}

/**
 * Finds an `await` or a `yield` that belongs to the surrounding function. Code
 * that has one cannot be wrapped in a new arrow function.
 */
export function suspensionIn(
  expressions: readonly Syntax[],
): Syntax | undefined {
  return nodesIn(expressions, { skipsFunctions: true })
    .find(({ type }) =>
      type === "AwaitExpression" || type === "YieldExpression"
    );
}
