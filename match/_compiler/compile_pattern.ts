// Functions made from one pattern.
import type { Bindings, Equals } from "../_core/node.ts";
import { isUnnamed } from "../_core/syntax.ts";
import { type RecursiveTest, recursiveTest } from "./compile_lazy.ts";
import { read } from "./emit_place.ts";
import { emitSteps } from "./emit_steps.ts";
import { load } from "./load.ts";
import { lower } from "./lower.ts";
import { Lowering, type Shared } from "./lowering.ts";
import { constant, member, type Place, type Variables } from "./places.ts";
import { type Program, Writer } from "./writer.ts";

/** What surrounds a whole pattern. */
interface Surroundings extends Partial<Omit<Shared, "slots" | "copies">> {
  readonly variables?: Variables;
  readonly equals?: Equals | undefined;
}

/** Lowers a whole pattern, which matches the value at `place`. */
export function lowerPattern(
  pattern: unknown,
  place: Place = { kind: "parameter", name: "value" },
  {
    variables = new Map(),
    recursion = constant(0),
    testOf = recursiveTest,
    equals,
  }: Surroundings = {},
): Lowering {
  const shared = { recursion, testOf, slots: 0, copies: 0 };
  const lowering = new Lowering(shared, variables, equals);
  lower(pattern, { place, depth: 0 }, lowering);
  return lowering;
}

/** Lowers the pattern of a clause, whose variables must suit a handler. */
export function lowerClause(
  pattern: unknown,
  place?: Place,
  surroundings?: Surroundings,
): Lowering {
  const lowering = lowerPattern(pattern, place, surroundings);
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
