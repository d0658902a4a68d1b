// Guards that the library refuses because they are async or generators. The library
// is given a stand-in for each guard, so that the check and the message are its own.
import { _, match, whereNot } from "@tenon/tenon/match";
import { type Syntax, unwrap } from "../syntax/ast.ts";
import type { Source } from "./source.ts";

/** Gives the stand-in for an expression that is known to be a function. */
export type FunctionReader = (expression: Syntax) => unknown;

function messageOf(
  standIn: unknown,
  use: (guard: () => boolean) => void,
): string | undefined {
  try {
    if (typeof standIn === "function") use(standIn as () => boolean);
  } catch (error) {
    return (error as Error).message;
  }
}

/** The library's message for a guard of a clause, if it is sure to refuse it. */
export function guardFault(
  guard: Syntax,
  read: FunctionReader,
): string | undefined {
  return messageOf(read(guard), (fn) => match(0).with(_, fn, fn).orUndefined());
}

/** The library's message for a call of `whereNot`, if that is sure to throw. */
export function whereNotFault(
  expression: Syntax,
  source: Source,
  read: FunctionReader,
): string | undefined {
  const call = unwrap(expression);
  const guard = call.type === "CallExpression" &&
    source.calledBy(call) === "whereNot" && call.arguments[0];
  return guard ? messageOf(read(guard), whereNot) : undefined;
}
