// Builds the data of a template from the values of its holes.
import { wrong } from "../../_values/errors.ts";
import { show } from "../../_values/show.ts";
import { isBytevector } from "../_data/atoms.ts";
import { Char } from "../char.ts";
import { Dotted } from "../dotted.ts";
import { Numeral } from "../numeral.ts";
import { Vector } from "../vector.ts";
import type { Hole, Part } from "./parts.ts";

const ACTION = "fill template";

/** The values of the holes, by index. */
type Values = readonly unknown[];

/** Testing each value for a mark is slow, so we wait until the program has made one. */
let hasMadeMark = false;

/** What `sexp.one` and `sexp.each` give. */
export class Mark {
  readonly value: unknown;
  /** Whether `...` steps through the value, or repeats it whole. */
  readonly isEach: boolean;

  constructor(value: unknown, isEach: boolean) {
    this.value = unwrap(value);
    this.isEach = isEach;
    hasMadeMark = true;
  }
}

function isMark(value: unknown): value is Mark {
  return hasMadeMark && value instanceof Mark;
}

function unwrap(value: unknown): unknown {
  return isMark(value) ? value.value : value;
}

/** The array that `...` steps through in the value of a hole, if there is one. */
function stepsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return isMark(value) && value.isEach ? value.value as unknown[] : undefined;
}

/** The datum for a part. */
export function fill(part: Part, values: Values): unknown {
  const { kind } = part;
  if (kind === "literal") return part.value;
  if (kind === "hole") return unwrap(values[part.value as number]);
  return kind === "fixed list"
    ? fillEach(part.children, values)
    : build(part, values);
}

function fillEach(parts: readonly Part[], values: Values): unknown[] {
  // An array literal is several times as fast as an array that grows.
  const { length } = parts;
  if (length === 0) return [];
  const a = fill(parts[0]!, values);
  if (length === 1) return [a];
  const b = fill(parts[1]!, values);
  if (length === 2) return [a, b];
  const c = fill(parts[2]!, values);
  if (length === 3) return [a, b, c];
  const items = [a, b, c, fill(parts[3]!, values)];
  for (let at = 4; at < length; at++) items.push(fill(parts[at]!, values));
  return items;
}

function build({ kind, children, value }: Part, values: Values): unknown {
  if (kind === "copy") {
    if (value instanceof Char) return new Char(value.value);
    if (value instanceof Numeral) return new Numeral(value.text);
    return isBytevector(value) ? value.slice() : value;
  }
  const items: unknown[] = [];
  const count = kind === "dotted" ? children.length - 1 : children.length;
  for (let at = 0; at < count; at++) append(items, children[at]!, values);
  if (kind === "list") return items;
  if (kind === "vector") return new Vector(items);
  const tail = fill(children[count]!, values);
  if (Array.isArray(tail)) return items.concat(tail);
  return items.length === 0 ? tail : new Dotted(items, tail);
}

/** Adds the elements that a part stands for. */
function append(items: unknown[], part: Part, values: Values): void {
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

function appendAll(items: unknown[], more: readonly unknown[]): void {
  for (let at = 0; at < more.length; at++) items.push(unwrap(more[at]));
}

function appendRun(items: unknown[], run: Part, values: Values): void {
  const holes = run.value as readonly Hole[];
  const part = run.children[0]!;
  // The commonest run, `${xs} ...`, is only a splice.
  const array = part.kind === "hole" && stepsOf(values[part.value as number]);
  if (array) return appendAll(items, array);
  const count = countSteps(holes, values), stepped = values.slice();
  for (let step = 0; step < count; step++) {
    for (let at = 0; at < holes.length; at++) {
      const { index } = holes[at]!, whole = values[index];
      const steps = stepsOf(whole);
      if (steps === undefined) continue;
      // The mark of `sexp.each` holds for the inner ellipses too.
      const item = steps[step],
        isMarked = steps !== whole && Array.isArray(item);
      stepped[index] = isMarked ? new Mark(item, true) : item;
    }
    append(items, part, stepped);
  }
}

/** The length that the arrays in some holes share. */
function countSteps(holes: readonly Hole[], values: Values): number {
  let count = -1;
  let arrays = 0;
  let isUnmarked = false;
  let isUnequal = false;
  for (let at = 0; at < holes.length; at++) {
    const { index, depth } = holes[at]!, steps = stepsOf(values[index]);
    if (steps === undefined) continue;
    // A rule needs no marks, as its pattern says which variables are runs.
    isUnmarked ||= depth === Infinity && steps === values[index];
    isUnequal ||= arrays++ > 0 && steps.length !== count;
    count = steps.length;
  }
  if (arrays === 0) throw noArray(holes, values);
  if (arrays > 1 && isUnmarked) throw unmarked(holes, values);
  if (isUnequal) throw unequal(holes, values);
  return count;
}

function unmarked(holes: readonly Hole[], values: Values): TypeError {
  const names = holes.filter(({ index }) => Array.isArray(values[index]))
    .map(({ name }) => name);
  return new TypeError(
    `Cannot ${ACTION}: one ... stands over several arrays, so mark ${
      names.join(", ")
    } with sexp.each to step through it, or with sexp.one to repeat it whole`,
  );
}

function unequal(holes: readonly Hole[], values: Values): RangeError {
  const lengths = holes.flatMap(({ index, name }) => {
    const steps = stepsOf(values[index]);
    return steps ? `${steps.length} in ${name}` : [];
  });
  return new RangeError(
    `Cannot ${ACTION}: the arrays that one ... repeats must have equal ` +
      `lengths, received ${lengths.join(", ")}`,
  );
}

function noArray(holes: readonly Hole[], values: Values): TypeError {
  const found = holes.map(({ index, name }) => {
    const value = values[index];
    return `${isMark(value) ? "sexp.one(…)" : show(value)} in ${name}`;
  });
  return new TypeError(
    `Cannot ${ACTION}: the part before ... must have an array in a hole, ` +
      `received ${found.join(", ")}`,
  );
}
