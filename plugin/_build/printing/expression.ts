// Choices as one conditional expression.
import type { Code } from "../../_shared/syntax/edits.ts";
import {
  type Arm,
  type Choice,
  isTotal,
  reachable,
  type Switch,
} from "./choices.ts";
import type { Printer } from "./printer.ts";
import { after, allOf, anyOf, onFailure } from "./syntax.ts";

/** The conditions under which an arm gives a result, and that result. */
export function whenTaken(
  { conditions, result, mayDecline, onDecline }: Arm,
  out: Printer,
): [conditions: readonly Code[], result: Code] {
  if (!mayDecline) return [conditions, result as Code];
  const leads = conditions.length === 0 || onDecline !== undefined;
  const value = leads ? out.leading(result as Code) : result as Code;
  const [isTaken, name] = out.isResult(value);
  return [[...conditions, onFailure(isTaken, onDecline)], name];
}

/** One arm that stands for some choices, which are tried if `conditions` hold. */
function nested(
  conditions: readonly Code[],
  choices: readonly Choice[],
  indent: string,
  out: Printer,
): Arm {
  const arms = reachable(choices).flatMap((c) => armsOf(c, indent, out));
  const [only, second] = arms;
  if (!second) {
    return { ...only!, conditions: [...conditions, ...only!.conditions] };
  }
  const result = ["(", conditional(arms, `${indent}  `, out), ")"];
  const mayDecline = !isTotal(arms.at(-1)!);
  return { kind: "arm", conditions, result, mayDecline };
}

function armsOfSwitch(
  { subject, again, cases, fallsThrough }: Switch,
  indent: string,
  out: Printer,
): Arm[] {
  if (fallsThrough) {
    return cases.flatMap(({ then }) => then)
      .flatMap((choice) => armsOf(choice, indent, out));
  }
  const arms = cases.map(({ values, then }, i) => {
    const tests = values.map((
      value,
      k,
    ): Code => [
      i + k === 0 ? subject : again(),
      ` === ${out.constant(value)}`,
    ]);
    return nested([anyOf(tests)], then, indent, out);
  });
  if (arms.filter(({ mayDecline }) => mayDecline).length < 2) return arms;
  // No value has two cases, so one test for `NEXT` serves them all.
  const exclusive = arms.map((arm) => ({ ...arm, mayDecline: false }));
  const result = ["(", conditional(exclusive, `${indent}  `, out), ")"];
  return [{ kind: "arm", conditions: [], result, mayDecline: true }];
}

function armsOf(choice: Choice, indent: string, out: Printer): Arm[] {
  switch (choice.kind) {
    case "arm":
      return [choice];
    case "if":
      return [nested([choice.condition], choice.then, indent, out)];
    case "switch":
      return armsOfSwitch(choice, indent, out);
  }
}

function conditional(
  all: readonly Arm[],
  indent: string,
  out: Printer,
): Code {
  const arms = reachable(all), parts: Code[] = [];
  for (const [i, arm] of arms.entries()) {
    // If the last handler gives `NEXT`, so does the whole expression. We omit that test.
    const isLast = i === arms.length - 1 && !arm.onDecline;
    const [conditions, result] = isLast
      ? [arm.conditions, arm.result as Code]
      : whenTaken(arm, out);
    if (conditions.length === 0) return [parts, result];
    parts.push(allOf(conditions), " ? ", result, `\n${indent}: `);
  }
  return [parts, out.helper("NEXT")];
}

/** An expression for the result of the first choice that gives one, or else `NEXT`. */
export function expressionOf(choices: readonly Choice[], out: Printer): Code {
  const indent = `${out.setting.indent}  `;
  const arms = reachable(choices).flatMap((c) => armsOf(c, indent, out));
  const code = conditional(arms, indent, out);
  // If the whole site became `(a.b)`, a call of the site's result would get `a`
  // as its `this`. A comma expression prevents that.
  const isBare = out.plan.site.starter === "match" && arms.length === 1;
  return isBare ? after(["0"], code) : code;
}
