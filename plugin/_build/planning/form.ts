// Whether a site is printed as one expression or as statements.
import type { Callee } from "./callees.ts";
import { needsSwitch, sharesTests } from "./groups.ts";
import { MAX_CONDITIONAL, type SitePlan, type Stage } from "./site.ts";

/**
 * Each name that an inlined block declares makes the function's stack frame
 * larger. Past this many in a site, the blocks that declare names stay functions.
 */
const MAX_INLINED_LOCALS = 4;

/** The stages that can be statements. In `match`, that is the last one at most. */
function statementStages(
  { site, stages, fallback }: SitePlan,
): readonly Stage[] {
  if (site.starter === "matcher" || site.starter === "overload") return stages;
  const isLast = site.starter === "match" && (!fallback || fallback.isFixed);
  return isLast ? stages.slice(-1) : [];
}

function compiledIn(plan: SitePlan): (Stage & { kind: "compiled" })[] {
  return statementStages(plan).filter((stage) => stage.kind === "compiled");
}

/** The handlers whose blocks are inlined if the site is printed as statements. */
export function blocksOf(plan: SitePlan): Callee[] {
  const handlers = compiledIn(plan).flatMap(({ clauses }) => clauses)
    .map(({ callees }) => callees.at(-1)!);
  const blocks = [...handlers, ...plan.fallback ? [plan.fallback] : []]
    .filter(({ inlinable }) => inlinable?.block);
  const localsOf = ({ inlinable }: Callee): number => inlinable!.block!.locals;
  const locals = blocks.reduce((sum, block) => sum + localsOf(block), 0);
  return locals > MAX_INLINED_LOCALS
    ? blocks.filter((block) => localsOf(block) === 0)
    : blocks;
}

/** Whether a site needs statements, even at the price of a new arrow around them. */
export function needsStatements(plan: SitePlan): boolean {
  return compiledIn(plan).some(({ clauses, groups }) =>
    clauses.length > MAX_CONDITIONAL || groups.some(needsSwitch)
  );
}

/** Whether a site is better as statements, where statements can stand. */
export function prefersStatements(plan: SitePlan): boolean {
  return blocksOf(plan).length > 0 ||
    compiledIn(plan).some(({ groups }) => groups.some(sharesTests));
}

/**
 * Whether the first thing that a site does is always to read its value. The
 * value's expression can then stand in the place of that read.
 */
export function startsWithValue({ stages: [stage], site }: SitePlan): boolean {
  if (stage?.kind !== "compiled" || site.starter === "destructure") {
    return false;
  }
  const { callees, matchedBy, shared, own, clause } = stage.clauses[0]!;
  if (callees.some(({ isFixed }) => !isFixed)) return false;
  if (matchedBy === "helper") return true;
  const [step] = shared.length > 0 || clause.operands.length > 0 ? shared : own;
  return matchedBy === "conditions" && step?.kind === "test" &&
    step.op !== "read";
}
