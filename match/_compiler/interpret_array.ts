// What emitted code calls for an array whose backtracking needs a memo.
import type { Equals, Name } from "../_core/node.ts";
import { interpretArray } from "../_interpreter/arrays.ts";
import { PLAIN } from "../_interpreter/context.ts";
import { cellOf, environmentOf, valueOf } from "../_interpreter/environment.ts";
import { FREE } from "./places.ts";

/** Matches an array with the interpreter, and gives the values of `names`. */
export function interpretArrayFor(
  array: unknown,
  items: readonly unknown[],
  boundNames: readonly Name[],
  boundValues: readonly unknown[],
  names: readonly Name[],
  equals: Equals | undefined,
  recursion: number,
): unknown[] | undefined {
  const outer = environmentOf(boundNames, boundValues, FREE);
  const context = { ...PLAIN, equals, recursion };
  const env = interpretArray(items, array, outer, context, 0);
  return env && names.map((name) => {
    const cell = cellOf(env, name);
    return cell ? valueOf(cell) : FREE;
  });
}
