// From the groups of a plan to choices.
import {
  type DecisionTree,
  firstStepOf,
  inLeafOrder,
  orUndefined,
  type Step,
  testStep,
} from "@tenon/tenon/compiler";
import { isImported } from "../../_shared/reading/source.ts";
import { isInline } from "../../_shared/reading/sites.ts";
import type { Code } from "../../_shared/syntax/edits.ts";
import type { ClausePlan } from "../planning/clauses.ts";
import { type Group, jumpPays, type TagGroup } from "../planning/groups.ts";
import {
  answerOf,
  callbackResult,
  conditionFrom,
  functionOf,
  handlerResult,
} from "./calls.ts";
import type { Arm, Choice } from "./choices.ts";
import { conditionOf } from "./conditions.ts";
import { matchingOf } from "./pattern.ts";
import type { Printer } from "./printer.ts";
import { after, allOf, assign, call, onFailure } from "./syntax.ts";

/** Calls that throw the library's error for a handler or a guard that is unfit. */
export function checksOf(
  { callees, clause }: ClausePlan,
  out: Printer,
): Code[] {
  const handler = callees.at(-1)!;
  const guards = callees.slice(clause.guessed, -1)
    .filter(({ isFunction }) => !isFunction)
    .map((guard) => call(out.helper("checkGuard"), functionOf(guard, out)));
  if (handler.isFunction) return guards;
  return [
    call(out.helper("checkHandler"), functionOf(handler, out)),
    ...guards,
  ];
}

/**
 * Saves each imported guard and handler of a clause, as `.with` would, if code that
 * runs before its call could assign it. A hole may hold such code too.
 */
function savedImportsOf(plan: ClausePlan, out: Printer): Code[] {
  if (!plan.hasEarlyEffects && !plan.hasAssumptions) return [];
  const effects = plan.callees
    .filter(({ node }) => isImported(out.file.source.bindingOf(node)))
    .map((callee) => {
      const imported = functionOf(callee, out), name = out.reads.reserve();
      out.variables.set(callee, name);
      return assign(name, imported);
    });
  return effects.length > 0 ? [after(effects, "true")] : [];
}

/** The choice of one clause. `refresh` reads again what the clause may have changed. */
function armOf(
  plan: ClausePlan,
  unshared: readonly Step[],
  out: Printer,
  refresh?: Code,
): Arm {
  const checks = isInline(out.plan.site.starter)
    ? [...savedImportsOf(plan, out), ...checksOf(plan, out)]
    : [];
  const { conditions, args } = matchingOf(plan, unshared, out, refresh);
  const handler = plan.callees.at(-1)!, [first] = args.places;
  const guards = plan.callees.slice(plan.clause.guessed, -1);
  if (guards.length > 0) {
    // The bindings are read before the first guard can change the value.
    const effects: Code[] = [];
    const isRead = plan.callees.some(({ parameterCount }) =>
      parameterCount > 0
    );
    if (isRead && guards.some(({ mayHaveEffect }) => mayHaveEffect)) {
      const places = args.isTakenApart && first?.kind === "bindings"
        ? [...first.variables.values()].map(orUndefined)
        : [first!];
      for (const place of places) out.reads.hold(place, effects);
    }
    const results = guards.map((guard) =>
      plan.clause.isWhen
        ? answerOf(guard, callbackResult(guard, [out.plan.root], out), out)
        : conditionFrom(guard, args, out)
    );
    conditions.push(onFailure(after(effects, allOf(results)), refresh));
  }
  return {
    kind: "arm",
    conditions: [...checks, ...conditions],
    result: handlerResult(handler, args, out),
    mayDecline: handler.mayDecline,
    onDecline: refresh,
  };
}

function choicesOfTree(
  tree: DecisionTree,
  clauses: readonly ClausePlan[],
  out: Printer,
): Choice[] {
  const inner = (then: DecisionTree): Choice[] =>
    choicesOfTree(then, clauses, out);
  return tree.map((branch) =>
    out.reads.scoped((): Choice => {
      if (branch.kind === "leaf") {
        return armOf(clauses[branch.clause]!, branch.steps, out);
      }
      if (branch.kind === "if") {
        const condition = conditionOf(
          branch.test,
          out,
          branch.then.map(firstStepOf),
        );
        return { kind: "if", condition, then: inner(branch.then) };
      }
      const { place } = branch.test, [only, second] = branch.cases;
      if (!second && !jumpPays(only!.values)) {
        const test = testStep(place, "oneOf", only!.values);
        const condition = conditionOf(test, out);
        return { kind: "if", condition, then: inner(only!.then) };
      }
      const subject = out.read(place), again = out.reads.again(place);
      const cases = branch.cases.map(({ values, then }) => (
        { values, then: inner(then) }
      ));
      return { kind: "switch", subject, again, cases, fallsThrough: false };
    })
  );
}

function choicesOfTag(group: TagGroup, out: Printer): Choice[] {
  const { clauses, gate, tag, entries } = group, effects: Code[] = [];
  const gates = gate ? [conditionOf(gate, out)] : [];
  const name = out.reads.hold(tag, effects);
  const refresh = assign(name, out.expressionOf(tag));
  let then: Choice[] = clauses.map((plan) =>
    out.reads.scoped(() => {
      const steps = plan.shared.slice(gates.length);
      const ordered = [steps[0]!, ...inLeafOrder(steps.slice(1))];
      return armOf(
        plan,
        ordered,
        out,
        plan.mayChangeValue ? refresh : undefined,
      );
    })
  );
  if (entries) {
    const cases = entries.map((values, i) => ({ values, then: [then[i]!] }));
    const subject = name, again = out.reads.again(tag);
    then = [{ kind: "switch", subject, again, cases, fallsThrough: true }];
  }
  const condition = allOf([...gates, after(effects, "true")]);
  return [{ kind: "if", condition, then }];
}

/** The choices of some groups of clauses. */
export function choicesOf(groups: readonly Group[], out: Printer): Choice[] {
  return groups.flatMap((group) =>
    group.kind === "tree"
      ? choicesOfTree(group.tree, group.clauses, out)
      : out.reads.scoped(() => choicesOfTag(group, out))
  );
}
