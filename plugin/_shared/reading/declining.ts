// Decides whether a handler may decline, that is, give `NEXT`. Both the build and
// the lint rely on a "no", so the answer is "yes" wherever the syntax leaves a doubt.
import { isFunction, type Syntax, unwrap } from "../syntax/ast.ts";
import { resultsOf } from "../syntax/nesting.ts";
import { initialOf, type Source } from "./source.ts";

/** Expressions whose value may be passed on, or `undefined` if they are unknown. */
type Origins = readonly Syntax[] | undefined;

/** Many handlers may call one large function, whose body is then walked only once. */
const results = new WeakMap<Syntax, Origins>();

/** Where a call of a function may get a symbol from. */
function originsOfCall(definition: Syntax | undefined): Origins {
  if (!definition || !isFunction(definition)) return undefined;
  if (definition.async || definition.generator) return [];
  if (!results.has(definition)) results.set(definition, resultsOf(definition));
  return results.get(definition);
}

/** Where an expression may get a symbol from. `a ? b : c` may from `b` or `c`. */
function originsOf(node: Syntax, source: Source): Origins {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      // `&&` passes on its left operand only when that is falsy.
      return node.operator === "&&" ? [node.right] : [node.left, node.right];
    case "SequenceExpression":
      return node.expressions.slice(-1);
    case "AssignmentExpression":
      if (node.operator === "=") return [node.right];
      return ["||=", "&&=", "??="].includes(node.operator) ? undefined : [];
    case "CallExpression":
      return originsOfCall(source.definitionOf(node.callee));
    case "Identifier": {
      const initial = initialOf(source.bindingOf(node));
      if (initial) return [initial];
      return source.globalOf(node) === "undefined" ? [] : undefined;
    }
    case "ArrayExpression":
    case "ArrowFunctionExpression":
    case "BinaryExpression":
    case "ClassExpression":
    case "FunctionExpression":
    case "JSXElement":
    case "JSXFragment":
    case "Literal":
    case "NewExpression":
    case "ObjectExpression":
    case "TemplateLiteral":
    case "UnaryExpression":
    case "UpdateExpression":
      return [];
    default:
      return undefined;
  }
}

/** Whether any of some expressions may give `NEXT`. */
function mayAnyBeNext(expressions: Origins, source: Source): boolean {
  // A set that grows as it is read visits each expression once, even in a recursion.
  const reached = new Set(expressions);
  for (const expression of reached) {
    const origins = originsOf(unwrap(expression), source);
    if (!origins) return true;
    for (const origin of origins) reached.add(origin);
  }
  return expressions === undefined;
}

/** Whether an expression may give `NEXT`. */
export function mayBeNext(expression: Syntax | null, source: Source): boolean {
  return expression !== null && mayAnyBeNext([expression], source);
}

/** Whether a function may give `NEXT`. An unknown function may. */
export function mayDecline(
  definition: Syntax | undefined,
  source: Source,
): boolean {
  return mayAnyBeNext(originsOfCall(definition), source);
}
