// `tenon/no-rebuilt-matcher`: functions that are compiled anew for each use.
import { initialOf, type Source } from "../../_reading/source.ts";
import { keyOf, type Syntax, unwrap, wrapped } from "../../_syntax/ast.ts";
import { nameOf } from "../chains.ts";
import type { File, Finding } from "../file.ts";
import { functionAround, isInside } from "../../_syntax/nesting.ts";

/** Whether an expression is called where it stands. */
function isCalled(expression: Syntax): boolean {
  const node = wrapped(expression), { parent } = node;
  if (parent.type === "CallExpression") return parent.callee === node;
  return parent.type === "MemberExpression" && parent.object === node &&
    /^(call|apply)$/.test(keyOf(parent) ?? "") && isCalled(parent);
}

/** Whether a use of a value may run many times for each time that it is built. */
function isRepeated(use: Syntax, built: Syntax): boolean {
  for (let node = use; !isInside(built, node); node = node.parent) {
    if (/Function|^Class|^For|While/.test(node.type)) return true;
  }
  return false;
}

/** Whether a function is sure to run once at most: it is called at the top level. */
function runsOnce(home: Syntax): boolean {
  const outer = functionAround(home);
  return !home.id && isCalled(home) && (!outer || runsOnce(outer));
}

/** Whether a function is built, called and dropped on each call of another. */
function isRebuilt(built: Syntax, source: Source): boolean {
  const home = functionAround(built);
  if (!home || runsOnce(home)) return false;
  if (isCalled(built)) return true;
  const { type, id } = wrapped(built).parent;
  const binding = type === "VariableDeclarator" && source.bindingOf(id);
  // A callback that takes nothing, such as a test or a memo's, is often run once.
  const isTask = home.params.length === 0 &&
    wrapped(home).parent.type === "CallExpression";
  if (!binding || !initialOf(binding) || isTask) return false;
  const uses = binding.references.filter((use) => !isInside(use, built));
  return uses.length > 0 &&
    uses.every((use) => isCalled(use) && !isRepeated(use, built));
}

/** Finds the matchers of a file that compile on each call. */
export function noRebuiltMatcher({ source, chains }: File): Finding[] {
  const findings: Finding[] = [];
  const report = (node: Syntax, way: string, instead: string): void => {
    const message = `This \`${way}\` is compiled again on each call of the ` +
      `function around it. Build it once outside, or use \`${instead}\`.`;
    findings.push({ node, message });
  };
  for (const { way, node, clauses, ending } of chains) {
    if (way === "match" || !ending || !isRebuilt(node, source)) continue;
    const head = clauses[0] && unwrap(clauses[0].callee).object;
    report(head ?? nameOf(ending), way, "match");
  }
  for (const call of source.scopes.calls) {
    const isCompile = source.exportOf(call.callee)?.name === "compile";
    if (isCompile && isRebuilt(call, source)) {
      report(call, "compile", "destructure");
    }
  }
  return findings;
}
