// A fast path for the commonest patterns: literals, types, variables and `P.or`, in
// plain objects and in arrays of a fixed length. If a pattern has any other part, the
// fast path gives up, and the interpreter matches the whole pattern from its start.
// Starting again is safe, because the fast path runs no callback.
import { ANY, type Core, Node } from "../_core/node.ts";
import { refuseTsPattern } from "../_core/plain.ts";
import { isKeyed, isPlain, type Keyed, symbolsOf } from "../_values/objects.ts";
import { PLAIN } from "./context.ts";
import { EMPTY, type Environment, extend } from "./environment.ts";
import { bind, hasType, interpret } from "./interpret.ts";

/**
 * The environment after a match, `undefined` after a failure, or `null` if the fast
 * path has given up.
 */
type Outcome = Environment | undefined | null;

/** The fast path gives up below this depth, so that the interpreter reports a cycle. */
const MAX_DEPTH = 20;

/** The environment after a value has matched a whole pattern, if it does. */
export function environmentFor(
  pattern: unknown,
  value: unknown,
): Environment | undefined {
  const env = trySimple(pattern, value, EMPTY, 0);
  return env === null ? interpret(pattern, value, EMPTY, PLAIN, 0) : env;
}

function trySimple(
  pattern: unknown,
  value: unknown,
  env: Environment,
  depth: number,
): Outcome {
  if (typeof pattern !== "object" || pattern === null) {
    if (typeof pattern === "function" || pattern !== pattern) return null;
    return pattern === value ? env : undefined;
  }
  if (depth++ > MAX_DEPTH) return null;
  if (pattern instanceof Node) {
    return tryNode(pattern as Core, value, env, depth);
  }
  return Array.isArray(pattern)
    ? tryArray(pattern, value, env, depth)
    : tryObject(pattern as Keyed, value, env, depth);
}

function tryNode(
  node: Core,
  value: unknown,
  env: Environment,
  depth: number,
): Outcome {
  if (node === ANY) return env;
  if (node.kind === "bind" && node.pattern === ANY) {
    return bind(node.operand, value, env, PLAIN);
  }
  if (node.kind === "type" && typeof node.operand === "string") {
    return hasType(value, node.operand) ? env : undefined;
  }
  if (node.kind !== "or") return null;
  const branches = node.operand;
  for (let i = 0; i < branches.length; i++) {
    const branch = branches[i];
    if (typeof branch === "string" && branch !== value) continue;
    const next = trySimple(branch, value, env, depth);
    // The other branches may have variables, which stay unbound.
    if (next !== undefined) {
      return next && branches.some(isKeyed) ? extend(next, undefined) : next;
    }
  }
}

function tryArray(
  items: unknown[],
  value: unknown,
  env: Outcome,
  depth: number,
): Outcome {
  if (!Array.isArray(value)) return undefined;
  for (let i = 0; env && i < items.length; i++) {
    const item = items[i];
    // Strings have a comparison of their own, which a JIT then makes cheap.
    if (typeof item !== "string") env = trySimple(item, value[i], env, depth);
    else if (item !== value[i]) return undefined;
  }
  return env && (items.length === value.length ? env : undefined);
}

/** Inside a `for…in` over another object, V8 15 deoptimises `value[key]` again and again. */
function read(value: Keyed, key: string): unknown {
  return value[key];
}

function tryObject(
  pattern: Keyed,
  value: unknown,
  env: Outcome,
  depth: number,
): Outcome {
  // Most clauses fail on a tag, so the slow `isPlain` is called only after every key has
  // matched. A pattern such as `Object.create({})` passes the test below although it is
  // not plain. Failing early is still right for such a pattern: without an `equals`
  // method, the pattern matches only itself, and that case goes to the interpreter.
  if (
    pattern.constructor !== Object || pattern.equals !== undefined ||
    pattern === value
  ) return null;
  if (!isKeyed(value)) return void refuseTsPattern(pattern);
  // `for…in` reads the shape's cached keys, where `Object.keys` would allocate.
  for (const key in pattern) {
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    const part = pattern[key], actual = read(value, key);
    if (typeof part === "string") {
      if (part !== actual) return undefined;
    } else if (actual === undefined) return null;
    else if (!(env = trySimple(part, actual, env!, depth))) return env;
  }
  return isPlain(pattern) && symbolsOf(pattern).length === 0 ? env : null;
}
