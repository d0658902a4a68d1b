// The end of a chain: what happens when no clause takes the value.
import { unwrap } from "../../_shared/syntax/ast.ts";
import { type Code, Mapped } from "../../_shared/syntax/edits.ts";
import { handlerResult } from "./calls.ts";
import { always, type Arm } from "./choices.ts";
import type { Printer } from "./printer.ts";
import { asValue, call } from "./syntax.ts";

/** An expression for the ending's handler, with the check that the library makes of it. */
export function checkedFallback(out: Printer): Code {
  const { fallback, site } = out.plan, expression = asValue(fallback!.node);
  if (fallback!.isFunction) return expression;
  const isOptional = site.ending!.method === "exhaustive";
  const check = out.helper(isOptional ? "checkFallback" : "checkOtherwise");
  return call(check, expression);
}

/** The last choice of a chain. */
export function endingOf(out: Printer): Arm {
  const { fallback, root, site: { ending } } = out.plan;
  if (fallback) {
    const args = { places: [root], isTakenApart: false };
    return always(out.reads.scoped(() => handlerResult(fallback, args, out)));
  }
  if (!ending || ending.method === "orUndefined") return always("void 0");
  // A stack trace then points at `.exhaustive`.
  const callee = unwrap(ending.call.callee);
  const method = callee.type === "MemberExpression" ? callee.property : callee;
  const fail = new Mapped(method, out.helper("fail"));
  return always(call(fail, out.value()));
}
