// A pattern as a value for the engine, and as text for the checker.
import { _, P } from "../../../match/mod.ts";
import { textOf } from "./inputs.ts";

/** A pattern, or another argument of a constructor, and its source. */
export interface Written {
  readonly pattern: unknown;
  readonly text: string;
}

/** `_`. */
export const WILDCARD: Written = { pattern: _, text: "_" };

/** A member of `P` that is a pattern itself. */
export function constant(name: keyof typeof P): Written {
  return { pattern: P[name], text: `P.${name}` };
}

/** A call of a constructor. */
export function call(name: keyof typeof P, ...parts: Written[]): Written {
  const construct = P[name] as (...patterns: unknown[]) => unknown;
  return {
    pattern: construct(...parts.map(({ pattern }) => pattern)),
    text: `P.${name}(${parts.map(({ text }) => text).join(", ")})`,
  };
}

/** A value as it stands. */
export function literal(value: unknown): Written {
  return { pattern: value, text: textOf(value) };
}
