// The last stage: a decision tree becomes source text.
import type { Branch, DecisionTree } from "./decision_tree.ts";
import { read } from "./emit_place.ts";
import { attempt } from "./emit_steps.ts";
import { condition } from "./emit_test.ts";
import type { Step } from "./steps.ts";
import type { Writer } from "./writer.ts";

/** What becomes of a clause once the tree has nothing more to share of it. */
export interface Action {
  /** Whether a clause's code leaves by `fail`, rather than by running on. */
  canFail(clause: number): boolean;
  /** Writes the steps that are left, and what the clause does if they pass. */
  emit(clause: number, steps: readonly Step[], fail: string): void;
  /** Writes the body of a case as a function of its own, where that can be. */
  readonly apart?: ((body: () => void) => void) | undefined;
}

/** An engine tries the cases of a `switch` in turn. Past this many, a lookup is faster. */
const MAX_COMPARED = 128;

/** The number of each literal's case, if there are many. To a number, engines jump. */
export function caseTable(
  cases: readonly { readonly values: readonly unknown[] }[],
): Map<unknown, number> | undefined {
  const entries = cases.flatMap(({ values }, i) =>
    values.map((value) => [value, i] as const)
  );
  const isLong = entries.length > MAX_COMPARED &&
    !entries.every(([value]) => Number.isInteger(value));
  return isLong ? new Map(entries) : undefined;
}

/** Whether a tree is little more than one call. */
function isShort([first, second]: DecisionTree): boolean {
  return !second && first?.kind === "leaf" &&
    first.steps.filter((step) => step.kind !== "test" || step.op !== "present")
        .length < 2;
}

function emitSwitch(
  { test, cases }: Extract<Branch, { kind: "switch" }>,
  action: Action,
  out: Writer,
): void {
  const value = read(test.place, out);
  const [only] = cases;
  if (cases.length === 1 && only!.values.length === 1) {
    const head = `if (${value} === ${out.literal(only!.values[0])})`;
    return out.block(head, () => emitTree(only!.then, action, out));
  }
  const table = caseTable(cases);
  const subject = table ? `${out.constant(table)}.get(${value}) ?? -1` : value;
  out.block(`switch (${subject})`, () => {
    cases.forEach(({ values, then }, index) => {
      const labels = (table ? [index] : values).map((v) =>
        `case ${out.literal(v)}:`
      );
      const apart = isShort(then) ? undefined : action.apart;
      const inner = apart ? { ...action, apart: undefined } : action;
      const body = (): void => emitTree(then, inner, out);
      out.block(labels.join(" "), apart ? () => apart(body) : body, "} break;");
    });
  });
}

/** Code that returns from a clause's action, or runs on if no clause takes. */
export function emitTree(
  tree: DecisionTree,
  action: Action,
  out: Writer,
): void {
  for (const branch of tree) {
    if (branch.kind === "switch") emitSwitch(branch, action, out);
    else if (branch.kind === "if") {
      const passes = condition(branch.test, out);
      const body = (): void => emitTree(branch.then, action, out);
      if (passes === "true") body();
      else out.block(`if (${passes})`, body);
    } else if (branch.steps.length === 0 && !action.canFail(branch.clause)) {
      action.emit(branch.clause, [], "");
    } else {
      attempt(
        out,
        (fail) =>
          out.withSlots(() => action.emit(branch.clause, branch.steps, fail)),
      );
    }
  }
}
