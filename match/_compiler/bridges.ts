// Functions that emitted code calls for what it does not do in line.
import { interpretArray } from "../_interpreter/arrays.ts";
import { PLAIN } from "../_interpreter/context.ts";
import { matchesLazy } from "../_interpreter/recursion.ts";
import { cellOf, scopeOf, valueOf } from "../_interpreter/scope.ts";
import type { Equals, Name } from "../_core/node.ts";
import { compileTest } from "./compile_pattern.ts";
import { FREE } from "./places.ts";

/** Tests a value, inside `recursion` levels of `P.lazy`. */
export type RecursiveTest = (value: unknown, recursion: number) => unknown;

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
  const outer = scopeOf(boundNames, boundValues, FREE);
  const context = { ...PLAIN, equals, recursion };
  const scope = interpretArray(items, array, outer, context, 0);
  return scope && names.map((name) => {
    const cell = cellOf(scope, name);
    return cell ? valueOf(cell) : FREE;
  });
}

/**
 * A thunk that builds new thunks gives a new pattern at every level, and to
 * compile each would cost more than it saves. So a pattern that is first met
 * past these levels is interpreted until it has been used this often.
 */
const EAGER_LEVELS = 3, INTERPRETED_USES = 32;

/** Deeper levels go to the interpreter, which does not exhaust the call stack. */
const COMPILED_LEVELS = 200;

/** The tests made so far, so that a pattern that refers to itself closes a loop. */
let tests: WeakMap<object, Map<unknown, RecursiveTest>> | undefined;

/** The test for a `P.lazy`. It asks for the pattern at its first use. */
export function recursiveTest(
  thunk: () => unknown,
  equals: Equals | undefined,
): RecursiveTest {
  const byEquals = (tests ??= new WeakMap()).get(thunk) ?? new Map();
  tests.set(thunk, byEquals);
  if (byEquals.has(equals)) return byEquals.get(equals);
  let uses = 0;
  let compiled: RecursiveTest | false | undefined;
  const test: RecursiveTest = (value, recursion) => {
    if (
      compiled === undefined &&
      (recursion < EAGER_LEVELS || ++uses > INTERPRETED_USES)
    ) {
      compiled = compileTest(thunk(), equals) ?? false;
    }
    return compiled && recursion < COMPILED_LEVELS
      ? compiled(value, recursion + 1)
      : matchesLazy(thunk, value, { ...PLAIN, equals, recursion }, 0);
  };
  byEquals.set(equals, test);
  return test;
}
