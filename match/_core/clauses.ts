// How the interpreter runs a clause.
import { checkFunction, isYes } from "../_values/checks.ts";
import { isPlain, type Keyed, keysOf } from "../_values/objects.ts";
import { NEXT } from "../next.ts";
import { EMPTY, interpret, PLAIN } from "./interpret.ts";
import type { Node } from "./node.ts";
import { isNode } from "./syntax.ts";

/** A guard or a handler, as the engines see it. */
export type Handler = (...args: unknown[]) => unknown;

/** Whether a value matches a pattern. */
export function passes(pattern: unknown, value: unknown): boolean {
  const env = interpret(pattern, value, EMPTY, PLAIN, 0);
  // This throws for `$()` beside a named variable, as the other functions do.
  if (env?.outer) env.argumentFor(pattern, value);
  return env !== undefined;
}

/** Checks the arguments `(...patterns, ...guards, handler)`, and counts the patterns. */
export function countPatterns(args: readonly unknown[]): number {
  const last = args.length - 1;
  checkFunction("add clause", "the handler", last > 0 ? args[last] : undefined);
  let count = 1;
  while (typeof args[count] !== "function") count++;
  for (let i = count; i < last; i++) {
    checkFunction("add clause", "a guard", args[i]);
  }
  return count;
}

/** The first node in a pattern. Without one, the pattern has no variables. */
function nodeIn(pattern: unknown): Node | undefined {
  if (isNode(pattern)) return pattern;
  if (!Array.isArray(pattern) && !isPlain(pattern)) return undefined;
  for (const key of keysOf(pattern)) {
    const node = nodeIn((pattern as Keyed)[key]);
    if (node) return node;
  }
}

/** The result of the clause `.with(...args)`, or `NEXT` if it does not take the value. */
export function runClause(
  args: readonly unknown[],
  value: unknown,
  ...extra: unknown[]
): unknown {
  const count = countPatterns(args);
  let env;
  for (let i = 0; !env && i < count; i++) {
    env = interpret(args[i], value, EMPTY, PLAIN, 0);
  }
  if (!env) return NEXT;
  // A pattern that did not match may have variables too, which stay free.
  for (let i = 0; count > 1 && i < count; i++) {
    env = nodeIn(args[i])?.unsure(env) ?? env;
  }
  const first = env.outer ? env.argumentFor(args, value) : value;
  for (let i = count;; i++) {
    const callee = args[i] as Handler;
    const result = callee(first, value, ...extra);
    if (i === args.length - 1) return result;
    if (!isYes(result)) return NEXT;
  }
}
