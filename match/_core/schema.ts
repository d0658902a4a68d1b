// Asking a Standard Schema.
import { isKeyed } from "../_values/objects.ts";
import { type Mismatch, NO_IMAGE } from "./node.ts";

/** The part of a Standard Schema's answer that matching reads. */
interface Verdict {
  readonly value?: unknown;
  readonly then?: unknown;
  readonly issues?: readonly { message: string; path?: unknown[] }[];
}

/** A refusal is explained straight after it is made, so one slot is enough. */
let issues: Verdict["issues"];

/** What a schema makes of a value, or `NO_IMAGE` if it finds issues. */
export function schemaOutput(
  value: unknown,
  schema: { "~standard": { validate(value: unknown): Verdict } },
): unknown {
  const verdict = schema["~standard"].validate(value);
  if (typeof verdict.then === "function") {
    verdict.then(() => {}, () => {});
    throw new TypeError(
      "Cannot use P.schema: the schema is async, and matching is synchronous",
    );
  }
  issues = verdict.issues;
  return issues ? NO_IMAGE : verdict.value;
}

/** Where the value that a schema has just refused is at fault. */
export function schemaFault(value: unknown): Mismatch {
  const issue = issues?.[0];
  const path = Array.from(issue?.path ?? [], (s) => isKeyed(s) ? s.key : s);
  return {
    path,
    expected: `a value that the schema accepts (${issue?.message})`,
    actual: path.reduce(
      (at, key) => isKeyed(at) ? at[key as PropertyKey] : undefined,
      value,
    ),
  };
}
