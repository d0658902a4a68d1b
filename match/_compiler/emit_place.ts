// Code that reads a place.
import { reference } from "../_values/objects.ts";
import { isIdentifier } from "../_values/show.ts";
import { emitSteps } from "./emit_steps.ts";
import {
  FREE,
  type Key,
  orUndefined,
  type Place,
  type PlaceOf,
  withoutFree,
} from "./places.ts";
import type { Run } from "./steps.ts";
import { keyText, type Writer } from "./writer.ts";

/** Arguments past these are read from `arguments`. */
export const NAMED_ARGUMENTS = 8;

/** An expression for a place, after any lines that it needs. */
export function read(place: Key, out: Writer): string {
  if (typeof place !== "object") return out.literal(place);
  const known = out.nameOf(place);
  if (known) return known;
  switch (place.kind) {
    case "parameter":
      return place.name;
    case "arguments": {
      // Passing `arguments` to a function would allocate it on every call.
      const list = out.declare(place, "new Array(arguments.length)");
      const i = out.temporary();
      const loop = `for (${i} = 0; ${i} < arguments.length; ${i}++)`;
      out.line(`${loop} ${list}[${i}] = arguments[${i}];`);
      return list;
    }
    case "slot":
      return out.slot(place.id);
    case "constant":
      return place.value === FREE ? free(out) : out.literal(place.value);
    case "member":
      return readMember(place, out);
    case "image": {
      const argument = read(place.holder, out);
      return out.declare(place, `${out.constant(place.of)}(${argument})`);
    }
    case "reference": {
      const args = `${read(place.holder, out)}, ${read(place.key, out)}`;
      return out.declare(
        place,
        `${out.constant(reference, "reference")}(${args})`,
      );
    }
    case "sum": {
      const { base, delta } = place;
      return `(${read(base, out)} ${delta < 0 ? "-" : "+"} ${Math.abs(delta)})`;
    }
    case "column":
      emitColumns(place.run, out);
      return out.nameOf(place)!;
    case "orUndefined": {
      const value = read(place.of, out);
      return `(${value} === ${free(out)} ? ${
        out.literal(undefined)
      } : ${value})`;
    }
    case "list":
      return `[${place.items.map((item) => read(item, out)).join(", ")}]`;
    case "bindings":
      return readBindings(place, out);
  }
}

function free(out: Writer): string {
  return out.constant(FREE, "FREE");
}

function readMember(place: PlaceOf<"member">, out: Writer): string {
  const { holder, key } = place;
  let object;
  if (holder.kind === "arguments" && typeof key !== "symbol") {
    if (typeof key === "number" && key < holder.named) return `a${key}`;
    if (typeof key !== "string" || key === "length") object = "arguments";
  }
  object ??= read(holder, out);
  const access = isIdentifier(key) ? `.${key}` : `[${read(key, out)}]`;
  return out.declare(place, object + access);
}

function readBindings(
  { variables, partial }: PlaceOf<"bindings">,
  out: Writer,
): string {
  let mayHoldFree = false;
  const properties = [];
  for (const [name, variable] of variables) {
    mayHoldFree ||= partial && variable.maybeFree;
    const value = read(partial ? variable.place : orUndefined(variable), out);
    properties.push(`${keyText(name as string)}: ${value}`);
  }
  const object = properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}";
  return mayHoldFree
    ? `${out.constant(withoutFree, "withoutFree")}(${object})`
    : object;
}

/** A loop over the elements of a run. */
export function emitLoop(
  run: Run,
  out: Writer,
  body: (index: string) => void,
): void {
  const from = read(run.from, out), to = read(run.to, out);
  preload(run.array, out);
  const i = out.temporary();
  out.block(`for (${i} = ${from}; ${i} < ${to}; ${i}++)`, () => {
    body(out.name(run.index, i));
  });
}

/**
 * Fills every column of a run in one loop. An eager run also tests its elements in
 * that loop, and runs `fail` if one fails. Any other run has passed its tests already.
 */
export function emitColumns(run: Run, out: Writer, fail: string = ";"): void {
  const from = read(run.from, out), to = read(run.to, out);
  const offset = from === "0" ? "" : ` - ${from}`;
  const size = run.mayOverlap
    ? `${out.global("Math")}.max(${to}${offset}, 0)`
    : to + offset;

  const names = run.columns.map((c) =>
    out.declare(c, `new ${out.global("Array")}(${size})`)
  );
  emitLoop(run, out, (i) => {
    if (run.fill !== "read") emitSteps(run.steps, fail, out);
    const cells = run.columns.map(({ cell }) => read(cell, out));
    names.forEach((name, k) =>
      out.line(`${name}[${i}${offset}] = ${cells[k]};`)
    );
  });
  run.kept.forEach((slot, k) => out.line(`${read(slot, out)} = ${names[k]};`));
}

/** Reads a place now, so that a loop that follows does not read it each time. */
export function preload(place: Place, out: Writer): void {
  if (place.kind !== "arguments") read(place, out);
}
