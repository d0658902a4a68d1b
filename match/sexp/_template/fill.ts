// Builds the data of a template from the values of its holes.
import { show, wrong } from "../../_values/errors.ts";
import { Char } from "../char.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";
import type { Part } from "./parts.ts";

const ACTION = "fill template";

/** The `step` of a part that no `...` repeats. */
const NO_STEP = -1;

type Values = readonly unknown[];

/** The datum of a whole template. */
export function fillTemplate(root: Part, values: Values): unknown {
  return fill(root, values, NO_STEP);
}

/**
 * The datum for a part.
 *
 * @param step Which repetition of the innermost `...` this is. A hole whose
 * value is an array stands for the element at that index.
 */
function fill(part: Part, values: Values, step: number): unknown {
  const { kind } = part;
  if (kind === "literal") return part.value;
  if (kind === "hole") return atStep(values[part.value as number], step);
  return build(part, values, step);
}

function atStep(value: unknown, step: number): unknown {
  return step !== NO_STEP && Array.isArray(value) ? value[step] : value;
}

function build(part: Part, values: Values, step: number): unknown {
  const { kind, children, value } = part;
  if (kind === "fixed list") {
    // An array literal is several times as fast as an array that grows.
    const { length } = children;
    if (length === 0) return [];
    const a = fill(children[0]!, values, step);
    if (length === 1) return [a];
    const b = fill(children[1]!, values, step);
    if (length === 2) return [a, b];
    const c = fill(children[2]!, values, step);
    if (length === 3) return [a, b, c];
    if (length === 4) return [a, b, c, fill(children[3]!, values, step)];
    return append([a, b, c], children, 3, values, step);
  }
  if (kind === "list") return append([], children, 0, values, step);
  if (kind !== "vector" && kind !== "dotted") {
    return value instanceof Char
      ? new Char(value.value)
      : (value as Uint8Array).slice();
  }
  const items = build(children[0]!, values, step) as unknown[];
  if (kind === "vector") return new Vector(items);
  const tail = fill(children[1]!, values, step);
  if (Array.isArray(tail)) return appendAll(items, tail);
  return items.length === 0 ? tail : new Dotted(items, tail);
}

/** Adds the elements for the parts from `start` on to `items`. */
function append(
  items: unknown[],
  parts: readonly Part[],
  start: number,
  values: Values,
  step: number,
): unknown[] {
  for (let at = start; at < parts.length; at++) {
    const part = parts[at]!;
    if (part.kind === "run") appendRun(items, part, values, step);
    else if (part.kind === "splice") {
      const spliced = atStep(values[part.value as number], step);
      if (!Array.isArray(spliced)) {
        const name = `hole ${part.value as number + 1}, after ,@,`;
        throw wrong(ACTION, name, "an array", spliced);
      }
      appendAll(items, spliced);
    } else items.push(fill(part, values, step));
  }
  return items;
}

function appendAll(items: unknown[], more: Values): unknown[] {
  for (let at = 0; at < more.length; at++) items.push(more[at]);
  return items;
}

function appendRun(
  items: unknown[],
  { children, holes }: Part,
  outer: Values,
  outerStep: number,
): void {
  const part = children[0]!;
  // The commonest run, `${xs} ...`, is only a splice.
  const array = part.kind === "hole" && atStep(outer[holes[0]!], outerStep);
  if (Array.isArray(array)) return void appendAll(items, array);
  const values = outerStep === NO_STEP ? outer : allAtStep(outer, outerStep);
  const count = countSteps(holes, values);
  for (let step = 0; step < count; step++) {
    if (part.kind !== "run" && part.kind !== "splice") {
      items.push(fill(part, values, step));
    } else append(items, children, 0, values, step);
  }
}

function allAtStep(values: Values, step: number): Values {
  return values.map((value) => atStep(value, step));
}

/** The length that the arrays in some holes share. */
function countSteps(holes: readonly number[], values: Values): number {
  let count = -1;
  for (let at = 0; at < holes.length; at++) {
    const value = values[holes[at]!];
    if (!Array.isArray(value)) continue;
    if (count >= 0 && value.length !== count) throw unequal(holes, values);
    count = value.length;
  }
  if (count < 0) throw noArray(holes, values);
  return count;
}

function unequal(holes: readonly number[], values: Values): RangeError {
  const lengths = holes.filter((hole) => Array.isArray(values[hole]))
    .map((hole) => `${(values[hole] as Values).length} in hole ${hole + 1}`);
  return new RangeError(
    `Cannot ${ACTION}: the arrays that one ... repeats must have equal ` +
      `lengths, received ${lengths.join(", ")}`,
  );
}

function noArray(holes: readonly number[], values: Values): TypeError {
  const found = holes.map((hole) =>
    `${show(values[hole])} in hole ${hole + 1}`
  );
  return new TypeError(
    `Cannot ${ACTION}: the part before ... must have an array in a hole, ` +
      `received ${found.join(", ")}`,
  );
}
