// The code of `matcher`, `overload` and `matches`, which give a function. All that
// the library would do when the chain is built runs once, in the site's setup.
import { signatureOf } from "@tenon/tenon/compiler";
import type { Operand } from "../../_shared/reading/operands.ts";
import { stateOf } from "../../_shared/reading/source.ts";
import { lastNameOf, rootOf } from "../../_shared/syntax/calls.ts";
import { type Code, joined } from "../../_shared/syntax/edits.ts";
import type { Callee } from "../planning/callees.ts";
import type { ClausePlan } from "../planning/clauses.ts";
import { callWithExtras, isInlined } from "./calls.ts";
import { always, type Choice } from "./choices.ts";
import { checksOf, choicesOf } from "./clauses.ts";
import { checkedFallback, endingOf } from "./ending.ts";
import { linksOf, testOf } from "./inline_sites.ts";
import { assumptionsOf, asWritten, readOperands } from "./operands.ts";
import type { Printer } from "./printer.ts";
import { RETURN, statementsOf } from "./statements.ts";
import { allOf, asValue, call } from "./syntax.ts";

/** The user's own expression for the function that starts the site. */
function starterText(out: Printer): string {
  return out.file.copy(out.plan.site.first.callee);
}

/** Evaluates a callee in the setup, unless it is inlined or names a fixed function. */
function evaluate(callee: Callee, expression: Code, out: Printer): void {
  const { node, isFixed } = callee, { source } = out.file;
  if (isInlined(callee, out)) return;
  if (!isFixed || !source.bindingOf(node)) {
    out.variables.set(callee, out.once(expression));
  } else if (stateOf(node, source) === "unknown") {
    // The name throws here if its declaration has not run yet.
    out.once(expression);
  }
}

/**
 * Whether an operand is spelt like a pattern, as `adult` is, and not like `Status.Late`
 * or `LIMIT`. It is then worth the compiler's bytes. Either way, the result is the same.
 */
function isLikelyPattern({ assumed, node }: Operand): boolean {
  const names = [rootOf(node), node].map(lastNameOf);
  return assumed === "primitive" &&
    !names.some((name = "") => /^[A-Z]/.test(name));
}

/** Does in the setup what `.with` would do for a compiled clause. */
function prepare(plan: ClausePlan, out: Printer): void {
  readOperands(plan, out);
  for (const callee of plan.callees) {
    evaluate(callee, asValue(callee.node), out);
  }
  if (plan.hasAssumptions) {
    // Where an assumption fails, the library makes a function for the pattern.
    const written = asWritten(plan, out);
    const picker = out.plan.site.starter === "overload" ||
        plan.clause.operands.some(isLikelyPattern)
      ? call(
        out.helper("compiledPicker"),
        `${starterText(out)}()`,
        ...written,
      )
      : call(out.helper("picker"), ...written);
    const holds = allOf(assumptionsOf(plan, out));
    out.variables.set(plan, out.once([holds, " ? null : ", picker]));
  }
  for (const check of checksOf(plan, out)) out.setup.push([check, ";"]);
}

/** The function of a chain. */
function chainFunction(value: string, out: Printer): Code {
  const { stages, fallback, site } = out.plan;
  const isOverload = site.starter === "overload";
  const chains = stages.map((stage) =>
    stage.kind === "library"
      ? out.once([`${starterText(out)}()`, linksOf(stage.clauses)])
      : stage.clauses.forEach((plan) => prepare(plan, out))
  );
  if (fallback) evaluate(fallback, checkedFallback(out), out);
  const signatures: string[] = [];
  const choices = stages.flatMap((stage, i): Choice[] => {
    if (stage.kind === "compiled") {
      for (const plan of isOverload ? stage.clauses : []) {
        const own = JSON.stringify(signatureOf([plan.clause.pattern]));
        const picker = out.variables.get(plan);
        signatures.push(picker ? `${picker} ?? ${own}` : own);
      }
      return choicesOf(stage.groups, out);
    }
    const part = out.once(`${chains[i]}.otherwise(${out.helper("decline")})`);
    signatures.push(part);
    out.chains.push(chains[i]!);
    const args = [isOverload ? `...${value}` : value];
    return [{ ...always(callWithExtras(part, args, out)), mayDecline: true }];
  });
  const body = statementsOf([...choices, endingOf(out)], RETURN, out);
  const parameters = isOverload
    ? `...${value}`
    : value + (out.readsExtras ? `, ...${out.extras()}` : "");
  const fn = arrowOf(parameters, body, out);
  return isOverload
    ? call(out.helper("overloaded"), fn, ...signatures)
    : call(out.helper("withSource"), fn);
}

/** The function of `matches`. */
function testFunction(value: string, out: Printer): Code {
  const plan = out.plan.clauses[0]!;
  readOperands(plan, out);
  const test = testOf({ ...plan, hasAssumptions: false }, out);
  const fn = arrowOf(value, [RETURN(test), " "], out);
  if (!plan.hasAssumptions) return ["(0, ", fn, ")"];
  const byLibrary = call(starterText(out), ...asWritten(plan, out));
  return [allOf(assumptionsOf(plan, out)), " ? ", ["(", fn, ") : "], byLibrary];
}

function arrowOf(parameters: string, body: Code, out: Printer): Code {
  return [`(${parameters}) => { `, out.setting.frame.declaration, body, "}"];
}

/** The expression of a site that gives a function. */
export function functionSiteCode(out: Printer): Code {
  const value = `${out.setting.prefix}v`;
  out.reads.alias(out.plan.root, value);
  const fn = out.plan.site.starter === "matches"
    ? testFunction(value, out)
    : chainFunction(value, out);
  if (out.setup.length === 0) return fn;
  const line = `\n${out.setting.indent}`;
  const body = joined([...out.setup, RETURN(fn)], `${line}  `);
  return [`(() => {${line}  `, body, `${line}})()`];
}
