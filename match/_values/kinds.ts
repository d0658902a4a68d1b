// What a comparison must know of objects that are neither arrays nor literals.
import { builtinOf, typedArrayName } from "./builtins.ts";
import { checkPredicate } from "./errors.ts";
import { isObject, isPlain, type Keyed } from "./objects.ts";
import { STRUCTURAL } from "./structural.ts";

type Collection = Map<unknown, unknown> | Set<unknown>;

/** Members of two Maps or Sets that have to pair up in some order. */
export type Unordered = [object[], object[]];

/** What decides how an object compares. Objects of two kinds are never equal. */
export function kindOf(value: object, prototype: unknown): string {
  if (prototype === Object.prototype) return "plain";
  if (!(value instanceof Object) && isPlain(value)) return "plain";
  if (STRUCTURAL in value) return "data";
  return builtinOf(value) ?? typedArrayName(value) ?? "instance";
}

/** An object that says for itself what it equals. */
interface Judge extends Keyed {
  equals(other: unknown): unknown;
}

/** Whether an object has an `equals` method. */
export function isJudge(value: object): value is Judge {
  return typeof (value as Keyed).equals === "function";
}

/** Whether two objects have `equals` methods, which say that they are equal. */
export function agree(a: object, b: object, isOneClass: boolean): boolean {
  if (!isJudge(a) || !isJudge(b)) return false;
  checkPredicate("compare values", "an equals method", a.equals);
  checkPredicate("compare values", "an equals method", b.equals);
  if (isOneClass) return !!a.equals(b);
  // Given another class, a method may convert it, overlook what it adds, or throw.
  if (a[Symbol.toStringTag] !== b[Symbol.toStringTag]) return false;
  try {
    return !!a.equals(b) && !!b.equals(a);
  } catch {
    return false;
  }
}

/** Whether an object's class has a tag, as those of the language and hosts do. */
export function isTagged(value: object): boolean {
  return Object.prototype.toString.call(value) !== "[object Object]";
}

/**
 * The objects of two Sets, or the entries under objects of two Maps, but for
 * those that both hold. Entries with the same key stand at the same index.
 */
export function unpaired(
  a: Collection,
  b: Collection,
  isMap: boolean,
): Unordered {
  // A proxy's `has` also knows the objects behind the ones that it lists.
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
