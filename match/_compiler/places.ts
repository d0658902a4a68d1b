// A place says where a value is, without reading it. The emitter reads a place
// when a step first needs it, so what only the bindings need is read, or
// allocated, after the clause has matched.
import type { Bindings, Name } from "../_core/node.ts";
import { UNNAMED } from "../_core/syntax.ts";
import type { Run } from "./steps.ts";

/** What a variable holds at run time while no branch has bound it. */
export const FREE: unique symbol = /* @__PURE__ */ Symbol.for("tenon.free");

/** Takes the free variables out of some bindings. */
export function withoutFree(bindings: Bindings): Bindings {
  for (const name of Object.keys(bindings)) {
    if (bindings[name] === FREE) delete bindings[name];
  }
  return bindings;
}

/**
 * Stands in a pattern for a value that only the run time knows. It is lowered as
 * a primitive other than `NaN`, and built code must check that it is one.
 */
export class Hole {}

/** A variable, and whether it may hold `FREE`. */
export interface Variable {
  readonly place: Place;
  readonly maybeFree: boolean;
}

/** The variables bound so far, in order of appearance. */
export type Variables = Map<Name, Variable>;

/** Where a value is, or how to make it. */
export type Place =
  & { members?: Map<unknown, Place> }
  & (
    /** A parameter of the emitted function. */
    | { readonly kind: "parameter"; readonly name: string }
    /** The argument list, of which the first `named` are parameters. */
    | { readonly kind: "arguments"; named: number }
    /** Set by a step. Slots are numbered in the order of their steps. */
    | { readonly kind: "slot"; readonly id: number }
    | { readonly kind: "constant"; readonly value: unknown }
    | { readonly kind: "member"; readonly holder: Place; readonly key: Key }
    /** What a pure view gives for the value at `holder`. */
    | { readonly kind: "image"; readonly holder: Place; readonly of: unknown }
    | { readonly kind: "reference"; readonly holder: Place; readonly key: Key }
    | { readonly kind: "sum"; readonly base: Place; readonly delta: number }
    /** The array of what `cell` holds for each element of a run. */
    | { readonly kind: "column"; readonly run: Run; readonly cell: Place }
    /** `undefined` in place of `FREE`. */
    | { readonly kind: "orUndefined"; readonly of: Place }
    /** A new array. */
    | { readonly kind: "list"; readonly items: readonly Place[] }
    /** An object of variables: all of them, or without the free ones. */
    | {
      readonly kind: "bindings";
      readonly variables: Variables;
      readonly partial: boolean;
    }
  );

/** The place of one kind. */
export type PlaceOf<Kind> = Extract<Place, { kind: Kind }>;

/** A key that is known now, or only at run time. */
export type Key = PropertyKey | Place;

/** A position in an array. */
export type Index = number | Place;

/** Equal places are one object, so that clauses share them. */
function interned(origin: Place, key: unknown, place: Place): Place {
  const members = origin.members ??= new Map();
  if (!members.has(key)) members.set(key, place);
  return members.get(key)!;
}

/** The place `holder[key]`. */
export function member(holder: Place, key: Key): Place {
  return interned(holder, key, { kind: "member", holder, key });
}

/** The place `of(holder)`. */
export function imageOf(holder: Place, of: unknown): Place {
  return interned(holder, of, { kind: "image", holder, of });
}

/** The position `delta` after `base`. */
export function plus(base: Index, delta: number): Index {
  if (typeof base === "number") return base + delta;
  if (delta === 0) return base;
  if (base.kind === "sum") return plus(base.base, base.delta + delta);
  return interned(base, delta, { kind: "sum", base, delta });
}

/** The place of a value that is known now. */
export function constant(value: unknown): Place {
  return { kind: "constant", value };
}

/** The place of a variable's value in the bindings: `undefined` if it stayed free. */
export function orUndefined({ place, maybeFree }: Variable): Place {
  return maybeFree ? { kind: "orUndefined", of: place } : place;
}

/** The place of the bindings that a callback gets. */
export function bindingsSoFar(variables: Variables): Place {
  const named = new Map(variables);
  named.delete(UNNAMED);
  return { kind: "bindings", variables: named, partial: true };
}

/** The place of a handler's first argument, unless that is the value itself. */
export function argumentOf(variables: Variables): Place | undefined {
  const unnamed = variables.get(UNNAMED);
  if (unnamed) return orUndefined(unnamed);
  return variables.size > 0
    ? { kind: "bindings", variables, partial: false }
    : undefined;
}

/** Whether reading a place takes only loads, and no slot from `firstSlot` on. */
export function isReadable(key: Key, firstSlot: number = 0): boolean {
  if (typeof key !== "object") return true;
  switch (key.kind) {
    case "parameter":
    case "arguments":
    case "constant":
      return true;
    case "slot":
      return key.id < firstSlot;
    case "member":
      return isReadable(key.holder, firstSlot) &&
        isReadable(key.key, firstSlot);
    case "image":
      return isReadable(key.holder, firstSlot);
    case "sum":
      return isReadable(key.base, firstSlot);
    default:
      return false;
  }
}
