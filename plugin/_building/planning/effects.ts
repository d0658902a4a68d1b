// What the syntax of a guard or a handler shows about a call of it.
import { initialOf, type Source } from "../../_reading/source.ts";
import {
  forEachChild,
  isFunction,
  type Syntax,
  unwrap,
} from "../../_syntax/ast.ts";
import { resultsOf } from "../../_syntax/nesting.ts";

/** The expressions that never give a symbol, whatever their operands are. */
const NO_SYMBOL =
  /Literal$|^JSX|^(Binary|Unary|Update|Object|Array|New|Class)Expression$/;

/** How many calls of the file's own functions `mayDecline` follows in a row. */
const FOLLOWED_CALLS = 4;

const declining = new WeakMap<Syntax, boolean>();

/** Whether an expression may give `NEXT`. */
export function mayBeNext(
  expression: Syntax | null,
  source: Source,
  calls: number = 0,
): boolean {
  if (expression === null) return false;
  const node = unwrap(expression);
  const may = (operand: Syntax): boolean => mayBeNext(operand, source, calls);
  switch (node.type) {
    case "ConditionalExpression":
      return may(node.consequent) || may(node.alternate);
    case "LogicalExpression":
      // `&&` passes on its left operand only when that is falsy.
      return may(node.right) || (node.operator !== "&&" && may(node.left));
    case "SequenceExpression":
      return may(node.expressions.at(-1));
    case "AssignmentExpression":
      return node.operator === "="
        ? may(node.right)
        : /^(\|\||&&|\?\?)=$/.test(node.operator);
    case "CallExpression":
      return calls >= FOLLOWED_CALLS ||
        mayDecline(source.definitionOf(node.callee), source, calls + 1);
    case "Identifier": {
      const initial = initialOf(source.bindingOf(node));
      if (initial) return !NO_SYMBOL.test(unwrap(initial).type);
      return source.globalOf(node) !== "undefined";
    }
    default:
      return !isFunction(node) && !NO_SYMBOL.test(node.type);
  }
}

/** Whether a function may give `NEXT`. An unknown function may. */
export function mayDecline(
  definition: Syntax | undefined,
  source: Source,
  calls: number = 0,
): boolean {
  if (!definition || !isFunction(definition)) return true;
  if (definition.async || definition.generator) return false;
  if (!declining.has(definition)) {
    // A recursive call finds this cautious answer.
    declining.set(definition, true);
    declining.set(
      definition,
      resultsOf(definition).some((result) => mayBeNext(result, source, calls)),
    );
  }
  return declining.get(definition)!;
}

/** The syntax that only reads. We assume that a getter or a `valueOf` changes nothing. */
const READS_ONLY =
  /^(Identifier|Literal|Template(Literal|Element)|Property|(Object|Array)Pattern|(Binary|Unary|Logical|Conditional|Member|Chain|This|Parenthesized)Expression)$/;

/** Whether a call of a function may have a side effect. An unknown function may. */
export function mayHaveEffect(definition: Syntax | undefined): boolean {
  if (!definition?.expression) return true;
  const pending: Syntax[] = [definition.body, ...definition.params];
  for (let node; (node = pending.pop());) {
    if (!READS_ONLY.test(node.type) || node.operator === "delete") return true;
    forEachChild(node, (child) => pending.push(unwrap(child)));
  }
  return false;
}
