// The nodes of the wildcard, variables and references.
import { bind, Environment } from "../_core/environment.ts";
import { interpret } from "../_core/interpret.ts";
import {
  type Core,
  type Match,
  type Name,
  Node,
  type NodeOf,
} from "../_core/node.ts";
import { malformed } from "../_core/syntax.ts";
import { reference } from "../_values/objects.ts";

/** Matches `_`. */
function matchAny(_value: unknown, env: Environment): Environment {
  return env;
}

/** The wildcard. Fast paths recognise it by identity. */
export const ANY: Core = /* @__PURE__ */ new Node("any", matchAny, undefined);

/** Matches `$`. */
export const matchBind: Match<NodeOf<"bind">> = function (
  value,
  outer,
  context,
  depth,
  holder,
  key,
) {
  const env = bind(new Environment(outer, this.operand, value), context);
  if (!env || this.pattern === ANY) return env;
  return interpret(this.pattern, value, env, context, depth, holder, key);
};

/** The node of `$`. */
export function bindNode(name: Name, pattern: unknown): Core {
  return new Node("bind", matchBind, name, pattern);
}

/** The error for a `P.ref` that has no place to refer to. */
export function misplacedRef(): TypeError {
  return malformed("P.ref must stand as a property or an element");
}

/** Matches `P.ref`. */
export const matchRef: Match<NodeOf<"ref">> = function (
  _value,
  env,
  context,
  _depth,
  holder,
  key,
) {
  if (holder === undefined) throw misplacedRef();
  const place = reference(holder, key!);
  return bind(new Environment(env, this.operand, place), context);
};
