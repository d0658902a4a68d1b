// The syntax tree: ESTree, with the nodes of TypeScript and JSX.
import type { Node } from "oxc-parser";

/**
 * A node, as oxc-parser declares it. `Syntax<"CallExpression">` is a node of one
 * type. A linter's tree is cast to these types where it comes in.
 */
export type Syntax<Type extends Node["type"] = Node["type"]> = Having<
  Node,
  Type
>;

/** The members of `Nodes` whose `type` may be `Type`. Some have several types. */
type Having<Nodes extends Node, Type> = Nodes extends unknown
  ? [Nodes["type"] & Type] extends [never] ? never : Nodes
  : never;

/** A function of any kind. */
export type FunctionSyntax = Syntax<
  "ArrowFunctionExpression" | "FunctionExpression" | "FunctionDeclaration"
>;

/** A node that only wraps its `expression`, as parentheses and `as T` do. */
type Wrapper = Syntax<
  | "ParenthesizedExpression"
  | "TSAsExpression"
  | "TSSatisfiesExpression"
  | "TSNonNullExpression"
  | "TSTypeAssertion"
  | "TSInstantiationExpression"
>;

/** A range of the source, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The node that holds `node`, which is not the program. `analyse` sets the link. */
export function parentOf(node: Syntax): Syntax {
  return node.parent!;
}

/** Whether a node is a {@linkcode Wrapper}. */
export function isWrapper(node: Syntax): node is Wrapper {
  const { type } = node;
  return type === "ParenthesizedExpression" || type === "TSAsExpression" ||
    type === "TSSatisfiesExpression" || type === "TSNonNullExpression" ||
    type === "TSTypeAssertion" || type === "TSInstantiationExpression";
}

/** An expression without its wrappers. */
export function unwrap(node: Syntax): Syntax {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** An expression with all its wrappers. */
export function wrapped(node: Syntax): Syntax {
  while (node.parent && isWrapper(node.parent)) node = node.parent;
  return node;
}

/** Whether a node is a function of any kind. */
export function isFunction(node: Syntax): node is FunctionSyntax {
  const { type } = node;
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" ||
    type === "FunctionDeclaration";
}

/** The key of a property or a member expression, if it is a name or a literal. */
export function keyOf(
  node: Syntax<"Property" | "MemberExpression">,
): string | undefined {
  const key = unwrap(node.type === "Property" ? node.key : node.property);
  if (key.type === "Identifier") return node.computed ? undefined : key.name;
  if (key.type !== "Literal") return undefined;
  const isKey = typeof key.value === "string" || typeof key.value === "number";
  return isKey ? String(key.value) : undefined;
}

/** The text of a name. An enum's member or an export may be named by a string. */
export function nameOf(id: Syntax): string | undefined {
  if (id.type === "Literal") return `${id.value}`;
  return id.type === "Identifier" || id.type === "JSXIdentifier"
    ? id.name
    : undefined;
}

/** Whether an expression is a name, or a path of properties from one or `this`. */
export function isPath(expression: Syntax): boolean {
  const [root, ...members] = stepsOf(expression);
  return (root.type === "Identifier" || root.type === "ThisExpression") &&
    members.every((member) =>
      !member.computed || keyOf(member) !== undefined || isPath(member.property)
    );
}

/** The start of a path, then each member expression: `a`, `a.b` and `a.b.c`. */
export function stepsOf(
  expression: Syntax,
): [Syntax, ...Syntax<"MemberExpression">[]] {
  const members = [];
  let node = unwrap(expression);
  while (node.type === "MemberExpression" || node.type === "ChainExpression") {
    if (node.type === "MemberExpression") members.push(node);
    node = unwrap("object" in node ? node.object : node.expression);
  }
  return [node, ...members.reverse()];
}

/** The keyword that declares a variable, such as `const`. */
export function keywordOf(
  declarator: Syntax<"VariableDeclarator">,
): Syntax<"VariableDeclaration">["kind"] | undefined {
  const statement = parentOf(declarator);
  return statement.type === "VariableDeclaration" ? statement.kind : undefined;
}

/** Whether a declarator is in an `export` statement. */
export function isExported(declarator: Syntax): boolean {
  return parentOf(parentOf(declarator)).type === "ExportNamedDeclaration";
}

/** Whether a declaration has `declare`, so that it gives its name no value. */
export function isDeclareOnly(declaration: Syntax): boolean {
  const statement = declaration.type === "VariableDeclarator"
    ? parentOf(declaration)
    : declaration;
  return "declare" in statement && statement.declare === true;
}

/** The fields that a walk skips: `parent`, and those that hold types. */
const SKIPPED = new Set([
  "parent",
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
  "returnType",
  "superTypeArguments",
  "implements",
]);

/** Calls `visit` on each child of a node, except type annotations. */
export function forEachChild(
  node: Syntax,
  visit: (child: Syntax, field: string) => void,
): void {
  // `Reflect.get` would need no cast, but it slows the whole transform by a twentieth.
  const fields = node as unknown as Record<string, Syntax | (Syntax | null)[]>;
  for (const field in fields) {
    const value = fields[field];
    if (typeof value !== "object" || value === null) continue;
    if (SKIPPED.has(field)) continue;
    if (!Array.isArray(value)) {
      if (typeof value.type === "string") visit(value, field);
    } else {
      for (const child of value) if (child !== null) visit(child, field);
    }
  }
}
