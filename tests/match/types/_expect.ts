// Assertions for the type checker: a wrong one is a compile error at its line.
import type { Same } from "../../../match/_types/inputs/basics.ts";

type Proof<Actual, Expected> = Same<Actual, Expected> extends true ? true
  : { actual: Actual; expected: Expected };

/** Compiles only if the two types are the same. */
export function same<Actual, Expected>(_proof: Proof<Actual, Expected>): void {}

/** `typeOf(x).is<T>(true)` compiles only if `x` has just the type `T`. */
export function typeOf<Actual>(
  _value: Actual,
): { is<Expected>(proof: Proof<Actual, Expected>): void } {
  return { is() {} };
}

/** A value that the checker knows only as a `T`. */
export function some<T>(value: T): T {
  return value;
}

/** Code for the checker alone: it is never run. */
export function checkOnly(_code: () => unknown): void {}

/** A handler whose result does not matter. */
export const ok = (): boolean => true;

export type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "square"; side: number }
  | { kind: "label"; text: string };

export type Expr =
  | number
  | string
  | ["+" | "-", Expr, Expr]
  | ["let", [string, Expr][], Expr];

export type Tree<T> =
  | null
  | { color: "red" | "black"; left: Tree<T>; value: T; right: Tree<T> };
