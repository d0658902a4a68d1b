import { show } from "../_values/errors.ts";
import { print } from "./_text/print.ts";

/**
 * Prints a value as an S-expression on one line, so that it reads back `equal`.
 * The exception is a bigint no further from zero than 2^53: it reads back as a
 * number. Nesting has no limit.
 *
 * @param value Any value that the reader can give.
 * @returns Its text, in the syntax of R7RS but for `#nil` and `#:keywords`.
 * @throws {TypeError} If the value contains itself, or holds something that has
 * no such text: `undefined`, an object, a symbol that is not from `Symbol.for`.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { Dotted, writeSexp } from "@tenon/tenon";
 *
 * const entry = [Symbol.for("two words"), "text", new Dotted([1], true)];
 * strictEqual(writeSexp(entry), '(|two words| "text" (1 . #t))');
 * ```
 */
export function writeSexp(value: unknown): string {
  return print(value, (part, problem, path) => {
    const place = path === "" ? "" : ` at ${path}`;
    throw new TypeError(
      `Cannot write S-expression: ${show(part)}${place} ${problem}`,
    );
  });
}
