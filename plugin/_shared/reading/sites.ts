// Finds a module's sites: its chains, and its calls such as `isMatch`.
import { keyOf, parentOf, type Syntax, wrapped } from "../syntax/ast.ts";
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

/** A call of a chain's method. */
export interface Link {
  readonly method: string;
  readonly call: Syntax<"CallExpression">;
}

/** A chain, or a call that takes one pattern. */
export interface SiteSyntax {
  readonly starter: Starter;
  /** The import declaration that its first function came from. */
  readonly from: Syntax<"ImportDeclaration">;
  /** The first call, and the whole expression. */
  readonly first: Syntax<"CallExpression">;
  readonly node: Syntax<"CallExpression">;
  /** The calls of `.with` and `.when`. */
  readonly clauses: readonly Syntax<"CallExpression">[];
  /** The ending of a chain, unless the chain is ended elsewhere. */
  readonly ending: Link | undefined;
}

/** Whether an export of the library starts a site. */
export function isStarter(name: string): name is Starter {
  return STARTERS.includes(name as Starter);
}

/** Whether a function starts a chain of clauses, rather than taking one pattern. */
export function isChain(starter: Starter): boolean {
  return starter === "match" || starter === "matcher" || starter === "overload";
}

/** Whether a function matches at once, rather than making a function that matches. */
export function isInline(starter: Starter): boolean {
  return starter === "match" || starter === "isMatch" ||
    starter === "destructure";
}

/** The call of a method on an expression, if there is one. */
function linkAfter(node: Syntax): Link | undefined {
  const object = wrapped(node), member = parentOf(object);
  if (member.type !== "MemberExpression" || member.object !== object) return;
  const callee = wrapped(member),
    call = parentOf(callee),
    method = keyOf(member);
  if (call.type !== "CallExpression" || call.callee !== callee) return;
  return method && !member.optional && !call.optional
    ? { method, call }
    : undefined;
}

function siteAt(
  first: Syntax<"CallExpression">,
  starter: Starter,
  from: Syntax<"ImportDeclaration">,
): SiteSyntax {
  const clauses = [];
  let node = first, ending;
  for (let link; isChain(starter) && !ending && (link = linkAfter(node));) {
    const { method, call } = link;
    if (method === "with" || method === "when") clauses.push(call);
    else if (ENDING.test(method)) {
      ending = link;
    } else if (method !== "returns" || call.arguments.length > 0) break;
    node = call;
  }
  return { starter, from, first, node, clauses, ending };
}

/** The sites of a module in the order of the source, each before those inside it. */
export function findSites(source: Source): SiteSyntax[] {
  const sites = [];
  for (const call of source.scopes.calls) {
    const { name = "", from } = source.exportOf(call.callee) ?? {};
    if (isStarter(name) && !call.optional) {
      sites.push(siteAt(call, name, from!));
    }
  }
  return sites.sort((a, b) => a.node.start - b.node.start);
}
