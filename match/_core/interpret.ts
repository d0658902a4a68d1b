// The interpreter. It walks a pattern as the user wrote it, and knows only the
// patterns that no constructor makes. A node brings its own matching.
//
// Each function returns the environment after a match, or `undefined` after a failure.
// The methods of a trace return `undefined` too, so `return trace?.fail(…)` fails.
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
import {
  checkNesting,
  isElastic,
  isKind,
  isNode,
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
  if (isKeyed(pattern)) {
    checkNesting(depth++);
    if (pattern.constructor !== Object) {
      if (Array.isArray(pattern)) {
        return matchArray(pattern, value, env, context, depth) ??
          context.trace?.inside(pattern);
      }
      if (isNode(pattern)) {
        return pattern.match(value, env, context, depth, holder, key);
      }
    }
    refuseStranger(pattern);
    if (isPlain(pattern)) {
      return matchObject(pattern, value, env, context, depth);
    }
    if (nativeClassOf(pattern) === "RegExp") {
      // A copy starts at index 0, and leaves the regex's `lastIndex` as it was.
      const regex: RegExp = pattern["global"] || pattern["sticky"]
        ? new RegExp(pattern)
        : pattern;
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
  items: readonly unknown[],
  value: unknown,
  outer: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  checkNesting(depth);
  if (!Array.isArray(value)) return context.trace?.fail(items, value);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (isElastic(item)) {
      return item.elasticity!.matchArray(items, value, outer, context, depth);
    }
  }
  if (value.length !== items.length) {
    // With ts-pattern's `...P.array()` among the items, any length should match.
    items.filter(isKeyed).forEach(refuseStranger);
    return context.trace?.fail(items, value);
  }
  let env: Environment | undefined = outer;
  for (let i = 0; env && i < items.length; i++) {
    env =
      interpret(items[i], value[i], env, context, depth, value as never, i) ??
        context.trace?.under(i);
  }
  return env;
}

function matchObject(
  pattern: Keyed,
  value: unknown,
  outer: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  checkNesting(depth);
  if (!isKeyed(value)) return context.trace?.fail(pattern, value);
  let env: Environment | undefined = outer;
  // `for…in` reads the shape's cached keys, where `Object.keys` would allocate.
  for (const key in pattern) {
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    env = matchProperty(pattern[key], value, key, env, context, depth);
    if (!env) return env;
  }
  for (const key of symbolsOf(pattern)) {
    env &&= matchProperty(pattern[key], value, key, env, context, depth);
  }
  return env;
}

function matchProperty(
  pattern: unknown,
  object: Keyed,
  key: PropertyKey,
  env: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  const value = object[key];
  if (typeof pattern === "string" && context === PLAIN) {
    return pattern === value ? env : undefined;
  }
  if (value !== undefined || isKind(pattern, "optional") || key in object) {
    return interpret(pattern, value, env, context, depth, object, key) ??
      context.trace?.under(key);
  }
  // An optional pattern of ts-pattern would have allowed the absent key.
  if (isKeyed(pattern)) refuseStranger(pattern);
  return context.trace?.absent(pattern, key);
}
