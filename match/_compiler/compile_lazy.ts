// What emitted code calls for a `P.lazy`.
import { passes } from "../_core/clauses.ts";
import { EMPTY, interpret, PLAIN } from "../_core/interpret.ts";
import type { Equals, NodeOf } from "../_core/node.ts";
import type { Answers } from "../patterns/_answers.ts";
import { comparingBy } from "../patterns/_callbacks.ts";
import { compileTest } from "./compile_pattern.ts";
import { compiledWhenHot } from "./warm.ts";

/** The open levels of `P.lazy` around some compiled code. */
export interface Recursion {
  readonly depth: number;
  readonly answers: Answers<boolean>;
}

/** Tests a value against a recursive pattern. */
export type RecursiveTest = (value: unknown, outer?: Recursion) => boolean;

/**
 * The function of a `P.lazy` may build a new pattern at every level of recursion, and
 * compiling each would cost more than it saves. So only the first `EAGER_LEVELS` are
 * compiled at once. A deeper pattern is compiled after `INTERPRETED_USES` uses.
 */
const EAGER_LEVELS = 3;
const INTERPRETED_USES = 32;

/** Deeper levels go to the interpreter, which does not exhaust the call stack. */
const COMPILED_LEVELS = 200;

/** The tests made so far, so that a pattern that refers to itself closes a loop. */
let tests: WeakMap<object, Map<unknown, RecursiveTest>> | undefined;

/** The test for a `P.lazy`. It asks for the pattern at its first use. */
export function recursiveTest(
  lazy: NodeOf<"lazy">,
  equals?: Equals,
): RecursiveTest {
  const { thunk, givenBy } = lazy.operand;
  const byEquals = (tests ??= new WeakMap()).get(thunk) ?? new Map();
  tests.set(thunk, byEquals);
  if (byEquals.has(equals)) return byEquals.get(equals);
  let uses = 0;
  let compiled: RecursiveTest | false | undefined;
  /** Tests of one pattern share their answers, though their functions differ. */
  let question: unknown = {};
  const test: RecursiveTest = (value, outer) => {
    const depth = outer?.depth ?? 0;
    if (
      compiled === undefined &&
      (depth < EAGER_LEVELS || ++uses > INTERPRETED_USES)
    ) {
      const { original, copy } = givenBy(thunk);
      compiled = compileTest(copy, equals) ?? false;
      question = equals ? test : original;
    }
    const answers = outer?.answers ??
      new (lazy.operand.Answers as typeof Answers<boolean>)();
    let answer = answers.recall(question, value);
    if (answer !== undefined) return answer;
    if (compiled && depth < COMPILED_LEVELS) {
      answer = compiled(value, { depth: depth + 1, answers });
      answers.note(question, value, answer);
    } else {
      const context = comparingBy(equals, { ...PLAIN, recursion: depth });
      answer = !!interpret(lazy, value, EMPTY, context, 0);
      answers.note(question, value, answer, true);
    }
    return answer;
  };
  byEquals.set(equals, test);
  return test;
}

/** The test for a `P.lazy` in a function that the plugin built. It compiles once that pays. */
export function keptTestOf(pattern: unknown): (value: unknown) => boolean {
  return compiledWhenHot(
    (value) => passes(pattern, value),
    () => compileTest(pattern),
  );
}
