// Choices as statements.
import { caseTable } from "@tenon/tenon/compiler";
import type { Syntax } from "../../_shared/syntax/ast.ts";
import type { Code } from "../../_shared/syntax/edits.ts";
import { mayBeNext } from "../../_shared/reading/declining.ts";
import type { Block } from "./calls.ts";
import {
  type Arm,
  type Choice,
  type If,
  isBlock,
  isTotal,
  reachable,
  type Switch,
} from "./choices.ts";
import { whenTaken } from "./expression.ts";
import type { Printer } from "./printer.ts";
import { allOf, asValue, call } from "./syntax.ts";

/** Makes the one statement that ends a site with a result. */
export type Exit = (result: Code) => Code;

/** The exit of a site whose result is that of its function. */
export const RETURN: Exit = (result) => ["return ", result, ";"];

/** Past this width, indentation stops growing, so that the text stays linear. */
const MAX_INDENT = 48;

/** A statement that runs only if some conditions hold. */
function guarded(conditions: readonly Code[], statement: Code): Code {
  if (conditions.length === 0) return statement;
  return ["if (", allOf(conditions), ") ", statement];
}

/** Prints the statements of one site. */
class Statements {
  readonly #out: Printer;
  readonly #exit: Exit;

  constructor(out: Printer, exit: Exit) {
    this.#out = out;
    this.#exit = exit;
  }

  /** Some choices, each on a new line. */
  lines(choices: readonly Choice[], indent: string): Code {
    return reachable(choices)
      .map((choice) => [`\n${indent}`, this.#choice(choice, indent)]);
  }

  #braces(body: (indent: string) => Code, indent: string): Code {
    const inner = indent.length < MAX_INDENT ? `${indent}  ` : indent;
    return ["{", body(inner), `\n${indent}}`];
  }

  #choice(choice: Choice, indent: string): Code {
    switch (choice.kind) {
      case "arm":
        return this.#arm(choice);
      case "if":
        return this.#if(choice, indent);
      case "switch":
        return this.#switch(choice, indent);
    }
  }

  #if(choice: If, indent: string): Code {
    const [only, second] = choice.then;
    if (!second && only?.kind === "arm") {
      const conditions = [choice.condition, ...only.conditions];
      return this.#arm({ ...only, conditions });
    }
    const body = this.#braces((at) => this.lines(choice.then, at), indent);
    return ["if (", choice.condition, ") ", body];
  }

  #switch({ subject, cases, fallsThrough }: Switch, indent: string): Code {
    // With a table, the `switch` is on the number of the literal's case.
    const out = this.#out, table = caseTable(cases);
    const head = table
      ? [call(`${out.constant(table)}.get`, subject), " ?? -1"]
      : subject;
    const body = (at: string): Code =>
      cases.map(({ values, then }, index) => [
        (table ? [index] : values).map((v) =>
          `\n${at}case ${out.constant(v)}:`
        ),
        this.lines(then, `${at}  `),
        fallsThrough || then.some(isTotal) ? "" : `\n${at}  break;`,
      ]);
    return ["switch (", head, ") ", this.#braces(body, indent)];
  }

  #arm(arm: Arm): Code {
    if (isBlock(arm.result)) {
      return guarded(arm.conditions, this.#block(arm.result, arm));
    }
    const [conditions, result] = whenTaken(arm, this.#out);
    return guarded(conditions, this.#exit(result));
  }

  /** A handler's own block, in which each `return` ends the site or the handler. */
  #block(
    { effects, body, returns }: Block,
    { mayDecline, onDecline }: Arm,
  ): Code {
    const out = this.#out, exit = this.#exit, { edits, source } = out.file;
    const label = mayDecline ? out.file.fresh() : undefined;
    const leave = (argument: Syntax | null): Code => {
      const result = argument ? asValue(argument) : "void 0";
      if (!label || !mayBeNext(argument, source)) return exit(result);
      const [isTaken, name] = out.isResult(result);
      return ["{ if (", isTaken, ") ", exit(name), ` break ${label}; }`];
    };
    for (const one of returns) edits.replace(one, leave(one.argument));
    const last = body.body.at(-1)?.type;
    const endsAbruptly = last === "ReturnStatement" ||
      last === "ThrowStatement";
    const run = ["{ ", body, endsAbruptly ? "" : [" ", leave(null)], " }"];
    return [
      "{ ",
      effects.map((effect) => [effect, "; "]),
      label ? [label, ": ", run] : run,
      label && onDecline ? [" ", onDecline, ";"] : "",
      " }",
    ];
  }
}

/** Statements that hand the result of the first choice that gives one to `exit`. */
export function statementsOf(
  choices: readonly Choice[],
  exit: Exit,
  out: Printer,
): Code {
  const { indent } = out.setting;
  const lines = new Statements(out, exit).lines(choices, `${indent}  `);
  return [lines, `\n${indent}`];
}
