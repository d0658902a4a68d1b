// How `equal` treats the objects that are neither arrays nor object literals.
import { builtinOf, typedArrayName } from "./builtins.ts";
import { checkPredicate } from "./errors.ts";
import { isObject, isPlain, type Keyed } from "./objects.ts";
import { STRUCTURAL } from "./structural.ts";

type Collection = Map<unknown, unknown> | Set<unknown>;

/** Members of two Maps or Sets that have to pair up in some order. */
export type Unordered = [object[], object[]];

/**
 * The kind of an object, which decides how it compares. Two kinds are never
 * equal.
 */
export function kindOf(value: object, prototype: unknown): string {
  if (prototype === Object.prototype) return "plain";
  if (!(value instanceof Object) && isPlain(value)) return "plain";
  if (STRUCTURAL in value) return "data";
  return builtinOf(value) ?? typedArrayName(value) ?? "instance";
}

/** An object with an `equals` method. */
interface WithEquals extends Keyed {
  equals(other: unknown): unknown;
}

/** Whether an object has an `equals` method. */
export function hasEqualsMethod(value: object): value is WithEquals {
  return typeof (value as Keyed).equals === "function";
}

/** Whether both objects have an `equals` method, and are equal according to it. */
export function areEqualByMethod(
  a: object,
  b: object,
  isOneClass: boolean,
): boolean {
  if (!hasEqualsMethod(a) || !hasEqualsMethod(b)) return false;
  checkPredicate("compare values", "an equals method", a.equals);
  checkPredicate("compare values", "an equals method", b.equals);
  if (isOneClass) return !!a.equals(b);
  // Given an object of another class, a method may convert it, overlook its extra
  // fields, or throw. So both methods must agree.
  if (a[Symbol.toStringTag] !== b[Symbol.toStringTag]) return false;
  try {
    return !!a.equals(b) && !!b.equals(a);
  } catch {
    return false;
  }
}

/**
 * The members of two collections that still have to be paired: the objects in two
 * Sets, or the entries with object keys in two Maps. Members that are identical
 * in both are left out. Entries with the same key are given the same index.
 */
export function unpaired(
  a: Collection,
  b: Collection,
  isMap: boolean,
): Unordered {
  // We copy `b`, because a proxy's `has` also accepts objects that it does not
  // list.
  const others = new Map(b.entries());
  const lefts: object[] = [], rights: object[] = [], loose: object[] = [];
  for (const [key, value] of a.entries()) {
    if (!isObject(key)) continue;
    const other = others.get(key);
    if (!others.delete(key)) loose.push(isMap ? [key, value] : key);
    else if (value !== other) {
      lefts.push([key, value]);
      rights.push([key, other]);
    }
  }
  for (const [key, value] of others) {
    if (isObject(key)) rights.push(isMap ? [key, value] : key);
  }
  return [lefts.concat(loose), rights];
}
