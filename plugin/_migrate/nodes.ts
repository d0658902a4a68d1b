// Small questions about a node or a binding, which several readers ask.
import {
  keyOf,
  nameOf,
  parentOf,
  stepsOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../_shared/syntax/ast.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";

/** A call of a function or a method. */
export type Call = Syntax<"CallExpression">;

/** Whether some argument of a call is spread, so that their number is unknown. */
export function hasSpread(call: Call): boolean {
  return call.arguments.some(({ type }) => type === "SpreadElement");
}

/** The call whose callee is `node`, if there is one. */
export function callOf(node: Syntax): Call | undefined {
  const callee = wrapped(node), call = parentOf(callee);
  const isCalled = call.type === "CallExpression" && call.callee === callee;
  return isCalled ? call : undefined;
}

/** What a call starts from: `a.b` in `a.b.c()`, and `f` in `f()`. */
export function receiverOf(call: Call): Syntax {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression" ? callee.object : callee;
}

/** The values that a `?:`, `&&`, `||` or `??` chooses between. */
export function branchesOf(node: Syntax): Syntax[] | undefined {
  if (node.type === "LogicalExpression") return [node.left, node.right];
  if (node.type === "ConditionalExpression") {
    return [node.consequent, node.alternate];
  }
}

/** The start of a path of members and calls: `a` in `a.b(c).d`. */
export function rootOf(expression: Syntax): Syntax {
  for (let node = unwrap(expression);; node = unwrap(node)) {
    if (node.type === "ChainExpression") node = node.expression;
    else if (node.type === "CallExpression") node = node.callee;
    else if (node.type === "MemberExpression") node = node.object;
    else return node;
  }
}

/** The last name of a path: `isEven` in `numbers.isEven`. */
export function lastNameOf(path: Syntax): string | undefined {
  const node = unwrap(path);
  if (node.type === "MemberExpression") return keyOf(node);
  return node.type === "Identifier" ? node.name : undefined;
}

/** The names of a path, joined by dots: `Array.isArray`. An unknown name is left empty. */
export function dottedNameOf(path: Syntax): string {
  const [root, ...members] = stepsOf(path);
  return [nameOf(root), ...members.map(keyOf)].join(".");
}

/** Whether a path is one such as `Option.P.Some`, as libraries name their patterns. */
export function isLibraryPattern(path: Syntax): boolean {
  return /\.P\.\w+$/.test(dottedNameOf(path));
}

/** The value of a literal. Any other node gives `undefined`. */
export function literalOf(node: Syntax | undefined): unknown {
  return node?.type === "Literal" ? node.value : undefined;
}

/** The text of a string literal, or of a template that has no substitution. */
export function stringIn(node: Syntax | undefined): string | undefined {
  const value = node?.type === "TemplateLiteral" && node.quasis.length === 1
    ? node.quasis[0]?.value.cooked
    : literalOf(node);
  return typeof value === "string" ? value : undefined;
}

/** The type that is written after a variable's name. */
export function annotationOf(binding: Binding | undefined): Syntax | undefined {
  const id = binding?.id;
  return id?.type === "Identifier"
    ? id.typeAnnotation?.typeAnnotation
    : undefined;
}

/** Whether the statement that declares a variable or a function has `export`. */
export function isExported({ declaration }: Binding): boolean {
  const isVariable = declaration.type === "VariableDeclarator";
  const statement = isVariable ? parentOf(declaration) : declaration;
  return parentOf(statement).type === "ExportNamedDeclaration";
}

/** Remembers a function's result for each node or binding, which keeps a walk linear. */
export function memoized<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
}

/** Whether a name is a parameter of a function. */
export function isParameter({ id, declaration }: Binding): boolean {
  return "params" in declaration &&
    !("id" in declaration && declaration.id === id);
}
