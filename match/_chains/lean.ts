// The helpers of code that was built with the option `lean`. They match a pattern
// that holds no node by themselves, and hand any other to the interpreter that one
// of its nodes supplies. Nothing here may name the class of nodes, or a function
// that does, because a bundler would then keep the interpreter.
import { hasNodeMark, NO_IMAGE } from "../_core/marks.ts";
import type { Node } from "../_core/node.ts";
import {
  MAX_NESTING,
  notAPattern,
  patternKeys,
  tooDeep,
} from "../_core/plain.ts";
import type { Handler } from "../_interpreter/clauses.ts";
import { isBuiltin } from "../_values/builtins.ts";
import { checkPredicate } from "../_values/errors.ts";
import { isKeyed, isObject, isPlain, keysOf } from "../_values/objects.ts";
import { equal } from "../equal.ts";
import { NEXT } from "../next.ts";

/** The first node in a pattern, if it has one. */
function nodeIn(pattern: unknown, depth: number = 0): Node | undefined {
  if (!isObject(pattern)) return undefined;
  if (hasNodeMark(pattern)) {
    if ("~run" in (pattern as object)) return pattern;
    throw new TypeError(
      "Cannot use pattern: it comes from Tenon 0.3.0 or older; " +
        "upgrade that copy, or build without the option lean",
    );
  }
  if (depth > MAX_NESTING) throw tooDeep();
  const parts = Array.isArray(pattern)
    ? pattern
    : isPlain(pattern)
    ? patternKeys(pattern).map((key) => pattern[key])
    : [];
  for (const part of parts) {
    const found = nodeIn(part, depth + 1);
    if (found) return found;
  }
}

/** Whether a value matches a pattern that holds no node. */
function fits(value: unknown, pattern: unknown): boolean {
  if (typeof pattern === "function") throw notAPattern(pattern);
  if (Array.isArray(pattern)) {
    return Array.isArray(value) && value.length === pattern.length &&
      [...pattern].every((item, i) => fits(value[i], item));
  }
  if (isPlain(pattern)) {
    return isKeyed(value) && keysOf(pattern).every((key) => {
      const part = value[key];
      return (part !== undefined || key in value) && fits(part, pattern[key]);
    });
  }
  if (!isBuiltin(pattern, "RegExp")) return equal(pattern, value);
  // A new copy starts at index 0, and takes fewer bytes than `stateless`.
  const regex = pattern.global || pattern.sticky
    ? new RegExp(pattern)
    : pattern;
  return typeof value === "string" && regex.test(value);
}

/** Whether an operand holds no node, so that it binds nothing and takes one value. */
export function holdsNoNode(hole: unknown): boolean {
  // A JIT always inlines a function this small.
  return typeof hole !== "object" || !nodeIn(hole);
}

/** The class of the first node in some operands. Built code makes its own nodes with it. */
export function nodeClassIn(...holes: unknown[]): unknown {
  return nodeIn(holes)?.constructor;
}

/** The index of the first guard in a clause's arguments, once the guards are checked. */
export function startOfGuards(args: readonly unknown[]): number {
  let start = 1;
  while (start < args.length && typeof args[start] !== "function") start++;
  for (const guard of args.slice(start)) {
    checkPredicate("add clause", "a guard", guard);
  }
  return start;
}

/** Like `leanPick`, with the further arguments that guards receive. */
export function pickBy(
  args: unknown[],
  value: unknown,
  extra: unknown[],
): unknown {
  const start = startOfGuards(args), patterns = args.slice(0, start);
  const node = nodeIn(patterns);
  if (node) {
    // The array keeps a first argument that is `NEXT` apart from a failure.
    const boxed = node["~run"]([...args, (it: unknown) => [it]], value, extra);
    return boxed === NEXT ? NO_IMAGE : (boxed as [unknown])[0];
  }
  const passes = patterns.some((pattern) => fits(value, pattern)) &&
    (args.slice(start) as Handler[]).every((fn) => fn(value, value, ...extra));
  return passes ? value : NO_IMAGE;
}

/** The lean form of `pick`. */
export function leanPick(value: unknown, ...args: unknown[]): unknown {
  if (args.some((one) => isKeyed(one) || one !== one)) {
    return pickBy(args, value, []);
  }
  return args.includes(value) ? value : NO_IMAGE;
}

/** The lean form of `isAny`. */
export function leanIsAny(value: unknown, ...args: unknown[]): boolean {
  return leanPick(value, ...args) !== NO_IMAGE;
}

/** The lean form of `is`. */
export function leanIs(value: unknown, pattern: unknown): boolean {
  // Strings and numbers each have a comparison of their own, as in `is`.
  return typeof pattern === "string"
    ? value === pattern
    : isNoString(value, pattern);
}

function isNoString(value: unknown, pattern: unknown): boolean {
  if (typeof pattern === "number" && pattern === pattern) {
    return value === pattern;
  }
  // `pickBy` would do the same, but most bundles need none of its code for guards.
  const node = nodeIn(pattern);
  return node
    ? node["~run"]([pattern, () => true], value, []) === true
    : fits(value, pattern);
}

/** The lean form of `testOf`. */
export function leanTestOf(pattern: unknown): (value: unknown) => boolean {
  return (value) => leanIs(value, pattern);
}
