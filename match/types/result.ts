// What a handler's result says about its clause.
import type { NEXT } from "../next.ts";
import type { Anything } from "./basics.ts";

/** What a handler returns to pass the value on. @internal */
export type Next = typeof NEXT;

/** Any result. Naming `Next` keeps `() => NEXT` from widening. @internal */
export type AnyResult = Anything | Next | void;

/**
 * Whether `Member` is one of the members of `R`. A conditional type would wait
 * for ever on a type parameter in `R`, so this lets inference cancel members.
 */
export type HasMember<R, Member> = { is: R | [1] } extends
  { is: infer Others | Member }
  ? { is: R | [1] | [2] } extends { is: Others | infer Cancelled }
    ? unknown extends Cancelled ? false
    : Member extends Cancelled ? true
    : false
  : false
  : false;

/** Whether a handler may return `NEXT`, which alone widens to `symbol`. */
export type MayPassOn<R> = HasMember<R, Next> extends true ? true
  : HasMember<R, symbol> extends true ? [R] extends [symbol] ? true : false
  : false;

/** The result of a handler, without `NEXT`. @internal */
export type Kept<R> = HasMember<R, Next> extends true ? Exclude<R, Next> : R;
