/**
 * Finds the nodes of a tree that match a pattern.
 * @module
 */
import {
  type Extractor,
  extractorProgram,
} from "./_compiler/compile_pattern.ts";
import { load } from "./_compiler/load.ts";
import { compiledWhenHot } from "./_compiler/warm.ts";
import { EMPTY, interpret, PLAIN } from "./_core/interpret.ts";
import { refuseUnnamed } from "./_core/names.ts";
import { visitVariables } from "./_core/syntax.ts";
import { type Found, hitAt } from "./_tree/hit.ts";
import { Walk } from "./_tree/walk.ts";
import type { FindAllOptions } from "./_types/api/walks.ts";
import type { Hit } from "./_types/bindings/variables_of.ts";
import type { Bindings } from "./_types/clauses/clause.ts";
import type { Check, Taking, WellFormed } from "./_types/clauses/parameters.ts";
import type { Searched } from "./_types/inputs/only.ts";
import type { Descendants } from "./_types/inputs/tree.ts";
import type { Hinted } from "./_types/patterns/hint.ts";
import { isYes } from "./_values/checks.ts";
import { checkBoolean } from "./_values/errors.ts";
import { isKeyed, isPlain, type Keyed } from "./_values/objects.ts";
import { checkWalkOptions } from "./_values/walk_options.ts";
import { snapshot } from "./patterns/_snapshot.ts";

export type { FindAllOptions, Found };

/**
 * Finds every node of a tree that matches, lazily and in pre-order. It does not
 * follow a cycle, nor a `parent` that holds its node, and takes any depth.
 *
 * Without `only` or `children`, the pattern is tried on every value in the tree,
 * so a callback in it also gets strings, arrays, `null` and `undefined`.
 *
 * @param tree The root.
 * @param pattern What a node must match.
 * @param options How to descend.
 * @returns An iterator of each node, its bindings and the keys that lead to it.
 * @example
 * ```ts
 * import { $, findAll } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const tree = { pets: [{ name: "Rex" }, { name: "Tom" }] };
 * const [first] = findAll(tree, { name: $("name") });
 * assert.deepEqual(first?.bindings, { name: "Rex" });
 * assert.deepEqual(first?.path, ["pets", 0]);
 * ```
 */
export function findAll<
  T,
  const P extends Hinted<Descendants<T>>,
  Child = never,
  Call = unknown,
  Of extends Check = WellFormed<P, true, Call, Descendants<T>>,
  Only = never,
>(
  tree: T,
  pattern: Taking<Of["blame"], Descendants<T>, P>,
  options: FindAllOptions<T, Child, Only> = {},
): Generator<
  Found<
    Hit<Searched<T, Child, Only>, P>,
    Bindings<Hit<Searched<T, Child, Only>, P>, P>
  >,
  undefined
> {
  const action = "find nodes";
  const ignore = checkWalkOptions(action, options, "distinct");
  const { only, enter, children, distinct = false } = options;
  checkBoolean(action, "distinct", distinct);
  const kept = snapshot(pattern, 0, checkNames);
  const prefilter = prefilterOf(kept);
  const walk = new Walk(tree, {
    children: children as never,
    ignore,
    only,
    skipsPrimitives: !!prefilter && !children,
    memoInterval: distinct ? 0 : undefined,
  });
  return search(walk, kept, prefilter, enter as never) as never;
}

/** Throws if a part of the pattern has `$()`. */
function checkNames(node: unknown): void {
  visitVariables(node, refuseUnnamed);
}

/**
 * A cheap test that every match of the pattern passes, if there is an obvious
 * one.
 */
function prefilterOf(pattern: unknown): ((node: Keyed) => boolean) | undefined {
  if (Array.isArray(pattern)) return Array.isArray;
  if (!isPlain(pattern)) return undefined;
  const [key] = Object.keys(pattern), tag = key && pattern[key];
  return key && typeof tag === "string"
    ? (node) => node[key] === tag
    : () => true;
}

/** The hits of a pattern on a walk. */
function* search(
  walk: Walk,
  pattern: unknown,
  prefilter: ReturnType<typeof prefilterOf>,
  enter: ((node: unknown) => unknown) | undefined,
): Generator<unknown, undefined> {
  const interpreted: Extractor = (node) => {
    const env = interpret(pattern, node, EMPTY, PLAIN, 0);
    return env && (env.outer ? env.argumentFor(pattern, {}) as never : {});
  };
  const extract = compiledWhenHot(
    interpreted,
    () => load<Extractor>(extractorProgram(pattern)),
  );
  do {
    if (walk.skipsValue()) continue;
    const node = walk.value;
    const bindings = (!prefilter || (isKeyed(node) && prefilter(node))) &&
      extract(node);
    if (bindings && !walk.closesCycle) yield hitAt(walk, bindings);
    if (!walk.canDescend) continue;
    if (!enter || isYes(enter(node))) walk.descend();
    else walk.passOver();
  } while (walk.next());
}
