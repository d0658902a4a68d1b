// Why a site that is compiled whole under `lean` still brings the interpreter.
import { containsStep, runtime } from "@tenon/tenon/compiler";
import { makesPattern } from "../../_shared/reading/constants.ts";
import { initialOf, type Source } from "../../_shared/reading/source.ts";
import {
  isPath,
  nameOf,
  type Syntax,
  unwrap,
} from "../../_shared/syntax/ast.ts";
import { hasNode, nodesIn } from "../../_shared/syntax/nesting.ts";
import { type ClausePlan, LazyTest } from "./clauses.ts";
import { namesConstructor } from "./fallback.ts";
import type { Obstacle, SitePlan } from "./site.ts";

const nodeMakers = new WeakMap<Syntax, boolean>();

/** Whether a name is a constant whose declaration calls a constructor, or holds a node. */
function makesNodes(name: Syntax, source: Source): boolean {
  const initial = initialOf(source.bindingOf(name));
  if (!initial || source.exportOf(name)) return false;
  if (!isPath(initial) && !makesPattern(unwrap(initial), source)) return false;
  if (!nodeMakers.has(initial)) {
    // This first answer ends a cycle of constants.
    nodeMakers.set(initial, false);
    const isMaker = (node: Syntax): boolean =>
      namesConstructor(node, source) || makesNodes(node, source);
    nodeMakers.set(initial, hasNode([initial], isMaker));
  }
  return nodeMakers.get(initial)!;
}

function reasonIn(plan: ClausePlan, source: Source): string | undefined {
  const { clause: { syntax, isWhen }, fallback, shared, own } = plan;
  if (isWhen) return undefined;
  const calls = (test: (callee: unknown) => boolean): boolean =>
    containsStep(
      [...shared, ...own],
      (step) => step.kind === "call" && test(step.callee),
    );
  if (calls((callee) => callee instanceof LazyTest)) return "a `P.lazy`";
  if (calls((callee) => callee === runtime.interpretArrayFor)) {
    return "an array pattern that backtracks";
  }
  const constant = nodesIn(syntax, { skipsFunctions: true })
    .find((node) => makesNodes(node, source));
  return constant
    ? `\`${nameOf(constant)}\` is a constant that uses a constructor`
    : fallback.reason;
}

/** The first thing in a site that brings the interpreter, if there is one. */
export function interpreterUseIn(
  { site, clauses }: SitePlan,
  source: Source,
): Obstacle | undefined {
  if (site.starter === "destructure") {
    return { node: site.node, reason: "`destructure` explains its failures" };
  }
  for (const plan of clauses) {
    const reason = reasonIn(plan, source);
    if (reason) return { node: plan.clause.syntax[0]!, reason };
  }
}
