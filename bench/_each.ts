import { deepStrictEqual } from "node:assert/strict";
import {
  compare,
  type CompareOptions,
  type Entrant,
  skipsGroup,
} from "./_harness.ts";

let loops = 0;

/**
 * An entrant that calls `fn` on every input. Each gets a loop of its own, as in
 * a real program: a shared one would inline none of them, and its cost would
 * flatter every ratio. Results escape, but are not kept, which would time the
 * garbage collector instead. No property is read after the loop, because V8
 * compiles the loop before it has seen that code run, and would deoptimise there.
 */
function each<T>(inputs: readonly T[], fn: (input: T) => unknown): Entrant {
  return new Function(
    "inputs",
    "fn",
    "box",
    `return () => { // ${loops++}
      for (let i = 0; i < inputs.length; i++) box.result = fn(inputs[i]);
      return box;
    };`,
  )(inputs, fn, { result: null });
}

/** Compares functions, which must agree on every input. The first is the baseline. */
export async function compareOver<T>(
  group: string,
  inputs: readonly T[],
  functions: Record<string, (input: T) => unknown>,
  options?: CompareOptions,
): Promise<void> {
  if (skipsGroup()) return;
  const entries = Object.entries(functions);
  for (const input of new Set(inputs)) {
    const expected = entries[0]![1](input);
    for (const [name, fn] of entries) {
      const result = fn(input);
      if (result === expected) continue;
      deepStrictEqual(result, expected, `${group}: ${name} disagrees`);
    }
  }
  const entrants = entries.map(([name, fn]) => [name, each(inputs, fn)]);
  await compare(group, Object.fromEntries(entrants), options);
}

/** More inputs than a branch predictor can remember. */
export function sample<T>(make: () => T): T[] {
  return Array.from({ length: 50_000 }, make);
}
