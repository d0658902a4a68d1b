// The last stage: a decision tree becomes source text.
import type { Branch, DecisionTree } from "./decision_tree.ts";
import { read } from "./emit_place.ts";
import { labelledBlock } from "./emit_steps.ts";
import { condition } from "./emit_test.ts";
import type { Step } from "./steps.ts";
import type { Writer } from "./writer.ts";

/** Writes the steps that are left of a clause, and what the clause does if they pass. */
export type EmitLeaf = (
  clause: number,
  steps: readonly Step[],
  fail: string,
) => void;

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

function emitSwitch(
  { test, cases }: Extract<Branch, { kind: "switch" }>,
  emitLeaf: EmitLeaf,
  out: Writer,
): void {
  const value = read(test.place, out);
  const [only] = cases;
  if (cases.length === 1 && only!.values.length === 1) {
    const head = `if (${value} === ${out.literal(only!.values[0])})`;
    return out.block(head, () => emitTree(only!.then, emitLeaf, out));
  }
  const table = caseTable(cases);
  const subject = table ? `${out.constant(table)}.get(${value}) ?? -1` : value;
  out.block(`switch (${subject})`, () => {
    cases.forEach(({ values, then }, index) => {
      const labels = (table ? [index] : values).map((v) =>
        `case ${out.literal(v)}:`
      );
      const body = (): void => emitTree(then, emitLeaf, out);
      out.block(labels.join(" "), body, "} break;");
    });
  });
}

/** Writes code that returns a handler's result, or runs on if no clause takes the value. */
export function emitTree(
  tree: DecisionTree,
  emitLeaf: EmitLeaf,
  out: Writer,
): void {
  for (const branch of tree) {
    if (branch.kind === "switch") emitSwitch(branch, emitLeaf, out);
    else if (branch.kind === "if") {
      const passes = condition(branch.test, out);
      const body = (): void => emitTree(branch.then, emitLeaf, out);
      if (passes === "true") body();
      else out.block(`if (${passes})`, body);
    } else {labelledBlock(out, (fail) =>
        emitLeaf(branch.clause, branch.steps, fail));}
  }
}
