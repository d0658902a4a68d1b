// The predicates and views that a Scheme pattern may name without a scope.
import { ANY, image, NO_IMAGE, node, test } from "../../_core/node.ts";
import { drop, isPair, itemsOf } from "../_data/pairs.ts";
import { isNumeral } from "../_dialects/scheme_numbers.ts";
import { isKeyword } from "../_dialects/scheme_symbols.ts";
import { Char } from "../char.ts";
import { Vector } from "../vector.ts";

type Procedure = (value: unknown) => unknown;

function isInteger(value: unknown): value is number | bigint {
  return Number.isInteger(value) || typeof value === "bigint";
}

function isEven(value: number | bigint): boolean {
  return typeof value === "bigint" ? value % 2n === 0n : value % 2 === 0;
}

type Kind = "keyword" | "number" | "symbol";

/**
 * A cache of symbols' kinds. To classify a name takes ten times as long as a
 * look-up.
 */
const kinds = /* @__PURE__ */ new Map<symbol, Kind>();
const MAX_KINDS = 4096;

function classify(symbol: symbol): Kind {
  const name = symbol.description ?? "";
  const kind = isKeyword(name)
    ? "keyword"
    : isNumeral(name)
    ? "number"
    : "symbol";
  if (kinds.size === MAX_KINDS) kinds.clear();
  kinds.set(symbol, kind);
  return kind;
}

/** The reader gives a symbol for a keyword, and for a number such as `1/2`. */
function kindOfSymbol(value: unknown): Kind | undefined {
  return typeof value === "symbol"
    ? kinds.get(value) ?? classify(value)
    : undefined;
}

/**
 * Where Scheme's own procedures would raise an error, these give `false` or
 * `NO_IMAGE`.
 */
const PROCEDURES: Readonly<Record<string, Procedure>> = {
  "number?": (value) =>
    typeof value === "number" || typeof value === "bigint" ||
    kindOfSymbol(value) === "number",
  "integer?": isInteger,
  "even?": (value) => isInteger(value) && isEven(value),
  "odd?": (value) => isInteger(value) && !isEven(value),
  "string?": (value) => typeof value === "string",
  "symbol?": (value) => kindOfSymbol(value) === "symbol",
  "keyword?": (value) => kindOfSymbol(value) === "keyword",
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
    case "string?":
      return node("type", "string");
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
