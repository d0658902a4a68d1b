// Builds the data of a template from the values of its holes.
import { wrong } from "../../_values/errors.ts";
import { show } from "../../_values/show.ts";
import { isList, itemsOf, type List } from "../_data/pairs.ts";
import {
  isNumber,
  recordSpellings,
  type Spelling,
  type Spellings,
  spellingsOf,
} from "../_data/spellings.ts";
import { Char } from "../char.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";
import type { Hole, Part } from "./parts.ts";
import { isSpelt } from "./spelt.ts";

const ACTION = "fill template";

/** The values of the holes, by index. */
type Values = readonly unknown[];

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

/** The elements of a list that is being filled, and the spellings of its numbers. */
class Draft {
  readonly items: unknown[] = [];
  spellings: (Spelling | undefined)[] | undefined = undefined;

  add(item: unknown): void {
    if (isSpelt(item)) {
      (this.spellings ??= [])[this.items.length] = item.spelling;
      this.items.push(item.value);
    } else this.items.push(item);
  }

  /** Adds the elements of a list. Of a tail, it adds only the spelling. */
  addAll(list: List): void {
    const { items } = this, start = items.length, more = itemsOf(list);
    let hasNumber = list !== more && isNumber((list as Dotted).tail);
    for (let at = 0; at < more.length; at++) {
      const item = unwrap(more[at]);
      hasNumber ||= isNumber(item);
      items.push(item);
    }
    // Looking for a record takes as long as copying a short list.
    if (!hasNumber) return;
    spellingsOf(list)?.forEach((spelling, at) => {
      if (spelling) (this.spellings ??= [])[start + at] = spelling;
    });
  }

  /** @param isRule A rule's list gets a record even if it is empty. */
  finish(isRule: boolean, tail?: unknown): unknown[] {
    const { items, spellings } = this;
    if (spellings || isRule) recordSpellings(items, spellings, isRule, tail);
    return items;
  }
}

/** The datum for a part. A number that is in no list is still a `Spelt`. */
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
  if (kind === "spelt list") {
    const items = fillEach(children, values);
    recordSpellings(items, value as Spellings);
    return items;
  }
  if (kind === "copy") {
    return value instanceof Char
      ? new Char(value.value)
      : (value as Uint8Array).slice();
  }
  const draft = new Draft(), isRule = value as boolean;
  const count = kind === "dotted" ? children.length - 1 : children.length;
  append(draft, children, count, values);
  if (kind === "list") return draft.finish(isRule);
  if (kind === "vector") return new Vector(draft.finish(isRule));
  return withTail(draft, fill(children[count]!, values), isRule);
}

function withTail(draft: Draft, tail: unknown, isRule: boolean): unknown {
  if (isList(tail)) {
    draft.addAll(tail);
    if (!(tail instanceof Dotted)) return draft.finish(isRule);
    return new Dotted(draft.finish(isRule, tail.tail), tail.tail);
  }
  if (draft.items.length === 0) return tail;
  // The spelling of a tail comes after those of the items.
  draft.add(tail);
  const last = draft.items.pop();
  return new Dotted(draft.finish(isRule, last), last);
}

/** Adds the elements that the first `count` parts stand for. */
function append(
  draft: Draft,
  parts: readonly Part[],
  count: number,
  values: Values,
): void {
  for (let at = 0; at < count; at++) {
    const part = parts[at]!;
    if (part.kind === "run") appendRun(draft, part, values);
    else if (part.kind === "splice") {
      const spliced = unwrap(values[part.value as number]);
      if (!Array.isArray(spliced)) {
        const name = `${part.holes[0]!.name}, after ,@,`;
        throw wrong(ACTION, name, "an array", spliced);
      }
      draft.addAll(spliced);
    } else draft.add(fill(part, values));
  }
}

function appendRun(draft: Draft, run: Part, values: Values): void {
  const holes = run.value as readonly Hole[];
  const part = run.children[0]!;
  // The commonest run, `${xs} ...`, is only a splice. A rule's may hold a `Spelt`.
  const array = part.kind === "hole" && holes[0]!.depth === Infinity &&
    values[part.value as number];
  if (Array.isArray(array)) return draft.addAll(array);
  const count = countSteps(holes, values), stepped = values.slice();
  for (let step = 0; step < count; step++) {
    for (let at = 0; at < holes.length; at++) {
      const { index } = holes[at]!, whole = values[index];
      if (Array.isArray(whole)) stepped[index] = whole[step];
    }
    append(draft, run.children, 1, stepped);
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
