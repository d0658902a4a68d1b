// Functions made from one pattern.
import type { Bindings, Equals } from "../_core/node.ts";
import { isUnnamed } from "../_core/syntax.ts";
import type { RecursiveTest } from "./bridges.ts";
import { read } from "./emit_place.ts";
import { emitSteps } from "./emit_steps.ts";
import { load } from "./load.ts";
import { lower } from "./lower.ts";
import { Lowering } from "./lowering.ts";
import { constant, member, type Place, type Variables } from "./places.ts";
import { type Program, Writer } from "./writer.ts";

/** Lowers a whole pattern, which matches the value at `place`. */
export function lowerPattern(
  pattern: unknown,
  place: Place = { kind: "parameter", name: "value" },
  { variables = new Map(), recursion = constant(0), equals }: {
    variables?: Variables;
    recursion?: Place;
    equals?: Equals | undefined;
  } = {},
): Lowering {
  const lowering = new Lowering({ recursion, slots: 0 }, variables, equals);
  lower(pattern, { place, depth: 0 }, lowering);
  return lowering;
}

/** Lowers the pattern of a clause, whose variables must suit a handler. */
export function lowerClause(pattern: unknown, place?: Place): Lowering {
  const lowering = lowerPattern(pattern, place);
  isUnnamed([...lowering.variables.keys()]);
  return lowering;
}

/** Compiles a pattern as a test, if the host allows it. */
export function compileTest(
  pattern: unknown,
  equals?: Equals,
): RecursiveTest | undefined {
  const recursion: Place = { kind: "parameter", name: "recursion" };
  const { steps } = lowerPattern(pattern, undefined, { recursion, equals });
  const out = new Writer();
  const program = out.program("value, recursion", () => {
    out.withSlots(() => emitSteps(steps, "return false;", out));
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
  const variables: Variables = new Map(
    bound.map((
      name,
    ) => [name, { place: member(given, name), maybeFree: false }]),
  );
  const { steps } = lowerPattern(pattern, undefined, { variables });
  const out = new Writer();
  return out.program(bound.length > 0 ? "value, bound" : "value", () => {
    if (bound.length > 0) out.line(`${out.constant(check, "check")}(bound);`);
    out.withSlots(() => {
      emitSteps(steps, "return undefined;", out);
      const bindings = read(
        { kind: "bindings", variables, partial: false },
        out,
      );
      out.line(`return ${bindings};`);
    });
  });
}
