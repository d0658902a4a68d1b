// The chains of a module. Unlike a site of the build, one may go on from a
// constant, have no end, or belong to `define`.
import { initialOf, type Source } from "../_reading/source.ts";
import { keyOf, type Syntax, unwrap } from "../_syntax/ast.ts";

/** An expression that adds clauses or ends them, or some statements of `.add` in a row. */
export interface Chain {
  /** The function of the library that started the list. */
  readonly way: string;
  /** The whole expression, or the last one. */
  readonly node: Syntax;
  /** Its calls of `.with` or `.add`. */
  readonly clauses: readonly Syntax[];
  /** The calls in other expressions whose clauses come before these. */
  readonly inherited: readonly Syntax[];
  /** Its call of `.otherwise` or the like. */
  readonly ending: Syntax | undefined;
}

/** The methods that end a chain. */
export const ENDING = /^(exhaustive|otherwise|orThrow|orUndefined)$/;

/** The name of the method that an expression calls, or else nothing. */
export function methodOf({ type, callee }: Syntax): string {
  const member = type === "CallExpression" && unwrap(callee);
  return member && member.type === "MemberExpression" && keyOf(member) || "";
}

/** Where a call of a method names it. */
export function nameOf(call: Syntax): Syntax {
  return unwrap(call.callee).property;
}

/** The calls of some methods that an expression ends in, and what they start from. */
function linksOf(node: Syntax, methods: RegExp): [Syntax, Syntax[]] {
  const links = [];
  while (methods.test(methodOf(node = unwrap(node)))) {
    links.push(node);
    node = unwrap(node.callee).object;
  }
  return [node, links.reverse()];
}

/** The calls of `.add` on a name, in the statements directly before its own. */
function addedBefore(node: Syntax, name: Syntax): Syntax[] {
  const statement = node.parent, block = statement.parent?.body, added = [];
  if (statement.expression !== node || !Array.isArray(block)) return [];
  for (let i = block.indexOf(statement) - 1; block[i]?.expression?.type; i--) {
    const [head, links] = linksOf(block[i].expression, /^add$/);
    if (head.type !== "Identifier" || head.name !== name.name) break;
    added.push(links);
  }
  return added.reverse().flat();
}

/** The chain that ends in a call, and every call that it is made of. */
function chainAt(node: Syntax, source: Source): [Chain | undefined, Syntax[]] {
  const method = methodOf(node), isOpen = method === "add";
  const methods = isOpen ? /^add$/ : /^(with|returns)$/;
  const ending = ENDING.test(method) ? node : undefined;
  const last = ending ? unwrap(node.callee).object : node;
  const [head, links] = linksOf(last, methods);
  let first = head, before: Syntax[] = [];
  for (const passed = new Set(); !passed.has(first);) {
    passed.add(first);
    const initial = initialOf(source.bindingOf(first));
    if (!initial) break;
    const [start, earlier] = linksOf(initial, methods);
    first = start;
    before = [...earlier, ...before];
  }
  const way = first.type === "CallExpression" &&
      source.exportOf(first.callee)?.name || "";
  if (!(isOpen ? /^define$/ : /^(match|matcher|overload)$/).test(way)) {
    return [undefined, links];
  }
  const isClause = (call: Syntax): boolean => methodOf(call) !== "returns";
  // An open function may have been cleared by any other statement.
  const own = isOpen ? [...addedBefore(node, head), ...links] : links;
  const inherited = isOpen ? [] : before.filter(isClause);
  return [{ way, node, clauses: own.filter(isClause), inherited, ending }, own];
}

/** The chains of a module. Each call of a method belongs to one at most. */
export function findChains(source: Source): Chain[] {
  const chains = [], taken = new Set<Syntax>();
  // Of the calls of one chain, the whole comes first.
  for (const call of source.scopes.calls.toSorted((a, b) => b.end - a.end)) {
    const method = methodOf(call);
    const isLink = method === "with" || method === "add" || ENDING.test(method);
    if (!isLink || taken.has(call)) continue;
    const [chain, links] = chainAt(call, source);
    for (const link of links) taken.add(link);
    if (chain) chains.push(chain);
  }
  return chains.reverse();
}
