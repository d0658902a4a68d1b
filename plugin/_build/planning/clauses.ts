// The plan of one clause: its steps, its functions, and what will match its pattern.
import {
  callsBack,
  containsStep,
  Hole,
  isNode,
  lowerAhead,
  partsOf,
  type Place,
  type Step,
  type Variables,
} from "@tenon/tenon/compiler";
import { _, P } from "@tenon/tenon/match";
import type { Clause } from "../../_shared/reading/clauses.ts";
import type { Operand } from "../../_shared/reading/operands.ts";
import { isInline, type SiteSyntax } from "../../_shared/reading/sites.ts";
import type { Source } from "../../_shared/reading/source.ts";
import { parentOf, wrapped } from "../../_shared/syntax/ast.ts";
import { type Callee, calleeOf, keysReadBy } from "./callees.ts";
import { mayHaveEffect } from "./effects.ts";
import { refusersOf } from "./refusers.ts";

/** What the planner knows about a site and the code around it. */
export interface SiteFacts {
  readonly site: SiteSyntax;
  readonly source: Source;
  /** The place of the site's value. */
  readonly root: Place;
  /** Whether the file may give its variables' names to a macro. */
  readonly keepsNames: boolean;
  /** Whether the site is in a component, where bytes count for more than speed. */
  readonly isInComponent: boolean;
}

/** A clause whose pattern is known. */
export interface ClausePlan {
  readonly kind: "read";
  readonly clause: Clause;
  /** Its guards, and then its handler if it has one. */
  readonly callees: readonly Callee[];
  /** The steps that other clauses may share, and the steps after them. */
  readonly shared: readonly Step[];
  readonly own: readonly Step[];
  readonly variables: Variables;
  /**
   * What matches the pattern: conditions at the site, a generated function with
   * loops, or a helper that gets the pattern as it was written.
   */
  readonly matchedBy: "conditions" | "loops" | "helper";
  /** Whether the interpreter must match instead, if some operand is not as assumed. */
  readonly hasAssumptions: boolean;
  /** The operands that are an error unless they are as assumed, with their constructors. */
  readonly refusers: ReadonlyMap<Operand, string>;
  /** Whether a callback or a guard may have an effect before the handler is called. */
  readonly hasEarlyEffects: boolean;
  /** The callbacks whose bodies take the place of their one call, by stand-in. */
  readonly callbacks: ReadonlyMap<unknown, Callee>;
  /**
   * Whether the clause may change the value and then fail, so that the next
   * clause sees a changed value.
   */
  readonly mayChangeValue: boolean;
}

/** Stands for the function that tests a value against a `P.lazy`. */
export class LazyTest {
  readonly pattern: unknown;

  constructor(lazy: unknown, equals?: (...args: unknown[]) => unknown) {
    this.pattern = equals ? P.using(equals, lazy) : lazy;
  }
}

/** Whether the code of a step is a loop, which no expression can hold. */
function isLoop({ kind }: Step): boolean {
  return ["run", "seek", "suffix", "deep"].includes(kind);
}

/** Whether a pattern copies a part of an array, which takes a loop. */
function copiesElements(pattern: unknown): boolean {
  const isRun = isNode(pattern) &&
    (pattern.kind === "many" || pattern.kind === "rest");
  return isRun ? pattern.pattern !== _ : partsOf(pattern).some(copiesElements);
}

function matchedBy(
  { alternatives, pattern, operands, guessed }: Clause,
  steps: readonly Step[],
  readsArgument: boolean,
  { site, isInComponent }: SiteFacts,
): ClausePlan["matchedBy"] {
  const isNames = guessed === 0 && operands.some(({ assumed }) => assumed) &&
    alternatives.every((one) => one instanceof Hole || Object(one) !== one);
  // A call of a helper is shorter than comparisons but can be slower. Outside
  // components, we therefore call one only for a single name whose value no
  // callee reads.
  const suits = isNames &&
    (isInComponent || (alternatives.length === 1 && !readsArgument));
  const canCallHelper = site.starter === "match" || site.starter === "isMatch";
  if (suits && canCallHelper) return "helper";
  const loops = copiesElements(pattern) ||
    containsStep(steps, isLoop);
  return loops ? "loops" : "conditions";
}

function callbacksOf(
  operands: readonly Operand[],
  steps: readonly Step[],
  { source, keepsNames }: SiteFacts,
): Map<unknown, Callee> {
  const calls = new Map<unknown, number>(), callbacks = new Map();
  containsStep(steps, (step) => {
    if (step.kind !== "call") return false;
    calls.set(step.callee, (calls.get(step.callee) ?? 0) + 1);
    return false;
  });
  for (const { standIn, node, path } of operands) {
    if (path.length > 0 || calls.get(standIn) !== 1) continue;
    const taker = parentOf(wrapped(node));
    if (taker.type !== "CallExpression") continue;
    // The comparison of `P.using` may be handed to the library too.
    if (source.calledBy(taker) === "P.using") continue;
    const callee = calleeOf(node, source, keepsNames);
    if (callee.inlinable?.result) callbacks.set(standIn, callee);
  }
  return callbacks;
}

/** Plans a clause. `isSettled` tells which steps are sure to pass. */
export function planClause(
  clause: Clause,
  facts: SiteFacts,
  isSettled: (step: Step) => boolean,
): ClausePlan {
  const { site, source, root, keepsNames } = facts;
  const { pattern, operands, guards, handler, guessed } = clause;
  const callees = (handler ? [...guards, handler] : guards)
    .map((node) => calleeOf(node, source, keepsNames));
  const { steps, certain, variables } = lowerAhead(
    pattern,
    root,
    (lazy, equals) => new LazyTest(lazy, equals) as never,
  );
  const readsArgument = callees.some((one) => keysReadBy(one)?.length !== 0);
  const by = matchedBy(clause, steps, readsArgument, facts);
  const refusers = refusersOf(operands, source);
  const assumed = operands.filter((one) => one.assumed && !refusers.has(one));
  const hasAssumptions = guessed > 0 || assumed.length > 0;
  // `match` refuses a wrong guard or handler before it makes any test. Also, an
  // argument that we guessed to be a guard may be a second pattern, which can
  // match although the first pattern's tests fail. Such clauses share no test.
  const sharesNothing = guessed > 0 || by === "helper" || !handler ||
    (isInline(site.starter) && callees.some(({ isFixed }) => !isFixed));
  const count = sharesNothing
    ? 0
    : operands.length > 0
    ? certain
    : steps.length;
  const canInline = by === "conditions" && !hasAssumptions &&
    site.starter !== "destructure";
  const last = callees.at(-1);
  return {
    kind: "read",
    clause,
    callees,
    shared: steps.slice(0, count).filter((step) => !isSettled(step)),
    own: steps.slice(count).filter((step) => !isSettled(step)),
    variables,
    matchedBy: by,
    hasAssumptions,
    refusers,
    hasEarlyEffects: callsBack(steps) ||
      callees.slice(0, -1).some((guard) => guard.mayHaveEffect),
    callbacks: canInline ? callbacksOf(operands, steps, facts) : new Map(),
    mayChangeValue: hasAssumptions ||
      callees.some((c) => c.mayHaveEffect && (c !== last || c.mayDecline)) ||
      operands.some(({ standIn, node }) =>
        !(standIn instanceof Hole) && mayHaveEffect(source.definitionOf(node))
      ),
  };
}

function hasLazy(pattern: unknown): boolean {
  return (isNode(pattern) && pattern.kind === "lazy") ||
    partsOf(pattern).some(hasLazy);
}

/** Whether matching a clause's pattern a second time would go unnoticed. */
export function canRunTwice(
  { clause, own }: ClausePlan,
  { source }: SiteFacts,
): boolean {
  if (!callsBack(own)) return true;
  return !hasLazy(clause.pattern) &&
    clause.operands.every(({ standIn, node, assumed }) =>
      typeof standIn === "function"
        ? !mayHaveEffect(source.definitionOf(node))
        : assumed !== "schema"
    );
}
