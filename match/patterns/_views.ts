// The view functions of the pattern constructors. None is a closure, so built
// code can call each by its name.
import { NO_IMAGE } from "../_core/syntax.ts";
import {
  isBuiltin,
  isCollection,
  webCollectionName,
} from "../_values/builtins.ts";
import {
  isKeyed,
  isObject,
  isPlain,
  type Keyed,
  keysOf,
  nativeClassOf,
  put,
  reference,
} from "../_values/objects.ts";
import { checkGroups } from "./_regexes.ts";

/** A view's result: the image, or `NO_IMAGE` if the view refuses the value. */
type Image<T> = T | typeof NO_IMAGE;

/** The entries of a plain object or a Map. */
export type Entries = [unknown, unknown][];

/**
 * The value itself. Under this view, a `P.ref` has no element or property to
 * bind.
 */
export function detached(value: unknown): unknown {
  return value;
}

/**
 * Whether a value is an object that no class has made: a plain object, or a table
 * such as `process.env` in Node, whose prototype belongs to no named class.
 */
export function isRecord(value: unknown): value is Keyed {
  return isPlain(value) || (isObject(value) && nativeClassOf(value) === "");
}

/** The entries of a record. */
export function recordEntries(value: unknown): Image<Entries> {
  return isRecord(value) ? keysOf(value).map((k) => [k, value[k]]) : NO_IMAGE;
}

/** The length of a string or an array. */
export function lengthOf(value: unknown): Image<number> {
  return typeof value === "string" || Array.isArray(value)
    ? value.length
    : NO_IMAGE;
}

/** The entries of a Map. */
export function mapEntries(value: unknown): Image<Entries> {
  return isBuiltin(value, "Map") ? [...value] : NO_IMAGE;
}

/** The values of a Set. */
export function setValues(value: unknown): Image<unknown[]> {
  return isBuiltin(value, "Set") ? [...value] : NO_IMAGE;
}

/** Entries whose values read and write the object or Map itself, for `P.ref`. */
export function liveEntries(
  collection: unknown,
  entriesOf: (collection: unknown) => Image<Entries>,
): unknown {
  const entries = entriesOf(collection);
  if (entries === NO_IMAGE) return entries;
  return entries.map(([key]) =>
    Object.defineProperty(
      [key],
      1,
      isBuiltin(collection, "Map")
        ? {
          get: () => collection.get(key),
          set: (value) => collection.set(key, value),
        }
        : reference(collection as Keyed, key as PropertyKey),
    )
  );
}

/** What a Map, Headers, URLSearchParams or FormData holds under a key. */
export function entryAt(collection: unknown, key: unknown): unknown {
  if (isBuiltin(collection, "Map")) {
    return collection.has(key) ? collection.get(key) : NO_IMAGE;
  }
  if (typeof key !== "string" || !isKeyed(collection)) return NO_IMAGE;
  const kind = webCollectionName(collection);
  // Headers throw when asked for a name that no header can have.
  const canAsk = kind === "Headers"
    ? /^[\w!#$%&'*+.^`|~-]+$/.test(key)
    : kind !== undefined;
  return canAsk
    ? (collection as unknown as Map<string, unknown>).get(key) ?? NO_IMAGE
    : NO_IMAGE;
}

/** The own enumerable keys of a value that `shape` lacks. */
export function otherKeys(value: unknown, shape: object): PropertyKey[] {
  return isKeyed(value)
    ? keysOf(value).filter((key) => !Object.hasOwn(shape, key))
    : [];
}

/** Whether a value has entries that are no properties, as a Map does. */
export function hasEntries(value: unknown): boolean {
  return isObject(value) &&
    (isCollection(value) || !!webCollectionName(value as Keyed));
}

/** Whether a value has no entries, and no own enumerable key that `shape` lacks. */
export function hasNoOtherKey(value: unknown, shape: object): boolean {
  return otherKeys(value, shape).length === 0 && !hasEntries(value);
}

/** The properties that `shape` lacks, as a new object. */
export function otherProperties(value: unknown, shape: object): Keyed {
  const rest: Keyed = {};
  for (const key of otherKeys(value, shape)) {
    put(rest, key, (value as Keyed)[key]);
  }
  return rest;
}

/** The named groups of a regex's match in a string. */
export function namedGroups(text: unknown, regex: RegExp): Image<object> {
  const found = typeof text === "string" && regex.exec(text);
  return found ? found.groups ?? {} : NO_IMAGE;
}

/** The numbered groups, from 1. It throws unless there are from `min` to `max` of them. */
export function numberedGroups(
  text: unknown,
  [regex, min, max]: readonly [RegExp, number, number],
): Image<object> {
  const found = typeof text === "string" && regex.exec(text);
  if (!found) return NO_IMAGE;
  checkGroups(found.length - 1, min, max);
  return found.slice(1);
}

/** The numbered groups, with the named ones as properties that are not enumerable. */
export function allGroups(text: unknown, regex: RegExp): Image<object> {
  const found = typeof text === "string" && regex.exec(text);
  if (!found) return NO_IMAGE;
  const numbered = found.slice(1);
  for (const name in found.groups) {
    if (name === "length") continue;
    Object.defineProperty(numbered, name, { value: found.groups[name] });
  }
  return numbered;
}
