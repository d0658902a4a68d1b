// Small input types, made at random, with their source text and their values.
import type { Random } from "../../_random.ts";

/** A value that a type has alone. `text` is how a program writes it. */
export interface Unit {
  readonly is: "unit";
  readonly value: unknown;
  readonly text: string;
}

/** A key of an object type, or an element of a tuple type. */
export interface Place {
  readonly key: string;
  readonly type: Input;
  readonly optional: boolean;
}

/** A member of an input type. */
export type Member =
  | Unit
  | {
    readonly is: "object";
    readonly places: Place[];
    readonly frozen: boolean;
  }
  | { readonly is: "tuple"; readonly places: Place[]; readonly frozen: boolean }
  | { readonly is: "array"; readonly element: Input; readonly frozen: boolean };

/** A union. */
export type Input = readonly Member[];

/** A value of a type, with the member that it belongs to and its own parts. */
export interface Sample {
  readonly value: unknown;
  readonly member: Member;
  readonly parts: ReadonlyMap<string, Sample>;
}

/** What the generated program must declare. */
export const DECLARATIONS = "enum Level { Low = 10, High = 11 }";

/** No array pattern tells longer arrays from those of this length. */
export const LONGEST = 3;

const unit = (value: unknown, text = JSON.stringify(value)): Unit => ({
  is: "unit",
  value,
  text,
});

const FAMILIES: readonly Unit[][] = [
  [unit(true), unit(false)],
  [unit("a"), unit("b"), unit("c")],
  [unit("a"), unit(1), unit(2)],
  [unit("b"), unit(null)],
  [unit(1), unit(undefined, "undefined")],
  [unit(10, "Level.Low"), unit(11, "Level.High")],
];

/** How a program writes a value. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(textOf).join(", ")}]`;
  if (typeof value !== "object" || value === null) {
    return FAMILIES.flat().find((unit) => unit.value === value)?.text ??
      JSON.stringify(value);
  }
  const keys = Object.entries(value).map(([k, v]) => `${k}: ${textOf(v)}`);
  return `{ ${keys.join(", ")} }`;
}

/** A type that nests at most `depth` levels. */
function randomInput(random: Random, depth: number): Input {
  const frozen = random.below(3) === 0;
  const inner = () => randomInput(random, depth - 1 - random.below(2));
  const object = (...tag: Place[]): Member => {
    const keys = ["x", "y", "z"].slice(random.below(2), 2 + random.below(2));
    const places = keys.map((key) => (
      { key, type: inner(), optional: random.below(4) === 0 }
    ));
    return { is: "object", places: [...tag, ...places], frozen };
  };
  const tagged = (tag: string) =>
    object({ key: "tag", type: [unit(tag)], optional: false });
  const tuple = (length: number): Member => {
    const required = length - Number(random.below(4) === 0);
    const places = Array.from({ length }, (_, i) => (
      { key: `${i}`, type: inner(), optional: i >= required }
    ));
    return { is: "tuple", places, frozen };
  };
  if (depth <= 0) return random.pick(FAMILIES);
  return random.pick<() => Input>([
    () => [object()],
    () => [object(), ...random.pick(FAMILIES)],
    () => ["p", "q", "r"].slice(random.below(2)).map(tagged),
    () => [tuple(2 + random.below(2))],
    () => [tuple(1), tuple(2), unit(null)],
    () => [{ is: "array", element: random.pick(FAMILIES), frozen }],
  ])();
}

/** The source text of a type. */
export function typeText(input: Input): string {
  return input.map((member) => {
    if (member.is === "unit") return member.text;
    const modifier = member.frozen ? "readonly " : "";
    if (member.is === "array") {
      return `${modifier}(${typeText(member.element)})[]`;
    }
    const places = member.places.map(({ key, type, optional }) =>
      member.is === "tuple"
        ? `(${typeText(type)})${optional ? "?" : ""}`
        : `${modifier}${key}${optional ? "?" : ""}: ${typeText(type)}`
    );
    return member.is === "tuple"
      ? `${modifier}[${places.join(", ")}]`
      : `{ ${places.join("; ")} }`;
  }).join(" | ");
}

/** Thrown where a type turns out to have too many values to list. */
class TooLarge extends Error {}

const UNDEFINED = unit(undefined, "undefined");

/** Every value of a type. Unless `exact`, an optional place takes `undefined`. */
export function samplesOf(input: Input, exact: boolean): Sample[] {
  return input.flatMap((member): Sample[] => {
    if (member.is === "unit") {
      return [{ value: member.value, member, parts: new Map() }];
    }
    const places = member.is === "array"
      ? Array.from({ length: LONGEST }, (_, i) => (
        { key: `${i}`, type: member.element, optional: true }
      ))
      : member.places;
    let rows: [string, Sample][][] = [[]];
    for (const [index, { key, type, optional }] of places.entries()) {
      const loose = optional && !exact && member.is !== "array";
      const options = samplesOf(loose ? [...type, UNDEFINED] : type, exact);
      rows = rows.flatMap((row) => [
        ...optional ? [row] : [],
        ...member.is === "object" || row.length === index
          ? options.map((part): [string, Sample][] => [...row, [key, part]])
          : [],
      ]);
      if (rows.length > 400) throw new TooLarge();
    }
    return rows.map((row) => ({
      value: member.is === "object"
        ? Object.fromEntries(row.map(([key, { value }]) => [key, value]))
        : row.map(([, { value }]) => value),
      member,
      parts: new Map(row),
    }));
  });
}

/** A random type that has few enough values to list, and those values. */
export function smallInput(random: Random, exact: boolean): [Input, Sample[]] {
  for (;;) {
    const input = randomInput(random, 1 + random.below(2));
    try {
      return [input, samplesOf(input, exact)];
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
  }
}
