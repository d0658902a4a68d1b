// What the syntax shows about a pattern, and how the facts of its parts combine.

/** What a pattern matches. A `run` is a `P.array`, which can be spread. */
export type Kind = "string" | "number" | "bigint" | "any" | "run" | "other";

/** What is known of a pattern. */
export interface Facts {
  readonly kind?: Kind | undefined;
  /** The names that the pattern selects. The unnamed selection is `undefined`. */
  readonly selections: ReadonlySet<string | undefined>;
  /** Whether a selection may be left out, as by a function that it is passed to. */
  readonly isDoubtful?: boolean;
  /** For an object literal, the facts of each property. */
  readonly members?: ReadonlyMap<string | undefined, Facts>;
  /** Whether the pattern holds one of ts-pattern's constructors. */
  readonly usesLibrary?: boolean;
  /** Whether the pattern is itself the result of such a constructor. */
  readonly isMatcher?: boolean;
  readonly isOptional?: boolean;
  readonly mayBeUndefined?: boolean;
  /** Whether some part is a value that only the run time knows. */
  readonly isOpaque?: boolean;
  /** Why the value cannot move if it is used as a pattern. As data, it is harmless. */
  readonly flaw?: string | undefined;
}

/** The facts of a primitive. */
export const PLAIN: Facts = { selections: new Set() };

/** The facts of `undefined`, which `P.select` takes for no pattern at all. */
export const UNDEFINED: Facts = { ...PLAIN, mayBeUndefined: true };

/** The facts of a value that only the run time knows. */
export const OPAQUE: Facts = { ...PLAIN, isOpaque: true };

/** The same facts, with a flaw unless there is one already. */
export function flawed(facts: Facts, flaw: string): Facts {
  return { ...facts, flaw: facts.flaw ?? flaw };
}

/** The facts that every compound pattern inherits from its parts. */
function merged(parts: readonly Facts[]): Facts {
  // A set is shared where it can be, so that each use of a large constant is cheap.
  const sets = parts.map((part) => part.selections).filter(({ size }) => size);
  const names = sets.length === 1
    ? sets[0]!
    : new Set(sets.flatMap((set) => [...set]));
  return {
    selections: names,
    isDoubtful: parts.some((part) => part.isDoubtful),
    usesLibrary: parts.some((part) => part.usesLibrary),
    isOpaque: parts.some((part) => part.isOpaque),
    flaw: parts.find((part) => part.flaw)?.flaw,
  };
}

/** The facts of patterns that must all match. */
export function all(parts: readonly Facts[]): Facts {
  const facts = merged(parts);
  const count = parts.reduce((sum, part) => sum + part.selections.size, 0);
  const flaw = "a name is selected twice. ts-pattern keeps the last value, " +
    "and Tenon compares the two. Remove the earlier selection";
  return count > facts.selections.size ? flawed(facts, flaw) : facts;
}

/**
 * The facts of alternatives, as in `P.union` or `?:`. They must select the same names,
 * because ts-pattern passes on what an alternative selected before it failed.
 */
export function either(parts: readonly Facts[]): Facts {
  const kind = parts[0]?.kind;
  const facts = {
    ...merged(parts),
    kind: parts.every((part) => part.kind === kind) ? kind : undefined,
    isMatcher: parts.every((part) => part.isMatcher),
    isOptional: parts.some((part) => part.isOptional),
    mayBeUndefined: parts.some((part) => part.mayBeUndefined),
  };
  const { size } = facts.selections;
  const differ = parts.length > 1 && size > 0 &&
    parts.some((part) => part.isDoubtful || part.selections.size < size);
  const flaw = "alternatives may select different names. Give each a clause";
  return differ ? flawed(facts, flaw) : facts;
}
