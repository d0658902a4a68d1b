// What emitted code calls for a `P.lazy`.
import { PLAIN } from "../_interpreter/context.ts";
import { matchesLazy } from "../_interpreter/recursion.ts";
import type { Equals } from "../_core/node.ts";
import { objectsIn, watch } from "./changes.ts";
import { compileTest } from "./compile_pattern.ts";

/** Tests a value, inside `recursion` levels of `P.lazy`. */
export type RecursiveTest = (value: unknown, recursion: number) => unknown;

/**
 * The function of a `P.lazy` may build a new pattern at every level of recursion, and
 * compiling each would cost more than it saves. So only the first `EAGER_LEVELS` are
 * compiled at once. A deeper pattern is compiled after `INTERPRETED_USES` uses.
 */
const EAGER_LEVELS = 3, INTERPRETED_USES = 32;

/** Deeper levels go to the interpreter, which does not exhaust the call stack. */
const COMPILED_LEVELS = 200;

/** The tests made so far, so that a pattern that refers to itself closes a loop. */
let tests: WeakMap<object, Map<unknown, RecursiveTest>> | undefined;

/**
 * Counts the outermost calls of all tests. Within one such call, each test asks
 * only once whether the user has changed its pattern.
 */
let round = 0;

/** The test for a `P.lazy`. It asks for the pattern at its first use. */
export function recursiveTest(
  thunk: () => unknown,
  equals?: Equals,
): RecursiveTest {
  const byEquals = (tests ??= new WeakMap()).get(thunk) ?? new Map();
  tests.set(thunk, byEquals);
  if (byEquals.has(equals)) return byEquals.get(equals);
  let uses = 0, checkedIn = 0, hasChanged: (() => boolean) | undefined;
  let compiled: RecursiveTest | false | undefined;
  const test: RecursiveTest = (value, recursion) => {
    if (recursion === 0) round++;
    if (hasChanged !== undefined && checkedIn !== round) {
      checkedIn = round;
      if (hasChanged()) compiled = false;
    }
    if (
      compiled === undefined &&
      (recursion < EAGER_LEVELS || ++uses > INTERPRETED_USES)
    ) {
      const pattern = thunk();
      compiled = compileTest(pattern, equals) ?? false;
      // The user cannot change an object that the function makes anew at each call.
      const again = objectsIn(thunk());
      hasChanged = watch([...objectsIn(pattern)].filter((it) => again.has(it)));
    }
    return compiled && recursion < COMPILED_LEVELS
      ? compiled(value, recursion + 1)
      : matchesLazy(thunk, value, { ...PLAIN, equals, recursion }, 0);
  };
  byEquals.set(equals, test);
  return test;
}
