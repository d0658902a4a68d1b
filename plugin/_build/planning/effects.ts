// What the syntax of a guard or a handler shows about a call of it.
import {
  isFunction,
  isWrapper,
  type Syntax,
  unwrap,
} from "../../_shared/syntax/ast.ts";
import { hasNode, resultsOf } from "../../_shared/syntax/nesting.ts";

/** Whether a node only reads. We assume that a getter or a `valueOf` changes nothing. */
function onlyReads(node: Syntax): boolean {
  switch (node.type) {
    case "UnaryExpression":
      return node.operator !== "delete";
    case "ArrayPattern":
    case "BinaryExpression":
    case "ChainExpression":
    case "ConditionalExpression":
    case "Identifier":
    case "Literal":
    case "LogicalExpression":
    case "MemberExpression":
    case "ObjectPattern":
    case "Property":
    case "TemplateElement":
    case "TemplateLiteral":
    case "ThisExpression":
      return true;
    default:
      return isWrapper(node);
  }
}

/** Whether a call of a function may have a side effect. An unknown function may. */
export function mayHaveEffect(definition: Syntax | undefined): boolean {
  return definition?.type !== "ArrowFunctionExpression" ||
    hasNode(
      [definition.body, ...definition.params],
      (node) => !onlyReads(node),
    );
}

function isBoolean(expression: Syntax): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case "BinaryExpression":
      return /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator);
    case "UnaryExpression":
      return node.operator === "!";
    case "Literal":
      return typeof node.value === "boolean";
    case "LogicalExpression":
      return isBoolean(node.left) && isBoolean(node.right);
    case "ConditionalExpression":
      return isBoolean(node.consequent) && isBoolean(node.alternate);
    default:
      return false;
  }
}

/** Whether each result of a function is plainly a boolean. */
export function givesBoolean(definition: Syntax | undefined): boolean {
  return !!definition && isFunction(definition) && !definition.async &&
    !definition.generator && resultsOf(definition).every(isBoolean);
}
