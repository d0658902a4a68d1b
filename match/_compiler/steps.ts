// Steps: what a pattern becomes. A clause matches if its steps pass, in order.
import type { DeepOperand, Test as Predicate, Type } from "../_core/node.ts";
import type { Index, Place, PlaceOf } from "./places.ts";

/** A slot: a place that a step sets. */
export type Slot = PlaceOf<"slot">;

/** A question about one place, without side effects. */
export type TestStep =
  & { readonly kind: "test"; readonly place: Place }
  & (
    /** Strictly equal to one of some primitives, none of them `NaN`. */
    | { readonly op: "oneOf"; readonly operand: readonly unknown[] }
    | { readonly op: "is" | "isNot"; readonly operand: unknown }
    | { readonly op: "equal"; readonly operand: Place }
    | { readonly op: "type"; readonly operand: Type | "array" | "keyed" }
    | { readonly op: "atLeast" | "atMost"; readonly operand: number }
    | { readonly op: "regex"; readonly operand: RegExp }
    | { readonly op: "accepts"; readonly operand: Predicate }
    /**
     * `present` asks whether an object has the key of the place. `read` always passes.
     * It loads a place, and marks that the later steps depend on what a hole holds.
     * `yes` takes the result of a callback as true or false.
     */
    | {
      readonly op: "present" | "yes" | "read";
      readonly operand: undefined;
    }
  );

/** Calls a function, and keeps its result. If not `pure`, it is a callback. */
export interface Call {
  readonly kind: "call";
  readonly callee: (...args: never[]) => unknown;
  readonly args: readonly Place[];
  readonly result: Slot;
  readonly pure: boolean;
}

/** Passes if one branch does, and sets each join to that branch's value for it. */
export interface Or {
  readonly kind: "or";
  readonly branches: readonly { steps: Step[]; values: Place[] }[];
  readonly joins: readonly Slot[];
}

/** Passes if its steps pass for every `index` from `from` up to `to`. */
export interface Run {
  readonly kind: "run";
  readonly array: Place;
  readonly index: Slot;
  readonly from: Index;
  readonly to: Index;
  /** Whether `from` may lie past `to`, as it can after an optional element. */
  readonly mayOverlap: boolean;
  readonly steps: Step[];
  readonly columns: PlaceOf<"column">[];
  /**
   * How the columns are filled: by a later loop that only reads; by one that
   * runs the steps again; or at once, while the steps run.
   */
  fill: "read" | "replay" | "eager";
  /** Where an eager run keeps its columns, since they cannot be made again. */
  readonly kept: Slot[];
}

/**
 * Sets `end`, which is where `run` stops, to the first position between the
 * bounds, in the run's order, from which the `then` steps pass.
 */
export interface Seek {
  readonly kind: "seek";
  readonly run: Run;
  readonly end: Slot;
  readonly lazy: boolean;
  readonly lowerBounds: Index[];
  readonly upperBounds: Index[];
  readonly then: Step[];
}

/** Sets `start` to the earliest position, down to `floor`, from which `run` passes. */
export interface Suffix {
  readonly kind: "suffix";
  readonly run: Run;
  readonly floor: number;
  readonly start: Slot;
}

/** Moves `walk` through a tree until its `node` passes the steps. */
export interface Deep extends Omit<DeepOperand, "through"> {
  readonly kind: "deep";
  readonly tree: Place;
  readonly walk: Slot;
  readonly node: Slot;
  readonly steps: Step[];
  readonly through: Step[];
  /** What to note about each ancestor. */
  readonly notes: Place[];
}

/** Any step. */
export type Step =
  | TestStep
  | Call
  | Or
  | { readonly kind: "not"; readonly steps: Step[] }
  | Run
  | Seek
  | Suffix
  | Deep;

/** The step of one kind. */
export type StepOf<Kind> = Extract<Step, { kind: Kind }>;

/** Makes a test. */
export function testStep<Op extends TestStep["op"]>(
  place: Place,
  op: Op,
  operand?: (TestStep & { op: Op })["operand"],
): TestStep {
  return { kind: "test", place, op, operand } as TestStep;
}

/** Whether two tests always give the same answer. */
export function isSameTest(a: TestStep, b: TestStep): boolean {
  if (a.place !== b.place || a.op !== b.op) return false;
  const { op } = a;
  switch (op) {
    case "accepts": {
      const { accepts, given } = (b as typeof a).operand;
      // With `===`, a test with the bound `NaN` would differ from itself.
      return a.operand.accepts === accepts && Object.is(a.operand.given, given);
    }
    case "oneOf": {
      const values = (b as typeof a).operand;
      return a.operand.length === values.length &&
        a.operand.every((value, i) => value === values[i]);
    }
    default:
      return a.operand === b.operand;
  }
}

/** Whether a step fails at once where `place` holds `undefined`. */
export function refusesUndefined(
  step: Step | undefined,
  place: Place,
): boolean {
  if (!step) return false;
  switch (step.kind) {
    case "or":
      return step.branches.every(({ steps }) =>
        refusesUndefined(steps[0], place)
      );
    case "not": {
      const [only, second] = step.steps;
      return !second && only?.kind === "test" && only.place === place &&
        only.op === "type" && only.operand === "nullish";
    }
    case "test":
      return step.place === place && failsOnUndefined(step);
    default:
      return false;
  }
}

/** Whether a test is known to fail on `undefined`. */
function failsOnUndefined({ op, operand }: TestStep): boolean {
  switch (op) {
    case "oneOf":
      return !operand.includes(undefined);
    case "type":
      return typeof operand === "string" && operand !== "nullish";
    case "accepts":
      return !operand.accepts(undefined, operand.given as never);
    default:
      return false;
  }
}

function stepsWithin(step: Step): readonly Step[] {
  switch (step.kind) {
    case "or":
      return step.branches.flatMap((branch) => branch.steps);
    case "not":
    case "run":
      return step.steps;
    case "seek":
      return [step.run, ...step.then];
    case "suffix":
      return [step.run];
    case "deep":
      return [...step.steps, ...step.through];
    default:
      return [];
  }
}

/** Whether any of the steps, at any depth, is one that `wanted` accepts. */
export function containsStep(
  steps: readonly Step[],
  wanted: (step: Step) => boolean,
): boolean {
  return steps.some((step) =>
    wanted(step) || containsStep(stepsWithin(step), wanted)
  );
}

/** Whether a step itself, apart from the steps within it, can run the user's code. */
function isCallback(step: Step): boolean {
  switch (step.kind) {
    case "call":
      return !step.pure;
    case "deep":
      return !!(step.children || step.only);
    default:
      return false;
  }
}

/** Whether the steps can run the user's code, which fixes their order. */
export function callsBack(steps: readonly Step[]): boolean {
  return containsStep(steps, isCallback);
}

/** Whether some primitive has a key, as a string has `length` and its indexes. */
function isKeyOfPrimitives(key: string): boolean {
  return !isNaN(+key) ||
    ["", 0, 0n, true, Symbol.iterator].some((one) => key in Object(one));
}

/**
 * Whether a test that a value is an object may just ask that it is not nullish. That is
 * so if the `next` test compares a property with literals that no primitive has there.
 * A JIT needs far less for the weaker test, which gains a quarter on a deep pattern.
 * A whole value keeps the full test, as a rule of `rewrite` mostly gets primitives.
 */
export function canBeWeak(test: TestStep, next: Step | undefined): boolean {
  if (test.op !== "type" || test.operand !== "keyed" || next?.kind !== "test") {
    return false;
  }
  const { place, op, operand } = next;
  return test.place.kind === "member" && op === "oneOf" &&
    !operand.includes(undefined) &&
    place.kind === "member" && place.holder === test.place &&
    typeof place.key === "string" && !isKeyOfPrimitives(place.key);
}
