// The nodes that combine other patterns.
import { Environment } from "../_core/environment.ts";
import { interpret } from "../_core/interpret.ts";
import { type Core, type Match, Node, type NodeOf } from "../_core/node.ts";
import { isKeyed } from "../_values/objects.ts";

/** Matches `P.and`. */
export const matchAnd: Match<NodeOf<"and">> = function (
  value,
  outer,
  context,
  depth,
  holder,
  key,
) {
  let env: Environment | undefined = outer;
  for (const part of this.operand) {
    env &&= interpret(part, value, env, context, depth, holder, key);
  }
  return env;
};

/** The node of `P.and`. */
export function andNode(parts: readonly unknown[]): Core {
  return new Node("and", matchAnd, parts);
}

/** Matches `P.or`. */
export const matchOr: Match<NodeOf<"or">> = function (
  value,
  outer,
  context,
  depth,
  holder,
  key,
) {
  const branches = this.operand;
  let failures;
  for (let i = 0; i < branches.length; i++) {
    const env = interpret(
      branches[i],
      value,
      outer,
      context,
      depth,
      holder,
      key,
    );
    // The other branches may have variables, which stay free.
    if (env) return branches.some(isKeyed) ? new Environment(env) : env;
    if (context.trace) (failures ??= []).push(context.trace.failure);
  }
  return context.trace?.failAll(this, value, failures);
};

/** The node of `P.or`. */
export function orNode(branches: readonly unknown[]): Core {
  return new Node("or", matchOr, branches);
}

/** Matches `P.not`. */
export const matchNot: Match<NodeOf<"not">> = function (
  value,
  env,
  context,
  depth,
  holder,
  key,
) {
  return interpret(this.pattern, value, env, context, depth, holder, key)
    ? context.trace?.fail(this, value)
    : env;
};

/** The node of `P.not`. */
export function notNode(pattern: unknown): Core {
  return new Node("not", matchNot, undefined, pattern);
}
