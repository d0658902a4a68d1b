/**
 * Makes a variant of `equal`.
 * @module
 */
import { isError } from "./_values/builtins.ts";
import { type ByKeys, comparer, sameProperties } from "./_values/comparison.ts";
import { checkBoolean, checkOptions, ignoredKeys } from "./_values/errors.ts";
import { hasKey, keysOf, nativeClassOf } from "./_values/objects.ts";
import { hasPrivateFields } from "./_values/private_fields.ts";

/** The keys that an Error compares by, although they are not enumerable. */
const ERROR_KEYS = ["name", "message", "cause", "errors"];

/** Compares the own enumerable properties, but for some. */
function propertiesBut(ignored: readonly PropertyKey[]): ByKeys {
  const counts = (key: PropertyKey): boolean => !ignored.includes(key);
  return (a, b, depth, _keys, same) => {
    const keys = keysOf(a).filter(counts);
    return keys.length === keysOf(b).filter(counts).length &&
      keys.every((key) => hasKey(b, key) && same(a[key], b[key], depth));
  };
}

/** Whether two objects are errors of one built-in class, in any realms. */
function isSameError(a: object, b: object): boolean {
  return [a, b].every((one) =>
    one.constructor?.name === nativeClassOf(a) && isError(one)
  );
}

/** Compares two instances of one class by their properties. */
function instancesBut(
  plain: ByKeys,
  ignored: readonly PropertyKey[] = [],
): ByKeys {
  const errorKeys = ERROR_KEYS.filter((key) => !ignored.includes(key));
  /** The latest class whose instances turned out to need no more than their keys. */
  let ordinary: unknown;
  return (a, b, depth, keys, same) => {
    const prototype = Object.getPrototypeOf(a);
    if (prototype !== Object.getPrototypeOf(b) && !isSameError(a, b)) {
      return false;
    }
    if (!plain(a, b, depth, keys, same)) return false;
    if (prototype === ordinary && keys.length > 0) return true;
    // A Promise, a URL and the like keep all their state in internal slots.
    const looksSame = isError(a)
      ? errorKeys.every((key) => hasKey(a, key) || same(a[key], b[key], depth))
      : keys.length > 0 ||
        Object.prototype.toString.call(a) === "[object Object]";
    if (!looksSame) return false;
    if (hasPrivateFields(a)) {
      throw new TypeError(
        `Cannot compare instances of ${a.constructor.name}: they may differ in ` +
          "their #private fields; give the class an equals method",
      );
    }
    if (!isError(a)) ordinary = prototype;
    return true;
  };
}

/** How the function from `equality` differs from `equal`. */
export interface EqualityOptions {
  /** Properties that do not count, at any depth, whether present or not. */
  readonly ignore?: readonly PropertyKey[] | undefined;
  /**
   * Whether two objects of one class compare by their own enumerable keys, if
   * they have no `equals` method. Errors also compare their `name`, `message`,
   * `cause` and `errors`. An object with a `Symbol.toStringTag` and no keys, such
   * as a URL, equals only itself. If only `#private` fields could tell two objects
   * apart, comparing them is a `TypeError`.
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
  const plain = ignored ? propertiesBut(ignored) : sameProperties;
  const byClass = instances ? instancesBut(plain, ignored) : undefined;
  return comparer(plain, byClass);
}
