// Choices as one conditional expression.
import type { Code } from "../../_syntax/edits.ts";
import {
  type Choice,
  isTotal,
  type Leaf,
  reachable,
  type Switch,
} from "./choices.ts";
import type { Printer } from "./printer.ts";
import { after, allOf, anyOf, onFailure } from "./syntax.ts";

/** The conditions under which a leaf gives a result, and that result. */
export function whenTaken(
  { conditions, result, mayDecline, onDecline }: Leaf,
  out: Printer,
): [conditions: readonly Code[], result: Code] {
  if (!mayDecline) return [conditions, result as Code];
  const leads = conditions.length === 0 || onDecline !== undefined;
  const value = leads ? out.leading(result as Code) : result as Code;
  const [isTaken, name] = out.isResult(value);
  return [[...conditions, onFailure(isTaken, onDecline)], name];
}

/** One leaf that stands for some choices, which are tried if `conditions` hold. */
function nested(
  conditions: readonly Code[],
  choices: readonly Choice[],
  indent: string,
  out: Printer,
): Leaf {
  const leaves = reachable(choices).flatMap((c) => leavesOf(c, indent, out));
  const [only, second] = leaves;
  if (!second) {
    return { ...only!, conditions: [...conditions, ...only!.conditions] };
  }
  const result = ["(", conditional(leaves, `${indent}  `, out), ")"];
  const mayDecline = !isTotal(leaves.at(-1)!);
  return { kind: "leaf", conditions, result, mayDecline };
}

function leavesOfSwitch(
  { subject, again, cases, fallsThrough }: Switch,
  indent: string,
  out: Printer,
): Leaf[] {
  if (fallsThrough) {
    return cases.flatMap(({ then }) => then)
      .flatMap((choice) => leavesOf(choice, indent, out));
  }
  const leaves = cases.map(({ values, then }, i) => {
    const tests = values.map((value, k) =>
      [i + k === 0 ? subject : again(), ` === ${out.constant(value)}`] as Code
    );
    return nested([anyOf(tests)], then, indent, out);
  });
  if (leaves.filter(({ mayDecline }) => mayDecline).length < 2) return leaves;
  // No value has two cases, so one test for `NEXT` serves them all.
  const exclusive = leaves.map((leaf) => ({ ...leaf, mayDecline: false }));
  const result = ["(", conditional(exclusive, `${indent}  `, out), ")"];
  return [{ kind: "leaf", conditions: [], result, mayDecline: true }];
}

function leavesOf(choice: Choice, indent: string, out: Printer): Leaf[] {
  if (choice.kind === "leaf") return [choice];
  if (choice.kind === "switch") return leavesOfSwitch(choice, indent, out);
  return [nested([choice.condition], choice.then, indent, out)];
}

function conditional(
  all: readonly Leaf[],
  indent: string,
  out: Printer,
): Code {
  const leaves = reachable(all) as Leaf[], parts: Code[] = [];
  for (const [i, leaf] of leaves.entries()) {
    // If the last handler gives `NEXT`, so does the whole expression. We omit that test.
    const isLast = i === leaves.length - 1 && !leaf.onDecline;
    const [conditions, result] = isLast
      ? [leaf.conditions, leaf.result as Code]
      : whenTaken(leaf, out);
    if (conditions.length === 0) return [parts, result];
    parts.push(allOf(conditions), " ? ", result, `\n${indent}: `);
  }
  return [parts, out.helper("NEXT")];
}

/** An expression for the result of the first choice that gives one, or else `NEXT`. */
export function expressionOf(choices: readonly Choice[], out: Printer): Code {
  const indent = `${out.setting.indent}  `;
  const leaves = reachable(choices).flatMap((c) => leavesOf(c, indent, out));
  const code = conditional(leaves, indent, out);
  // If the whole site became `(a.b)`, a call of the site's result would get `a`
  // as its `this`. A comma expression prevents that.
  const isBare = out.plan.site.starter === "match" && leaves.length === 1;
  return isBare ? after(["0"], code) : code;
}
