// What a pattern consists of, and the rules for a well-formed one. The interpreter
// and the compiler share them.
import { showBriefly } from "../_values/checks.ts";
import { isObject, isPlain, type Keyed, keysOf } from "../_values/objects.ts";
import type { Core, Name, NodeOf } from "./node.ts";

// These symbols are registered, so that two copies of the library share them.

/** The mark of a node. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol.for("tenon.node");

/** The name of the variable `$()`. It is a symbol, as any string can be a name. */
export const UNNAMED: unique symbol = /* @__PURE__ */ Symbol.for(
  "tenon.unnamed",
);

/** What a view returns for a value that it refuses. */
export const NO_IMAGE: unique symbol = /* @__PURE__ */ Symbol.for(
  "tenon.noImage",
);

/** The key under which every pattern that ts-pattern 5 builds keeps its test. */
const TS_PATTERN = /* @__PURE__ */ Symbol.for("@ts-pattern/matcher");

/** How deep a pattern may nest. */
export const MAX_NESTING = 256;

/** Whether a pattern is a node, of any copy of the library. */
export function isNode(pattern: unknown): pattern is Core {
  return isObject(pattern) && (pattern as Core)["~tenon"] === NODE;
}

/** Whether a pattern is a node of this kind. */
export function isKind<Kind extends Core["kind"]>(
  pattern: unknown,
  kind: Kind,
): pattern is NodeOf<Kind> {
  return isNode(pattern) && pattern.kind === kind;
}

/** An item of an array pattern that can take fewer or more elements than one. */
export type Elastic = NodeOf<"many" | "rest" | "optional" | "maybe">;

/** Whether an item of an array pattern is elastic. */
export function isElastic(item: unknown): item is Elastic {
  return isNode(item) && item.elasticity !== undefined;
}

/** The error for a pattern that is not well formed. */
export function malformed(cause: string): TypeError {
  return new TypeError(`Cannot use pattern: ${cause}`);
}

/** Throws if a pattern nests past the limit. */
export function checkNesting(depth: number): void {
  if (depth <= MAX_NESTING) return;
  throw new RangeError(
    `Cannot use pattern: it is cyclic or nests deeper than ${MAX_NESTING} ` +
      "levels; use P.lazy",
  );
}

/** Throws if a pattern has more of something than `limit`. */
export function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new RangeError(
    `Cannot use pattern: it may have at most ${limit} ${what}, received ${count}`,
  );
}

/**
 * Throws for a function, a schema, or a pattern that ts-pattern built. Each would
 * otherwise be read as a pattern that never matches.
 */
export function refuseStranger(pattern: unknown): void {
  const object = pattern as Keyed | undefined;
  if (object?.["~standard"]) throw malformed("a schema needs P.schema");
  if (object?.[TS_PATTERN]) {
    throw malformed("ts-pattern built it; use P.when(isMatching(pattern))");
  }
  if (typeof pattern === "function") {
    throw malformed(
      `${showBriefly(pattern)} is no pattern; use P.when or P.instanceOf`,
    );
  }
}

/** The patterns directly inside a pattern, from left to right. */
export function partsOf(pattern: unknown): readonly unknown[] {
  if (Array.isArray(pattern)) return pattern;
  if (!isNode(pattern)) {
    return isPlain(pattern) ? keysOf(pattern).map((key) => pattern[key]) : [];
  }
  if (pattern.kind === "and" || pattern.kind === "or") return pattern.operand;
  return pattern.kind === "deep"
    ? [pattern.pattern, pattern.operand.through]
    : [pattern.pattern];
}

/**
 * Reports each occurrence of a variable that a pattern binds, from left to right, with
 * the number of runs around it. The ancestors in `P.deep` count as a run. With
 * `negated`, the variables that it only compares, under `P.not`, count too.
 */
export function visitVariables(
  pattern: unknown,
  visit: (name: Name, runs: number) => void,
  negated?: boolean,
  runs: number = 0,
  depth: number = 0,
): void {
  for (; isNode(pattern); pattern = pattern.pattern) {
    const { kind, operand } = pattern;
    if (kind === "not" && !negated) return;
    if (kind === "bind" || kind === "ref") visit(operand, runs);
    else if (kind === "many") runs++;
    else if (kind === "and" || kind === "or" || kind === "deep") break;
  }
  if (!isObject(pattern)) return;
  checkNesting(depth);
  const isDeep = isKind(pattern, "deep");
  for (const part of partsOf(pattern)) {
    visitVariables(part, visit, negated, isDeep ? runs++ : runs, depth + 1);
  }
}

/** The variables of `visitVariables`, each with the runs around its first occurrence. */
export function variablesOf(
  pattern: unknown,
  negated?: boolean,
): Map<Name, number> {
  const found = new Map<Name, number>();
  visitVariables(
    pattern,
    (name, runs) => found.has(name) || found.set(name, runs),
    negated,
  );
  return found;
}
