// Code for one test.
import type { Test as Predicate } from "../_core/node.ts";
import {
  hasPrefix,
  hasSuffix,
  isAbove,
  isAtLeast,
  isAtMost,
  isBelow,
  isInteger,
} from "../_core/tests.ts";
import { isKeyed } from "../_values/objects.ts";
import { equal } from "../equal.ts";
import { read } from "./emit_place.ts";
import { constant, type PlaceOf } from "./places.ts";
import type { TestStep } from "./steps.ts";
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
      // To read a key first and test the type after gains a tenth where all values
      // are objects, but takes four times as long where some are primitives.
      return `typeof ${value} === "object" ? ${value} !== null : typeof ${value} === "function"`;
    case "nullish":
      return `${value} === ${out.literal(undefined)} || ${value} === null`;
    default:
      return typeof type === "string"
        ? `typeof ${value} === "${type}"`
        : `${value} instanceof ${out.constant(type)}`;
  }
}

/** The operator that a test of a range stands for. */
function relationOf(accepts: Predicate["accepts"]): string | undefined {
  const index = [isAbove, isAtLeast, isBelow, isAtMost].indexOf(
    accepts as never,
  );
  return [">", ">=", "<", "<="][index];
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
  if (accepts === hasPrefix || accepts === hasSuffix) {
    const method = accepts === hasPrefix ? "startsWith" : "endsWith";
    return `typeof ${value} === "string" && ${value}.${method}(${operand})`;
  }
  const relation = relationOf(accepts);
  if (!relation) return `${out.constant(accepts)}(${value}, ${operand})`;
  const type = typeof given === "bigint" ? "bigint" : "number";
  return `typeof ${value} === "${type}" && ${value} ${relation} ${operand}`;
}

/** An expression that is true where a test passes. */
export function condition(test: TestStep, out: Writer): string {
  const { place } = test;
  if (
    place.kind === "arguments" && test.op === "type" && test.operand === "array"
  ) {
    return "true";
  }
  const value = read(place, out);
  const literal = (operand: unknown): string => read(constant(operand), out);
  switch (test.op) {
    case "oneOf":
      return test.operand.map((v) => `${value} === ${literal(v)}`).join(
        " || ",
      ) ||
        "false";
    case "read":
      return "true";
    case "is":
      return `${value} === ${literal(test.operand)}`;
    case "isNot":
      return `${value} !== ${literal(test.operand)}`;
    case "equal": {
      const expected = read(test.operand, out);
      if (expected === literal(NaN)) return `${value} !== ${value}`;
      return `${out.constant(equal, "equal")}(${expected}, ${value})`;
    }
    case "type":
      return typeCondition(value, test.operand, out);
    case "atLeast":
      return `${value} >= ${test.operand}`;
    case "atMost":
      return `${value} <= ${test.operand}`;
    case "regex":
      return `${out.constant(test.operand)}.test(${value})`;
    case "accepts":
      return predicateCondition(value, test.operand, out);
    case "truthy":
      return value;
    case "present": {
      const { holder, key } = place as PlaceOf<"member">;
      return `${value} !== ${literal(undefined)} || ${read(key, out)} in ${
        read(holder, out)
      }`;
    }
  }
}
