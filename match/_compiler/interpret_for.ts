// What emitted code calls for a pattern that only the interpreter can match.
import { cellOf, Environment } from "../_core/environment.ts";
import { EMPTY, interpret, PLAIN } from "../_core/interpret.ts";
import type { Equals, Name } from "../_core/node.ts";
import { NO_IMAGE } from "../_core/syntax.ts";
import { comparingBy } from "../patterns/_callbacks.ts";
import type { Recursion } from "./compile_lazy.ts";
import { FREE } from "./places.ts";

/** An environment that binds each name to the value at its index, unless that is `FREE`. */
export function environmentOf(
  names: readonly Name[],
  values: readonly unknown[],
): Environment {
  return names.reduce(
    (env, name, i) =>
      values[i] === FREE ? env : new Environment(env, name, values[i]),
    EMPTY,
  );
}

/** Matches a value with the interpreter. It gives the values of `names`, or `NO_IMAGE`. */
export function interpretFor(
  value: unknown,
  pattern: unknown,
  boundNames: readonly Name[],
  boundValues: readonly unknown[],
  names: readonly Name[],
  equals: Equals | undefined,
  outer: Recursion | undefined,
): unknown {
  const bound = environmentOf(boundNames, boundValues);
  const plain = outer ? { ...PLAIN, recursion: outer.depth } : PLAIN;
  const env = interpret(pattern, value, bound, comparingBy(equals, plain), 0);
  if (!env) return NO_IMAGE;
  return names.map((name) => {
    const cell = cellOf(env, name);
    return cell ? cell.value : FREE;
  });
}
