// Builds the data of a template from the values of its holes.
import { show, wrong } from "../../_values/errors.ts";
import { isList, type List } from "../_data/pairs.ts";
import { Char } from "../char.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";
import type { Hole, Part } from "./parts.ts";
import { plain, settle, speltItems } from "./spelt.ts";

const ACTION = "fill template";

/** The values of the holes, by index. A run overwrites those that it steps through. */
type Values = unknown[];

/** Testing each value for a `One` is slow, so we wait until the program has made one. */
let hasMadeOne = false;

/** What `sexp.one` gives. It is no array, so no `...` steps through it. */
export class One {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = unwrap(value);
    hasMadeOne = true;
  }
}

function unwrap(value: unknown): unknown {
  return hasMadeOne && value instanceof One ? value.value : value;
}

/** The datum for a part. A number that is in no list is still a `Spelt`. */
export function fill(part: Part, values: Values): unknown {
  const { kind } = part;
  if (kind === "literal") return part.value;
  if (kind === "hole") return unwrap(values[part.value as number]);
  return build(part, values);
}

function build(part: Part, values: Values): unknown {
  const { kind, children, value } = part;
  if (kind === "fixed list") {
    // An array literal is several times as fast as an array that grows.
    const { length } = children;
    if (length === 0) return [];
    const a = fill(children[0]!, values);
    if (length === 1) return [a];
    const b = fill(children[1]!, values);
    if (length === 2) return [a, b];
    const c = fill(children[2]!, values);
    if (length === 3) return [a, b, c];
    if (length === 4) return [a, b, c, fill(children[3]!, values)];
    return append([a, b, c], children, 3, values);
  }
  if (kind === "list") return append([], children, 0, values);
  if (kind === "copy") {
    return value instanceof Char
      ? new Char(value.value)
      : (value as Uint8Array).slice();
  }
  const items = build(children[0]!, values) as unknown[];
  let tail = kind === "dotted" ? fill(children[1]!, values) : undefined;
  let isDotted = kind === "dotted";
  if (isList(tail)) {
    isDotted = tail instanceof Dotted;
    appendAll(items, tail);
    tail = isDotted ? items.pop() : undefined;
  }
  if (isDotted && items.length === 0) return tail;
  settle(items, tail, value as boolean);
  if (kind === "vector") return new Vector(items);
  return isDotted ? new Dotted(items, plain(tail)) : items;
}

/** Adds the elements for the parts from `start` on to `items`. */
function append(
  items: unknown[],
  parts: readonly Part[],
  start: number,
  values: Values,
): unknown[] {
  for (let at = start; at < parts.length; at++) {
    const part = parts[at]!;
    if (part.kind === "run") appendRun(items, part, values);
    else if (part.kind === "splice") {
      const spliced = unwrap(values[part.value as number]);
      if (!Array.isArray(spliced)) {
        const name = `${part.holes[0]!.name}, after ,@,`;
        throw wrong(ACTION, name, "an array", spliced);
      }
      appendAll(items, spliced);
    } else items.push(fill(part, values));
  }
  return items;
}

/** Adds the elements of a list, and then any tail. */
function appendAll(items: unknown[], list: List): void {
  const more = speltItems(list);
  for (let at = 0; at < more.length; at++) items.push(unwrap(more[at]));
}

function appendRun(items: unknown[], run: Part, values: Values): void {
  const holes = run.value as readonly Hole[];
  const part = run.children[0]!;
  // The commonest run, `${xs} ...`, is only a splice.
  const array = part.kind === "hole" && values[part.value as number];
  if (Array.isArray(array)) return appendAll(items, array);
  const count = countSteps(holes, values);
  const wholes = new Array<unknown>(holes.length);
  for (let at = 0; at < holes.length; at++) {
    wholes[at] = values[holes[at]!.index];
  }
  for (let step = 0; step < count; step++) {
    for (let at = 0; at < holes.length; at++) {
      const whole = wholes[at];
      if (Array.isArray(whole)) values[holes[at]!.index] = whole[step];
    }
    if (part.kind !== "run" && part.kind !== "splice") {
      items.push(fill(part, values));
    } else append(items, run.children, 0, values);
  }
  // An outer run that repeats these holes whole will need their values again.
  for (let at = 0; at < holes.length; at++) {
    values[holes[at]!.index] = wholes[at];
  }
}

/** The length that the arrays in some holes share. */
function countSteps(holes: readonly Hole[], values: Values): number {
  let count = -1;
  for (let at = 0; at < holes.length; at++) {
    const value = values[holes[at]!.index];
    if (!Array.isArray(value)) continue;
    if (count >= 0 && value.length !== count) throw unequal(holes, values);
    count = value.length;
  }
  if (count < 0) throw noArray(holes, values);
  return count;
}

function unequal(holes: readonly Hole[], values: Values): RangeError {
  const lengths = holes.flatMap(({ index, name }) => {
    const value = values[index];
    return Array.isArray(value) ? `${value.length} in ${name}` : [];
  });
  return new RangeError(
    `Cannot ${ACTION}: the arrays that one ... repeats must have equal ` +
      `lengths, received ${lengths.join(", ")}`,
  );
}

function noArray(holes: readonly Hole[], values: Values): TypeError {
  const found = holes.map(({ index, name }) => {
    const value = values[index];
    return `${value instanceof One ? "sexp.one(…)" : show(value)} in ${name}`;
  });
  return new TypeError(
    `Cannot ${ACTION}: the part before ... must have an array in a hole, ` +
      `received ${found.join(", ")}`,
  );
}
