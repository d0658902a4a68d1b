// Functions made from a list of clauses. The pipeline starts here:
// patterns → steps (lower) → a decision tree → source (emit) → a function (load).
import {
  type Clause,
  type Handler,
  runClauses,
} from "../_interpreter/clauses.ts";
import { NEXT } from "../next.ts";
import { argumentsSeenBy } from "./arguments_seen.ts";
import { lowerClause } from "./lower_clause.ts";
import { decisionTree } from "./decision_tree.ts";
import { read } from "./emit_place.ts";
import { emitSteps } from "./emit_steps.ts";
import { emitTree } from "./emit_tree.ts";
import { load } from "./load.ts";
import type { Lowering } from "./lowering.ts";
import { argumentOf, type Place } from "./places.ts";
import type { Step } from "./steps.ts";
import { type Program, Writer } from "./writer.ts";

/** A function made from clauses, with the source that was emitted for it. */
export type Compiled = Handler & { readonly source: string };

/** Extra arguments past these are passed on as a list. */
const NAMED_EXTRAS = 4;

/** How the emitted function takes its arguments, and hands them on. */
export interface Convention {
  readonly parameters: string;
  /** What follows the value in a call of a guard or a handler. */
  readonly extras: readonly string[];
  /** An expression for the value, within a clause or after the last one. */
  value(out: Writer, clause?: number): string;
  /** Whether the parameters are all that a clause needs, so that it can stand apart. */
  readonly isPortable: boolean;
  /** Writes the first lines. */
  readonly prelude?: ((out: Writer) => void) | undefined;
}

/** How many leading steps are tests that tell a clause from the others. */
function tellingCount(steps: readonly Step[]): number {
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
  { parameters, extras, value, prelude, isPortable }: Convention,
): Program {
  const out = new Writer();
  const next = (): string => out.constant(NEXT, "NEXT");
  const tryCall = (call: string): void =>
    out.line(`if ((result = ${call}) !== ${next()}) return result;`);
  /** A call with those of its arguments that the function can see. */
  const callOf = (fn: Handler, args: string[], hint?: string): string => {
    const seen = argumentsSeenBy(fn);
    const given = args.slice(0, seen);
    const all = [...given, ...extras.slice(0, seen - given.length)];
    return `${out.constant(fn, hint)}(${all.join(", ")})`;
  };
  /** Writes some steps and the guards of a clause, and gives its handler's call. */
  const finish = (
    index: number,
    steps: readonly Step[],
    fail: string,
  ): string => {
    emitSteps(steps, fail, out);
    const { guards, handler } = clauses[index]!;
    const argument = argumentOf(lowered[index]!.variables);
    // What any of them sees is read before the first can change it.
    const seen = Math.max(...[...guards, handler].map(argumentsSeenBy));
    const whole = seen > (argument ? 1 : 0) ? value(out, index) : "";
    let first = argument && seen > 0 ? read(argument, out) : whole;
    if (argument?.kind === "bindings" && guards.length > 0 && seen > 0) {
      first = out.declare(argument, first);
    }
    for (const guard of guards) {
      out.line(`if (!${callOf(guard, [first, whole])}) ${fail}`);
    }
    return callOf(handler, [first, whole], `handler${index}`);
  };
  const hasBindings = (index: number): boolean =>
    argumentOf(lowered[index]!.variables)?.kind === "bindings";
  // A JIT inlines a handler, and so drops its bindings, only where it is called
  // often; in a function that holds little else, it is. And what is left of the
  // tree may then be small enough to be inlined in its turn.
  const emit = (index: number, steps: readonly Step[], fail: string): void => {
    if (!isPortable || !hasBindings(index)) {
      return tryCall(finish(index, steps, fail));
    }
    const cut = tellingCount(steps);
    emitSteps(steps.slice(0, cut), fail, out);
    tryCall(out.apart(parameters, () => {
      out.line(
        `return ${finish(index, steps.slice(cut), `return ${next()};`)};`,
      );
    }));
  };
  const apart = (body: () => void): void =>
    tryCall(out.apart(parameters, () => {
      out.line("let result;");
      body();
      out.line(`return ${next()};`);
    }));
  const canFail = (index: number): boolean => clauses[index]!.guards.length > 0;
  return out.program(parameters, () => {
    prelude?.(out);
    out.line("let result;");
    const tree = decisionTree(lowered.map(({ steps }) => steps));
    // A recursive matcher pays for each function in depth, so none holds another.
    const splitsCases = isPortable && !clauses.some((_, i) => hasBindings(i));
    emitTree(
      tree,
      { canFail, emit, apart: splitsCases ? apart : undefined },
      out,
    );
    out.line(`return ${callOf(otherwise, [value(out)], "otherwise")};`);
  });
}

function withSource(fn: Handler, source: string): Compiled {
  return Object.assign(fn, { source });
}

/**
 * Compiles `(value, ...extra) => result`. A JIT inlines no call that spreads its
 * arguments, so each count of extra arguments gets its own code, at first use.
 */
export function compileMatcher(
  clauses: readonly Clause[],
  otherwise: Handler,
): Compiled {
  const root: Place = { kind: "parameter", name: "value" };
  const lowered = clauses.map(({ pattern }) => lowerClause(pattern, root));
  const interpreted: Handler = (value, ...extra) =>
    runClauses(clauses, otherwise, value, extra);
  const emit = (extras: string[], prelude?: (out: Writer) => void): Program =>
    emitFunction(clauses, lowered, otherwise, {
      parameters: ["value", ...extras].join(", "),
      extras,
      value: () => "value",
      isPortable: true,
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
  const seesExtras = argumentsSeenBy(otherwise) > 1 ||
    clauses.some(({ guards, handler }) =>
      [...guards, handler].some((fn) => argumentsSeenBy(fn) > 2)
    );
  const program = emit([], seesExtras ? dispatch : undefined);
  return withSource(load(program) ?? interpreted, program.source);
}
