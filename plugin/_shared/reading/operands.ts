// Operands: the parts of a pattern that only the run time knows, such as an
// imported name. When building, the library's constructors get a stand-in for
// each.
import { Hole } from "@tenon/tenon/compiler";
import type { Syntax } from "../syntax/ast.ts";

/** What an operand is assumed to be. Built code checks the assumption. */
export type Expectation =
  /** A primitive other than `NaN`, where any pattern may stand. */
  | "primitive"
  | "function"
  | "number"
  | "string"
  /** A regex without the flags `g` and `y`, which keep state between matches. */
  | "regex"
  | "schema"
  /** Data, which is compared and never read as a pattern. */
  | "anything";

/** A value that built code reads before it runs a pattern. */
export interface Operand {
  /** The object that takes its place among the library's nodes. */
  readonly standIn: unknown;
  /**
   * The operand's expression. If `path` is not empty, this is instead a
   * constant that holds the operand under those keys.
   */
  readonly node: Syntax;
  readonly path: readonly string[];
  /** What built code must check, unless the syntax proves it. */
  readonly assumed: Expectation | undefined;
}

/** Why a part of a site is left to the run time. */
export class UnknownPatternError extends Error {
  /** The syntax that could not be read. */
  readonly node: Syntax;

  constructor(node: Syntax, reason: string) {
    super(reason);
    this.node = node;
  }
}

/** A new object that a constructor accepts in place of an unknown value. */
export function standInFor(expected: Expectation, name: string = ""): unknown {
  switch (expected) {
    case "primitive":
      return new Hole();
    case "function":
      return Object.defineProperty((): void => {}, "name", { value: name });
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
