// The last stage: a decision tree becomes source text.
import { condition } from "./conditions.ts";
import {
  type Branch,
  type DecisionTree,
  firstStepOf,
} from "./decision_tree.ts";
import { read } from "./emit_place.ts";
import { labelledBlock } from "./emit_steps.ts";
import type { Step } from "./steps.ts";
import type { Writer } from "./writer.ts";

/** How the ends of a tree are written. */
export interface Leaves {
  /** Writes the steps that are left of a clause, and what it does if they pass. */
  emit(clause: number, steps: readonly Step[], fail: string): void;
  /** If given, it writes the body of a `case` as a function of its own. */
  readonly outline?: ((write: () => void) => void) | undefined;
}

/** V8 compares with the strings of a `switch` one by one. Past this many, a Map is faster. */
const MAX_COMPARED = 128;

/** A Map from each literal to the number of its case, if there are many literals. */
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

/** Whether a tree is one clause with at most one test, besides those for its keys. */
function isTrivial([first, second]: DecisionTree): boolean {
  return !second && first?.kind === "leaf" &&
    first.steps.filter((step) => step.kind !== "test" || step.op !== "present")
        .length < 2;
}

function emitSwitch(
  { test, cases }: Extract<Branch, { kind: "switch" }>,
  leaves: Leaves,
  out: Writer,
): void {
  const value = read(test.place, out);
  const [only] = cases;
  if (cases.length === 1 && only!.values.length === 1) {
    const head = `if (${value} === ${out.literal(only!.values[0])})`;
    return out.block(head, () => emitTree(only!.then, leaves, out));
  }
  const table = caseTable(cases);
  const subject = table ? `${out.constant(table)}.get(${value}) ?? -1` : value;
  out.block(`switch (${subject})`, () => {
    cases.forEach(({ values, then }, index) => {
      const labels = (table ? [index] : values).map((v) =>
        `case ${out.literal(v)}:`
      );
      const outline = isTrivial(then) ? undefined : leaves.outline;
      // An outlined function holds no other, so recursion pays one more call at most.
      const inner = outline ? { emit: leaves.emit } : leaves;
      const write = (): void => emitTree(then, inner, out);
      const body = outline ? () => outline(write) : write;
      out.block(labels.join(" "), body, "} break;");
    });
  });
}

/** Writes code that returns a handler's result, or runs on if no clause takes the value. */
export function emitTree(
  tree: DecisionTree,
  leaves: Leaves,
  out: Writer,
): void {
  for (const branch of tree) {
    switch (branch.kind) {
      case "switch":
        emitSwitch(branch, leaves, out);
        break;
      case "if": {
        const passes = condition(
          branch.test,
          branch.then.map(firstStepOf),
          out,
        );
        const body = (): void => emitTree(branch.then, leaves, out);
        if (passes) out.block(`if (${passes})`, body);
        else body();
        break;
      }
      case "leaf": {
        const { clause, steps } = branch;
        labelledBlock(out, (fail) => leaves.emit(clause, steps, fail));
        break;
      }
      default:
        branch satisfies never;
    }
  }
}
