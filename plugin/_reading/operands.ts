// The parts of a clause that only the run time knows.
import { Hole } from "@tenon/tenon/compiler";
import type { Syntax } from "../_syntax/ast.ts";

/** What an unknown value is taken to be, until built code has checked. */
export type Expectation =
  /** A primitive other than `NaN`, where any pattern may stand. */
  | "primitive"
  | "function"
  /** A function whose result is taken as true or false, so it is neither async nor a generator. */
  | "predicate"
  | "number"
  | "string"
  /** One that keeps no state between matches. */
  | "regex"
  | "schema"
  /** Data, which is compared and never read as a pattern. */
  | "anything";

/** A value that built code reads before it runs a pattern. */
export interface Operand {
  /** What stands for it among the library's nodes. */
  readonly standIn: unknown;
  /** Its expression; or that of a constant which holds it under `path`. */
  readonly node: Syntax;
  readonly path: readonly string[];
  /** What must be checked of it, if its syntax does not prove that. */
  readonly assumed: Expectation | undefined;
}

/** Why a part of a site is left to the run time. */
export class Unproved extends Error {
  /** Where in the source. */
  readonly node: Syntax;

  constructor(node: Syntax, reason: string) {
    super(reason);
    this.node = node;
  }
}

/**
 * A new function that stands for one of the user's. It is async or a generator if
 * `definition` is, so that the library refuses it where it would refuse the user's.
 */
export function functionStandIn(
  name: string = "",
  definition?: Syntax,
): unknown {
  const { async: isAsync, generator }: Partial<Syntax> = definition ?? {};
  const standIn = generator
    ? isAsync
      ? async function* (): AsyncGenerator {}
      : function* (): Generator {}
    : isAsync
    ? async (): Promise<void> => {}
    : (): void => {};
  return Object.defineProperty(standIn, "name", { value: name });
}

/** A new object that a constructor accepts in place of an unknown value. */
export function standInFor(expected: Expectation, name: string = ""): unknown {
  switch (expected) {
    case "primitive":
      return new Hole();
    case "function":
    case "predicate":
      return functionStandIn(name);
    case "regex":
      return /(?:)/;
    case "schema":
      return { "~standard": { validate(): void {} } };
    default:
      return new (class Unknown {})();
  }
}

/** The keys that lead from a pattern to each object and function in it. */
export function pathsIn(
  value: unknown,
  path: string[] = [],
  paths: Map<unknown, string[]> = new Map(),
): Map<unknown, string[]> {
  if (Object(value) !== value || paths.has(value)) return paths;
  paths.set(value, path);
  if (value instanceof Hole) return paths;
  for (const [key, part] of Object.entries(value as object)) {
    pathsIn(part, [...path, key], paths);
  }
  return paths;
}
