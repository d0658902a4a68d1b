// The predicates and views that a Scheme pattern names. The user's scope comes
// before those that are built in.
import { NO_IMAGE } from "../../_core/syntax.ts";
import { checkFunction } from "../../_values/checks.ts";
import { test } from "../../patterns/_atoms.ts";
import { image, viewNode, whenNode } from "../../patterns/_callbacks.ts";
import { notNode } from "../../patterns/_logic.ts";
import { isNumber } from "../_data/atoms.ts";
import { drop, isPair, itemsOf } from "../_data/pairs.ts";
import { isNumeral, parseNumber } from "../_dialects/scheme_numbers.ts";
import { isKeyword } from "../_dialects/scheme_symbols.ts";
import { Char } from "../char.ts";
import { Numeral } from "../numeral.ts";
import { Vector } from "../vector.ts";
import type { MakeCall, Scope, ScopeFunction } from "./scope.ts";

/** 0 for an even integer, 1 for an odd one, and `undefined` for any other value. */
function parityOf(value: unknown): number | undefined {
  if (Number.isInteger(value)) return Math.abs((value as number) % 2);
  if (typeof value === "bigint") return Number(value & 1n);
  // `Number` alone would round an integer that is larger than 2^53.
  return value instanceof Numeral
    ? parityOf(parseNumber(value.text) ?? Number(value))
    : undefined;
}

/** The kinds of recent symbols. A name such as `+` takes several regexes to classify. */
const kinds = /* @__PURE__ */ new Map<symbol, string>();

/** The reader gives a symbol for a keyword, and for a number such as `1/2`. */
function kindOfSymbol(value: unknown): string | undefined {
  if (typeof value !== "symbol") return undefined;
  let kind = kinds.get(value);
  if (kind === undefined) {
    const name = value.description ?? "";
    kind = isKeyword(name) ? "keyword" : isNumeral(name) ? "number" : "symbol";
    if (kinds.size === 4096) kinds.clear();
    kinds.set(value, kind);
  }
  return kind;
}

/**
 * Where Scheme's own procedures would raise an error, these give `false` or
 * `NO_IMAGE`.
 */
const PROCEDURES: Readonly<Record<string, ScopeFunction>> = {
  "number?": (value) =>
    isNumber(value) ||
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

function isBuiltIn(name: string, scope: Scope): boolean {
  return Object.hasOwn(PROCEDURES, name) && !scope.has(name);
}

/** The pattern for `(? name)`. */
export function testOf(name: string, scope: Scope, form: unknown): unknown {
  if (isBuiltIn(name, scope)) {
    if (!name.endsWith("?")) return viewOf(name, notNode(false), scope, form);
    const accepts = PROCEDURES[name] as (value: unknown) => boolean;
    return test(accepts, `a value that passes ${name}`);
  }
  const make: MakeCall = (predicate) => {
    checkFunction("use Scheme pattern", name, predicate);
    return whenNode(predicate);
  };
  return scope.callOf(name, make, undefined, form);
}

/** The pattern for `(= name pattern)`. */
export function viewOf(
  name: string,
  pattern: unknown,
  scope: Scope,
  form: unknown,
): unknown {
  if (isBuiltIn(name, scope)) {
    const expected = name.endsWith("?")
      ? undefined
      : `a list that has a ${name}`;
    return image(PROCEDURES[name]!, pattern, { expected });
  }
  const make: MakeCall = (of, inner) => viewNode({ of, pure: false }, inner);
  return scope.callOf(name, make, pattern, form);
}
