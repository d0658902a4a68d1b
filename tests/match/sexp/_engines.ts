import { deepStrictEqual } from "node:assert/strict";
import { compile, configure } from "../../../match/mod.ts";
import {
  type DynamicPattern,
  readSexp,
  writeSexp,
} from "../../../match/sexp/mod.ts";

/** Matches a value in one of the engines. */
export type Run = (
  pattern: DynamicPattern,
  value: unknown,
) => Record<string, unknown> | undefined;

/** Declares a test twice: for compiled code, and for the interpreter. */
export function testEngines(name: string, body: (run: Run) => void): void {
  for (const codegen of [true, false]) {
    Deno.test(`${name} (${codegen ? "compiled" : "interpreted"})`, () => {
      configure({ codegen });
      try {
        body((pattern, value) => compile(pattern)(value));
      } finally {
        configure({ codegen: true });
      }
    });
  }
}

/** A pattern, a datum, and the bindings as text, or `null` for no match. */
export type Case = readonly [string, string, Record<string, string> | null];

/** Declares tests that each case holds, in one notation and both engines. */
export function testCases(
  name: string,
  lower: (source: string) => DynamicPattern,
  cases: readonly Case[],
): void {
  testEngines(name, (run) => {
    for (const [pattern, datum, expected] of cases) {
      const bindings = run(lower(pattern), readSexp(datum));
      const actual = bindings && Object.fromEntries(
        Object.entries(bindings).filter(([, value]) => value !== undefined)
          .map(([name, value]) => [name, writeSexp(value)]),
      );
      deepStrictEqual([pattern, datum, actual ?? null], [
        pattern,
        datum,
        expected,
      ]);
    }
  });
}
