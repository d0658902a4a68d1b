// Copying a node, for every part of `rewrite`.
import { isBuiltin, isCollection, isError } from "../_values/builtins.ts";
import {
  defineOwn,
  isObject,
  type Keyed,
  nativeClassOf,
} from "../_values/objects.ts";
import { hasPrivateFields } from "../_values/private_fields.ts";
import { show } from "../_values/show.ts";
import { childKeysOf, type Ignored } from "./children.ts";

type Constructors = Record<string, new (source: object) => object>;

/**
 * A new object with a built-in's internal state, such as the entries of a Map,
 * but none of its properties. It is `undefined` for any other object.
 */
function copyInternalState(node: object): object | undefined {
  if (Array.isArray(node)) return new Array(node.length);
  if (isError(node)) {
    const error = new Error();
    for (const key of Reflect.ownKeys(error)) {
      Reflect.deleteProperty(error, key);
    }
    return error;
  }
  const name = nativeClassOf(node);
  if (/^(Map|Set|Date|RegExp|\w+Array)$/.test(name)) {
    return new (globalThis as unknown as Constructors)[name]!(node);
  }
  if (ArrayBuffer.isView(node)) {
    return new DataView(node.buffer, node.byteOffset, node.byteLength);
  }
  if (!/ (Number|String|Boolean)]/.test(Object.prototype.toString.call(node))) {
    return undefined;
  }
  const primitive: unknown = node.valueOf?.();
  return isObject(primitive) ? undefined : Object(primitive);
}

/**
 * Whether a Map or Set keeps its entries in another object, as an Immer draft
 * does. A copy with the same class and properties would write to that object too.
 */
function keepsEntriesElsewhere(
  node: Map<unknown, unknown> | Set<unknown>,
): boolean {
  const { prototype } = isBuiltin(node, "Map") ? Map : Set;
  try {
    return Reflect.get(prototype, "size", node) !== node.size;
  } catch {
    // The node is a proxy, which has the class and the properties of its target.
    return false;
  }
}

/**
 * Whether a key names a method that changes a Map or Set. Libraries freeze a
 * collection by shadowing these methods with own properties that throw.
 */
function isMutator(key: PropertyKey): boolean {
  return key === "set" || key === "add" || key === "delete" || key === "clear";
}

/** Whether an own property is enumerable and holds a value, not a getter. */
function isDataProperty(node: object, key: PropertyKey): boolean {
  const property = Object.getOwnPropertyDescriptor(node, key);
  return !!property?.enumerable && "value" in property;
}

function copyProperty(node: Keyed, key: PropertyKey, copy: Keyed): void {
  const property = Object.getOwnPropertyDescriptor(node, key)!;
  // V8's getter for `stack` would not work on the copy, so we copy its value.
  if (!("value" in property || (key === "stack" && isError(node)))) {
    Object.defineProperty(copy, key, { ...property, configurable: true });
    return;
  }
  // We read the value itself, as a proxy's descriptor may hold a different one.
  const { enumerable } = property, value = node[key];
  if (enumerable && !(key in copy)) copy[key] = value;
  // The copy already has `length` or `lastIndex`, which cannot be redefined.
  else if (Object.hasOwn(copy, key)) Reflect.set(copy, key, value);
  else defineOwn(copy, key, value, enumerable);
}

/** A copy of a node, with its class and its own properties. It is never frozen. */
export function shallowCopy(node: object): object {
  const prototype = Object.getPrototypeOf(node);
  // These two calls together are faster than `Reflect.ownKeys`.
  const names = Object.getOwnPropertyNames(node);
  const symbols = Object.getOwnPropertySymbols(node);
  if (symbols.length === 0) {
    // An array lists its indexes, then `length`, then whatever else it has.
    if (prototype === Array.prototype && names.at(-1) === "length") {
      return (node as unknown[]).slice();
    }
    if (
      prototype === Object.prototype &&
      names.every((key) => isDataProperty(node, key))
    ) {
      return { ...node };
    }
  }
  const inner = copyInternalState(node);
  if (isCollection(node) && keepsEntriesElsewhere(node)) return inner!;
  if (hasPrivateFields(node)) {
    throw new TypeError(
      `Cannot rewrite tree: a copy of ${show(node)} would lack its #private ` +
        "fields; keep the walk out of it with enter, and let the rule rebuild it",
    );
  }
  const copy = inner
    ? Object.setPrototypeOf(inner, prototype)
    : Object.create(prototype);
  const isLocked = isCollection(node) && Object.isFrozen(node);
  for (const key of [...names, ...symbols]) {
    if (!isLocked || !isMutator(key)) copyProperty(node as Keyed, key, copy);
  }
  return copy;
}

/** Writes to a typed array, and says whether it holds the value, or a float near it. */
function takesElement(array: Keyed, key: PropertyKey, value: unknown): boolean {
  if (typeof value !== typeof array[key]) return false;
  array[key] = value;
  return array[key] === value || nativeClassOf(array).startsWith("Float");
}

/** Writes a child into a copy. If the property is a getter, the child replaces it. */
export function setChild(copy: object, key: PropertyKey, value: unknown): void {
  const node = copy as Keyed;
  if (typeof key !== "number") {
    const property = Object.getOwnPropertyDescriptor(node, key);
    if (!property?.enumerable || !("value" in property)) {
      return defineOwn(node, key, value);
    }
    // A boxed String's characters are read-only, and a typed array would convert.
    const isConverted = ArrayBuffer.isView(node) && /^\d+$/.test(String(key)) &&
      !takesElement(node, key, value);
    if (!property.writable || isConverted) {
      throw new TypeError(
        `Cannot rewrite tree: ${show(node)} cannot hold ${show(value)} in ` +
          `place of ${show(property.value)}; pass only to say what a node is`,
      );
    }
  }
  node[key] = value;
}

/** Changes the values in a copy from `before` to `after`. */
export function replaceChildren(
  copy: object,
  before: readonly unknown[],
  after: readonly unknown[],
  ignore: Ignored,
): object {
  // A subclass's own methods might refuse the write, or pass it on to the original.
  if (isBuiltin(copy, "Set")) {
    Set.prototype.clear.call(copy);
    for (const value of after) Set.prototype.add.call(copy, value);
    return copy;
  }
  const isMap = isBuiltin(copy, "Map");
  const keys = isMap
    ? [...Map.prototype.keys.call(copy)]
    : childKeysOf(copy, ignore);
  for (let i = 0; i < after.length; i++) {
    if (Object.is(before[i], after[i])) continue;
    if (isMap) Map.prototype.set.call(copy, keys![i], after[i]);
    else setChild(copy, keys ? keys[i] as string : i, after[i]);
  }
  return copy;
}
