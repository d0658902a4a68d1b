// What the syntax of a guard or a handler tells about it.
import {
  forEachChild,
  isFunction,
  keyOf,
  type Syntax,
  unwrap,
} from "../_syntax/ast.ts";

/** The `return`s of a body, if it means the same as a block of another function. */
function returnsOf(body: Syntax): Syntax[] | undefined {
  const returns: Syntax[] = [], waiting = [body];
  const visit = (child: Syntax): void => {
    if (/(Statement|Declaration|Case|Clause)$/.test(child.type)) {
      waiting.push(child);
    }
  };
  for (let node; (node = waiting.pop());) {
    // These belong to their function, or could undo a result that is on its way.
    const needsFunction = node.kind === "var" || node.finalizer ||
      node.directive || node.type === "FunctionDeclaration" ||
      node.type === "LabeledStatement";
    if (needsFunction) return undefined;
    if (node.type === "ReturnStatement") returns.push(node);
    else forEachChild(node, visit);
  }
  return returns;
}

/** An arrow function whose body can stand in place of a call of it. */
export interface Inlinable {
  readonly arrow: Syntax;
  /** Its `return` statements. A body that is an expression has none. */
  readonly returns: readonly Syntax[];
}

/** The arrow that an expression is, if it can go in line. */
export function inlinable(expression: Syntax): Inlinable | undefined {
  const arrow = unwrap(expression);
  if (arrow.type !== "ArrowFunctionExpression" || arrow.async) return undefined;
  const isSimple = ({ type, optional }: Syntax): boolean =>
    !optional && type !== "AssignmentPattern" && type !== "RestElement";
  if (!arrow.params.every(isSimple)) return undefined;
  const returns = arrow.expression ? [] : returnsOf(arrow.body);
  return returns && { arrow, returns };
}

/** How many arguments a function can see. */
export function arityOf(definition: Syntax | undefined): number {
  const isBounded = definition?.type === "ArrowFunctionExpression" &&
    definition.params.at(-1)?.type !== "RestElement";
  return isBounded ? definition.params.length : Infinity;
}

/** The local name for each key, if a parameter is no more than `{ a, b: c }`. */
export function keysTakenBy(parameter: Syntax): [string, string][] | undefined {
  if (parameter.type !== "ObjectPattern") return undefined;
  const taken: [string, string][] = [];
  for (const property of parameter.properties as Syntax[]) {
    const key = property.value?.type === "Identifier"
      ? keyOf(property)
      : undefined;
    if (key === undefined) return undefined;
    taken.push([key, property.value.name]);
  }
  return taken;
}

/** Whether an expression may give a symbol, and so `NEXT`. */
function mayBeSymbol(expression: Syntax | null): boolean {
  if (expression === null) return false;
  const node = unwrap(expression);
  switch (node.type) {
    case "ConditionalExpression":
      return mayBeSymbol(node.consequent) || mayBeSymbol(node.alternate);
    case "LogicalExpression":
      return mayBeSymbol(node.right) || mayBeSymbol(node.left);
    default:
      return !isFunction(node) &&
        !/Literal$|^(Binary|Unary|Update|Object|Array|New)Expression$/.test(
          node.type,
        );
  }
}

/** Whether a function, or one that is not known, may give `NEXT`. */
export function mayDecline(definition: Syntax | undefined): boolean {
  if (!definition || !isFunction(definition)) return true;
  if (definition.async || definition.generator) return false;
  if (definition.expression) return mayBeSymbol(definition.body);
  return returnsOf(definition.body)?.some((r) => mayBeSymbol(r.argument)) ??
    true;
}

/** The syntax that only reads. A getter or a `valueOf` is taken to do no more. */
const INERT =
  /^(Identifier|Literal|Template(Literal|Element)|Property|(Object|Array)Pattern|(Binary|Unary|Logical|Conditional|Member|Chain|This|Parenthesized)Expression)$/;

/** Whether a function, or one that is not known, may change anything. */
export function mayAct(definition: Syntax | undefined): boolean {
  if (!definition?.expression) return true;
  const waiting: Syntax[] = [definition.body, ...definition.params];
  for (let node; (node = waiting.pop());) {
    if (!INERT.test(node.type) || node.operator === "delete") return true;
    forEachChild(node, (child) => waiting.push(unwrap(child)));
  }
  return false;
}
