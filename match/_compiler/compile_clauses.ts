// Functions made from a list of clauses. The pipeline starts here:
// patterns → steps (lower) → a decision tree → source (emit) → a function (load).
import {
  type Clause,
  type Handler,
  runClauses,
} from "../_interpreter/clauses.ts";
import { extentOf } from "../_core/syntax.ts";
import { NEXT } from "../next.ts";
import { lowerClause } from "./compile_pattern.ts";
import { decisionTree } from "./decision_tree.ts";
import { NAMED_ARGUMENTS, read } from "./emit_place.ts";
import { emitSteps } from "./emit_steps.ts";
import { emitTree } from "./emit_tree.ts";
import { load } from "./load.ts";
import type { Lowering } from "./lowering.ts";
import { argumentOf, member, type Place } from "./places.ts";
import type { Step } from "./steps.ts";
import { type Program, Writer } from "./writer.ts";

/** A function made from clauses, with the source that was emitted for it. */
export type Compiled = Handler & { readonly source: string };

/** Extra arguments past these are passed on as a list. */
const NAMED_EXTRAS = 4;

/** How the emitted function takes its arguments, and hands them on. */
interface Signature {
  readonly parameters: string;
  /** What follows the value in a call of a guard or a handler. */
  readonly extra: string;
  /** An expression for the value, within a clause or after the last one. */
  value(out: Writer, clause?: number): string;
  /** Whether the parameters are all that a clause needs, so that it can stand apart. */
  readonly isPortable: boolean;
  /** Writes the first lines. */
  prelude?(out: Writer): void;
}

/** How many leading steps are tests that tell a clause from the others. */
function tellingCount(steps: readonly Step[]): number {
  const end = steps.findIndex((step) =>
    step.kind !== "test" || step.op === "present"
  );
  return end < 0 ? steps.length : end;
}

function emitFunction(
  clauses: readonly Clause[],
  lowered: readonly Lowering[],
  otherwise: Handler,
  { parameters, extra, value, prelude, isPortable }: Signature,
): Program {
  const out = new Writer();
  const canFail = (index: number): boolean => clauses[index]!.guards.length > 0;
  /** Writes some steps and the guards of a clause, and gives its handler's call. */
  const callOf = (
    index: number,
    steps: readonly Step[],
    fail: string,
  ): string => {
    emitSteps(steps, fail, out);
    const { guards, handler } = clauses[index]!;
    const argument = argumentOf(lowered[index]!.variables);
    const whole = value(out, index);
    let first = argument ? read(argument, out) : whole;
    if (argument?.kind === "bindings" && guards.length > 0) {
      first = out.declare(argument, first);
    }
    const args = `(${first}, ${whole}${extra})`;
    for (const guard of guards) {
      out.line(`if (!${out.constant(guard)}${args}) ${fail}`);
    }
    return out.constant(handler, `handler${index}`) + args;
  };
  const emit = (index: number, steps: readonly Step[], fail: string): void => {
    const next = out.constant(NEXT, "NEXT");
    let call;
    if (
      isPortable && argumentOf(lowered[index]!.variables)?.kind === "bindings"
    ) {
      // A JIT inlines a handler, and so drops its bindings, only where it is
      // called often. In a function that holds nothing else it always is; and
      // the tree that is left may be small enough to be inlined in its turn.
      const cut = tellingCount(steps);
      emitSteps(steps.slice(0, cut), fail, out);
      call = out.apart(parameters, () => {
        out.line(
          `return ${callOf(index, steps.slice(cut), `return ${next};`)};`,
        );
      });
    } else call = callOf(index, steps, fail);
    out.line(`if ((result = ${call}) !== ${next}) return result;`);
  };
  return out.program(parameters, () => {
    prelude?.(out);
    out.line("let result;");
    emitTree(
      decisionTree(lowered.map(({ steps }) => steps)),
      { canFail, emit },
      out,
    );
    const whole = value(out);
    out.line(
      `return ${out.constant(otherwise, "otherwise")}(${whole}${extra});`,
    );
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
  const emit = (extra: string, prelude: (out: Writer) => void = () => {}) =>
    emitFunction(clauses, lowered, otherwise, {
      parameters: `value${extra}`,
      extra,
      value: () => "value",
      isPortable: true,
      prelude,
    });
  const variants: Handler[] = [];
  const variantFor = (count: number): Handler => {
    count = Math.min(count, NAMED_EXTRAS + 2);
    return variants[count] ??= load(emit(
      count > NAMED_EXTRAS + 1
        ? ", ...extra"
        : Array.from({ length: count - 1 }, (_, i) => `, e${i}`).join(""),
    )) ?? interpreted;
  };
  const program = emit("", (out) => {
    const variant = `${
      out.constant(variantFor, "variantFor")
    }(arguments.length)`;
    out.line(
      `if (arguments.length > 1) return ${variant}.apply(undefined, arguments);`,
    );
  });
  return withSource(load(program) ?? interpreted, program.source);
}

/** Compiles `(...args) => result`. Only a clause that matches builds `args`. */
export function compileOverload(
  clauses: readonly Clause[],
  otherwise: Handler,
): Compiled {
  const root: Place = { kind: "arguments", named: 0 };
  const lowered = clauses.map(({ pattern }) => lowerClause(pattern, root));
  for (const key of root.members?.keys() ?? []) {
    if (typeof key !== "number" || key >= NAMED_ARGUMENTS) continue;
    root.named = Math.max(root.named, key + 1);
  }
  const value = (out: Writer, clause?: number): string => {
    const pattern = clauses[clause ?? -1]?.pattern;
    const extent = Array.isArray(pattern) ? extentOf(pattern) : undefined;
    if (!extent || extent.min !== extent.max || extent.max > root.named) {
      return read(root, out);
    }
    const all = Array.from(
      { length: extent.max },
      (_, i) => read(member(root, i), out),
    );
    return out.declare(root, `[${all.join(", ")}]`);
  };
  const program = emitFunction(clauses, lowered, otherwise, {
    parameters: Array.from({ length: root.named }, (_, i) => `a${i}`).join(
      ", ",
    ),
    extra: "",
    isPortable: false,
    value,
  });
  const interpreted: Handler = (...args) =>
    runClauses(clauses, otherwise, args, []);
  return withSource(load(program) ?? interpreted, program.source);
}
