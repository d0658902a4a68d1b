// Functions made from one pattern.
import type { Bindings, Equals } from "../_core/node.ts";
import type { RecursiveTest } from "./compile_lazy.ts";
import { read } from "./emit_place.ts";
import { emitSteps } from "./emit_steps.ts";
import { load } from "./load.ts";
import { lowerPattern } from "./lower_clause.ts";
import { member, type Place, type Variables } from "./places.ts";
import { type Program, Writer } from "./writer.ts";

/** Compiles a pattern as a test, if the host allows it. */
export function compileTest(
  pattern: unknown,
  equals?: Equals,
): RecursiveTest | undefined {
  const recursion: Place = { kind: "parameter", name: "recursion" };
  const { steps } = lowerPattern(pattern, undefined, { recursion, equals });
  const out = new Writer();
  const program = out.program("value, recursion", () => {
    emitSteps(steps, "return false;", out);
    out.line("return true;");
  });
  return load(program);
}

/** A function from a value, and the values of some variables, to the bindings. */
export type Extractor = (
  value: unknown,
  bound?: Bindings,
) => Bindings | undefined;

/** The program of an {@link Extractor}. `check` vets its second argument. */
export function extractorProgram(
  pattern: unknown,
  bound: readonly string[] = [],
  check?: (values: unknown) => void,
): Program {
  const given: Place = { kind: "parameter", name: "bound" };
  const outer: Variables = new Map();
  for (const name of bound) {
    outer.set(name, { place: member(given, name), maybeFree: false });
  }
  const { steps, variables } = lowerPattern(pattern, undefined, {
    variables: outer,
  });
  const out = new Writer();
  return out.program(bound.length > 0 ? "value, bound" : "value", () => {
    if (bound.length > 0) out.line(`${out.constant(check, "check")}(bound);`);
    emitSteps(steps, "return undefined;", out);
    const bindings = read({ kind: "bindings", variables, partial: false }, out);
    out.line(`return ${bindings};`);
  });
}
