// The plan of a site: what is compiled, in which order, and what is left alone.
import type { Place, Step } from "@tenon/tenon/compiler";
import type {
  Clause,
  ClauseReader,
  UnreadClause,
} from "../../_shared/reading/clauses.ts";
import {
  isChain,
  isInline,
  type SiteSyntax,
} from "../../_shared/reading/sites.ts";
import { type Syntax, unwrap } from "../../_shared/syntax/ast.ts";
import { type Call, hasSpread, methodOf } from "../../_shared/syntax/calls.ts";
import { type Callee, calleeOf } from "./callees.ts";
import {
  canRunTwice,
  type ClausePlan,
  planClause,
  type SiteFacts,
} from "./clauses.ts";
import { type Group, groupsOf, treeGroup } from "./groups.ts";

/** Why a site is not compiled whole, and the syntax at fault. */
export interface Obstacle {
  readonly node: Syntax;
  readonly reason: string;
}

/**
 * A part of a chain: clauses that are left to the library, or compiled ones.
 * `match` evaluates the arguments of every clause, even after one has matched. So
 * a clause whose arguments may have an effect starts a new stage.
 */
export type Stage =
  | { readonly kind: "library"; readonly clauses: readonly UnreadClause[] }
  | {
    readonly kind: "compiled";
    readonly clauses: readonly ClausePlan[];
    readonly groups: readonly Group[];
  };

/** A site of which at least a part is compiled. */
export interface SitePlan {
  readonly site: SiteSyntax;
  readonly root: Place;
  readonly stages: readonly Stage[];
  /** The compiled clauses of all the stages. */
  readonly clauses: readonly ClausePlan[];
  /** The handler of `.otherwise` or `.exhaustive`. */
  readonly fallback: Callee | undefined;
  /** The first clause that is left to the library. */
  readonly obstacle: Obstacle | undefined;
}

/** How many arguments each call takes, where that is not none. */
const ARGUMENTS: Readonly<Record<string, readonly number[]>> = {
  match: [1],
  matches: [1],
  isMatch: [2],
  destructure: [2],
  otherwise: [1],
  exhaustive: [0, 1],
};

/**
 * The most clauses in one conditional expression. Later compilers recurse on
 * nested conditionals, and a longer one could overflow their stack.
 */
export const MAX_CONDITIONAL = 100;

function hasUsualArguments(call: Call, name: string): boolean {
  const counts = ARGUMENTS[name] ?? [0];
  return counts.includes(call.arguments.length) && !hasSpread(call);
}

function obstacleIn(
  { starter, first, node, ending }: SiteSyntax,
): Obstacle | undefined {
  const reason = "unusual arguments";
  if (!hasUsualArguments(first, starter)) return { node: first, reason };
  if (!isChain(starter)) return undefined;
  if (!ending) return { node, reason: "a chain that ends elsewhere" };
  return hasUsualArguments(ending, methodOf(ending))
    ? undefined
    : { node: ending.callee, reason };
}

/**
 * Makes a function that says whether the syntax of the value already shows that
 * a step passes. For example, `match([a, b])` needs no test that the value is
 * an array of two. A test of the length can be left out only while
 * `isIntact` is true, that is, until the user's code may have changed the
 * value.
 */
function settledBy(
  { site: { starter, first }, root }: SiteFacts,
): (step: Step, isIntact: boolean) => boolean {
  const value = isInline(starter) ? unwrap(first.arguments[0]!) : undefined;
  const elements = value?.type === "ArrayExpression" && value.elements;
  const isObject = value?.type === "ObjectExpression";
  const isArray = starter === "overload" || elements !== false;
  const hasLength = elements &&
    elements.every((element) => element?.type !== "SpreadElement");
  return (step, isIntact) => {
    if (step.kind !== "test") return false;
    const { place } = step;
    if (place === root) {
      return step.op === "type" &&
        (isArray
          ? step.operand === "array" || step.operand === "keyed"
          : isObject && step.operand === "keyed");
    }
    if (!isIntact || place.kind !== "member" || place.holder !== root) {
      return false;
    }
    return hasLength && place.key === "length" && step.op === "oneOf" &&
      step.operand.includes(elements.length);
  };
}

function planClauses(
  clauses: readonly (Clause | UnreadClause)[],
  facts: SiteFacts,
): (ClausePlan | UnreadClause)[] {
  const isSettled = settledBy(facts);
  let isIntact = true;
  return clauses.map((clause) => {
    if (clause.kind !== "read") return (isIntact = false, clause);
    isIntact &&= clause.operands.length === 0;
    const plan = planClause(clause, facts, (s) => isSettled(s, isIntact));
    // Only a guard or a handler with a parameter can reach a value that is a literal.
    isIntact &&= !plan.mayChangeValue ||
      plan.callees.every(({ parameterCount }) => parameterCount === 0);
    return plan;
  });
}

/** Whether `match` must evaluate a clause's arguments even after a match. */
function needsEvaluation(clause: ClausePlan | UnreadClause): boolean {
  return clause.kind !== "read" ||
    clause.callees.some((callee) => callee.needsEvaluation);
}

function stagesOf(
  clauses: readonly (ClausePlan | UnreadClause)[],
  fallback: Callee | undefined,
  facts: SiteFacts,
): Stage[] {
  const isMatch = facts.site.starter === "match";
  // Only the last stage can be statements. The others are conditionals.
  const lastStart = fallback && !fallback.isFixed
    ? clauses.length
    : clauses.findLastIndex(needsEvaluation);
  const lists: (ClausePlan | UnreadClause)[][] = [];
  clauses.forEach((clause, i) => {
    const list = lists.at(-1), isRead = clause.kind === "read";
    const isFull = i < lastStart && list?.length === MAX_CONDITIONAL;
    const joins = list && isRead === (list[0]!.kind === "read") &&
      !(isMatch && isRead && (needsEvaluation(clause) || isFull));
    if (joins) list.push(clause);
    else lists.push([clause]);
  });
  return lists.map((list) => {
    const unread = list.filter((clause) => clause.kind !== "read");
    if (unread.length > 0) return { kind: "library", clauses: unread };
    const plans = list.filter((clause) => clause.kind === "read");
    const groups = isMatch ? groupsOf(plans, facts) : [treeGroup(plans)];
    return { kind: "compiled", clauses: plans, groups };
  });
}

/**
 * Plans a site, or says why it is left as it is.
 *
 * @param site The site.
 * @param reader The reader of its module's clauses.
 * @param setting What is known of the code around it.
 */
export function planSite(
  site: SiteSyntax,
  reader: ClauseReader,
  setting: Omit<SiteFacts, "site" | "root">,
): SitePlan | Obstacle {
  const unusual = obstacleIn(site);
  if (unusual) return unusual;
  const read = isChain(site.starter)
    ? site.clauses.map((call) => reader.clause(call))
    : [reader.pattern(site.first.arguments.at(-1)!, site.starter)];
  const unread = read.filter((clause) => clause.kind !== "read");
  const [obstacle] = unread;
  const malformed = unread.find(({ kind }) => kind === "malformed");
  if (malformed) return malformed;
  if (obstacle && unread.length === read.length) return obstacle;
  if (obstacle && unread.length > read.length / 2) {
    const reason = "building would not improve it, as most of its clauses " +
      `are left to the run time: ${obstacle.reason}`;
    return { node: obstacle.node, reason };
  }
  const root: Place = { kind: "parameter", name: "value" };
  const facts = { site, root, ...setting };
  const clauses = planClauses(read, facts);
  if (
    site.starter === "destructure" &&
    !canRunTwice(clauses[0] as ClausePlan, facts)
  ) {
    const reason =
      "a callback that may have an effect, and so must not run again to explain a failure";
    return { node: site.node, reason };
  }
  const [handler] = site.ending?.arguments ?? [];
  const fallback = handler &&
    calleeOf(handler, setting.source, setting.keepsNames);
  return {
    site,
    root,
    stages: stagesOf(clauses, fallback, facts),
    clauses: clauses.filter((clause) => clause.kind === "read"),
    fallback,
    obstacle,
  };
}
