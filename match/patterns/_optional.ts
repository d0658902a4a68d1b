// The node for a value that may be absent.
import { callBack } from "../_core/context.ts";
import { boundIn, Environment } from "../_core/environment.ts";
import { interpret } from "../_core/interpret.ts";
import {
  type Core,
  type Fallback,
  type Match,
  Node,
  type NodeOf,
} from "../_core/node.ts";
import { matchElastic, type Stretch } from "./_items.ts";

/** Matches a value, or else its absence. */
export const matchOptional: Match<NodeOf<"optional" | "maybe">> = function (
  value,
  env,
  context,
  depth,
  holder,
  key,
) {
  const { operand: fallback, pattern } = this;
  if (value === undefined) {
    if (!fallback) return new Environment(env);
    const bindings = context.watched?.(env, fallback.length > 0) ??
      boundIn(env);
    value = callBack(context, fallback, bindings);
  }
  return interpret(pattern, value, env, context, depth, holder, key);
};

/** The elasticity of `P.optional`. */
export const OPTIONAL: Stretch = { matchArray: matchElastic, max: 1 };

/** The node of `P.optional`. */
export function optionalNode(fallback: Fallback, pattern: unknown): Core {
  return new Node("optional", matchOptional, fallback, pattern, OPTIONAL);
}
