// Where the statements of a site can go. A site is an expression, and a function
// around them is the last resort: a closure, unless the JIT inlines it, is allocated.
import {
  forEachChild,
  isFunction,
  isWrapper,
  type Syntax,
  wrapped,
} from "../_syntax/ast.ts";
import { functionAround } from "../_syntax/nesting.ts";
import { type Output, RETURN } from "./output.ts";

/** The operand that each kind of expression evaluates first, and always. */
const FIRST: Readonly<Record<string, string>> = {
  AwaitExpression: "argument",
  BinaryExpression: "left",
  CallExpression: "callee",
  ConditionalExpression: "test",
  LogicalExpression: "left",
  MemberExpression: "object",
  UnaryExpression: "argument",
};

function isFirstIn(node: Syntax, parent: Syntax): boolean {
  if (isWrapper(parent)) return true;
  if (parent.type === "AssignmentExpression") {
    return parent.operator === "=" && parent.left.type === "Identifier";
  }
  return parent[FIRST[parent.type]!] === node && parent.operator !== "delete";
}

/** The statement, or the arrow, that starts by evaluating an expression. */
function startedBy(node: Syntax): Syntax | undefined {
  while (isFirstIn(node, node.parent)) node = node.parent;
  const { parent } = node;
  if (parent.type === "ArrowFunctionExpression") return parent;
  if (parent.type !== "VariableDeclarator") {
    const starts = /^(Expression|If|Return|Switch|Throw)Statement$/;
    return starts.test(parent.type) ? parent : undefined;
  }
  const declaration = parent.parent, outer = declaration.parent;
  if (declaration.declarations[0] !== parent) return undefined;
  if (outer.type === "ExportNamedDeclaration") return outer;
  return outer.type.startsWith("For") ? undefined : declaration;
}

/** Whether a `return` awaits its value, which a handler's `try` must not see. */
function awaitsResult(statement: Syntax): boolean {
  const home = functionAround(statement);
  return home?.async && home.generator;
}

/** Puts the statements of a site before what uses its value, if that changes nothing. */
export function placeAsStatements(site: Syntax, file: Output): boolean {
  const { edits } = file, owner = startedBy(site);
  if (!owner || file.inlined.has(owner)) return false;
  const isArrow = isFunction(owner), span = isArrow ? owner.body : owner;
  const returns = isArrow ||
    (owner.type === "ReturnStatement" && !awaitsResult(owner));
  if (returns && wrapped(site).parent === owner) {
    edits.replace(span, file.deliver(site, RETURN));
    return true;
  }
  const name = file.fresh(), label = `${name}L`;
  const block = file.deliver(
    site,
    (value) => `{ ${name} = ${value}; break ${label}; }`,
  );
  const use = edits.piece({ start: span.start, end: site.start }) + name +
    edits.piece({ start: site.end, end: span.end });
  const code = `let ${name}; ${label}: ${block}\n${
    isArrow ? RETURN(use) : use
  }`;
  // Braces would hide a declared name; and all but `var` stand in a list already.
  const declares = owner.type.endsWith("Declaration") && owner.kind !== "var";
  edits.replace(span, declares ? code : `{ ${code} }`);
  return true;
}

/** Replaces a site by an expression, which may start with a parenthesis. */
export function placeAsExpression(
  site: Syntax,
  code: string,
  file: Output,
): void {
  let outer = site;
  while (
    outer.type !== "ExpressionStatement" && outer.parent?.start === site.start
  ) {
    outer = outer.parent;
  }
  // Without a semicolon before it, a parenthesis would call the previous line.
  const lead = outer.type === "ExpressionStatement" ? "0, " : "";
  file.edits.replace(site, lead + code);
}

/** An `await` or a `yield` of the surrounding function, which ours would cut off. */
export function suspensionIn(
  expressions: readonly Syntax[],
): Syntax | undefined {
  const waiting = [...expressions];
  for (let node; (node = waiting.pop());) {
    if (/^(Await|Yield)Expression$/.test(node.type)) return node;
    if (!isFunction(node)) forEachChild(node, (child) => waiting.push(child));
  }
}
