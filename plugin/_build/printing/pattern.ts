// The conditions of a clause's pattern, and the arguments that its functions get.
import {
  argumentOf,
  callsBack,
  inLeafOrder,
  orUndefined,
  type Place,
  type Step,
  type Variables,
} from "@tenon/tenon/compiler";
import { isInline } from "../../_shared/reading/sites.ts";
import type { Code } from "../../_shared/syntax/edits.ts";
import { nodesIn } from "../../_shared/syntax/nesting.ts";
import { keysReadBy } from "../planning/callees.ts";
import type { ClausePlan } from "../planning/clauses.ts";
import { type Arguments, callWithExtras, conditionFrom } from "./calls.ts";
import { conditionsOf } from "./conditions.ts";
import { loopsCall } from "./loops.ts";
import { assumptionsOf, asWritten, readOperands } from "./operands.ts";
import type { Printer } from "./printer.ts";
import { newSlot } from "./reads.ts";
import { after, allOf, assign, call, onFailure } from "./syntax.ts";

/** A pattern's code. Where its conditions pass, `args` can be read. */
export interface Matching {
  readonly conditions: Code[];
  readonly args: Arguments;
}

/** What is read of a clause's first argument: nothing, some variables, or all of it. */
type Use = "nothing" | "all" | readonly string[];

function useOf({ callees, variables, clause }: ClausePlan, out: Printer): Use {
  if (out.plan.site.starter === "destructure") return "all";
  const lists = callees.map(keysReadBy), keys = lists.flatMap((k) => k ?? []);
  if (lists.includes(undefined) || clause.guessed > 0) return "all";
  if (keys.length === 0) return "nothing";
  return keys.every((key) => variables.has(key)) ? [...new Set(keys)] : "all";
}

function argumentsOf(first: Place, use: Use, out: Printer): Arguments {
  const isTakenApart = Array.isArray(use) && first.kind === "bindings";
  return { places: [first, out.plan.root], isTakenApart };
}

/** The condition that an expression, which gives the first argument, matched. */
function found(first: Place, expression: Code, out: Printer): Code {
  const name = out.reads.reserve(first);
  return ["(", assign(name, expression), `) !== ${out.helper("NO_MATCH")}`];
}

/** Calls a function of the library that gets the value and the clause's arguments. */
function byLibrary(
  plan: ClausePlan,
  written: readonly Code[],
  first: Place | undefined,
  out: Printer,
): Code {
  const { starter } = out.plan.site, value = out.value();
  if (isInline(starter)) {
    const isOne = plan.clause.syntax.length + plan.clause.guessed === 1;
    if (!first) {
      return call(out.helper(isOne ? "is" : "isAny"), value, ...written);
    }
    return found(first, call(out.helper("pick"), value, ...written), out);
  }
  const args = [starter === "overload" ? ["...", value] : value];
  const result = callWithExtras(out.variables.get(plan)!, args, out);
  if (first) return found(first, result, out);
  return [result, ` !== ${out.helper("NO_MATCH")}`];
}

/** The code of a clause's own steps, for operands that are what they were assumed to be. */
function bySteps(
  plan: ClausePlan,
  steps: readonly Step[],
  use: Use,
  out: Printer,
): Matching {
  const { variables, callbacks } = plan;
  // A callee that destructures cannot tell that the other variables are missing.
  const used: Variables = typeof use === "string"
    ? variables
    : new Map(use.map((key) => [key, variables.get(key)!]));
  const argument = use === "nothing" ? undefined : argumentOf(used);
  if (plan.matchedBy === "conditions") {
    const args = argumentsOf(argument ?? out.plan.root, use, out);
    return { conditions: conditionsOf(steps, out, callbacks), args };
  }
  const result = loopsCall(steps, argument, out);
  const first = argument ? newSlot() : out.plan.root;
  const condition = argument ? found(first, result, out) : result;
  return { conditions: [condition], args: argumentsOf(first, use, out) };
}

/**
 * The code of a clause whose steps assume something about its operands. If the
 * assumptions hold at run time, the steps do the matching, and otherwise the
 * library does. Both leave their results in the same temporaries: one for each
 * variable that is used, or one for the whole argument.
 */
function byEither(
  plan: ClausePlan,
  steps: readonly Step[],
  use: Use,
  out: Printer,
  refresh?: Code,
): Matching {
  const { reads } = out, { root, site } = out.plan;
  const keys = use === "nothing" ? [] : use === "all" ? [undefined] : use;
  const slots = keys.map(newSlot), names = slots.map((s) => reads.reserve(s));
  const variables: Variables = new Map(
    keys.map((key, i) => [key!, { place: slots[i]!, maybeFree: false }]),
  );
  const first = use === "all" ? slots[0]! : argumentOf(variables) ?? root;
  const args = argumentsOf(first, use, out);
  const fill = (from: Place): Code[] => {
    const effects = keys.map((key, i) => {
      const place: Place = key === undefined
        ? from
        : from.kind === "bindings"
        ? orUndefined(from.variables.get(key)!)
        : { kind: "member", holder: from, key };
      return assign(names[i]!, out.read(place));
    });
    return effects.length > 0 ? [after(effects, "true")] : [];
  };
  const holds = isInline(site.starter)
    ? allOf(assumptionsOf(plan, out))
    : `${out.variables.get(plan)} === null`;
  const fast = reads.scoped(() => {
    const own = bySteps(plan, steps, use, out);
    const filled = fill(own.args.places[0]!);
    const guards = plan.callees.slice(0, plan.clause.guessed)
      .map((guard) => conditionFrom(guard, args, out));
    const condition = allOf([...own.conditions, ...filled, ...guards]);
    return callsBack(steps) || guards.length > 0
      ? onFailure(condition, refresh)
      : condition;
  });
  const slow = reads.scoped(() => {
    const written = isInline(site.starter) ? asWritten(plan, out) : [];
    const picked = keys.length > 0 ? newSlot() : undefined;
    const condition = byLibrary(plan, written, picked, out);
    return onFailure(
      allOf([condition, ...picked ? fill(picked) : []]),
      refresh,
    );
  });
  // V8 runs this a tenth faster than `holds ? fast : slow`, which makes a boolean.
  const either = [holds, " && ", fast, " || !(", holds, ") && ", slow];
  return { conditions: [["(", either, ")"]], args };
}

/**
 * The code of a clause's pattern.
 *
 * @param plan The clause.
 * @param unshared Those of its shared steps that no code has tested yet.
 * @param out The printer.
 * @param refresh Code that reads the tag again. It runs when a condition fails
 * after it may have changed the value.
 */
export function matchingOf(
  plan: ClausePlan,
  unshared: readonly Step[],
  out: Printer,
  refresh?: Code,
): Matching {
  const use = useOf(plan, out), { syntax, operands } = plan.clause;
  if (plan.matchedBy === "helper") {
    const first = use === "nothing" ? undefined : newSlot();
    const written = { start: syntax[0]!.start, end: syntax.at(-1)!.end };
    const condition = byLibrary(plan, [written], first, out);
    const mayBranch = nodesIn(syntax).some(({ type }) =>
      type === "ChainExpression"
    );
    const conditions = [mayBranch ? out.leading(condition) : condition];
    return { conditions, args: argumentsOf(first ?? out.plan.root, use, out) };
  }
  // Tests come before the operands are read, because most clauses fail a test.
  const split = operands.length > 0 && plan.matchedBy === "conditions";
  const before = split ? conditionsOf(unshared, out, plan.callbacks) : [];
  const steps = [...split ? [] : unshared, ...inLeafOrder(plan.own)];
  const effects = isInline(out.plan.site.starter)
    ? readOperands(plan, out)
    : [];
  const { conditions, args } = plan.hasAssumptions
    ? byEither(plan, steps, use, out, refresh)
    : bySteps(plan, steps, use, out);
  const all = after(effects, allOf(conditions));
  const rest = !plan.hasAssumptions && callsBack(steps)
    ? [onFailure(all, refresh)]
    : effects.length > 0
    ? [all]
    : conditions;
  return { conditions: [...before, ...rest], args };
}
