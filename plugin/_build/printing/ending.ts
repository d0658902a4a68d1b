// The end of a chain: what happens when no clause takes the value.
import {
  type Call,
  methodNodeOf,
  methodOf,
} from "../../_shared/syntax/calls.ts";
import { type Code, Mapped } from "../../_shared/syntax/edits.ts";
import { functionOf, handlerResult } from "./calls.ts";
import { always, type Arm } from "./choices.ts";
import type { Printer } from "./printer.ts";
import { asValue, call } from "./syntax.ts";
import { tagsOf } from "./tags.ts";

/** An expression for the ending's handler, with the check that the library makes of it. */
export function checkedFallback(out: Printer): Code {
  const { fallback, site } = out.plan, expression = asValue(fallback!.node);
  if (fallback!.isFunction) return expression;
  const isOptional = methodOf(site.ending!) === "exhaustive";
  const check = out.helper(isOptional ? "checkFallback" : "checkOtherwise");
  return call(check, expression);
}

/** The call that throws the chain's `MatchError`. */
function failureOf(ending: Call, out: Printer): Code {
  // A stack trace then points at `.exhaustive`.
  const fail = new Mapped(methodNodeOf(ending), out.helper("fail"));
  return call(fail, out.value(), tagsOf(out));
}

/** The last choice of a chain. */
export function endingOf(out: Printer): Arm {
  const { fallback, root, site } = out.plan;
  const ending = site.ending!;
  if (methodOf(ending) === "orUndefined") return always("void 0");
  if (!fallback) return always(failureOf(ending, out));
  const args = { places: [root], isTakenApart: false };
  const result = out.reads.scoped(() => handlerResult(fallback, args, out));
  if (fallback.isFunction || methodOf(ending) !== "exhaustive") {
    return always(result);
  }
  const given = functionOf(fallback, out);
  const failure = failureOf(ending, out);
  return always(["(", given, " ? ", result as Code, " : ", failure, ")"]);
}
