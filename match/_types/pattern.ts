// The types of the patterns that constructors such as `P.or` make.

/** @internal A key that exists only for the checker. */
declare const FORM: unique symbol;
/** @internal A key that exists only for the checker. */
declare const PLACE: unique symbol;

/** @internal A constructor's pattern, wherever it was written. */
export type Formed<Form> = Pick<Pattern<Form>, typeof FORM>;

/**
 * A pattern made by `$`, `_` or a member of `P`. Its members exist only for the
 * type checker.
 *
 * @typeParam Form What the pattern does. Left out, it may do anything.
 * @typeParam Place The type of the place where the pattern was written. It is
 * how a callback inside the pattern gets the type of its parameter.
 */
export interface Pattern<out Form = unknown, out Place = unknown> {
  /** What the pattern does. */
  readonly [FORM]: Form;
  /** The type of the value that the pattern is matched against. */
  readonly [PLACE]?: Place;
}

/**
 * A pattern built at run time. It fits any input and covers none of it, and its
 * handlers can read a variable of any name.
 */
export type DynamicPattern = Pattern<["dynamic"]>;
