// Functions made from a list of clauses. The pipeline starts here:
// patterns → steps (lower) → a decision tree → source (emit) → a function (load).
import type { Handler } from "../_core/clauses.ts";
import { isYes } from "../_values/checks.ts";
import { NEXT } from "../next.ts";
import { argumentsSeenBy } from "./arguments_seen.ts";
import { type Clause, fixed, interpreterOf } from "./clause.ts";
import { decisionTree } from "./decision_tree.ts";
import { read } from "./emit_place.ts";
import { emitSteps } from "./emit_steps.ts";
import { emitTree, type Leaves } from "./emit_tree.ts";
import { load } from "./load.ts";
import { lowerClause } from "./lower_clause.ts";
import type { Lowering } from "./lowering.ts";
import { argumentOf, type Place } from "./places.ts";
import type { Step } from "./steps.ts";
import { type Program, Writer } from "./writer.ts";

/** A function made from clauses, with the source that was emitted for it. */
export type Compiled = Handler & { readonly source: string };

/** Extra arguments past these are passed on as a list. */
const NAMED_EXTRAS = 4;

/** A calling convention: how the emitted function takes its arguments and passes them on. */
export interface Convention {
  readonly parameters: string;
  /** What follows the value in a call of a guard or a handler. */
  readonly extras: readonly string[];
  /** An expression for the value, within a clause or after the last one. */
  value(out: Writer, clause?: number): string;
  /** Whether the parameters are all that a clause needs, so that it can be outlined. */
  readonly canOutline: boolean;
  /** Writes the first lines. */
  readonly prelude?: ((out: Writer) => void) | undefined;
}

/** How many leading steps are tests that tell a clause from the others. */
function countSelective(steps: readonly Step[]): number {
  const end = steps.findIndex((step) =>
    step.kind !== "test" || step.op === "present"
  );
  return end < 0 ? steps.length : end;
}

/** Emits the function of some clauses, for one calling convention. */
export function emitFunction(
  clauses: readonly Clause[],
  lowered: readonly Lowering[],
  otherwise: Handler,
  { parameters, extras, value, prelude, canOutline }: Convention,
): Program {
  const out = new Writer();
  const callOf = (fn: Handler, args: string[], hint?: string): string =>
    `${out.constant(fn, hint)}(${[...args, ...extras].join(", ")})`;
  const next = (): string => out.constant(NEXT, "NEXT");
  const tryCall = (call: string): void =>
    out.line(`if ((result = ${call}) !== ${next()}) return result;`);
  /** Writes some steps and the guards of a clause, and gives its handler's call. */
  const finish = (
    index: number,
    steps: readonly Step[],
    fail: string,
  ): string => {
    emitSteps(steps, fail, out);
    const { guards, handler } = clauses[index]!;
    const argument = argumentOf(lowered[index]!.variables);
    const whole = value(out, index);
    let first = argument ? read(argument, out) : whole;
    // The guards and the handler share one object of bindings.
    if (argument?.kind === "bindings" && guards.length > 0) {
      first = out.declare(argument, first);
    }
    for (const guard of guards) {
      const answer = callOf(guard, [first, whole]);
      out.line(`if (!${out.constant(isYes, "isYes")}(${answer})) ${fail}`);
    }
    return callOf(handler, [first, whole], `handler${index}`);
  };
  const hasBindings = (index: number): boolean =>
    argumentOf(lowered[index]!.variables)?.kind === "bindings";
  // A JIT inlines a handler, and so drops its object of bindings, only at a call
  // that runs often compared with its function. So a clause with bindings gets a
  // small function of its own. Without that, some workloads take a third longer.
  const emit: Leaves["emit"] = (index, steps, fail) => {
    if (!canOutline || !hasBindings(index)) {
      return tryCall(finish(index, steps, fail));
    }
    const count = countSelective(steps);
    emitSteps(steps.slice(0, count), fail, out);
    tryCall(out.outline(parameters, () => {
      const call = finish(index, steps.slice(count), `return ${next()};`);
      out.line(`return ${call};`);
    }));
  };
  // With no such clause, the cases are outlined instead. What is left of the
  // function is then small enough to be inlined into its caller.
  const outlinesCases = canOutline && !clauses.some((_, i) => hasBindings(i));
  const outline = (write: () => void): void =>
    tryCall(out.outline(parameters, () => {
      out.line("let result;");
      write();
      out.line(`return ${next()};`);
    }));
  return out.program(parameters, () => {
    prelude?.(out);
    out.line("let result;");
    const tree = decisionTree(lowered.map(({ steps }) => steps));
    emitTree(tree, outlinesCases ? { emit, outline } : { emit }, out);
    out.line(`return ${callOf(otherwise, [value(out)], "otherwise")};`);
  });
}

/**
 * Compiles `(value, ...extra) => result`. A JIT inlines no call that spreads its
 * arguments, so each count of extra arguments gets its own code, at first use.
 */
export function compileMatcher(
  given: readonly Clause[],
  otherwise: Handler,
): Compiled {
  const clauses = fixed(given);
  const root: Place = { kind: "parameter", name: "value" };
  const lowered = clauses.map(({ pattern }) => lowerClause(pattern, root));
  const interpreted = interpreterOf(clauses, otherwise);
  const emit = (extras: string[], prelude?: (out: Writer) => void): Program =>
    emitFunction(clauses, lowered, otherwise, {
      parameters: ["value", ...extras].join(", "),
      extras,
      value: () => "value",
      canOutline: true,
      prelude,
    });
  const variants: Handler[] = [];
  const variantFor = (count: number): Handler => {
    count = Math.min(count, NAMED_EXTRAS + 2);
    return variants[count] ??= load(emit(
      count > NAMED_EXTRAS + 1
        ? ["...extra"]
        : Array.from({ length: count - 1 }, (_, i) => `e${i}`),
    )) ?? interpreted;
  };
  const dispatch = (out: Writer): void => {
    const variant = `${
      out.constant(variantFor, "variantFor")
    }(arguments.length)`;
    out.line(
      `if (arguments.length > 1) return ${variant}.apply(undefined, arguments);`,
    );
  };
  // `array.map(fn)` passes extra arguments. If no function can see them, skipping
  // the dispatch saves a third of the time.
  const seesExtras = argumentsSeenBy(otherwise) > 1 ||
    clauses.some(({ guards, handler }) =>
      [...guards, handler].some((fn) => argumentsSeenBy(fn) > 2)
    );
  const program = emit([], seesExtras ? dispatch : undefined);
  const { source } = program;
  return Object.assign(load<Handler>(program) ?? interpreted, { source });
}
