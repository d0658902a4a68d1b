// Reads the text of a template with the ordinary Scheme reader. The tag `sexp`
// and `schemeRule` both come here, each with its own kind of hole.
import { isNumber } from "../_data/atoms.ts";
import { nameOf } from "../_data/symbols.ts";
import { parseNumber as parseLisp } from "../_dialects/common_lisp_numbers.ts";
import { SCHEME } from "../_dialects/scheme.ts";
import type { Dialect } from "../_text/dialect.ts";
import { Lexer } from "../_text/lexer.ts";
import { Reader } from "../_text/reader.ts";
import { Dotted } from "../dotted.ts";
import { Numeral } from "../numeral.ts";
import { Vector } from "../vector.ts";
import { type Hole, Part } from "./parts.ts";

/**
 * Parsing and filling recurse, so this bounds both the nesting of a template's
 * lists and the number of ellipses over one hole.
 */
const MAX_DEPTH = 1000;

/** What differs between the templates of `sexp` and of `schemeRule`. */
export interface TemplateSyntax {
  readonly dialect: Dialect;
  /**
   * Whether `...` is reserved, as in `syntax-rules`. It must then repeat
   * something, or start `(... template)`, inside which it is a plain symbol.
   */
  readonly isRule: boolean;
  /** The hole that the atom at `offset` stands for, if any. */
  readonly holeFor: (atom: unknown, offset: number) => Hole | undefined;
}

/**
 * A bare token, which may be template syntax. It is kept apart from the symbol
 * of the same name, so that `|...|` and `(unquote ${x})` are plain data.
 */
class Token {
  readonly text: string;
  readonly offset: number;

  constructor(text: string, end: number) {
    this.text = text;
    // The `quote` that `'` stands for is longer than its place in the text.
    this.offset = Math.max(0, end - text.length);
  }
}

function offsetOf(datum: unknown): number {
  return datum instanceof Token ? datum.offset : 0;
}

function isToken(datum: unknown, text: string): boolean {
  return datum instanceof Token && datum.text === text;
}

/** What a bare token stands for. The template's data may be written in any dialect. */
function valueOf(token: string): unknown {
  const value = SCHEME.parseAtom(token);
  if (typeof value === "number" && !SCHEME.isPlain(token, value)) {
    // To Common Lisp, `2.` would be an integer.
    return new Numeral(token.replace(/\.$/, ".0"));
  }
  const isLispFloat = !isNumber(value) && isNumber(parseLisp(token));
  return isLispFloat ? new Numeral(token) : value;
}

/** The tree of a template, which is text or, for a rule, data already read. */
export function parseTemplate(
  source: unknown,
  { dialect, isRule, holeFor }: TemplateSyntax,
): Part {
  const isText = typeof source === "string";
  const lexer: Lexer = new Lexer(isText ? source : "", dialect, {
    atom: (token) => new Token(token, lexer.end),
  });
  /** Whether the parser is inside `(... template)`. */
  let isEscaped = false;

  function isEllipsis(datum: unknown): boolean {
    return !isEscaped &&
      (isText ? isToken(datum, "...") : nameOf(datum) === "...");
  }

  /** The part for a datum that is not an element of a list or a vector. */
  function single(datum: unknown): Part {
    const part = element(datum);
    if (part.kind !== "splice") return part;
    const reason = ",@ must stand among the elements of a list or a vector";
    return lexer.fail(reason, part.holes[0]!.offset);
  }

  function element(datum: unknown): Part {
    if (isRule && isEllipsis(datum)) {
      lexer.fail(
        "... must follow a part with a variable to step through; " +
          "(... ...) is the symbol itself",
        offsetOf(datum),
      );
    }
    if (datum instanceof Token) return token(datum);
    if (datum instanceof Vector) {
      return new Part("vector", elements(datum.items));
    }
    if (datum instanceof Dotted) return dotted(datum.items, datum.tail);
    if (!Array.isArray(datum)) return atom(datum, 0);
    if (isRule && datum.length === 2 && isEllipsis(datum[0])) {
      isEscaped = true;
      const part = element(datum[1]);
      isEscaped = false;
      return part;
    }
    const [comma, last] = datum.slice(-2);
    const hole = (isToken(comma, ",") || isToken(comma, ",@")) &&
      last instanceof Token && token(last);
    if (!hole || hole.kind !== "hole") return properList(datum);
    // The reader gives `(a . ,${x})` as a list of `a`, the comma and the hole.
    if (datum.length > 2) return dotted(datum.slice(0, -2), [comma, last]);
    if (isToken(comma, ",")) return hole;
    return new Part("splice", [], hole.value, hole.holes);
  }

  function token({ text, offset }: Token): Part {
    const name = text[0] === "," ? SCHEME.quotes[text] : undefined;
    return atom(valueOf(name ?? text), offset);
  }

  function atom(value: unknown, offset: number): Part {
    const hole = holeFor(value, offset);
    if (hole !== undefined) return new Part("hole", [], hole.index, [hole]);
    return new Part(Object(value) === value ? "copy" : "literal", [], value);
  }

  function dotted(items: readonly unknown[], tail: unknown): Part {
    return new Part("dotted", [...elements(items), single(tail)]);
  }

  function properList(items: readonly unknown[]): Part {
    const parts = elements(items);
    const varies = parts.some(({ kind }) =>
      kind === "splice" || kind === "run"
    );
    return new Part(varies ? "list" : "fixed list", parts);
  }

  function elements(items: readonly unknown[]): Part[] {
    const parts: Part[] = [];
    for (const item of items) {
      const repeats = isEllipsis(item) && parts.at(-1)?.holes.some(canStep);
      parts.push(repeats ? run(parts.pop()!, offsetOf(item)) : element(item));
    }
    return parts;
  }

  function run(part: Part, offset: number): Part {
    const stepped = part.holes.filter(canStep);
    for (const hole of part.holes) {
      if (++hole.ellipses <= MAX_DEPTH) continue;
      const reason = `at most ${MAX_DEPTH} ellipses may repeat ${hole.name}`;
      lexer.fail(reason, offset);
    }
    return new Part("run", [part], stepped);
  }

  return single(isText ? new Reader(lexer, MAX_DEPTH).readOne() : source);
}

/** Whether one more ellipsis over a hole would step through its value. */
export function canStep({ ellipses, depth }: Hole): boolean {
  return ellipses < depth;
}
