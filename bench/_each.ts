import { compare, type Entrant } from "./_harness.ts";

let loops = 0;

/**
 * An entrant that calls `fn` on every input. Each gets a loop of its own, as in
 * a real program: a shared one would inline none of them, and its cost would
 * flatter every ratio.
 */
export function each<T>(
  inputs: readonly T[],
  fn: (input: T) => unknown,
): Entrant {
  return new Function(
    "inputs",
    "fn",
    "results",
    `return () => { // ${loops++}
      for (let i = 0; i < inputs.length; i++) results[i] = fn(inputs[i]);
      return results;
    };`,
  )(inputs, fn, Array.from(inputs, () => null));
}

/** Compares functions over the same inputs. The first is the baseline. */
export function compareOver<T>(
  group: string,
  inputs: readonly T[],
  functions: Record<string, (input: T) => unknown>,
): Promise<void> {
  const entrants = Object.entries(functions)
    .map(([name, fn]) => [name, each(inputs, fn)]);
  return compare(group, Object.fromEntries(entrants));
}

/** More inputs than a branch predictor can remember. */
export function sample<T>(make: () => T): T[] {
  return Array.from({ length: 50_000 }, make);
}
