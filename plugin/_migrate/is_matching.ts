// Calls of `isMatching`, which become `isMatch` or `matches`.
import type { Syntax } from "../_shared/syntax/ast.ts";
import { nodesIn } from "../_shared/syntax/nesting.ts";
import { checkPatterns } from "./chains.ts";
import { readArgument } from "./constructors.ts";
import type { File } from "./file.ts";
import { warnOfMissingKey } from "./missing_keys.ts";
import { type Call, hasSpread, isLibraryPattern, rootOf } from "./nodes.ts";
import type { Reading } from "./patterns.ts";
import { isStable } from "./values.ts";

/** Whether a node is `P.x`, `P.x(…)` or `Option.P.x(…)`, which only give a pattern. */
function isConstructor(file: File, node: Syntax): boolean {
  return file.imports.references.has(rootOf(node)) ||
    isLibraryPattern(node.type === "CallExpression" ? node.callee : node);
}

/** Whether a node assigns, or lets other code run. Its children do not count. */
function isEffect(file: File, node: Syntax): boolean {
  switch (node.type) {
    case "CallExpression":
      return !isConstructor(file, node);
    case "UnaryExpression":
      return node.operator === "delete";
    case "NewExpression":
    case "TaggedTemplateExpression":
    case "AssignmentExpression":
    case "UpdateExpression":
    case "AwaitExpression":
    case "YieldExpression":
      return true;
    default:
      return false;
  }
}

/** Whether a node reads something that an effect may change. */
function isRead(file: File, node: Syntax): boolean {
  if (node.type === "Identifier") return !isStable(file, node, true);
  return node.type === "SpreadElement" || isEffect(file, node) ||
    (node.type === "MemberExpression" && !isConstructor(file, node));
}

/** Whether evaluating `first` may change what `second` gives. */
function mayChange(file: File, first: Syntax, second: Syntax): boolean {
  const partsOf = (node: Syntax) => nodesIn([node], { skipsFunctions: true });
  return partsOf(first).some((node) => isEffect(file, node)) &&
    partsOf(second).some((node) => isRead(file, node));
}

/** Reads a call of `isMatching`. */
export function readIsMatching(at: Reading, call: Call): void {
  const { file, move } = at, [pattern, value, extra] = call.arguments;
  if (!pattern || extra || hasSpread(call)) {
    move.block({ node: call, reason: "isMatching has unexpected arguments" });
    if (!pattern) return;
  }
  checkPatterns(at, [readArgument(at, pattern)], false);
  // `isMatch(v, p)` swaps the arguments of `isMatching(p, v)`. If evaluating either
  // may change the other, `matches(p)(v)` keeps their order instead.
  const swaps = value && !mayChange(file, pattern, value) &&
    !mayChange(file, value, pattern);
  const { end } = call.typeArguments ?? call.callee;
  file.rewrite(
    move,
    { start: call.start, end },
    () => file.imports.use(swaps ? "isMatch" : "matches"),
  );
  if (!value) return;
  warnOfMissingKey(at, pattern, value);
  const between = { start: pattern.end, end: value.start };
  move.edits.push(() =>
    file.edits.replace(
      { start: pattern.start, end: value.end },
      swaps
        ? [value, between, pattern]
        : [pattern, file.commentsIn(between), ")(", value],
    )
  );
}
