// `tenon/no-unended-chain`: chains whose value goes where no ending can follow.
import { ENDING, LINK } from "../../_shared/reading/sites.ts";
import { initialOf, type Source } from "../../_shared/reading/source.ts";
import {
  isExported,
  keyOf,
  parentOf,
  type Syntax,
  wrapped,
} from "../../_shared/syntax/ast.ts";
import {
  methodNodeOf,
  methodOf,
  receiverOf,
} from "../../_shared/syntax/calls.ts";
import { functionAround } from "../../_shared/syntax/nesting.ts";
import type { Finding, LintedFile } from "../file.ts";

/** The call whose first argument is an expression, if there is one. */
function callTaking(expression: Syntax): Syntax<"CallExpression"> | undefined {
  const node = wrapped(expression), call = parentOf(node);
  const isFirst = call.type === "CallExpression" && call.arguments[0] === node;
  return isFirst ? call : undefined;
}

/** Whether an expression is the list that `Promise.all` or the like waits for. */
function isAwaitedList(list: Syntax, source: Source): boolean {
  const call = callTaking(list);
  return !!call && /^(all|allSettled|any|race)$/.test(methodOf(call)) &&
    source.globalOf(receiverOf(call)) === "Promise";
}

/** Whether a callback's result is dropped by `forEach`, or awaited after `map`. */
function isResultLost(result: Syntax, source: Source): boolean {
  const callback = functionAround(result);
  const call = callback && !callback.generator && callTaking(callback);
  if (!call) return false;
  const method = methodOf(call);
  return method === "forEach" ||
    (/^(map|flatMap)$/.test(method) && isAwaitedList(call, source));
}

/** Whether a `{…}` in JSX belongs to a fragment or a tag such as `p`. A component may end a chain. */
function isRendered(container: Syntax): boolean {
  const parent = parentOf(container);
  if (parent.type === "JSXFragment") return true;
  const tag = parent.type === "JSXElement"
    ? parent.openingElement
    : parentOf(parent);
  if (tag.type !== "JSXOpeningElement") return false;
  const { name } = tag;
  return name.type === "JSXIdentifier" && /^[a-z]/.test(name.name);
}

/**
 * Whether it is sure that no code can call an ending on the value of an expression.
 * `seen` holds the declarators that the search has passed, to stop at a cycle.
 */
function isLost(
  expression: Syntax,
  source: Source,
  seen: Set<Syntax>,
): boolean {
  const node = wrapped(expression), parent = parentOf(node);
  const isParentLost = (): boolean => isLost(parent, source, seen);
  switch (parent.type) {
    case "MemberExpression": {
      if (parent.object !== node) return true;
      const key = keyOf(parent);
      if (key === "returns" && methodOf(parentOf(parent)) === key) {
        return isLost(parentOf(parent), source, seen);
      }
      return key !== undefined && !ENDING.test(key) &&
        !LINK.test(key);
    }
    case "CallExpression":
    case "NewExpression":
      return parent.callee === node;
    case "AwaitExpression":
      // An awaited chain is meant as a result, unless its ending follows at once.
      return parentOf(wrapped(parent)).type !== "MemberExpression" ||
        isParentLost();
    case "ChainExpression":
    case "LogicalExpression":
      return isParentLost();
    case "ConditionalExpression":
      return parent.test === node || isParentLost();
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isParentLost();
    case "TemplateLiteral":
      return parentOf(parent).type !== "TaggedTemplateExpression";
    case "ArrayExpression":
      return isAwaitedList(parent, source);
    case "ArrowFunctionExpression":
    case "ReturnStatement":
      return isResultLost(node, source);
    case "JSXExpressionContainer":
      return isRendered(parent);
    case "VariableDeclarator": {
      const binding = source.bindingOf(parent.id);
      const isPrivate = initialOf(binding) && !source.scopes.hasEval &&
        !isExported(parent);
      if (!isPrivate || seen.has(parent)) return false;
      seen.add(parent);
      // A name without a reference may be used by a Svelte or Vue template.
      const { references } = binding!;
      return references.length > 0 &&
        references.every((use) => isLost(use, source, seen));
    }
    // Each of these drops, tests, converts or iterates every expression in it.
    case "BinaryExpression":
    case "DoWhileStatement":
    case "ExpressionStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "ForStatement":
    case "IfStatement":
    case "SpreadElement":
    case "SwitchCase":
    case "SwitchStatement":
    case "UnaryExpression":
    case "WhileStatement":
      return true;
    default:
      return false;
  }
}

/** Finds the chains of a file that have no ending and can never get one. */
export function noUnendedChain({ source, chains }: LintedFile): Finding[] {
  return chains.flatMap(({ starter, node, ending }) => {
    if (ending || starter === "define" || !isLost(node, source, new Set())) {
      return [];
    }
    const result = starter === "match" ? "a handler's result" : "a function";
    const message =
      `This \`${starter}\` has no ending, so its value is the chain ` +
      `and not ${result}. End it with \`.exhaustive()\`, \`.otherwise(…)\`, ` +
      "`.orThrow()` or `.orUndefined()`.";
    return { node: methodNodeOf(node), message };
  });
}
