// The interpreter. It walks a pattern as the user wrote it, and knows only the
// patterns that no constructor makes. A node brings its own matching.
//
// Each function returns the environment after a match, or `undefined` after a failure.
// The methods of a trace return `undefined` too, so `return trace?.fail(…)` fails.
//
// Most clauses fail on a string, so strings are compared in place wherever nothing is
// traced and no `P.using` applies. Each such place has its own comparison, which a JIT
// then makes cheap.
import {
  isKeyed,
  isPlain,
  type Keyed,
  nativeClassOf,
  symbolsOf,
} from "../_values/objects.ts";
import { equal } from "../equal.ts";
import type { Context } from "./context.ts";
import type { Environment } from "./environment.ts";
import type { Node } from "./node.ts";
import {
  checkNesting,
  isKind,
  isNode,
  NODE,
  refuseStranger,
} from "./syntax.ts";

/** The environment with no variables. Only a node can add one, so it has no methods. */
export const EMPTY = {} as Environment;

/** The context of an ordinary match. */
export const PLAIN: Context = { equal };

/** Matches `value`, which is `holder[key]` if it is an element or a property. */
export function interpret(
  pattern: unknown,
  value: unknown,
  env: Environment,
  context: Context,
  depth: number,
  holder?: Keyed,
  key?: PropertyKey,
): Environment | undefined {
  if (typeof pattern === "string" && context === PLAIN) {
    return pattern === value ? env : undefined;
  }
  if (typeof pattern === "object" && pattern !== null) {
    checkNesting(depth++);
    if (Array.isArray(pattern)) {
      return matchArray(pattern, value, env, context, depth) ??
        context.trace?.inside(pattern);
    }
    const object = pattern as Keyed;
    const isLiteral = object.constructor === Object;
    if (!isLiteral && object["~tenon"] === NODE) {
      return (pattern as Node).match(value, env, context, depth, holder, key);
    }
    // `isPlain` is slow, so it waits until the keys have matched. An object that only
    // inherits from a literal is data. It may fail early all the same, unless it is
    // the value itself or has an `equals` method.
    if ((isLiteral && !object.equals && object !== value) || isPlain(object)) {
      return matchObject(object, value, env, context, depth);
    }
  }
  if (isKeyed(pattern)) {
    refuseStranger(pattern);
    if (nativeClassOf(pattern) === "RegExp") {
      // A copy starts at index 0, and leaves the regex's `lastIndex` as it was.
      const regex: RegExp = pattern.global || pattern.sticky
        ? new RegExp(pattern as never)
        : pattern as never;
      return typeof value === "string" && regex.test(value)
        ? env
        : context.trace?.fail(pattern, value);
    }
  }
  return context.equal(pattern, value)
    ? env
    : context.trace?.fail(pattern, value);
}

function matchArray(
  pattern: readonly unknown[],
  value: unknown,
  env: Environment | undefined,
  context: Context,
  depth: number,
): Environment | undefined {
  checkNesting(depth);
  if (!Array.isArray(value)) return context.trace?.fail(pattern, value);
  const head = pattern[0];
  if (typeof head === "string" && context === PLAIN && head !== value[0]) {
    return;
  }
  for (let i = 0; i < pattern.length; i++) {
    // This is `isElastic`, written out because that gains a tenth.
    const item = pattern[i] as Node | null;
    if (typeof item === "object" && item?.elasticity && isNode(item)) {
      return item.elasticity.matchArray(pattern, value, env!, context, depth);
    }
  }
  if (value.length !== pattern.length) {
    // With ts-pattern's `...P.array()` among the items, any length should match.
    pattern.forEach(refuseStranger);
    return context.trace?.fail(pattern, value);
  }
  for (let i = 0; i < pattern.length; i++) {
    env = interpret(
      pattern[i],
      value[i],
      env!,
      context,
      depth,
      value as never,
      i,
    );
    if (!env) return context.trace?.under(i);
  }
  return env;
}

/** Inside a `for…in` over another object, V8 15 deoptimises `value[key]` again and again. */
function read(value: Keyed, key: string): unknown {
  return value[key];
}

/**
 * Matches an object pattern. A schema or a pattern of ts-pattern may be a plain object
 * too. Looking for those in every pattern would be slow, so we look only where such an
 * object is sure to lead: at a value that is no object, at a part that is no object,
 * and at an absent key. Valibot's schemas start with the string `"schema"`.
 */
function matchObject(
  pattern: Keyed,
  value: unknown,
  env: Environment | undefined,
  context: Context,
  depth: number,
): Environment | undefined {
  checkNesting(depth);
  if (!isKeyed(value)) {
    refuseStranger(pattern);
    return context.trace?.fail(pattern, value);
  }
  // `for…in` reads the shape's cached keys, where `Object.keys` would allocate.
  for (const key in pattern) {
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    const part = pattern[key];
    if (typeof part === "string" && context === PLAIN && part !== "schema") {
      if (part !== read(value, key)) return;
    } else {
      env = matchProperty(part, value, env!, context, depth, pattern, key);
      if (!env) return;
    }
  }
  for (const key of symbolsOf(pattern)) {
    env &&= matchProperty(
      pattern[key],
      value,
      env,
      context,
      depth,
      pattern,
      key,
    );
  }
  return isPlain(pattern) ? env : context.trace?.fail(pattern, value);
}

/** Matches `object[key]` against the `pattern` that `shape` has for that key. */
function matchProperty(
  pattern: unknown,
  object: Keyed,
  env: Environment,
  context: Context,
  depth: number,
  shape: Keyed,
  key: PropertyKey,
): Environment | undefined {
  const value = object[key];
  if (typeof pattern !== "object" || value === undefined) refuseStranger(shape);
  if (value !== undefined || isKind(pattern, "optional") || key in object) {
    return interpret(pattern, value, env, context, depth, object, key) ??
      context.trace?.under(key);
  }
  // An optional pattern of ts-pattern would have allowed the absent key.
  refuseStranger(pattern);
  return context.trace?.absent(pattern, key);
}
