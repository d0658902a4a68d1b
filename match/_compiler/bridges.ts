// Functions that emitted code calls for what it does not do in line.
import { interpretArray } from "../_interpreter/arrays.ts";
import { PLAIN } from "../_interpreter/context.ts";
import { interpret } from "../_interpreter/interpret.ts";
import { cellOf, EMPTY, scopeOf, valueOf } from "../_interpreter/scope.ts";
import type { Bindings, Equals } from "../_node.ts";
import { MAX_RECURSION, tooRecursive } from "../_syntax.ts";
import { compileTest } from "./compile_pattern.ts";
import { FREE } from "./places.ts";

/** Tests a value, inside `recursion` levels of `P.lazy`. */
export type RecursiveTest = (value: unknown, recursion: number) => unknown;

/** Matches an array with the interpreter, and gives the values of `names`. */
export function interpretedArray(
  items: readonly unknown[],
  names: readonly string[],
  equals: Equals | undefined,
): (array: unknown, bound: Bindings, recursion: number) => unknown {
  return (array, bound, recursion) => {
    const context = { ...PLAIN, equals, recursion };
    const scope = interpretArray(items, array, scopeOf(bound), context, 0);
    return scope && names.map((name) => {
      const cell = cellOf(scope, name);
      return cell ? valueOf(cell) : FREE;
    });
  };
}

/**
 * A thunk that builds new thunks gives a new pattern at every level, and to
 * compile each would cost more than it saves. So the first uses are interpreted.
 */
const INTERPRETED_USES = 32;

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
  let compiled: RecursiveTest | undefined;
  const test: RecursiveTest = (value, outer) => {
    if (outer >= MAX_RECURSION) throw tooRecursive();
    const recursion = outer + 1;
    if (compiled) return compiled(value, recursion);
    const pattern = thunk();
    if (++uses === INTERPRETED_USES) compiled = compileTest(pattern, equals);
    return interpret(pattern, value, EMPTY, { ...PLAIN, equals, recursion }, 0);
  };
  byEquals.set(equals, test);
  return test;
}
