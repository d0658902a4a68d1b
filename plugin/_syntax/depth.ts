// An estimate of how deep a syntax tree will be, from its tokens. The parser is
// native code that recurses, and it aborts the whole process when it runs out of
// stack. So the depth must be known before parsing.

/** The most levels that code may nest. They fit the 2 MB stack of a worker thread. */
export const MAX_LEVELS = 500;

/**
 * The most links that one expression may chain, such as `.a`, `()` and `+ b`.
 * They fit the 8 MB stack of a main thread; a stack of 2 MB holds about 10,000.
 * A link takes far less stack than a level. Links and levels are added up, so
 * code that has both reaches the limit sooner.
 */
export const MAX_LINKS = 25_000;

const LINK = 1, LEVEL = MAX_LINKS / MAX_LEVELS;

/** An `else if` or a `?:` takes less stack than brackets, and a thousand in a row fit. */
const BRANCH = 20;

/** What opened a bracket. `<` is for types; a JSX element is a `tag`, then `children`. */
export type Opener =
  | "("
  | "["
  | "{"
  | "header"
  | "<"
  | "cast"
  | "template"
  | "tag"
  | "children";

/** A pair of brackets that is still open. Each depth in it is counted in links. */
export class Bracket {
  opener: Opener;
  readonly outer: Bracket | undefined;
  /** The depth at which its contents start. */
  readonly base: number;
  /** The depth of the statements around the present expression, such as `if`s. */
  statement = 0;
  /** The depth that the operators of the present expression add. */
  expression = 0;
  /** The depth of the deepest brackets that the present expression has closed. */
  closed = 0;
  /** The greatest depth that its contents have reached, above `base`. */
  height = 0;
  /** How many `?` in the present expression still wait for their `:`. */
  conditions = 0;

  constructor(opener: Opener, outer?: Bracket) {
    this.opener = opener;
    this.outer = outer;
    this.base = outer
      ? outer.base + outer.statement + outer.expression + LEVEL
      : 0;
  }
}

/** Adds up the depth of some code, as a scanner reports its tokens. */
export class Depth {
  /** The innermost open brackets. */
  bracket: Bracket = new Bracket("{");
  /** Whether the code so far has passed the limits. */
  isExceeded = false;

  /** Counts an operator that takes what came before as its operand. */
  link(): void {
    this.bracket.expression += LINK;
    this.#measure();
  }

  /** Counts an operator whose operand follows, and may nest further. */
  level(): void {
    this.bracket.expression += LEVEL;
    this.#measure();
  }

  /** Counts the `?` of a conditional. */
  condition(): void {
    this.bracket.conditions++;
    this.bracket.expression += BRANCH;
    this.#measure();
  }

  /** Counts a statement that holds another. */
  statement(): void {
    this.bracket.statement += BRANCH;
    this.#measure();
  }

  /** Opens a pair of brackets. */
  open(opener: Opener): void {
    this.bracket = new Bracket(opener, this.bracket);
    this.#measure();
  }

  /** Closes the innermost brackets. Links that follow put them deeper in the tree. */
  close(): void {
    const { outer, height } = this.bracket;
    if (!outer) return;
    outer.closed = Math.max(outer.closed, height + LEVEL);
    this.bracket = outer;
    this.#measure();
  }

  /** Starts an expression that stands beside the previous one. */
  endExpression(): void {
    const { bracket } = this;
    bracket.expression = bracket.closed = bracket.conditions = 0;
  }

  /** Starts a statement that stands beside the previous one. */
  endStatement(): void {
    this.endExpression();
    this.bracket.statement = 0;
  }

  #measure(): void {
    const { bracket } = this, { statement, expression, closed } = bracket;
    bracket.height = Math.max(bracket.height, statement + expression + closed);
    this.isExceeded ||= bracket.base + bracket.height > MAX_LINKS;
  }
}
