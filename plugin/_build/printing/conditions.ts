// Steps as conditions. A list of conditions passes if each does, from left to right.
import {
  canBeWeak,
  type Place,
  refusesUndefined,
  relationOf,
  type Step,
  type TestStep,
} from "@tenon/tenon/compiler";
import type { Code } from "../../_shared/syntax/edits.ts";
import type { Callee } from "../planning/callees.ts";
import { answerOf, callbackResult } from "./calls.ts";
import type { Printer } from "./printer.ts";
import { after, allOf, anyOf, assign, call } from "./syntax.ts";

type Callbacks = ReadonlyMap<unknown, Callee>;

function typeCondition(
  { place, operand: type }: TestStep & { op: "type" },
  out: Printer,
): Code {
  const value = out.read(place);
  switch (type) {
    case "array":
      return call(`${out.file.source.global("Array")}.isArray`, value);
    case "keyed": {
      if (!out.spellsOutTests) return call(out.helper("isKeyed"), value);
      const again = out.read(place);
      const ifObject = ["typeof ", value, ' === "object" ? ', again];
      return ["(", ifObject, " !== null : typeof ", again, ' === "function")'];
    }
    case "nullish":
      return [value, " == null"];
    default:
      return typeof type === "string"
        ? ["typeof ", value, ` === "${type}"`]
        : [value, " instanceof ", out.constant(type)];
  }
}

function predicateCondition(
  { place, operand: { accepts, given } }: TestStep & { op: "accepts" },
  out: Printer,
): Code {
  const value = out.read(place), relation = relationOf(accepts);
  if (given === undefined) return call(out.constant(accepts), value);
  const operand = out.constant(given);
  if (!relation) return call(out.constant(accepts), value, operand);
  const type = typeof given === "bigint" ? "bigint" : "number";
  const comparison = [out.read(place), ` ${relation} ${operand}`];
  return ["typeof ", value, ` === "${type}" && `, comparison];
}

/** A condition that always holds, and that loads a place into a variable. */
function loading(place: Place, out: Printer): Code {
  const effects: Code[] = [];
  out.reads.hold(place, effects);
  return after(effects, "true");
}

/** The condition under which a test passes. `next` has the first step of each way on from it. */
export function conditionOf(
  test: TestStep,
  out: Printer,
  next: readonly (Step | undefined)[] = [undefined],
): Code {
  const { place } = test;
  const compare = (operator: string, operand: unknown): Code => [
    out.read(place),
    ` ${operator} ${out.constant(operand)}`,
  ];
  switch (test.op) {
    case "oneOf":
      return anyOf(test.operand.map((literal) => compare("===", literal)));
    case "is":
      return compare("===", test.operand);
    case "isNot":
      return compare("!==", test.operand);
    case "atLeast":
      return compare(">=", test.operand);
    case "atMost":
      return compare("<=", test.operand);
    case "type":
      // `v?.kind === "a"` is shorter, but V8 then compares strings with `undefined`
      // too, and takes a third longer.
      return out.spellsOutTests && next.every((step) => canBeWeak(test, step))
        ? allOf([compare("!==", null), compare("!==", undefined)])
        : typeCondition(test, out);
    case "accepts":
      return predicateCondition(test, out);
    case "regex":
      return call(`${out.constant(test.operand)}.test`, out.read(place));
    case "yes":
      // The call before this test has checked its result.
      return out.read(place);
    case "equal": {
      const expected = out.read(test.operand);
      return call(out.helper("equal"), expected, out.read(place));
    }
    case "read":
      return loading(place, out);
    case "present": {
      if (place.kind !== "member") {
        throw new Error(`Cannot build site: a ${place.kind} has no key`);
      }
      const { holder, key } = place;
      const isDefined = compare("!==", undefined);
      return anyOf([isDefined, [out.read(key), " in ", out.read(holder)]]);
    }
  }
}

function orCondition(
  { branches, joins }: Step & { kind: "or" },
  out: Printer,
  callbacks: Callbacks,
): Code {
  const names = joins.map((join) => out.reads.reserve(join));
  return anyOf(branches.map(({ steps, values }) =>
    out.reads.scoped(() => {
      const conditions = conditionsOf(steps, out, callbacks);
      const effects = names.map((name, i) =>
        assign(name, out.read(values[i]!))
      );
      if (effects.length > 0) conditions.push(after(effects, "true"));
      return allOf(conditions);
    })
  ));
}

function notCondition(
  { steps }: Step & { kind: "not" },
  out: Printer,
  callbacks: Callbacks,
): Code {
  const conditions = out.reads.scoped(() =>
    conditionsOf(steps, out, callbacks)
  );
  return ["!(", allOf(conditions), ")"];
}

/**
 * Whether a test serves only a decision tree, and so is needless within a
 * clause: the test only loads a place, or only lists the literals with which
 * the branches of the next `or` start.
 */
function isForSharing(test: TestStep, next: Step | undefined): boolean {
  if (test.op !== "oneOf" || next?.kind !== "or") return test.op === "read";
  const allowed = new Set(test.operand);
  return next.branches.length > 0 &&
    next.branches.every(({ steps: [first] }) =>
      first?.kind === "test" && first.op === "oneOf" &&
      first.place === test.place && first.operand.every((v) => allowed.has(v))
    );
}

/**
 * Merges an object test into the next step, as in `props(v).kind === "a"`, and tells
 * whether it did. That is right only if the next step fails for a missing property.
 */
function joinsNext(
  test: TestStep,
  next: Step | undefined,
  out: Printer,
): boolean {
  const first = next?.kind === "not" ? next.steps[0] : next;
  const place = first?.kind === "test" ? first.place : undefined;
  const joins = test.op === "type" && test.operand === "keyed" &&
    place?.kind === "member" && place.holder === test.place &&
    refusesUndefined(next, place) && !out.reads.knows(place);
  if (!joins || out.spellsOutTests) return false;
  const object = call(out.helper("props"), out.read(test.place));
  out.reads.define(place, out.member(object, place.key));
  return true;
}

/** The conditions of steps that have no loop. `callbacks` are inlined. */
export function conditionsOf(
  steps: readonly Step[],
  out: Printer,
  callbacks: Callbacks,
): Code[] {
  return steps.flatMap((step, i): Code[] => {
    switch (step.kind) {
      case "test":
        return isForSharing(step, steps[i + 1]) ||
            joinsNext(step, steps[i + 1], out)
          ? []
          : [conditionOf(step, out, [steps[i + 1]])];
      case "or":
        return [orCondition(step, out, callbacks)];
      case "not":
        return [notCondition(step, out, callbacks)];
      case "call": {
        const callback = callbacks.get(step.callee), next = steps[i + 1];
        const result = callback
          ? callbackResult(callback, step.args, out)
          : call(
            out.constant(step.callee),
            ...step.args.map((arg) => out.read(arg)),
          );
        const isTestedNext = next?.kind === "test" &&
          next.place === step.result &&
          (next.op === "yes" || next.op === "isNot" || next.op === "type");
        const isAnswer = isTestedNext && next.op === "yes";
        out.reads.define(
          step.result,
          isAnswer ? answerOf(callback, result, out) : result,
        );
        return isTestedNext ? [] : [loading(step.result, out)];
      }
      case "run":
      case "seek":
      case "suffix":
      case "deep":
        throw new Error(`Cannot build site: a ${step.kind} needs a loop`);
    }
  });
}
