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

/** Writes code that runs `exit` if a property or an element was replaced or removed. */
function checkParts(objects: unknown[], exit: string, out: Writer): void {
  for (const object of objects) {
    const isArray = Array.isArray(object);
    if (!isArray && !isPlain(object)) continue;
    for (const key of isArray ? ["length", ...object.keys()] : keysOf(object)) {
      const part = (object as Keyed)[key];
      const [holder, name] = [out.constant(object), out.literal(key)];
      const isSame = `Object.is(${holder}[${name}], ${out.literal(part)})`;
      const isThere = part === undefined && !isArray
        ? ` && ${name} in ${holder}`
        : "";
      out.line(`if (!(${isSame}${isThere})) ${exit}`);
    }
  }
}

/** Writes code that runs `exit` if a key was added. It is far slower than `checkParts`. */
function checkKeys(objects: unknown[], exit: string, out: Writer): void {
  const count = out.temporary();
  for (const object of objects.filter(isPlain).filter(Object.isExtensible)) {
    const holder = out.constant(object);
    const total = Object.keys(object).length +
      Object.getOwnPropertySymbols(object).length;
    out.line(`${count} = Object.getOwnPropertySymbols(${holder}).length;`);
    // `for…in` reads the shape's cached keys, where `Object.keys` would allocate.
    out.line(`for (const key in ${holder}) ${count}++;`);
    out.line(`if (${count} !== ${total}) ${exit}`);
  }
}

/** Makes a test of whether some objects have changed in any way. */
export function watch(objects: unknown[]): (() => boolean) | undefined {
  if (!objects.some((it) => Array.isArray(it) || isPlain(it))) return undefined;
  const out = new Writer();
  const program = out.program("", () => {
    checkParts(objects, "return true;", out);
    checkKeys(objects, "return true;", out);
    out.line("return false;");
  });
  return load(program) ?? (() => true);
}

/**
 * Whether a part of a pattern calls none of the user's code, and still refuses a
 * value after a key has been added anywhere inside it. `P.not` and `P.exact` do not.
 */
function keepsRefusing(part: unknown): boolean {
  if (!isNode(part)) return true;
  switch (part.kind) {
    case "any":
    case "type":
    case "and":
    case "or":
    case "many":
    case "rest":
      return true;
    case "test":
      return !isObject(part.operand.given);
    case "view":
      return part.operand.pure && !isObject(part.operand.given);
    case "optional":
    case "maybe":
      return !part.operand;
    case "not":
      return ![...objectsIn(part)].some(isPlain);
    case "bind":
    case "literal":
    case "when":
    case "deep":
    case "ref":
    case "lazy":
    case "using":
      return false;
  }
}

/** A function that runs `compiled` while the pattern is unchanged, and else `interpreted`. */
export function whileUnchanged(
  pattern: unknown,
  compiled: (value: unknown, recursion: number) => unknown,
  interpreted: (value: unknown) => boolean,
): typeof interpreted | undefined {
  const objects = [...objectsIn(pattern)], out = new Writer();
  const exit = `return ${out.constant(interpreted)}(value);`;
  const test = `if (!${out.constant(compiled)}(value, 0)) return false;`;
  // Where it is safe, only a value that passes the test pays for `checkKeys`.
  const testsFirst = objects.every(keepsRefusing);
  return load(out.program("value", () => {
    checkParts(objects, exit, out);
    if (testsFirst) out.line(test);
    checkKeys(objects, exit, out);
    if (!testsFirst) out.line(test);
    out.line("return true;");
  }));
}
