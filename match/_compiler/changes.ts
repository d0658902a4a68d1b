// Noticing that the user has changed a pattern. The interpreter sees every change,
// so code that is compiled in its place must be dropped after one. Only arrays and
// plain objects can change, and a `P.lazy` watches its own pattern.
import { isNode } from "../_core/node.ts";
import { partsOf } from "../_core/syntax.ts";
import { isObject, isPlain, type Keyed, keysOf } from "../_values/objects.ts";
import { load } from "./load.ts";
import { Writer } from "./writer.ts";

/** A pattern and all the objects in it, each once. */
export function objectsIn(pattern: unknown): Set<unknown> {
  const objects = new Set([pattern]);
  for (const object of objects) {
    for (const part of partsOf(object)) if (isObject(part)) objects.add(part);
  }
  return objects;
}

/** Makes a test of whether a property or an element has been replaced or removed. */
export function watchParts(objects: readonly unknown[]): () => boolean {
  const holders = objects.filter((it) => Array.isArray(it) || isPlain(it));
  if (holders.length === 0) return () => false;
  const out = new Writer();
  const program = out.program("", () => {
    for (const object of holders) {
      const isArray = Array.isArray(object);
      const keys = isArray ? ["length", ...object.keys()] : keysOf(object);
      for (const key of keys) {
        const part = (object as Keyed)[key];
        const [holder, name] = [out.constant(object), out.literal(key)];
        const isSame = `Object.is(${holder}[${name}], ${out.literal(part)})`;
        const isThere = part === undefined && !isArray
          ? ` && ${name} in ${holder}`
          : "";
        out.line(`if (!(${isSame}${isThere})) return true;`);
      }
    }
    out.line("return false;");
  });
  return load(program) ?? (() => true);
}

function countKeys(objects: readonly Keyed[]): number {
  let count = 0;
  for (const object of objects) {
    // `for…in` reads the shape's cached keys, where `Object.keys` would allocate.
    for (const _key in object) count++;
    count += Object.getOwnPropertySymbols(object).length;
  }
  return count;
}

/** Makes a test of whether a key has been added. It is far slower than `watchParts`. */
export function watchKeys(objects: readonly unknown[]): () => boolean {
  const open = objects.filter(isPlain).filter(Object.isExtensible);
  const count = countKeys(open);
  return () => countKeys(open) !== count;
}

/** Makes a test of whether some objects have changed in any way. */
export function watch(objects: readonly unknown[]): () => boolean {
  const hasOtherParts = watchParts(objects), hasNewKeys = watchKeys(objects);
  return () => hasOtherParts() || hasNewKeys();
}

/**
 * Whether a part of a pattern calls none of the user's code, and still refuses a
 * value after a key has been added anywhere inside it. `P.not` and `P.exact` do not.
 */
export function keepsRefusing(part: unknown): boolean {
  if (!isNode(part)) return true;
  const { kind, operand } = part;
  if (kind === "test") return !isObject(operand.given);
  return ["any", "type", "and", "or", "many", "rest"].includes(kind) ||
    (kind === "optional" && !operand) ||
    (kind === "not" && ![...objectsIn(part)].some(isPlain));
}
