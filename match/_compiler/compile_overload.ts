// The calling convention of `overload`: the value is the list of arguments. The
// function has a parameter for each argument that a pattern names, and it builds
// the list only for a clause that matches.
import type { Handler } from "../_core/clauses.ts";
import { extentOf } from "../patterns/_items.ts";
import { arityOf } from "./arity.ts";
import { type Clause, fixed, interpreterOf } from "./clause.ts";
import { type Compiled, emitFunction } from "./compile_clauses.ts";
import { NAMED_ARGUMENTS, read } from "./emit_place.ts";
import { load } from "./load.ts";
import { lowerClause } from "./lower_clause.ts";
import type { Lowering } from "./lowering.ts";
import { member, type PlaceOf } from "./places.ts";
import type { Writer } from "./writer.ts";

function lowerOverload(
  patterns: readonly unknown[],
): { root: PlaceOf<"arguments">; lowered: Lowering[] } {
  const root: PlaceOf<"arguments"> = { kind: "arguments", named: 0 };
  const lowered = patterns.map((pattern) => lowerClause(pattern, root));
  for (const key of root.members?.keys() ?? []) {
    if (typeof key !== "number" || key >= NAMED_ARGUMENTS) continue;
    root.named = Math.max(root.named, key + 1);
  }
  return { root, lowered };
}

/** The `length` and the `arities` of an `overload` with clauses of these patterns. */
export function signatureOf(
  patterns: readonly unknown[],
): { length: number; arities: object[] } {
  const length = lowerOverload(patterns).root.named;
  return { length, arities: patterns.map(arityOf) };
}

/** Compiles `(...args) => result`. */
export function compileOverload(
  given: readonly Clause[],
  otherwise: Handler,
): Compiled {
  const clauses = fixed(given),
    patterns = clauses.map(({ pattern }) => pattern);
  const { root, lowered } = lowerOverload(patterns);
  const namesUpTo = (length: number, out: Writer): string =>
    Array.from({ length }, (_, i) => read(member(root, i), out)).join(", ");
  const value = (out: Writer, clause?: number): string => {
    const pattern = patterns[clause ?? -1];
    const extent = Array.isArray(pattern) ? extentOf(pattern) : undefined;
    return extent && extent.min === extent.max && extent.max <= root.named
      ? out.declare(root, `[${namesUpTo(extent.max, out)}]`)
      : read(root, out);
  };
  const parameters = Array.from({ length: root.named }, (_, i) => `a${i}`);
  const program = emitFunction(clauses, lowered, otherwise, {
    parameters: parameters.join(", "),
    extras: [],
    canOutline: false,
    value,
  });
  const run = interpreterOf(clauses, otherwise);
  const interpreted: Handler = (...args) => run(args);
  Object.defineProperty(interpreted, "length", { value: root.named });
  return Object.assign(load<Handler>(program) ?? interpreted, {
    source: program.source,
    arities: patterns.map(arityOf),
  });
}
