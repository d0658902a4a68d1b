// The interpreter. It walks a pattern as the user wrote it, with no conversion.
// Each function returns the environment after a match, or `undefined` after a failure.
// The methods of a trace return `undefined` too, so `return trace?.fail(…)`
// fails.
//
// The long lists of arguments are deliberate. Whatever seldom changes is in
// `context`. The others change at every step, so an object that held them would
// be allocated at every step: a JIT cannot remove one that goes into a recursive
// call.
import {
  ANY,
  type Core,
  isKind,
  isNode,
  type Name,
  NO_IMAGE,
  Node,
  type NodeOf,
  type Type,
  type View,
} from "../_core/node.ts";
import { isBuiltin } from "../_values/builtins.ts";
import {
  isKeyed,
  isPlain,
  type Keyed,
  reference,
  symbolsOf,
} from "../_values/objects.ts";
import {
  MAX_NESTING,
  misplaced,
  notAPattern,
  refuseTsPattern,
  stateless,
  tooDeep,
} from "../_core/syntax.ts";
import { interpretArray } from "./arrays.ts";
import { bindingsSoFar, type Context, isEqualIn, untraced } from "./context.ts";
import { interpretDeep } from "./deep.ts";
import { callJournaled, matchesLazy } from "./recursion.ts";
import { cellOf, type Environment, extend, valueOf } from "./environment.ts";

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
  let matches: unknown;
  if (typeof pattern !== "object" || pattern === null) {
    if (typeof pattern === "function") throw notAPattern(pattern);
    matches = context.equals === undefined
      ? pattern === value || (pattern !== pattern && value !== value)
      : isEqualIn(pattern, value, context);
  } else if (pattern instanceof Node) {
    if (pattern === ANY) return env;
    const core = pattern as Core;
    if (core.kind === "bind" && core.pattern === ANY) {
      return bind(core.operand, value, env, context);
    }
    return interpretNode(core, value, env, context, depth + 1, holder, key);
  } else if (depth >= MAX_NESTING) {
    throw tooDeep();
  } else if (Array.isArray(pattern)) {
    return interpretArray(pattern, value, env, context, depth + 1) ??
      context.trace?.inside(pattern);
  } else if (isPlain(pattern)) {
    return interpretObject(pattern, value, env, context, depth + 1);
  } else if (isNode(pattern)) {
    // This node comes from another copy of the library. That is rare, so it is
    // tested late.
    return interpretNode(
      pattern,
      value,
      env,
      context,
      depth + 1,
      holder,
      key,
    );
  } else if (isBuiltin(pattern, "RegExp")) {
    matches = typeof value === "string" && stateless(pattern).test(value);
  } else matches = isEqualIn(pattern, value, context);
  return matches ? env : context.trace?.fail(pattern, value);
}

/** Binds a variable, or compares it if it is bound. */
export function bind(
  name: Name,
  value: unknown,
  env: Environment,
  context: Context,
): Environment | undefined {
  const cell = cellOf(env, name);
  if (cell === undefined) return extend(env, name, value);
  const bound = valueOf(cell);
  return isEqualIn(bound, value, context)
    ? env
    : context.trace?.differs(name, bound, value);
}

/** Matches a value, or else its absence, against a `P.optional` or `P.maybe`. */
export function interpretOptional(
  { operand: fallback, pattern }: NodeOf<"optional" | "maybe">,
  value: unknown,
  env: Environment,
  context: Context,
  depth: number,
  holder: Keyed | undefined,
  key: PropertyKey | undefined,
): Environment | undefined {
  if (value === undefined) {
    if (!fallback || context.assume !== undefined) {
      return extend(env, undefined);
    }
    const bindings = bindingsSoFar(env, context, fallback.length > 0);
    value = callJournaled(context, fallback, bindings);
  }
  return interpret(pattern, value, env, context, depth + 1, holder, key);
}

function interpretProperty(
  pattern: unknown,
  object: Keyed,
  key: PropertyKey,
  env: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  const value = object[key];
  let next;
  if (value !== undefined || isKind(pattern, "optional") || key in object) {
    next = interpret(pattern, value, env, context, depth, object, key);
  } else {
    // An optional pattern of ts-pattern would have allowed the absent key.
    refuseTsPattern(pattern);
    context.trace?.fail(pattern, value, true);
  }
  return next ?? context.trace?.under(key);
}

/**
 * Matches an object pattern. A pattern that ts-pattern built is a plain object
 * too, and must be refused. Checking every pattern for that would be slow, so
 * we check only when the value is no object, or when the pattern has a method
 * or a symbol key. A pattern of ts-pattern always reaches one of those checks.
 */
function interpretObject(
  pattern: Keyed,
  value: unknown,
  outer: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  if (!isKeyed(value)) {
    refuseTsPattern(pattern);
    return context.trace?.fail(pattern, value);
  }
  let env: Environment | undefined = outer;
  // `for…in` reads the shape's cached keys, where `Object.keys` would allocate.
  for (const key in pattern) {
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    const part = pattern[key];
    if (typeof part === "function") refuseTsPattern(pattern);
    env = interpretProperty(part, value, key, env, context, depth);
    if (env === undefined) return undefined;
  }
  for (const key of symbolsOf(pattern)) {
    refuseTsPattern(pattern);
    env = interpretProperty(pattern[key], value, key, env, context, depth);
    if (env === undefined) return undefined;
  }
  return env;
}

/** Whether a value has a `typeof` name, is nullish, or is an instance of a class. */
export function hasType(value: unknown, type: Type): boolean {
  if (type === "number") return typeof value === "number";
  if (type === "string") return typeof value === "string";
  if (typeof type === "function") return value instanceof type;
  if (type === "nullish") return value === null || value === undefined;
  // deno-lint-ignore valid-typeof
  return typeof value === type;
}

/** Matches a node. `depth` is the depth of the node's sub-patterns. */
function interpretNode(
  node: Core,
  value: unknown,
  env: Environment,
  context: Context,
  depth: number,
  holder: Keyed | undefined,
  key: PropertyKey | undefined,
): Environment | undefined {
  if (depth > MAX_NESTING + 1) throw tooDeep();
  let next: Environment | undefined = env;
  switch (node.kind) {
    case "bind":
      next = bind(node.operand, value, env, context);
      return next &&
        interpret(node.pattern, value, next, context, depth, holder, key);
    case "type":
      if (hasType(value, node.operand)) return env;
      return context.trace?.fail(node, value);
    case "and":
      for (let i = 0; next !== undefined && i < node.operand.length; i++) {
        const part = node.operand[i];
        next = interpret(part, value, next, context, depth, holder, key);
      }
      return next;
    case "or": {
      const branches = node.operand;
      let failures;
      for (let i = 0; i < branches.length; i++) {
        const branch = branches[i];
        next = interpret(branch, value, env, context, depth, holder, key);
        if (next !== undefined) {
          return branches.some(isKeyed) ? extend(next, undefined) : next;
        }
        if (context.trace) (failures ??= []).push(context.trace.failure);
      }
      return context.trace?.failAll(node, value, failures);
    }
    case "not": {
      const inner = context.assume === undefined
        ? context
        : { ...context, assume: !context.assume };
      next = interpret(node.pattern, value, env, inner, depth, holder, key);
      return next === undefined ? env : context.trace?.fail(node, value);
    }
    case "optional":
      return interpretOptional(
        node,
        value,
        env,
        context,
        depth - 1,
        holder,
        key,
      );
    case "any":
      return env;
    case "lazy":
      return matchesLazy(node.operand, value, context, depth) ? env : undefined;
    case "using": {
      const inner = { ...context, equals: node.operand };
      return interpret(node.pattern, value, env, inner, depth, holder, key);
    }
    case "ref":
      if (holder === undefined) throw misplaced("ref");
      return bind(node.operand, reference(holder, key!), env, context);
    default:
      return interpretCall(node, value, env, context, depth);
  }
}

/**
 * Matches the kinds of node that pass the value to a function. It also refuses
 * the kinds that only an array pattern may hold.
 */
function interpretCall(
  node: NodeOf<
    "literal" | "test" | "when" | "view" | "deep" | "many" | "maybe" | "rest"
  >,
  value: unknown,
  env: Environment,
  context: Context,
  depth: number,
): Environment | undefined {
  let matches: unknown = context.assume;
  switch (node.kind) {
    case "literal":
      matches = isEqualIn(node.operand, value, context);
      break;
    case "test":
      matches = node.operand.accepts(value, node.operand.given as never);
      break;
    case "when": {
      const test = node.operand;
      const bindings = bindingsSoFar(env, context, test.length > 1);
      matches ??= callJournaled(context, test, value, bindings);
      break;
    }
    case "view": {
      const { of, pure, given } = node.operand as View & { given: never };
      if (matches !== undefined && !pure) break;
      const image = pure
        ? of(value, given)
        : given === undefined
        ? callJournaled(context, of as (value: unknown) => unknown, value)
        : callJournaled(context, of, value, given);
      if (image === NO_IMAGE) return context.trace?.fail(node, value);
      return interpret(node.pattern, image, env, context, depth) ??
        context.trace?.within(node.operand, image);
    }
    case "deep": {
      const { children, only } = node.operand;
      if (matches !== undefined && (children || only)) break;
      return interpretDeep(node, value, env, untraced(context), depth) ??
        context.trace?.fail(node, value);
    }
    default:
      throw misplaced(node.kind satisfies "many" | "maybe" | "rest");
  }
  return matches ? env : context.trace?.fail(node, value);
}
