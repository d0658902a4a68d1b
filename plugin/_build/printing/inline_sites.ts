// The choices of `match`, `isMatch` and `destructure`, which give a result at once.
import type { UnreadClause } from "../../_shared/reading/clauses.ts";
import type { Code } from "../../_shared/syntax/edits.ts";
import type { Callee } from "../planning/callees.ts";
import type { ClausePlan } from "../planning/clauses.ts";
import { always, type Arm, type Choice } from "./choices.ts";
import { choicesOf } from "./clauses.ts";
import { checkedFallback, endingOf } from "./ending.ts";
import { expressionOf } from "./expression.ts";
import { assumptionsOf, asWritten, readOperands } from "./operands.ts";
import { matchingOf } from "./pattern.ts";
import type { Printer } from "./printer.ts";
import { allOf, assign, asValue, call } from "./syntax.ts";

/** The code of an inline site: `effects` run first, and then the choices. */
export interface InlineCode {
  readonly effects: Code[];
  readonly choices: readonly Choice[];
}

/** The calls for some clauses that are left to the library. */
export function linksOf(clauses: readonly UnreadClause[]): Code {
  return clauses.map(({ args, isWhen }) => [
    isWhen ? ".when(" : ".with(",
    args.length > 0 ? { start: args[0]!.start, end: args.at(-1)!.end } : "",
    ")",
  ]);
}

/**
 * The code of a chain. Where a later stage has arguments to evaluate, the result
 * of the earlier stages waits in a temporary, which holds `NEXT` until there is one.
 */
function matchCode(out: Printer): InlineCode {
  const { stages, fallback } = out.plan, effects: Code[] = [];
  let choices: Choice[] = [], waiting: string | undefined;
  const isTaken = (): Code => call(out.helper("isResult"), waiting!);
  const wait = (): void => {
    if (choices.length === 0) return;
    const result = assign(out.temporary("r"), expressionOf(choices, out));
    effects.push(waiting ? [isTaken(), " || (", result, ")"] : result);
    waiting = out.temporary("r");
    choices = [];
  };
  const evaluate = (callee: Callee, expression: Code): void => {
    out.variables.set(callee, out.reads.reserve());
    effects.push(assign(out.variables.get(callee)!, expression));
  };
  for (const stage of stages) {
    wait();
    if (stage.kind === "library") {
      const start = [out.value(), waiting ?? out.helper("NEXT")];
      const chain = out.reads.reserve();
      out.chains.push(chain);
      effects.push(
        assign(chain, [
          call(out.helper("resume"), ...start),
          linksOf(stage.clauses),
        ]),
      );
      waiting = out.temporary("r");
      effects.push(
        assign(waiting, call([chain, ".otherwise"], out.helper("decline"))),
      );
      continue;
    }
    choices = out.reads.scoped(() => {
      for (const callee of stage.clauses[0]!.callees) {
        if (callee.needsEvaluation) evaluate(callee, asValue(callee.node));
      }
      return choicesOf(stage.groups, out);
    });
  }
  if (fallback && !fallback.isFixed) {
    wait();
    evaluate(fallback, checkedFallback(out));
  }
  const earlier = waiting
    ? [{ ...always(waiting), conditions: [isTaken()] }]
    : [];
  return { effects, choices: [...earlier, ...choices, endingOf(out)] };
}

/** An expression that is `true` if the one pattern of a site matches, and else `false`. */
export function testOf(plan: ClausePlan, out: Printer): Code {
  return allOf(matchingOf(plan, [], out).conditions);
}

function destructureCode(plan: ClausePlan, out: Printer): InlineCode {
  const { root, site } = out.plan, effects = readOperands(plan, out);
  const viaLibrary = (): Arm =>
    always(call(destructure, out.value(), ...asWritten(plan, out)));
  const destructure = out.file.copy(site.first.callee), choices: Arm[] = [];
  if (plan.hasAssumptions) {
    const conditions = [["!(", allOf(assumptionsOf(plan, out)), ")"]];
    choices.push({ ...viaLibrary(), conditions });
  }
  choices.push(out.reads.scoped(() => {
    const trusted = { ...plan, hasAssumptions: false };
    const { conditions, args } = matchingOf(trusted, [], out);
    const [first] = args.places;
    return {
      ...always(first === root ? "({})" : out.read(first!)),
      conditions,
    };
  }));
  // The library says why the value failed.
  choices.push(viaLibrary());
  return { effects, choices };
}

/** The code of an inline site, once its value can be read. */
export function inlineCodeOf(out: Printer): InlineCode {
  const { site: { starter }, clauses: [only] } = out.plan;
  if (starter === "match") return matchCode(out);
  if (starter === "destructure") return destructureCode(only!, out);
  return { effects: [], choices: [always(testOf(only!, out))] };
}
