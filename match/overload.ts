/**
 * Makes a function whose clauses match its arguments.
 * @module
 */
import { Chain } from "./_chains/chain.ts";
import { compileOverload } from "./_compiler/compile_overload.ts";
import type { OverloadChain } from "./_types/api/chain.ts";

/**
 * Starts a chain like that of `matcher`, whose patterns match the array of
 * arguments. The result is a function that chooses a clause by the number and the
 * shape of its arguments. Its `source` is the generated code, and its `arities`
 * has a `{ required, optional, rest }` for each clause.
 *
 * @returns The chain.
 * @example
 * ```ts
 * import { $, overload, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const range = overload<[number] | [number, number]>()
 *   .with([$("to")], ({ to }) => [0, to])
 *   .with([$("from"), $("to", P.number)], ({ from, to }) => [from, to])
 *   .orThrow();
 * assert.deepEqual(range(5), [0, 5]);
 * ```
 * @example An optional argument in the middle, and options that refuse unknown keys
 * ```ts
 * import { $, _, MatchError, overload, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const options = P.exact({ mode: P.optional($("mode"), () => "r") });
 * const open = overload()
 *   .with([P.string, P.maybe(options, () => ({})), _], ({ mode }) => mode)
 *   .orThrow();
 * assert.equal(open("a.txt", () => {}), "r");
 * assert.equal(open("a.txt", { mode: "w" }, () => {}), "w");
 * assert.throws(() => open("a.txt", { mdoe: "w" }, () => {}), MatchError);
 * ```
 */
export function overload<
  Args extends unknown[] = unknown[],
>(): OverloadChain<Args> {
  return new Chain(compileOverload) as never;
}
