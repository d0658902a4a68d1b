// The predicates and views that a Scheme pattern may name without a scope.
import { NO_IMAGE } from "../../_core/syntax.ts";
import { test, typeNode } from "../../patterns/_atoms.ts";
import { image } from "../../patterns/_callbacks.ts";
import { notNode } from "../../patterns/_logic.ts";
import { restNode } from "../../patterns/_runs.ts";
import { ANY } from "../../patterns/_variables.ts";
import { drop, isPair, itemsOf } from "../_data/pairs.ts";
import { isNumeral, parseNumber } from "../_dialects/scheme_numbers.ts";
import { isKeyword } from "../_dialects/scheme_symbols.ts";
import { Char } from "../char.ts";
import { Numeral } from "../numeral.ts";
import { Vector } from "../vector.ts";

type Procedure = (value: unknown) => unknown;

/** 0 for an even integer, 1 for an odd one, and `undefined` for any other value. */
function parityOf(value: unknown): number | undefined {
  if (Number.isInteger(value)) return Math.abs((value as number) % 2);
  if (typeof value === "bigint") return Number(value & 1n);
  // `Number` alone would round an integer that is larger than 2^53.
  return value instanceof Numeral
    ? parityOf(parseNumber(value.text) ?? Number(value))
    : undefined;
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
    kindOfSymbol(value) === "number" || value instanceof Numeral,
  "integer?": (value) => parityOf(value) !== undefined,
  "even?": (value) => parityOf(value) === 0,
  "odd?": (value) => parityOf(value) === 1,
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
      return typeNode("string");
    case "boolean?":
      return typeNode("boolean");
    case "char?":
      return typeNode(Char);
    case "vector?":
      return typeNode(Vector);
    case "null?":
      return [];
    case "list?":
      return [restNode(ANY)];
  }
  if (!name.endsWith("?")) {
    return builtInView(name, notNode(false));
  }
  const accepts = PROCEDURES[name] as (value: unknown) => boolean;
  return test(accepts, `a value that passes ${name}`);
}

/** The pattern for `(= name pattern)`. */
export function builtInView(name: string, pattern: unknown): unknown {
  const expected = name.endsWith("?") ? undefined : `a list that has a ${name}`;
  return image(PROCEDURES[name]!, pattern, { expected });
}
