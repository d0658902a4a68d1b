import { isBuiltin, isSameClass } from "./_values/builtins.ts";
import { comparer, type InstanceRule } from "./_values/comparison.ts";
import { checkBoolean, checkOptions, ignoredKeys } from "./_values/errors.ts";
import { hasKey, isObject } from "./_values/objects.ts";

/** The keys that an Error compares by, although they are not enumerable. */
const ERROR_KEYS = ["name", "message", "cause", "errors"];

/** The rule for `instances`. It lives here, so that a bundle with only `equal` lacks it. */
function byClass(ignored: readonly PropertyKey[] = []): InstanceRule {
  return (a, b) => {
    if (!isSameClass(Object.getPrototypeOf(a), Object.getPrototypeOf(b))) {
      return false;
    }
    if (isBuiltin(a, "Error")) {
      return ERROR_KEYS.filter((key) =>
        !ignored.includes(key) && !hasKey(a, key)
      );
    }
    if (Object.prototype.toString.call(a) === "[object Object]") return true;
    // A Promise, a URL and the like keep all their state in internal slots.
    return Object.keys(a).length > 0 && Object.keys(b).length > 0 && [];
  };
}

/** How the function from `equality` differs from `equal`. */
export interface EqualityOptions {
  /** Properties that do not count, at any depth, whether present or not. */
  readonly ignore?: readonly PropertyKey[] | undefined;
  /**
   * Whether two objects of one class compare by their own enumerable keys, if
   * they have no `equals` method. Their `#private` fields cannot be seen.
   */
  readonly instances?: boolean | undefined;
}

/**
 * Makes a variant of `equal`, such as one for a parser's nodes. Give it to
 * `P.using`, and repeated variables compare with it.
 *
 * @param options Which keys to skip, and whether to look inside instances.
 * @returns A function that says whether two values are equal.
 * @example
 * ```ts
 * import { $, equality, isMatch, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * class Name {
 *   constructor(readonly text: string, readonly start: number) {}
 * }
 * const sameCode = equality({ ignore: ["start"], instances: true });
 * const twice = P.using(sameCode, [$("x"), $("x")]);
 * assert(isMatch([new Name("a", 0), new Name("a", 4)], twice));
 * ```
 */
export function equality(
  options: EqualityOptions = {},
): (a: unknown, b: unknown) => boolean {
  const action = "make an equality";
  checkOptions(action, options, ["ignore", "instances"]);
  const { ignore, instances = false } = options;
  checkBoolean(action, "instances", instances);
  const ignored = ignoredKeys(action, ignore);
  const equalObjects = comparer(
    ignored,
    instances ? byClass(ignored) : undefined,
  );
  return (a, b) =>
    a === b ||
    (isObject(a) && isObject(b) ? equalObjects(a, b) : a !== a && b !== b);
}
