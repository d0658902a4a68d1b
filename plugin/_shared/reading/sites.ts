// Finds a module's sites: its chains, and its calls such as `isMatch`.
import type { Syntax } from "../syntax/ast.ts";
import { type Call, callOf, memberAfter, methodOf } from "../syntax/calls.ts";
import type { Source } from "./source.ts";

/** The functions that start a site. */
export const STARTERS = [
  "match",
  "matcher",
  "overload",
  "isMatch",
  "matches",
  "destructure",
] as const;

/** The name of a function that starts a site. */
export type Starter = typeof STARTERS[number];

/** The methods that continue a chain. Each but `returns` adds a clause. */
export const LINK = /^(with|when|returns)$/;

/** The methods that end a chain. */
export const ENDING = /^(exhaustive|otherwise|orThrow|orUndefined)$/;

/** A chain, or a call that takes one pattern. */
export interface SiteSyntax {
  readonly starter: Starter;
  /** The import declaration that its first function came from. */
  readonly from: Syntax<"ImportDeclaration">;
  /** The first call, and the whole expression. */
  readonly first: Call;
  readonly node: Call;
  /** The calls of `.with` and `.when`. */
  readonly clauses: readonly Call[];
  /** The ending of a chain, unless the chain is ended elsewhere. */
  readonly ending: Call | undefined;
}

/** Whether a function starts a chain of clauses, rather than taking one pattern. */
export function isChain(starter: string | undefined): boolean {
  return starter === "match" || starter === "matcher" || starter === "overload";
}

/** Whether a function matches at once, rather than making a function that matches. */
export function isInline(starter: Starter): boolean {
  return starter === "match" || starter === "isMatch" ||
    starter === "destructure";
}

/** The call of a method on an expression, if there is one. */
function linkAfter(node: Syntax): Call | undefined {
  const member = memberAfter(node);
  const call = member && callOf(member);
  return call && !member.optional && !call.optional ? call : undefined;
}

function siteAt(
  first: Call,
  starter: Starter,
  from: Syntax<"ImportDeclaration">,
): SiteSyntax {
  const clauses = [];
  let node = first, ending;
  for (let call; isChain(starter) && !ending && (call = linkAfter(node));) {
    const method = methodOf(call);
    if (method === "with" || method === "when") clauses.push(call);
    else if (ENDING.test(method)) ending = call;
    else if (method !== "returns" || call.arguments.length > 0) break;
    node = call;
  }
  return { starter, from, first, node, clauses, ending };
}

/** The sites of a module in the order of the source, each before those inside it. */
export function findSites(source: Source): SiteSyntax[] {
  const sites = [];
  for (const call of source.scopes.calls) {
    const { name, from } = source.exportOf(call.callee) ?? {};
    const starter = STARTERS.find((one) => one === name);
    if (starter && !call.optional) sites.push(siteAt(call, starter, from!));
  }
  return sites.sort((a, b) => a.node.start - b.node.start);
}
