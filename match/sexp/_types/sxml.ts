// The variables of an SXML pattern. This follows `sxml_lowering.ts`, but does
// not look for the faults that it reports.
import type { List } from "../../_types/inputs/basics.ts";
import type { Literal, Unclear } from "./datum.ts";
import type * as V from "./variables.ts";

/**
 * Who reads the variables. Catamorphisms run after the guards of `sxmlMatcher`,
 * so only a handler sees their names.
 */
export type Receiver = "guard" | "handler";

/** The findings of a pattern. */
export type InSxml<Datum, For extends Receiver = "handler"> = Datum extends
  ["unquote", infer Operand] ? InUnquote<Operand, For>
  : Datum extends [unknown, ["@", ...infer Attributes], ...infer Children]
    ? InNodes<Children, For, InAttributes<Attributes, For>>
  : Datum extends [unknown, ...infer Children] ? InNodes<Children, For>
  : Datum extends Literal | "..." ? never
  : Unclear;

/** The findings of some nodes. `(a . ,b)` has been read as `(a unquote b)`. */
export type InNodes<Nodes, For extends Receiver, Found = never> = Nodes extends
  ["unquote", infer Tail] ? V.Then<Found, InUnquote<Tail, For>>
  : Nodes extends [infer First, ...infer More] ? InNodes<
      More,
      For,
      V.Then<
        Found,
        More[0] extends "..." ? V.Repeated<InSxml<First, For>>
          : InSxml<First, For>
      >
    >
  : Found;

/** The findings of the entries of an `@` list. */
export type InAttributes<Entries, For extends Receiver, Found = never> =
  Entries extends ["unquote", infer Tail] ? V.Then<Found, InUnquote<Tail, For>>
    : Entries extends [infer Entry, ...infer More]
      ? InAttributes<More, For, V.Then<Found, InAttribute<Entry, For>>>
    : Found;

/** The findings of `(name pattern)` or `(name (pattern default))`. */
export type InAttribute<Entry, For extends Receiver> = Entry extends
  [unknown, infer Value] ? InSxml<
    Value extends [infer First extends List, unknown] ? First : Value,
    For
  >
  : Unclear;

/** The findings of what follows a comma: a variable or a catamorphism. */
export type InUnquote<Operand, For extends Receiver> = Operand extends List
  ? For extends "guard" ? never
  : Operand extends [unknown, "->", ...infer Names]
    ? V.Named<Exclude<Names[number], "_">>
  : V.Named<Exclude<Operand[number], "_">>
  : V.Named<Exclude<Operand, "_">>;
