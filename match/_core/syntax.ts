// The rules for a well-formed pattern, which the interpreter and the compiler
// share.
import { show } from "../_values/errors.ts";
import { isNode, type Name, type NodeOf, UNNAMED } from "./node.ts";
import { isPlain } from "../_values/objects.ts";
import { malformed, MAX_NESTING, patternKeys, tooDeep } from "./plain.ts";

export * from "./plain.ts";

/** How many runs and `P.maybe`s one array pattern may hold. */
const MAX_RUNS_AND_MAYBES = 2500;

/** How many variables a pattern may have. Compiled code keeps each on the stack. */
const MAX_VARIABLES = 50_000;

/** The error for a node in a position where it is not allowed. */
export function misplaced(kind: "many" | "maybe" | "rest" | "ref"): TypeError {
  const place = kind === "many" || kind === "maybe"
    ? "directly in an array"
    : kind === "rest"
    ? "last in an array"
    : "as a property or an element";
  return malformed(`P.${kind} must stand ${place}`);
}

/** An item of an array pattern that can take fewer or more elements than one. */
export type Elastic = NodeOf<"many" | "rest" | "optional" | "maybe">;

/** Whether an item of an array pattern is elastic. */
export function isElastic(item: unknown): item is Elastic {
  if (!isNode(item)) return false;
  switch (item.kind) {
    case "many":
    case "rest":
    case "optional":
    case "maybe":
      item satisfies Elastic;
      return true;
    default:
      item satisfies NodeOf<
        | "any"
        | "bind"
        | "literal"
        | "type"
        | "and"
        | "or"
        | "not"
        | "test"
        | "when"
        | "view"
        | "deep"
        | "ref"
        | "lazy"
        | "using"
      >;
      return false;
  }
}

/** The lengths that an array pattern allows. */
export interface Extent {
  readonly min: number;
  readonly max: number;
  /** Whether a search is needed, as the length does not fix each item's position. */
  readonly backtracks: boolean;
}

/** Measures an array pattern, and checks the order of its items. */
export function extentOf(items: readonly unknown[]): Extent {
  let min = 0, max = 0, backtracks = false, run = false, optional = false;
  let runsAndMaybes = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!isElastic(item)) {
      if (optional) throw malformed("a required element follows P.optional");
      min++, max++;
      continue;
    }
    backtracks ||= run;
    switch (item.kind) {
      case "many":
        run = true;
        runsAndMaybes++;
        min += item.operand.min;
        max += item.operand.max;
        backtracks ||= optional && item.operand.min > 0;
        break;
      case "optional":
        optional = true;
        max++;
        break;
      case "maybe":
        backtracks = true;
        runsAndMaybes++;
        max++;
        break;
      case "rest":
        if (i < items.length - 1) throw misplaced("rest");
        max = Infinity;
        break;
      default:
        item satisfies never;
    }
  }
  if (runsAndMaybes > MAX_RUNS_AND_MAYBES) {
    throw new RangeError(
      `Cannot use pattern: an array may hold at most ${MAX_RUNS_AND_MAYBES} of ` +
        `P.many and P.maybe, received ${runsAndMaybes}`,
    );
  }
  return { min, max, backtracks };
}

/**
 * Whether the elastic items of an array pattern start with one to three
 * `P.maybe`s, and nothing after those needs a search. Both engines then try each
 * combination in turn, with no memo.
 */
export function hasFewMaybes(items: readonly unknown[]): boolean {
  let maybes = 0;
  for (const [i, { kind }] of items.filter(isElastic).entries()) {
    switch (kind) {
      case "many":
        return false;
      case "maybe":
        if (i > maybes++) return false;
        break;
      default:
        kind satisfies "optional" | "rest";
    }
  }
  return maybes > 0 && maybes <= 3;
}

/** The patterns directly inside a pattern, from left to right. */
export function partsOf(pattern: unknown): readonly unknown[] {
  if (Array.isArray(pattern)) return pattern;
  if (!isNode(pattern)) {
    if (!isPlain(pattern)) return [];
    return patternKeys(pattern).map((key) => pattern[key]);
  }
  switch (pattern.kind) {
    case "and":
    case "or":
      return pattern.operand;
    case "deep":
      return [pattern.pattern, pattern.operand.through];
    default:
      pattern satisfies NodeOf<
        | "any"
        | "bind"
        | "literal"
        | "type"
        | "not"
        | "test"
        | "when"
        | "view"
        | "optional"
        | "maybe"
        | "many"
        | "rest"
        | "ref"
        | "lazy"
        | "using"
      >;
      return [pattern.pattern];
  }
}

/** Adds the variables of a pattern to `names`, and repeats those that repeat. */
function collectVariables(
  pattern: unknown,
  negated: boolean,
  names: Name[],
  depth: number,
): void {
  if (typeof pattern !== "object" || pattern === null) return;
  if (isNode(pattern)) {
    const { kind, operand } = pattern;
    switch (kind) {
      case "any":
      case "type":
        return;
      case "not":
        if (!negated) return;
        break;
      case "bind":
      case "ref":
        names.push(operand);
        break;
      default:
        kind satisfies
          | "literal"
          | "and"
          | "or"
          | "test"
          | "when"
          | "view"
          | "optional"
          | "maybe"
          | "many"
          | "rest"
          | "deep"
          | "lazy"
          | "using";
    }
  }
  if (depth > MAX_NESTING) throw tooDeep();
  for (const part of partsOf(pattern)) {
    collectVariables(part, negated, names, depth + 1);
  }
}

/**
 * The variables that a pattern binds, in order of appearance, after those in
 * `before`. With `negated`, also those that it only compares, under `P.not`.
 */
export function variablesOf(
  pattern: unknown,
  negated: boolean = false,
  before?: readonly Name[],
): Name[] {
  const names = before ? [...before] : [];
  collectVariables(pattern, negated, names, 0);
  return names.length > 1 ? [...new Set(names)] : names;
}

function checkVariableCount({ length }: readonly Name[]): void {
  if (length <= MAX_VARIABLES) return;
  throw new RangeError(
    `Cannot use pattern: it may have at most ${MAX_VARIABLES} variables, ` +
      `received ${length}`,
  );
}

/**
 * Whether a pattern's variable is `$()`. It throws if there are others beside it.
 */
export function isUnnamed(names: readonly Name[]): boolean {
  checkVariableCount(names);
  if (!names.includes(UNNAMED)) return false;
  if (names.length === 1) return true;
  const other = names.find((name) => name !== UNNAMED);
  throw malformed(`$() cannot stand beside $(${show(other)}); give it a name`);
}

/** The variables of a pattern whose bindings are returned. It throws for `$()`. */
export function namesOf(
  pattern: unknown,
  bound: readonly string[] = [],
): string[] {
  const names = variablesOf(pattern, false, bound);
  checkVariableCount(names);
  if (!names.includes(UNNAMED)) return names as string[];
  throw malformed("$() has no place in the bindings; give it a name");
}
