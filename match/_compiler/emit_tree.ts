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
  out.block(`switch (${value})`, () => {
    for (const { values, then } of cases) {
      const labels = values.map((v) => `case ${out.literal(v)}:`).join(" ");
      out.block(labels, () => emitTree(then, action, out), "} break;");
    }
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
