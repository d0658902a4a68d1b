// `tenon/no-rebuilt-matcher`: functions that are compiled anew for each use.
import {
  initialOf,
  isAssigned,
  type Source,
} from "../../_shared/reading/source.ts";
import {
  forEachChild,
  type FunctionSyntax,
  isFunction,
  keyOf,
  parentOf,
  type Syntax,
  wrapped,
} from "../../_shared/syntax/ast.ts";
import {
  callOf,
  memberAfter,
  methodNodeOf,
  methodOf,
  receiverOf,
} from "../../_shared/syntax/calls.ts";
import type { Binding } from "../../_shared/syntax/scopes.ts";
import type { Finding, LintedFile } from "../file.ts";
import { functionAround, isInside } from "../../_shared/syntax/nesting.ts";

/** Whether an expression is called where it stands. */
function isCalled(expression: Syntax): boolean {
  const member = memberAfter(expression);
  if (!member) return callOf(expression) !== undefined;
  return /^(call|apply)$/.test(keyOf(member) ?? "") && isCalled(member);
}

/** Whether the code inside a node may run many times when the node runs once. */
function mayRunRepeatedly(node: Syntax): boolean {
  switch (node.type) {
    case "ClassDeclaration":
    case "ClassExpression":
    case "DoWhileStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "ForStatement":
    case "WhileStatement":
      return true;
    default:
      return isFunction(node);
  }
}

/** Whether a use of a value may run many times for each time that it is built. */
function isRepeated(use: Syntax, built: Syntax): boolean {
  for (let node = use; !isInside(built, node); node = parentOf(node)) {
    if (mayRunRepeatedly(node)) return true;
  }
  return false;
}

/** Whether a function is sure to run once at most: it is called at the top level. */
function runsOnce(enclosing: FunctionSyntax): boolean {
  const outer = functionAround(enclosing);
  return !enclosing.id && isCalled(enclosing) && (!outer || runsOnce(outer));
}

/** Whether the function around a matcher builds, calls and drops it on each call. */
function isRebuilt(built: Syntax, source: Source): boolean {
  const enclosing = functionAround(built);
  if (!enclosing || runsOnce(enclosing)) return false;
  if (isCalled(built)) return true;
  const parent = parentOf(wrapped(built));
  const binding = parent.type === "VariableDeclarator" &&
    source.bindingOf(parent.id);
  // A callback without parameters, as in a test or `useMemo`, often runs only
  // once.
  const isTask = enclosing.params.length === 0 &&
    parentOf(wrapped(enclosing)).type === "CallExpression";
  if (!binding || !initialOf(binding) || isTask) return false;
  const uses = binding.references.filter((use) => !isInside(use, built));
  return uses.length > 0 &&
    uses.every((use) => isCalled(use) && !isRepeated(use, built));
}

/**
 * Whether some patterns may differ from one call of the function `enclosing` to
 * the next, so that they cannot be built outside it. They do if they read a
 * parameter, `this`, a variable that is assigned, or a local constant made from
 * any of these.
 */
function varies(
  patterns: Syntax[],
  enclosing: FunctionSyntax,
  source: Source,
): boolean {
  // A set that grows as it is read visits each node once.
  const nodes = new Set(patterns), visited = new Set<Binding>();
  for (const node of nodes) {
    forEachChild(node, (child) => nodes.add(child));
    if (node.type === "ThisExpression" || node.type === "Super") return true;
    if (source.globalOf(node) === "arguments") return true;
    const binding = source.bindingOf(node);
    // A name that the patterns declare themselves belongs to one of their callbacks.
    if (!binding || visited.has(binding) || nodes.has(binding.declaration)) {
      continue;
    }
    visited.add(binding);
    if (isInside(binding.id, enclosing) && binding.id !== enclosing.id) {
      const value = initialOf(binding) ?? source.definitionOf(node);
      if (!value) return true;
      nodes.add(value);
    } else if (!source.definitionOf(node) && isAssigned(binding)) {
      return true;
    }
  }
  return false;
}

/** Finds the matchers of a file that compile on each call. */
export function noRebuiltMatcher(
  { source, reader, chains }: LintedFile,
): Finding[] {
  const findings: Finding[] = [];
  const canHoist = (built: Syntax, patterns: Syntax[]): boolean =>
    isRebuilt(built, source) &&
    !varies(patterns, functionAround(built)!, source);
  const report = (node: Syntax, starter: string, instead: string): void => {
    const message =
      `This \`${starter}\` is compiled again on each call of the ` +
      `function around it. Build it once outside, or use \`${instead}\`.`;
    findings.push({ node, message });
  };
  // Guards and handlers do not count: a matcher can pass them further arguments.
  // The test of `.when` gets none.
  const patternsOf = (call: Syntax<"CallExpression">): Syntax[] =>
    call.arguments.filter((arg, i, args) =>
      arg.type === "SpreadElement" || (i === 0 && methodOf(call) === "when") ||
      (i < args.length - 1 && !reader.isFunction(arg))
    );
  for (const { starter, node, inherited, clauses, ending } of chains) {
    if (starter === "match" || !ending) continue;
    if (!canHoist(node, [...inherited, ...clauses].flatMap(patternsOf))) {
      continue;
    }
    report(
      clauses[0] ? receiverOf(clauses[0]) : methodNodeOf(ending),
      starter,
      "match",
    );
  }
  for (const call of source.scopes.calls) {
    const isCompile = source.calledBy(call) === "compile";
    if (isCompile && canHoist(call, call.arguments)) {
      report(call, "compile", "destructure");
    }
  }
  return findings;
}
