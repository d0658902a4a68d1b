// The syntax tree: ESTree, with the nodes of TypeScript and JSX.

/**
 * A node. Its other fields depend on its type. They are untyped, because the
 * trees come from four parsers.
 */
export interface Syntax extends Span {
  readonly type: string;
  /** Set by `analyse`. The program has none. */
  parent: Syntax;
  // deno-lint-ignore no-explicit-any
  [field: string]: any;
}

/** A range of the source, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Whether a node only wraps its `expression`, as parentheses and `as T` do. */
export function isWrapper({ type }: Syntax): boolean {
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
  while (isWrapper(node.parent)) node = node.parent;
  return node;
}

/** Whether a node is a function of any kind. */
export function isFunction({ type }: Syntax): boolean {
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" ||
    type === "FunctionDeclaration";
}

/** The key of a property or a member expression, if it is a name or a literal. */
export function keyOf(node: Syntax): string | undefined {
  const key = unwrap(node.key ?? node.property);
  if (key.type === "Identifier") return node.computed ? undefined : key.name;
  const isLiteral = key.type === "Literal" && !key.regex &&
    /^(string|number)$/.test(typeof key.value);
  return isLiteral ? String(key.value) : undefined;
}

/** The name of the method that an expression calls, or else an empty string. */
export function methodOf({ type, callee }: Syntax): string {
  const member = type === "CallExpression" && unwrap(callee);
  return member && member.type === "MemberExpression" && keyOf(member) || "";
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
export function stepsOf(expression: Syntax): [Syntax, ...Syntax[]] {
  const members = [];
  let node = unwrap(expression);
  while (node.type === "MemberExpression" || node.type === "ChainExpression") {
    if (node.object) members.push(node);
    node = unwrap(node.object ?? node.expression);
  }
  return [node, ...members.reverse()];
}

/** Whether a declaration has `declare`, so that it gives its name no value. */
export function isDeclareOnly(declaration: Syntax): boolean {
  const { type, parent } = declaration;
  return (type === "VariableDeclarator" ? parent : declaration).declare ===
    true;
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
  for (const field in node) {
    const value = node[field];
    if (typeof value !== "object" || value === null) continue;
    if (SKIPPED.has(field)) continue;
    if (!Array.isArray(value)) {
      if (typeof value.type === "string") visit(value, field);
    } else {
      for (const child of value) if (child !== null) visit(child, field);
    }
  }
}
