// Reads the template of `schemeRule`, whose holes are the variables of a pattern.
import { isKind, partsOf } from "../../_core/syntax.ts";
import { SOURCE, type Sourced } from "../../_explain/describe.ts";
import { isList, itemsOf } from "../_data/pairs.ts";
import { nameOf } from "../_data/symbols.ts";
import { SCHEME } from "../_dialects/scheme.ts";
import { datumOf } from "../_notations/source.ts";
import { SexpSyntaxError } from "../sexp_syntax_error.ts";
import { canStep, parseTemplate } from "./parse.ts";
import type { Hole, Part } from "./parts.ts";

/**
 * How many ellipses stand over each variable of a pattern. The number is `null`
 * if it depends on which branch of an `or` matches.
 */
type Depths = Map<unknown, number | null>;

/** The tree of a rule's template. Each hole has the name of its variable. */
export function parseRule(source: unknown, pattern: unknown): Part {
  const text = typeof source === "string" ? source : "";
  if (text !== source) datumOf("make rule", source);
  const depths = addDepths(new Map(), pattern, 0);
  let count = 0;
  function holeFor(atom: unknown, offset: number): Hole | undefined {
    const name = nameOf(atom)!, depth = depths.get(name);
    if (depth === undefined) return undefined;
    if (depth !== null) {
      return { index: count++, name, offset, depth, ellipses: 0 };
    }
    const reason =
      `every branch of an or must bind ${name}, under the same number of ellipses`;
    throw new SexpSyntaxError(reason, text, offset);
  }
  const root = parseTemplate(source, {
    dialect: SCHEME,
    isRule: true,
    holeFor,
  });
  const unfinished = root.holes.find(canStep);
  if (unfinished === undefined) return root;
  const { name, depth, ellipses, offset } = unfinished;
  throw new SexpSyntaxError(
    `${name} has too few ellipses: ${depth} in the pattern, and ${ellipses} here`,
    text,
    offset,
  );
}

/** Refuses `(when test body ...)`, which would match `(+ 1 2)` as well. */
export function checkHeads(
  source: unknown,
  pattern: unknown,
  template: Part,
): void {
  const list = Array.isArray(pattern) && (pattern as Sourced)[SOURCE]?.list;
  const name = isList(list) ? nameOf(itemsOf(list)[0]) : undefined;
  const [head] = partsOf(pattern);
  if (
    isKind(head, "bind") && head.operand === name &&
    !template.holes.some((hole) => hole.name === name)
  ) {
    const text = typeof source === "string" ? source : "";
    throw new SexpSyntaxError(
      `${name} is a variable that heads a list, and the template never uses it; write '${name} to match the symbol, or _ to match anything`,
      text,
      text.indexOf(`(${name}`) + 1,
    );
  }
  // A vector has no head, so we pass over the array of its items.
  const { items } = Object(pattern);
  const parts = partsOf(Array.isArray(items) ? items : pattern);
  for (const part of parts) checkHeads(source, part, template);
}

/**
 * Adds the variables of a pattern that stands under `depth` ellipses. Only the
 * first occurrence of a variable binds it, and none does under `not`.
 */
function addDepths(depths: Depths, pattern: unknown, depth: number): Depths {
  if (isKind(pattern, "bind")) {
    if (!depths.has(pattern.operand)) depths.set(pattern.operand, depth);
  } else if (isKind(pattern, "or")) {
    const branches = pattern.operand.map((branch) =>
      addDepths(new Map(depths), branch, depth)
    );
    for (const [name, found] of branches.flatMap((branch) => [...branch])) {
      const agree = branches.every((branch) => branch.get(name) === found);
      depths.set(name, agree ? found : null);
    }
  } else if (isKind(pattern, "deep")) {
    // In `(p *** q)`, a variable of `p` has a value for each list on the path.
    addDepths(depths, pattern.pattern, depth);
    addDepths(depths, pattern.operand.through, depth + 1);
  } else if (!isKind(pattern, "not")) {
    const inner = isKind(pattern, "many") ? depth + 1 : depth;
    for (const part of partsOf(pattern)) addDepths(depths, part, inner);
  }
  return depths;
}
