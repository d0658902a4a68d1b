// A test as a condition of emitted code. The plugin has its own printer of tests,
// because built code reads a place inside the condition and prefers smaller forms.
import type { Test as Predicate } from "../_core/node.ts";
import { isYes } from "../_values/checks.ts";
import { isKeyed } from "../_values/objects.ts";
import { equal } from "../equal.ts";
import {
  hasInfix,
  hasPrefix,
  hasSuffix,
  isAbove,
  isAtLeast,
  isAtMost,
  isBelow,
  isInteger,
} from "../patterns/_tests.ts";
import { read } from "./emit_place.ts";
import { constant, type PlaceOf } from "./places.ts";
import { canBeWeak, type Step, type TestStep } from "./steps.ts";
import type { Writer } from "./writer.ts";

function typeCondition(
  value: string,
  type: (TestStep & { op: "type" })["operand"],
  out: Writer,
): string {
  switch (type) {
    case "array":
      return `${out.global("Array")}.isArray(${value})`;
    case "keyed":
      if (out.isForPlugin) return `${out.constant(isKeyed)}(${value})`;
      return `typeof ${value} === "object" ? ${value} !== null : typeof ${value} === "function"`;
    case "nullish":
      return `${value} === ${out.literal(undefined)} || ${value} === null`;
    default:
      return typeof type === "string"
        ? `typeof ${value} === "${type}"`
        : `${value} instanceof ${out.constant(type)}`;
  }
}

/** The operator of a predicate that compares a value with a bound, as `P.gt` does. */
export function relationOf(accepts: Predicate["accepts"]): string | undefined {
  const ranges: unknown[] = [isAbove, isAtLeast, isBelow, isAtMost];
  return [">", ">=", "<", "<="][ranges.indexOf(accepts)];
}

function predicateCondition(
  value: string,
  { accepts, given }: Predicate,
  out: Writer,
): string {
  if (accepts === isInteger) {
    return `${out.global("Number")}.isInteger(${value})`;
  }
  if (given === undefined) return `${out.constant(accepts)}(${value})`;
  const operand = out.literal(given);
  const affixes: unknown[] = [hasPrefix, hasInfix, hasSuffix];
  const method =
    ["startsWith", "includes", "endsWith"][affixes.indexOf(accepts)];
  if (method) {
    return `typeof ${value} === "string" && ${value}.${method}(${operand})`;
  }
  const relation = relationOf(accepts);
  // The plugin's stand-in for a bound may turn out to be a number or a bigint.
  if (!relation || isKeyed(given)) {
    return `${out.constant(accepts)}(${value}, ${operand})`;
  }
  const type = typeof given === "bigint" ? "bigint" : "number";
  return `typeof ${value} === "${type}" && ${value} ${relation} ${operand}`;
}

/**
 * An expression that is true where a test passes, or `undefined` if it always does.
 * `next` has the first step of each way on from the test.
 */
export function condition(
  test: TestStep,
  next: readonly (Step | undefined)[],
  out: Writer,
): string | undefined {
  const { place, op, operand } = test;
  if (place.kind === "arguments" && op === "type" && operand === "array") {
    return undefined;
  }
  const value = read(place, out);
  const compare = (operator: string, other: unknown): string =>
    `${value} ${operator} ${read(constant(other), out)}`;
  switch (op) {
    case "oneOf":
      return operand.map((one) => compare("===", one)).join(" || ") || "false";
    case "is":
      return compare("===", operand);
    case "isNot":
      return compare("!==", operand);
    case "atLeast":
      return compare(">=", operand);
    case "atMost":
      return compare("<=", operand);
    case "type":
      return next.every((step) => canBeWeak(test, step))
        ? `${compare("!==", undefined)} && ${value} !== null`
        : typeCondition(value, operand, out);
    case "accepts":
      return predicateCondition(value, operand, out);
    case "regex":
      return `${out.constant(operand)}.test(${value})`;
    case "yes":
      return `${out.constant(isYes, "isYes")}(${value})`;
    case "equal":
      return operand.kind === "constant" && Number.isNaN(operand.value)
        ? `${value} !== ${value}`
        : `${out.constant(equal, "equal")}(${read(operand, out)}, ${value})`;
    case "read":
      return undefined;
    case "present": {
      const { holder, key } = place as PlaceOf<"member">;
      const isDefined = compare("!==", undefined);
      return `${isDefined} || ${read(key, out)} in ${read(holder, out)}`;
    }
  }
}
