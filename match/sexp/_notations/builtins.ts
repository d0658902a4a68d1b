// The predicates and views that a Scheme pattern may name without a scope.
import { ANY, image, NO_IMAGE, node, test } from "../../_core/node.ts";
import { drop, isPair, itemsOf } from "../_data/pairs.ts";
import { Char } from "../char.ts";
import { Vector } from "../vector.ts";

type Procedure = (value: unknown) => unknown;

function isInteger(value: unknown): value is number | bigint {
  return Number.isInteger(value) || typeof value === "bigint";
}

function isEven(value: number | bigint): boolean {
  return typeof value === "bigint" ? value % 2n === 0n : value % 2 === 0;
}

/** Where Scheme's would raise an error, these give `false` or `NO_IMAGE`. */
const PROCEDURES: Readonly<Record<string, Procedure>> = {
  "number?": (value) => typeof value === "number" || typeof value === "bigint",
  "integer?": isInteger,
  "even?": (value) => isInteger(value) && isEven(value),
  "odd?": (value) => isInteger(value) && !isEven(value),
  "string?": (value) => typeof value === "string",
  "symbol?": (value) => typeof value === "symbol",
  "boolean?": (value) => typeof value === "boolean",
  "char?": (value) => value instanceof Char,
  "null?": (value) => Array.isArray(value) && value.length === 0,
  "pair?": isPair,
  "list?": (value) => Array.isArray(value),
  "vector?": (value) => value instanceof Vector,
  length: (value) => Array.isArray(value) ? value.length : NO_IMAGE,
  car: (value) => isPair(value) ? itemsOf(value)[0] : NO_IMAGE,
  cdr: (value) => isPair(value) ? drop(value, 1) : NO_IMAGE,
};

/** Whether a name is built in. */
export function isBuiltIn(name: string): boolean {
  return Object.hasOwn(PROCEDURES, name);
}

/** The pattern for `(? name)`. */
export function builtInTest(name: string): unknown {
  // The engines test these without a call, and share them between clauses.
  switch (name) {
    case "number?":
      return node("or", [node("type", "number"), node("type", "bigint")]);
    case "string?":
      return node("type", "string");
    case "symbol?":
      return node("type", "symbol");
    case "boolean?":
      return node("type", "boolean");
    case "char?":
      return node("type", Char);
    case "vector?":
      return node("type", Vector);
    case "null?":
      return [];
    case "list?":
      return [node("rest", undefined, ANY)];
  }
  if (!name.endsWith("?")) {
    return builtInView(name, node("not", undefined, false));
  }
  const accepts = PROCEDURES[name] as (value: unknown) => boolean;
  return test(accepts, `a value that passes ${name}`);
}

/** The pattern for `(= name pattern)`. */
export function builtInView(name: string, pattern: unknown): unknown {
  const expected = name.endsWith("?") ? undefined : `a list that has a ${name}`;
  return image(PROCEDURES[name]!, pattern, { expected });
}
