// Validating a value with a Standard Schema.
import type { Mismatch } from "../_core/node.ts";
import { NO_IMAGE } from "../_core/syntax.ts";
import { isKeyed } from "../_values/objects.ts";

/** The part of a Standard Schema's result that matching reads. */
interface ValidationResult {
  readonly value?: unknown;
  readonly then?: unknown;
  readonly issues?: readonly { message: string; path?: unknown[] }[];
}

/**
 * The issues of the latest validation. A failure is explained at once, so we need
 * to keep no others.
 */
let issues: ValidationResult["issues"];

/** A schema's output for a value, or `NO_IMAGE` if the schema finds issues. */
export function schemaOutput(
  value: unknown,
  schema: { "~standard": { validate(value: unknown): ValidationResult } },
): unknown {
  const result = schema["~standard"].validate(value);
  if (typeof result.then === "function") {
    result.then(() => {}, () => {});
    throw new TypeError(
      "Cannot use P.schema: the schema is async, and matching is synchronous; " +
        "or else a function in it threw, which Zod retries asynchronously",
    );
  }
  issues = result.issues;
  return issues ? NO_IMAGE : result.value;
}

/** The first mismatch in the value that a schema has just refused. */
export function schemaFault(value: unknown): Mismatch {
  const issue = issues?.[0];
  const path = Array.from(issue?.path ?? [], (s) => isKeyed(s) ? s.key : s);
  return {
    path,
    expected: "a value that the schema accepts",
    detail: issue?.message,
    actual: path.reduce(
      (at, key) => isKeyed(at) ? at[key as PropertyKey] : undefined,
      value,
    ),
  };
}
