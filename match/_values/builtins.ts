// Recognising a built-in, whichever realm made it. Like `instanceof`, these
// functions look at what a value inherits from. Subclasses and proxies therefore
// count, and a `Symbol.toStringTag`, which any object can claim, does not.
import { isObject, type Keyed } from "./objects.ts";

/** The built-in classes that patterns, `equal` and walks know. */
interface Builtins {
  Map: Map<unknown, unknown>;
  Set: Set<unknown>;
  Date: Date;
  RegExp: RegExp;
  Error: Error;
}

/** The name of a prototype's class, if the engine itself provides that class. */
function nativeName(prototype: object): string | undefined {
  const { constructor } = prototype;
  return typeof constructor === "function" &&
      constructor.prototype === prototype &&
      /\[native code]\s*}\s*$/.test(
        Function.prototype.toString.call(constructor),
      )
    ? constructor.name
    : undefined;
}

function foreignBuiltinOf(value: object): keyof Builtins | undefined {
  for (let at = value; (at = Object.getPrototypeOf(at));) {
    const name = at.constructor?.name;
    switch (name) {
      case "Map":
      case "Set":
      case "Date":
      case "RegExp":
      case "Error":
        if (nativeName(at)) return name;
    }
  }
  return undefined;
}

/** The built-in class that an object is an instance of. */
export function builtinOf(value: object): keyof Builtins | undefined {
  if (value instanceof Map) return "Map";
  if (value instanceof Set) return "Set";
  if (value instanceof Date) return "Date";
  if (value instanceof RegExp) return "RegExp";
  if (value instanceof Error) return "Error";
  return value instanceof Object ? undefined : foreignBuiltinOf(value);
}

/** Whether a value is an instance of the built-in class with this name. */
export function isBuiltin<Name extends keyof Builtins>(
  value: unknown,
  name: Name,
): value is Builtins[Name] {
  return isObject(value) && builtinOf(value) === name;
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
  const name = foreignBuiltinOf(value);
  return name === "Map" || name === "Set";
}

/** The kind of a typed array, such as `"Uint8Array"`, whatever its own tag says. */
export function typedArrayName(value: object): string | undefined {
  return ArrayBuffer.isView(value)
    ? Reflect.get(Int8Array.prototype, Symbol.toStringTag, value)
    : undefined;
}

/** Whether two prototypes are of one class. A built-in is one class in all realms. */
export function isSameClass(a: object, b: object): boolean {
  if (a === b) return true;
  const name = a.constructor?.name;
  return name === b.constructor?.name && !!nativeName(a) && !!nativeName(b);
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
