// The pipeline, for clauses that are compiled into the user's own file. Their
// patterns may have holes, and their actions are written by the caller.
import type { Name } from "../_core/node.ts";
import { lowerClause } from "./compile_pattern.ts";
import { decisionTree, inLeafOrder } from "./decision_tree.ts";
import { read } from "./emit_place.ts";
import { emitSteps } from "./emit_steps.ts";
import { emitTree } from "./emit_tree.ts";
import type { Shared } from "./lowering.ts";
import { argumentOf, type Place, settled } from "./places.ts";
import { contains, type Step } from "./steps.ts";
import type { Writer } from "./writer.ts";

/** What a pattern has bound. Each method may write lines, and gives an expression. */
export interface Bound {
  /** The variables, in order of appearance. */
  readonly names: readonly Name[];
  /** The value of one variable. */
  variable(name: Name): string;
  /** The first argument of a handler, unless that is the value itself. */
  argument(): string | undefined;
}

/** The steps of a clause that it shares with no other. */
export interface Rest {
  /** Whether they have just one call of a stand-in. */
  callsOnce(callee: unknown): boolean;
  /** Writes them. */
  emit(): Bound;
}

/** A clause whose code the caller writes around that of its pattern. */
export interface BuiltClause {
  /** The library's own nodes, with a `Hole` or a stand-in for what is unknown. */
  readonly pattern: unknown;
  /**
   * Which of its tests may run before `emit`, shared with other clauses: all;
   * those that hold whatever is unknown; or none.
   */
  readonly shares: "all" | "certain" | "none";
  /** Whether `emit` needs its `fail`, even for a pattern that has no tests left. */
  readonly canFail: boolean;
  /** Writes the clause, once at most. */
  emit(rest: Rest, fail: string): void;
}

/** How many leading steps hold whatever the holes and stand-ins turn out to be. */
function certain(steps: readonly Step[]): number {
  for (const [i, step] of steps.entries()) {
    if (step.kind !== "test") return i;
    if (step.op === "read") return i + 1;
    const isKnown = step.op === "type"
      ? typeof step.operand === "string"
      : /^(oneOf|atLeast|atMost|present)$/.test(step.op);
    if (!isKnown) return i;
  }
  return steps.length;
}

/** Throws what a compiling function would, if a clause's pattern is malformed. */
export function checkPattern(pattern: unknown): void {
  lowerClause(pattern);
}

/**
 * Writes code that tries some clauses on a variable, and runs on if none takes it.
 *
 * @param clauses The clauses, in order.
 * @param out Where to write.
 * @param options The variable's name, and what tests a value against a `P.lazy`.
 */
export function emitClauses(
  clauses: readonly BuiltClause[],
  out: Writer,
  { value, testOf }: { value: string; testOf: Shared["testOf"] },
): void {
  const root: Place = { kind: "parameter", name: value };
  const rows = clauses.map(({ pattern, shares }) => {
    const { steps, variables } = lowerClause(pattern, root, { testOf });
    const cut = { all: steps.length, certain: certain(steps), none: 0 }[shares];
    return { shared: steps.slice(0, cut), own: steps.slice(cut), variables };
  });
  const emit = (index: number, steps: readonly Step[], fail: string): void => {
    emitSteps(steps, fail, out);
    const { own, variables } = rows[index]!;
    const callsOnce = (callee: unknown): boolean => {
      let count = 0;
      contains(
        own,
        (step) => step.kind === "call" && step.callee === callee && ++count > 1,
      );
      return count === 1;
    };
    const emitRest = (): Bound => {
      emitSteps(inLeafOrder(own), fail, out);
      const argument = argumentOf(variables);
      return {
        names: [...variables.keys()],
        variable: (name) => read(settled(variables.get(name)!), out),
        argument: () => argument && read(argument, out),
      };
    };
    clauses[index]!.emit({ callsOnce, emit: emitRest }, fail);
  };
  const canFail = (i: number): boolean =>
    clauses[i]!.shares !== "all" || clauses[i]!.canFail;
  // A handler's text moves to its leaf, so no clause may have two.
  const tree = decisionTree(rows.map(({ shared }) => shared), 1);
  emitTree(tree, { canFail, emit }, out);
}
