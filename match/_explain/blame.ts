// Decides which of several alternatives to blame, when a value matches none. A person
// looks at the tags first, such as `type: "add"`, wherever they stand among the keys.
import type { Core } from "../_core/node.ts";
import {
  isElastic,
  isKind,
  isNode,
  MAX_NESTING,
  partsOf,
} from "../_core/syntax.ts";
import { isKeyed, isPlain, keysOf } from "../_values/objects.ts";
import { show } from "../_values/show.ts";
import { combined, type Failure, failureOf, isSamePlace } from "./describe.ts";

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
      if (!absent && tags.includes(actual)) this.agreed.add(place);
      else if (isRequired) {
        this.refused.set(place, {
          ...failureOf(pattern, actual),
          path,
          absent,
        });
      }
    } else if (isNode(pattern)) {
      const requires = REQUIRES_PARTS[pattern.kind];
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
 * The kinds of node whose sub-patterns tell something about the value's tags. Each
 * says whether the node fails whenever one of them does.
 */
const REQUIRES_PARTS: Partial<Record<Core["kind"], boolean>> = {
  and: true,
  bind: true,
  or: false,
  optional: false,
  using: false,
};

/** The score for a tag that agrees with the value. A key that is only present scores 1. */
const TAG = 1e4;

/** The failure of the closest of some alternatives, with those that fail at the same place. */
export function blame(
  alternatives: readonly unknown[],
  failures: readonly Failure[],
  value: unknown,
): Failure {
  const seen = failures.map((failure, i) => {
    const found = new Resemblance().compare(alternatives[i], value);
    found.refused.set(placeOf(failure.path), failure);
    return { failure, ...found };
  });
  const refusals = new Map<string, number>();
  for (const place of seen.flatMap(({ refused }) => [...refused.keys()])) {
    refusals.set(place, (refusals.get(place) ?? 0) + 1);
  }
  const ranked = seen.map(({ failure, agreed, refused, keys }) => {
    // A tag counts for far more where it rules other alternatives out.
    let tags = agreed.size;
    for (const place of agreed) tags += TAG * (refusals.get(place) ?? 0);
    const progress = keys.size + failure.path.length;
    return { failure, refused, tags, score: tags * TAG + progress };
  });
  const best = ranked.reduce((a, b) => b.score > a.score ? b : a);
  const tied = ranked.filter(({ tags }) => tags === best.tags);
  // If these alternatives have a tag that fits none of them, that tag is the failure.
  let tag: string | undefined, most = 1;
  for (const place of best.refused.keys()) {
    const { length } = tied.filter(({ refused }) => refused.has(place));
    if (length > most) [tag, most] = [place, length];
  }
  const blamed = ({ failure, refused }: typeof best): Failure => ({
    ...refused.get(tag!) ?? failure,
    show: failure.show,
  });
  const closest = tied.filter((it) => isSamePlace(blamed(it), blamed(best)));
  return combined(closest.map(blamed));
}
