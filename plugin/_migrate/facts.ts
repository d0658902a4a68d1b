// What the syntax shows about a pattern, and how the facts of its parts combine.
// Most of this is about selections, where the two libraries differ the most.
import type { Syntax } from "../_shared/syntax/ast.ts";
import type { Obstacle } from "./moves.ts";

/** One `P.select` or `.select()`. */
export interface Selection {
  readonly node: Syntax;
  /** `undefined` for the unnamed selection. */
  readonly name: string | undefined;
  /** Takes the selection out of the new code. Absent if other code may need it. */
  readonly drop: (() => void) | undefined;
  /** Whether ts-pattern records the selection while a later part may still fail. */
  readonly isEarly: boolean;
  /** Whether the pattern is sure to hold the selection, as `c ? P.select() : 1` is not. */
  readonly isCertain: boolean;
}

/** What is known of a pattern. */
export interface Facts {
  /** What the pattern matches. `run` is a `P.array`, which can be spread. */
  readonly kind?:
    | "string"
    | "number"
    | "bigint"
    | "any"
    | "run"
    | "object"
    | "other"
    | undefined;
  /** The selections, in the order in which ts-pattern makes them. */
  readonly selections: readonly Selection[];
  /** Whether the pattern holds one of ts-pattern's constructors. */
  readonly usesLibrary?: boolean;
  /** Whether the pattern may itself be the result of such a constructor. */
  readonly isMatcher?: boolean;
  /** Whether the expression chooses between patterns, of which some are no such result. */
  readonly isMixed?: boolean;
  readonly isOptional?: boolean;
  /** Whether some part is a value that only the run time knows. */
  readonly isOpaque?: boolean;
  /** A part that blocks the move if the value is really used as a pattern. */
  readonly asPattern?: Obstacle | undefined;
  /** A part that blocks the move if a handler reads the selections. */
  readonly ifSelected?: Obstacle | undefined;
  /** A selection that was dropped because a later one has its name. */
  readonly overwritten?: Obstacle | undefined;
}

/** The facts of a pattern that selects nothing. */
export const PLAIN: Facts = { selections: [] };

/** The facts of a value that only the run time knows. */
export const OPAQUE: Facts = { selections: [], isOpaque: true };

/** The facts that every compound pattern inherits from its parts. */
export function merged(parts: readonly Facts[]): Facts {
  const first = (key: "asPattern" | "ifSelected" | "overwritten") =>
    parts.find((part) => part[key])?.[key];
  return {
    selections: parts.flatMap((part) => part.selections),
    usesLibrary: parts.some((part) => part.usesLibrary),
    isOpaque: parts.some((part) => part.isOpaque),
    asPattern: first("asPattern"),
    ifSelected: first("ifSelected"),
    overwritten: first("overwritten"),
  };
}

/** The same facts, with a change to every selection. */
export function withSelections(
  facts: Facts,
  change: Partial<Selection>,
): Facts {
  const selections = facts.selections.map((one) => ({ ...one, ...change }));
  return { ...facts, selections };
}

/**
 * The facts of a pattern that other code may use too. No edit may drop its selections,
 * and the other code may take them out.
 */
export function shared(facts: Facts): Facts {
  // Only one selection of each name is kept. Otherwise the list would double with
  // each constant that uses the one before it twice.
  const byName = new Map(facts.selections.map((one) => [one.name, one]));
  const selections = [...byName.values()];
  const isEarly = facts.selections.some((one) => one.isEarly);
  const change = { drop: undefined, isEarly, isCertain: false };
  return withSelections({ ...facts, selections }, change);
}

/** The facts of an expression that gives one of several patterns. */
export function either(parts: readonly Facts[]): Facts {
  const kind = parts[0]?.kind;
  return {
    ...shared(merged(parts)),
    kind: parts.every((part) => part.kind === kind) ? kind : undefined,
    isOptional: parts.some((part) => part.isOptional),
    isMatcher: parts.some((part) => part.isMatcher),
    isMixed: parts.some((part) => part.isMixed || !part.isMatcher),
  };
}

/**
 * The facts of patterns that must all match. Where a name is selected twice,
 * ts-pattern keeps the last value and Tenon compares the two, so the earlier
 * selection is dropped, provided that the later one is certain. `canDrop` is false if
 * the order of the parts is unknown.
 */
export function all(parts: readonly Facts[], canDrop: boolean = true): Facts {
  const facts = merged(parts), later = new Map<string | undefined, boolean>();
  let { ifSelected, overwritten } = facts;
  const groups = parts.toReversed().map(({ selections }) => {
    const kept = selections.filter(({ name, node, drop }) => {
      if (!later.has(name)) return true;
      const twice = { node, reason: "the same name is selected twice" };
      if (!drop || !canDrop || !later.get(name)) return ifSelected ??= twice;
      overwritten ??= twice;
      drop();
    });
    for (const { name, isCertain } of selections) {
      later.set(name, later.get(name) || isCertain);
    }
    return kept;
  });
  const selections = groups.reverse().flat();
  return { ...facts, selections, ifSelected, overwritten };
}

/**
 * The facts of an object or an array. ts-pattern records the selections of a part
 * before it tries the next, so those of every part but the last are early. If the
 * parts are not matched in their order, any of them may be early.
 */
export function container(
  parts: readonly Facts[],
  canDrop: boolean,
  isInOrder: boolean = true,
): Facts {
  const last = isInOrder ? parts.length - 1 : Infinity;
  const marked = parts.map((part, i) =>
    i < last ? withSelections(part, { isEarly: true }) : part
  );
  return { ...all(marked, canDrop && isInOrder), kind: "object" };
}

/** The names that a pattern selects. */
export function namesIn({ selections }: Facts): Set<string | undefined> {
  return new Set(selections.map(({ name }) => name));
}

/** The names that a pattern is certain to select. */
export function certainNamesIn(facts: Facts): Set<string | undefined> {
  const selections = facts.selections.filter(({ isCertain }) => isCertain);
  return namesIn({ selections });
}

/** The facts of `P.union`. ts-pattern keeps what a failed branch has selected. */
export function union(branches: readonly Facts[]): Facts {
  const facts = merged(branches);
  let ifSelected = facts.ifSelected ?? facts.overwritten;
  // The names that every later branch selects again, which replaces a stale value.
  // It is `undefined` at the last branch, whose failure fails the whole union.
  let renewed: Set<string | undefined> | undefined;
  for (const branch of branches.toReversed()) {
    const stale = renewed &&
      branch.selections.find((one) => one.isEarly && !renewed!.has(one.name));
    ifSelected ??= stale && {
      node: stale.node,
      reason: "ts-pattern keeps this selection even if its branch then fails",
    };
    const names = [...certainNamesIn(branch)];
    renewed = new Set(names.filter((name) => renewed?.has(name) ?? true));
  }
  const { kind } = either(branches);
  return { ...facts, ifSelected, kind: kind === "run" ? "object" : kind };
}

/**
 * The facts of a pattern whose selections nobody reads. The selections are dropped,
 * unless other code shares one of them, which is an obstacle.
 */
export function unselected(facts: Facts): Facts {
  const fixed = facts.selections.find(({ drop }) => !drop);
  if (!fixed) { for (const { drop } of facts.selections) drop!(); }
  const asPattern = facts.asPattern ?? (fixed && (facts.ifSelected ?? {
    node: fixed.node,
    reason:
      "ts-pattern ignores this selection here, but other code may need it",
  }));
  const cleared = { ifSelected: undefined, overwritten: undefined };
  return { ...facts, ...cleared, selections: [], asPattern };
}

/**
 * The facts of a whole pattern. Beside an unnamed selection, ts-pattern ignores
 * the named ones and Tenon refuses them, so the named ones are dropped.
 */
export function whole(facts: Facts, canDrop: boolean = true): Facts {
  if (!namesIn(facts).has(undefined)) return facts;
  let { ifSelected } = facts;
  canDrop &&= certainNamesIn(facts).has(undefined);
  const selections = facts.selections.filter(({ name, node, drop }) => {
    if (name === undefined) return true;
    if (drop && canDrop) return drop();
    const reason = "a named selection stands beside an unnamed one";
    return ifSelected ??= { node, reason };
  });
  return { ...facts, selections, ifSelected };
}
