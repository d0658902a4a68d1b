// Compiling the sites of a module. The pipeline of the plugin starts here:
// sites (find) → clauses (read) → statements (the library's compiler) → edits.
import { type Clause, ClauseReader, type Unread } from "../_reading/clauses.ts";
import { findSites, type Found, isChain, isInline } from "../_reading/sites.ts";
import type { Syntax } from "../_syntax/ast.ts";
import { emitMatch, functionOf } from "./chains.ts";
import { Locals } from "./locals.ts";
import { type Output, RETURN, type Sink } from "./output.ts";
import {
  placeAsExpression,
  placeAsStatements,
  suspensionIn,
} from "./placement.ts";
import { emitSingle, guardOf } from "./single.ts";
import { SiteCode } from "./site_code.ts";

/** What became of a site, and what stood in the way. */
export interface Outcome {
  readonly node: Syntax;
  readonly compiled: "whole" | "part" | "none";
  readonly obstacle?: Pick<Unread, "node" | "reason"> | undefined;
}

/** A site, with its clauses or its one pattern. */
interface Plan extends Outcome {
  readonly site: Found;
  readonly clauses: readonly (Clause | Unread)[];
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

function hasUsualArguments({ arguments: args }: Syntax, name: string): boolean {
  return (ARGUMENTS[name] ?? [0]).includes(args.length) &&
    args.every(({ type }: Syntax) => type !== "SpreadElement");
}

function planOf(site: Found, reader: ClauseReader): Plan {
  const { way, first, node, ending } = site;
  const refuse = (at: Syntax, reason: string): Plan => (
    {
      site,
      node,
      clauses: [],
      compiled: "none",
      obstacle: { node: at, reason },
    }
  );
  if (!hasUsualArguments(first, way)) return refuse(first, "unusual arguments");
  if (isChain(way) && !ending) {
    return refuse(node, "a chain that ends elsewhere");
  }
  if (ending && !hasUsualArguments(ending.call, ending.method)) {
    return refuse(ending.call.callee, "unusual arguments");
  }
  const clauses = isChain(way)
    ? site.clauses.map((call) => reader.clause(call))
    : [reader.pattern(first.arguments.at(-1), way)];
  const unread = clauses.filter((clause) => clause.kind !== "read");
  const malformed = unread.find(({ kind }) => kind === "malformed");
  if (malformed) return refuse(malformed.node, malformed.reason);
  const [obstacle] = unread;
  if (!obstacle) return { site, node, clauses, compiled: "whole" };
  const compiled = unread.length < clauses.length ? "part" : "none";
  return { site, node, clauses, compiled, obstacle };
}

/** The statements of an inline site, after the one that evaluates its value. */
function statementsOf(
  { site, clauses }: Plan,
  code: SiteCode,
  sink: Sink,
): string {
  if (site.way === "match") emitMatch(clauses, code, sink);
  else emitSingle(clauses[0] as Clause, code, sink);
  return code.out.text;
}

function subjectOf({ site }: Plan, file: Output): string {
  return file.expression(site.first.arguments[0]);
}

/** Compiles a site as a call of a new function. */
function placeAsCall(plan: Plan, file: Output, locals: Locals): Outcome {
  const { site, node, clauses } = plan;
  const calls = [...site.clauses, ...site.ending ? [site.ending.call] : []];
  const parts = [
    ...site.first.arguments.slice(1),
    ...calls.flatMap((call) => call.arguments),
  ];
  const suspension = suspensionIn(parts);
  file.unplaced.delete(node);
  if (suspension) {
    const reason = "`await` or `yield` in a clause's arguments";
    return { node, compiled: "none", obstacle: { node: suspension, reason } };
  }
  const code = new SiteCode(site, file);
  let call;
  if (isInline(site.way)) {
    const body = statementsOf(plan, code, RETURN);
    const { names, isClosed } = locals.needsOf(node, parts);
    const parameters = [code.value, ...names];
    const callee = isClosed
      ? file.hoisted(parameters, `\n${body}\n`)
      : `((${parameters.join(", ")}) => {\n${body}\n})`;
    call = `${callee}(${[subjectOf(plan, file), ...names].join(", ")})`;
  } else {
    const made = site.way === "matches"
      ? guardOf(clauses[0] as Clause, code)
      : functionOf(clauses, code);
    call = `(() => {\n${[...code.setup, RETURN(made)].join("\n")}\n})()`;
  }
  placeAsExpression(node, call, file);
  return plan;
}

/** Compiles every site that can be, into the edits of a file. */
export function build(file: Output): Outcome[] {
  const reader = new ClauseReader(file.source), locals = new Locals(file);
  const plans = findSites(file.source).map((site) => planOf(site, reader));
  for (const plan of plans) {
    if (plan.compiled === "none" || !isInline(plan.site.way)) continue;
    file.unplaced.set(plan.node, (sink) => {
      const code = new SiteCode(plan.site, file);
      code.declare(subjectOf(plan, file), code.value);
      return statementsOf(plan, code, sink);
    });
  }
  // A site that is the result of an outer one's handler is placed along with that.
  const outcomes = plans.map((plan) => {
    const { node, site, compiled } = plan;
    const isDone = compiled === "none" || (isInline(site.way) &&
      (!file.unplaced.has(node) || placeAsStatements(node, file)));
    return isDone ? plan : placeAsCall(plan, file, locals);
  });
  if (plans[0]) file.finish(plans[0].site.from);
  return outcomes;
}
