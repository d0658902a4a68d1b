// The view functions of the pattern constructors. None is a closure, so built
// code can call each by its name.
import { NO_IMAGE } from "../_core/syntax.ts";
import { isBuiltin, webCollectionName } from "../_values/builtins.ts";
import {
  isKeyed,
  isPlain,
  type Keyed,
  keysOf,
  put,
  reference,
} from "../_values/objects.ts";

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

/** The entries of a plain object. */
export function recordEntries(value: unknown): Image<Entries> {
  return isPlain(value) ? keysOf(value).map((k) => [k, value[k]]) : NO_IMAGE;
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

/** Whether a value has no own enumerable key that `shape` lacks. */
export function hasNoOtherKey(value: unknown, shape: object): boolean {
  return otherKeys(value, shape).length === 0;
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

/** The numbered groups, from 1. */
export function numberedGroups(text: unknown, regex: RegExp): Image<object> {
  const found = typeof text === "string" && regex.exec(text);
  return found ? found.slice(1) : NO_IMAGE;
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
