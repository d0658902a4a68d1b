// Finds the chains of a module. Unlike a site of the build, a chain here may
// continue from a constant, have no ending, or belong to `define`.
import { ENDING, isChain, LINK } from "../_shared/reading/sites.ts";
import { initialOf, type Source } from "../_shared/reading/source.ts";
import { parentOf, type Syntax, unwrap } from "../_shared/syntax/ast.ts";
import { type Call, methodOf, receiverOf } from "../_shared/syntax/calls.ts";

/**
 * One expression that adds clauses or ends them, or consecutive statements that
 * call `.add`.
 */
export interface Chain {
  /** The function of the library that started the chain, such as `match`. */
  readonly starter: string;
  /** The whole expression, or the last one. */
  readonly node: Call;
  /** Its calls of `.with`, `.when` or `.add`. */
  readonly clauses: readonly Call[];
  /** The calls in other expressions whose clauses come before these. */
  readonly inherited: readonly Call[];
  /** Its call of `.otherwise` or the like. */
  readonly ending: Call | undefined;
}

/**
 * Splits an expression into its head and the calls of some `methods` that follow
 * it.
 */
function linksOf(expression: Syntax, methods: RegExp): [Syntax, Call[]] {
  const links = [];
  let node = unwrap(expression);
  while (node.type === "CallExpression" && methods.test(methodOf(node))) {
    links.push(node);
    node = unwrap(receiverOf(node));
  }
  return [node, links.reverse()];
}

/** The calls of `.add` on a name, in the statements directly before its own. */
function addedBefore(node: Call, name: Syntax): Call[] {
  const statement = parentOf(node), block = parentOf(statement), added = [];
  if (statement.type !== "ExpressionStatement" || name.type !== "Identifier") {
    return [];
  }
  const body: Syntax[] = "body" in block && Array.isArray(block.body)
    ? block.body
    : [];
  for (let i = body.indexOf(statement) - 1;; i--) {
    const earlier = body[i];
    if (earlier?.type !== "ExpressionStatement") break;
    const [head, links] = linksOf(earlier.expression, /^add$/);
    if (head.type !== "Identifier" || head.name !== name.name) break;
    added.push(links);
  }
  return added.reverse().flat();
}

/** The chain that ends in a call, and every call that it is made of. */
function chainAt(
  node: Call,
  source: Source,
): [Chain | undefined, Call[]] {
  const method = methodOf(node), isDefine = method === "add";
  const methods = isDefine ? /^add$/ : LINK;
  const ending = ENDING.test(method) ? node : undefined;
  const last = ending ? receiverOf(node) : node;
  const [head, links] = linksOf(last, methods);
  let first = head, before: Call[] = [];
  for (const passed = new Set(); !passed.has(first);) {
    passed.add(first);
    const initial = initialOf(source.bindingOf(first));
    if (!initial) break;
    const [start, earlier] = linksOf(initial, methods);
    first = start;
    before = [...earlier, ...before];
  }
  const starter = source.calledBy(first) ?? "";
  if (isDefine ? starter !== "define" : !isChain(starter)) {
    return [undefined, links];
  }
  const isClause = (call: Call): boolean => methodOf(call) !== "returns";
  // Any other statement may have cleared a `define` function, so it inherits
  // nothing.
  const own = isDefine ? [...addedBefore(node, head), ...links] : links;
  const inherited = isDefine ? [] : before.filter(isClause);
  return [
    { starter, node, clauses: own.filter(isClause), inherited, ending },
    own,
  ];
}

/** The chains of a module. Each call of a method belongs to one at most. */
export function findChains(source: Source): Chain[] {
  const chains = [], taken = new Set<Syntax>();
  // The outermost call of a chain ends last, and so comes first in this order.
  for (const call of source.scopes.calls.toSorted((a, b) => b.end - a.end)) {
    const method = methodOf(call);
    const isLink = method === "with" || method === "when" || method === "add" ||
      ENDING.test(method);
    if (!isLink || taken.has(call)) continue;
    const [chain, links] = chainAt(call, source);
    for (const link of links) taken.add(link);
    if (chain) chains.push(chain);
  }
  return chains.reverse();
}
