// What emitted code calls for a `P.lazy`.
import { PLAIN } from "../_interpreter/context.ts";
import { matchesLazy } from "../_interpreter/recursion.ts";
import type { Equals } from "../_core/node.ts";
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

/** The test for a `P.lazy`. It asks for the pattern at its first use. */
export function recursiveTest(
  thunk: () => unknown,
  equals?: Equals,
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
