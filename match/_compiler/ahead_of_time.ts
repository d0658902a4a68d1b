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
  /** The statement that passes the value on, after code that may have changed it. */
  readonly retry: string;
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
  /** Whether `emit` may need `retry`. */
  readonly canRetry: boolean;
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

/** How `emitClauses` writes. */
export interface EmitOptions {
  /** The name of the variable that holds the value. */
  readonly value: string;
  /** Gives the stand-in for the test of a `P.lazy`. */
  readonly testOf: Shared["testOf"];
  /** Whether later clauses see what an earlier one did to the value, as in `match`. */
  readonly seesChanges: boolean;
}

function callsOnce(steps: readonly Step[], callee: unknown): boolean {
  let count = 0;
  contains(
    steps,
    (step) => step.kind === "call" && step.callee === callee && ++count > 1,
  );
  return count === 1;
}

/**
 * Writes code that tries some clauses on a variable, and runs on if none takes it.
 *
 * @param clauses The clauses, in order.
 * @param out Where to write.
 * @param options How to write.
 */
export function emitClauses(
  clauses: readonly BuiltClause[],
  out: Writer,
  { value, testOf, seesChanges }: EmitOptions,
): void {
  const root: Place = { kind: "parameter", name: value };
  const rows = clauses.map((clause) => {
    const { steps, variables } = lowerClause(clause.pattern, root, { testOf });
    const cut =
      { all: steps.length, certain: certain(steps), none: 0 }[clause.shares];
    return {
      clause,
      shared: steps.slice(0, cut),
      own: steps.slice(cut),
      variables,
    };
  });
  // The tree keeps what it has read. So a clause that ran the user's code, and
  // did not take the value, starts it again from the clause after.
  const keepsParts = seesChanges &&
    rows.some(({ shared }) =>
      shared.some((step) => step.kind === "test" && step.place !== root)
    );
  const lastRetry = !keepsParts ? -1 : rows.slice(0, -1)
    .findLastIndex(({ clause }) => clause.canRetry);
  const [from, again] = lastRetry < 0 ? [] : [out.fresh("i"), out.fresh("L")];

  const emit = (index: number, steps: readonly Step[], fail: string): void => {
    const { clause, own, variables } = rows[index]!;
    let retry = fail;
    if (index <= lastRetry) {
      out.line(`if (${from} > ${index}) ${fail}`);
      retry = `{ ${from} = ${index + 1}; continue ${again}; }`;
    }
    emitSteps(steps, fail, out);
    const emitRest = (): Bound => {
      emitSteps(inLeafOrder(own), fail, out);
      const argument = argumentOf(variables);
      return {
        names: [...variables.keys()],
        variable: (name) => read(settled(variables.get(name)!), out),
        argument: () => argument && read(argument, out),
      };
    };
    clause.emit({
      retry,
      callsOnce: (callee) => callsOnce(own, callee),
      emit: emitRest,
    }, fail);
  };
  const canFail = (i: number): boolean =>
    i <= lastRetry || clauses[i]!.shares !== "all" || clauses[i]!.canFail;
  // A handler's text moves to its leaf, so no clause may have two.
  const tree = decisionTree(rows.map(({ shared }) => shared), 1);
  if (!from) return emitTree(tree, { canFail, emit }, out);
  out.line(`let ${from} = 0;`);
  out.block(`${again}: for (;;)`, () => {
    emitTree(tree, { canFail, emit }, out);
    out.line("break;");
  });
}
