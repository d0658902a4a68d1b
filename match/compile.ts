/**
 * Compiles one pattern into a function.
 * @module
 */
import {
  type Extractor,
  extractorProgram,
} from "./_compiler/compile_pattern.ts";
import { environmentOf } from "./_compiler/interpret_for.ts";
import { load } from "./_compiler/load.ts";
import { select } from "./_core/environment.ts";
import { interpret, PLAIN } from "./_core/interpret.ts";
import { namesOf } from "./_core/names.ts";
import type { Bindings } from "./_core/node.ts";
import type { CompiledPattern } from "./_types/api/compiled.ts";
import type { Check, Taking, WellFormed } from "./_types/clauses/parameters.ts";
import { checkOptions, wrong } from "./_values/errors.ts";
import { isKeyed } from "./_values/objects.ts";
import { show } from "./_values/show.ts";
import { snapshot } from "./patterns/_snapshot.ts";

function checkBoundValues(names: readonly string[], values: unknown): void {
  for (const name of names) {
    if (isKeyed(values) && name in values) continue;
    const expected = `an object with the key ${show(name)}`;
    throw wrong("match value", "boundValues", expected, values);
  }
}

/**
 * Compiles one pattern into a function that returns the bindings, or `undefined`
 * if the value does not match. The function's `variables` lists the names of the
 * bindings, with those in `bound` first, and its `source` is the generated code.
 *
 * @param pattern The pattern.
 * @param options `bound` names the variables that get their values, by name, from
 * the function's second argument, so that nested matchers share variables.
 * @returns The function.
 * @example
 * ```ts
 * import { $, compile } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const edge = compile([$("from"), $("to")], { bound: ["from"] });
 * assert.deepEqual(edge(["a", "b"], { from: "a" }), { from: "a", to: "b" });
 * assert.equal(edge(["c", "b"], { from: "a" }), undefined);
 * ```
 */
export function compile<
  const P,
  Bound extends string = never,
  Call = unknown,
  Of extends Check = WellFormed<P, true, Call>,
>(
  pattern: Taking<Of["blame"], unknown, P>,
  options: { readonly bound?: readonly Bound[] | undefined } = {},
): CompiledPattern<P, NoInfer<Bound>> {
  const action = "compile pattern";
  checkOptions(action, options, ["bound"]);
  const { bound: given = [] } = options;
  if (!Array.isArray(given) || given.some((name) => typeof name !== "string")) {
    throw wrong(action, "bound", "an array of names", given);
  }
  const bound: string[] = [...new Set(given)];
  const check = (values: unknown): void => checkBoundValues(bound, values);
  const kept = snapshot(pattern);
  const program = extractorProgram(kept, bound, check);
  const names = namesOf(kept, bound);
  const interpreted = (value: unknown, values?: Bindings): unknown => {
    check(values);
    const outer = environmentOf(bound, bound.map((name) => values![name]));
    const env = interpret(kept, value, outer, PLAIN, 0);
    return env && select(env, names);
  };
  return Object.assign(load<Extractor>(program) ?? interpreted, {
    variables: [...names.keys()],
    source: program.source,
  }) as never;
}
