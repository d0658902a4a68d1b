// Decides which of several alternatives to blame, when a value matches none. A person
// looks at the tags first, such as `type: "add"`, wherever they stand among the keys.
import { type Core, isKind, isNode, type NodeOf } from "../_core/node.ts";
import { isElastic, MAX_NESTING, partsOf } from "../_core/syntax.ts";
import { show } from "../_values/errors.ts";
import { isKeyed, isPlain, keysOf } from "../_values/objects.ts";
import {
  combined,
  describe,
  type Failure,
  isSamePlace,
  type Show,
} from "./describe.ts";

/** Turns a path into a string, so that equal paths are the same key of a Map. */
function placeOf(path: readonly unknown[]): string {
  return path.map((key) => show(key)).join();
}

/** How far a value resembles a pattern. */
class Resemblance {
  /** The paths at which the value has the pattern's tag. */
  readonly agreed = new Set<string>();
  /** The failure at each path where a tag cannot match, or where the pattern first fails. */
  readonly refused = new Map<string, Failure>();
  /** The paths of the pattern's keys that the value has. */
  readonly keys = new Set<string>();

  /** `isRequired` says whether the whole pattern fails if this part does. */
  compare(
    pattern: unknown,
    actual: unknown,
    path: unknown[] = [],
    isRequired: boolean = true,
    absent: boolean = false,
  ): this {
    const place = placeOf(path);
    const tags = isKind(pattern, "or") ? pattern.operand : [pattern];
    if (!tags.some(isKeyed)) {
      const expected = (show: Show): string => describe(pattern, show);
      if (!absent && tags.includes(actual)) this.agreed.add(place);
      else if (isRequired) {
        this.refused.set(place, { path, expected, actual, absent });
      }
    } else if (isNode(pattern)) {
      const requires = requiresParts(pattern);
      for (const part of requires === undefined ? [] : partsOf(pattern)) {
        this.compare(part, actual, path, isRequired && requires, absent);
      }
    } else if (
      isKeyed(actual) && path.length < MAX_NESTING &&
      (isPlain(pattern) || (Array.isArray(pattern) && Array.isArray(actual)))
    ) {
      for (
        const key of Array.isArray(pattern) ? pattern.keys() : keysOf(pattern)
      ) {
        const part = (pattern as typeof actual)[key], has = key in actual;
        if (typeof key === "number" && isElastic(part)) break;
        if (has) this.keys.add(placeOf([...path, key]));
        // Matching may not have reached this key, so its getter must not run.
        const own = Object.getOwnPropertyDescriptor(actual, key);
        if (has && !(own && "value" in own)) continue;
        this.compare(part, own?.value, [...path, key], isRequired, !has);
      }
    }
    return this;
  }
}

/**
 * Whether a node fails whenever one of its sub-patterns differs from the value, as
 * `P.and` does and `P.or` does not. The answer is `undefined` for a node whose
 * sub-patterns tell nothing about the value's tags, such as a view.
 */
function requiresParts(node: Core): boolean | undefined {
  switch (node.kind) {
    case "and":
    case "bind":
      return true;
    case "or":
    case "optional":
    case "using":
      return false;
    default:
      node satisfies NodeOf<
        | "any"
        | "literal"
        | "type"
        | "not"
        | "test"
        | "when"
        | "view"
        | "maybe"
        | "many"
        | "rest"
        | "deep"
        | "ref"
        | "lazy"
      >;
  }
}

/**
 * An alternative, and its first failure. The failure is `undefined` if only a callback,
 * a guard or `NEXT` declined the value.
 */
export interface Miss {
  readonly pattern: unknown;
  readonly failure: Failure | undefined;
}

/** The score for a tag that agrees with the value. A key that is only present scores 1. */
const TAG = 1e4;

/**
 * The closest of some alternatives, with the others that fail at the same place, and
 * one failure that stands for them all.
 */
export function blame<M extends Miss>(
  misses: readonly M[],
  value: unknown,
): { closest: M[]; failure: Failure | undefined } {
  const seen = misses.map((miss) => {
    const { failure, pattern } = miss,
      found = new Resemblance().compare(pattern, value);
    if (failure) found.refused.set(placeOf(failure.path), failure);
    return { miss, ...found };
  });
  const refusals = new Map<string, number>();
  for (const place of seen.flatMap(({ refused }) => [...refused.keys()])) {
    refusals.set(place, (refusals.get(place) ?? 0) + 1);
  }
  const ranked = seen.map(({ miss, agreed, refused, keys }) => {
    // A tag counts for far more where it rules other alternatives out.
    let tags = agreed.size;
    for (const place of agreed) tags += TAG * (refusals.get(place) ?? 0);
    const progress = miss.failure
      ? keys.size + miss.failure.path.length
      : TAG - 1;
    return { miss, refused, tags, score: tags * TAG + progress };
  });
  const best = ranked.reduce((a, b) => b.score > a.score ? b : a);
  if (!best.miss.failure) return { closest: [best.miss], failure: undefined };
  const tied = ranked.filter(({ tags }) => tags === best.tags);
  // If these alternatives have a tag that fits none of them, that tag is the failure.
  let tag: string | undefined, most = 1;
  for (const place of best.refused.keys()) {
    const { length } = tied.filter(({ refused }) => refused.has(place));
    if (length > most) [tag, most] = [place, length];
  }
  const failureOf = ({ miss, refused }: typeof best): Failure => ({
    ...refused.get(tag!) ?? miss.failure!,
    show: miss.failure!.show,
  });
  const closest = tied.filter((it) =>
    isSamePlace(failureOf(it), failureOf(best))
  );
  return {
    closest: closest.map(({ miss }) => miss),
    failure: combined(closest.map(failureOf)),
  };
}
