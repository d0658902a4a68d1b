// The nodes that test one value, and call none of the user's code.
import {
  type Core,
  type Match,
  Node,
  type NodeOf,
  type Test,
  type Type,
} from "../_core/node.ts";

function hasType(value: unknown, type: Type): boolean {
  // A JIT makes `typeof` cheap only beside a literal.
  if (type === "number") return typeof value === "number";
  if (type === "string") return typeof value === "string";
  if (typeof type === "function") return value instanceof type;
  // deno-lint-ignore valid-typeof
  return type === "nullish" ? value == null : typeof value === type;
}

/** Matches `P.string` and its kin, and `P.instanceOf`. */
export const matchType: Match<NodeOf<"type">> = function (value, env, context) {
  return hasType(value, this.operand) ? env : context.trace?.fail(this, value);
};

/** The node for a `typeof` name, for `"nullish"`, or for a class. */
export function typeNode(type: Type): Core {
  return new Node("type", matchType, type);
}

/** Matches `P.value`. */
export const matchLiteral: Match<NodeOf<"literal">> = function (
  value,
  env,
  context,
) {
  return context.equal(this.operand, value)
    ? env
    : context.trace?.fail(this, value);
};

/** The node of `P.value`. */
export function literalNode(expected: unknown): Core {
  return new Node("literal", matchLiteral, expected);
}

/** Matches a node of `test`. */
export const matchTest: Match<NodeOf<"test">> = function (value, env, context) {
  const { accepts, given } = this.operand;
  return accepts(value, given as never)
    ? env
    : context.trace?.fail(this, value);
};

/** The node for the values that a pure predicate accepts. */
export function test(
  accepts: Test["accepts"],
  expected: Test["expected"],
  given?: unknown,
  details?: Pick<Test, "fault" | "hasShape">,
): Core {
  return new Node("test", matchTest, { accepts, expected, given, ...details });
}
