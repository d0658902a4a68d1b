// What the library means by an object, its class and its keys.

/** Anything that has keys. */
export type Keyed = Record<PropertyKey, unknown>;

/** Whether a value is an object, an array or a function. */
export function isKeyed(value: unknown): value is Keyed {
  return typeof value === "object"
    ? value !== null
    : typeof value === "function";
}

/** Whether a value is an object or an array. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Whether a value is an object literal, of any realm, or has no prototype. */
export function isPlain(value: unknown): value is Keyed {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null ||
    (!(prototype instanceof Object) && !Object.getPrototypeOf(prototype) &&
      prototype.constructor?.name === "Object");
}

/**
 * The key of a getter that marks a class of plain data, such as `Vector`. `equal`
 * compares two objects by their properties if it gives the same for both. An
 * `equals` method would overflow the stack on deep data.
 */
export const STRUCTURAL: unique symbol = /* @__PURE__ */ Symbol.for(
  "tenon.structural",
);

const nativeClasses = /* @__PURE__ */ new WeakMap<object, string>();

/**
 * The name of the nearest class of an object that the engine itself provides, such
 * as `"Map"`, in any realm. Subclasses and proxies count, as for `instanceof`. A
 * `Symbol.toStringTag`, which any object can claim, does not.
 */
export function nativeClassOf(object: object): string {
  const prototype = Object.getPrototypeOf(object);
  if (!prototype) return "";
  let name = nativeClasses.get(prototype);
  if (name === undefined) {
    name = /\[native code]\s*}\s*$/.test(prototype.constructor)
      ? prototype.constructor.name as string
      : nativeClassOf(prototype);
    nativeClasses.set(prototype, name);
  }
  return name;
}

/** Whether an object has this own enumerable key. */
export function hasKey(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** The own enumerable symbols. */
export function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length
    ? symbols.filter((key) => hasKey(object, key))
    : symbols;
}

/** The own enumerable keys: strings, then symbols. */
export function keysOf(object: object): (string | symbol)[] {
  const symbols = symbolsOf(object);
  const names = Object.keys(object);
  return symbols.length === 0 ? names : [...names, ...symbols];
}

/** Makes an own property, whatever setters the prototype has. */
export function defineOwn(
  object: object,
  key: PropertyKey,
  value: unknown,
  enumerable: boolean = true,
): void {
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable,
    configurable: true,
  });
}

/** Sets a property of a plain object, where `__proto__` is a key like any other. */
export function put(object: Keyed, key: PropertyKey, value: unknown): void {
  if (key === "__proto__") defineOwn(object, key, value);
  else object[key] = value;
}

/** A plain copy of part of an array, with `undefined` for each hole. */
export function elements(
  array: ArrayLike<unknown>,
  from: number,
  to: number,
): unknown[] {
  const copy = new Array(to > from ? to - from : 0);
  for (let i = from; i < to; i++) copy[i - from] = array[i];
  return copy;
}

/** What `P.ref` binds: an object that reads and writes `holder[key]`. */
export function reference(
  holder: Keyed,
  key: PropertyKey,
): { get(): unknown; set(value: unknown): void } {
  return {
    get: () => holder[key],
    set: (value) => put(holder, key, value),
  };
}
