// Recognising a built-in, whichever realm made it.
import { isObject, type Keyed, nativeClassOf } from "./objects.ts";

/** The built-in classes that patterns and walks know. */
interface Builtins {
  Map: Map<unknown, unknown>;
  Set: Set<unknown>;
  RegExp: RegExp;
}

/** Whether a value is an instance of the built-in class with this name. */
export function isBuiltin<Name extends keyof Builtins>(
  value: unknown,
  name: Name,
): value is Builtins[Name] {
  return isObject(value) && nativeClassOf(value) === name;
}

/** Whether an object is an Error of any class. */
export function isError(value: object): value is Error {
  return value instanceof Error || nativeClassOf(value).endsWith("Error");
}

/**
 * Whether an object is a Map or a Set. It is fast, as walks call it on every
 * node.
 */
export function isCollection(
  value: object,
): value is Builtins["Map" | "Set"] {
  if (value instanceof Map || value instanceof Set) return true;
  if (value instanceof Object) return false;
  const name = nativeClassOf(value);
  return name === "Map" || name === "Set";
}

/**
 * The class name of a Headers, URLSearchParams or FormData, or else `undefined`.
 * Hosts and polyfills write these classes in JavaScript, and some give them no
 * tag, so we also accept the name of a constructor.
 */
export function webCollectionName(value: Keyed): string | undefined {
  if (typeof value.get !== "function") return undefined;
  const tag = value[Symbol.toStringTag];
  if (isWebCollectionName(tag)) return tag;
  for (let at = value; (at = Object.getPrototypeOf(at));) {
    const name = at.constructor?.name;
    if (isWebCollectionName(name)) return name;
  }
  return undefined;
}

function isWebCollectionName(name: unknown): name is string {
  return name === "Headers" || name === "URLSearchParams" ||
    name === "FormData";
}
