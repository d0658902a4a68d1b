// The nodes that pass the value to a function.
import { bindingsOnDemand, callBack, type Context } from "../_core/context.ts";
import { interpret } from "../_core/interpret.ts";
import {
  type Core,
  type Equals,
  type Match,
  Node,
  type NodeOf,
  type View,
} from "../_core/node.ts";
import { NO_IMAGE } from "../_core/syntax.ts";
import { isYes } from "../_values/checks.ts";

/** Matches `P.when`. */
export const matchWhen: Match<NodeOf<"when">> = function (value, env, context) {
  const test = this.operand;
  const bindings = env.outer || context.onRead
    ? bindingsOnDemand.call(context, env, test.length > 1)
    : {};
  return isYes(callBack(context, test, value, bindings))
    ? env
    : context.trace?.fail(this, value);
};

/** The node of `P.when`. */
export function whenNode(
  test: NodeOf<"when">["operand"],
  expected?: string,
): Core {
  return new Node("when", matchWhen, test, expected);
}

/** Matches a view. */
export const matchView: Match<NodeOf<"view">> = function (
  value,
  env,
  context,
  depth,
) {
  const { of, pure, given } = this.operand;
  const image = pure
    ? of(value, given as never)
    : given === undefined
    ? callBack(context, of, value)
    : callBack(context, of, value, given);
  if (image === NO_IMAGE) return context.trace?.fail(this, value);
  return interpret(this.pattern, image, env, context, depth) ??
    context.trace?.within(this.operand, image);
};

/** The node for the values whose image under a view matches. */
export function viewNode(view: View, pattern: unknown): Core {
  return new Node("view", matchView, view, pattern);
}

/** The node of a view that has no side effects. */
export function image(
  of: View["of"],
  pattern: unknown,
  details: Omit<View, "of" | "pure"> = {},
): Core {
  const { given, expected, locate, likeProperty, hasShape, hasDataKeys } =
    details;
  // Every such view has the same keys, so that the engines see one shape.
  return viewNode(
    {
      of,
      pure: true,
      given,
      expected,
      locate,
      likeProperty,
      hasShape,
      hasDataKeys,
    },
    pattern,
  );
}

function equalByEquals(
  this: Context,
  expected: unknown,
  actual: unknown,
): boolean {
  return isYes(callBack(this, this.equals!, expected, actual));
}

/** A context in which `equals`, if given, compares the literals and the repeated variables. */
export function comparingBy(
  equals: Equals | undefined,
  context: Context,
): Context {
  return equals ? { ...context, equals, equal: equalByEquals } : context;
}

/** Matches `P.using`. */
export const matchUsing: Match<NodeOf<"using">> = function (
  value,
  env,
  context,
  depth,
  holder,
  key,
) {
  const inner = comparingBy(this.operand, context);
  return interpret(this.pattern, value, env, inner, depth, holder, key);
};

/** The node of `P.using`. */
export function usingNode(equals: Equals, pattern: unknown): Core {
  return new Node("using", matchUsing, equals, pattern);
}
