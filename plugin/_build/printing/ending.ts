// The end of a chain: what happens when no clause takes the value.
import { type Syntax, unwrap } from "../../_shared/syntax/ast.ts";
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
  const isOptional = site.ending!.method === "exhaustive";
  const check = out.helper(isOptional ? "checkFallback" : "checkOtherwise");
  return call(check, expression);
}

/** The call that throws the chain's `MatchError`. */
function failureOf(ending: Syntax<"CallExpression">, out: Printer): Code {
  // A stack trace then points at `.exhaustive`.
  const callee = unwrap(ending.callee);
  const method = callee.type === "MemberExpression" ? callee.property : callee;
  const fail = new Mapped(method, out.helper("fail"));
  return call(fail, out.value(), tagsOf(out));
}

/** The last choice of a chain. */
export function endingOf(out: Printer): Arm {
  const { fallback, root, site: { ending } } = out.plan;
  if (!ending || ending.method === "orUndefined") return always("void 0");
  if (!fallback) return always(failureOf(ending.call, out));
  const args = { places: [root], isTakenApart: false };
  const result = out.reads.scoped(() => handlerResult(fallback, args, out));
  if (fallback.isFunction || ending.method !== "exhaustive") {
    return always(result);
  }
  const given = functionOf(fallback, out);
  return always([
    "(",
    given,
    " ? ",
    result as Code,
    " : ",
    failureOf(ending.call, out),
    ")",
  ]);
}
