// Reads the text of a template with the ordinary Scheme reader.
import { symbolOf } from "../_data/symbols.ts";
import { SCHEME } from "../_dialects/scheme.ts";
import type { Dialect } from "../_text/dialect.ts";
import { Lexer } from "../_text/lexer.ts";
import { Reader } from "../_text/reader.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";
import { Part } from "./parts.ts";

/** What stands for a hole in the text that is read, and in its positions. */
const PLACEHOLDER = "${}";

/** Parsing and filling recurse, so a template's own nesting is bounded. */
const MAX_DEPTH = 1000;

/**
 * A token that may be template syntax. It is kept apart from the symbol of the
 * same name, so that `|...|` and `(unquote ${x})` are plain data.
 */
class Marker {
  readonly token: string;

  constructor(token: string) {
    this.token = token;
  }
}

let dialect: Dialect | undefined;

/** Scheme, except that the head of a comma's list is the comma's own text. */
function templateDialect(): Dialect {
  return dialect ??= {
    ...SCHEME,
    quotes: { ...SCHEME.quotes, ",": ",", ",@": ",@" },
    readEscape: (text, at, closer) =>
      text[at + 1] === "`"
        ? ["`", at + 2]
        : SCHEME.readEscape(text, at, closer),
  };
}

/**
 * Drops the backslash that JavaScript needs before a backquote or `${`. After
 * `#` it stays, as part of Scheme's syntax for a character.
 */
function unescape(raw: string): string {
  return raw.replace(
    /\\\\|(?<!#)\\(`)|\\(\$\{)/g,
    (all, backquote, dollar) => backquote ?? dollar ?? all,
  );
}

/** The tree of a template, given the raw text around its holes. */
export function parseTemplate(raw: readonly string[]): Part {
  let text = unescape(raw[0]!);
  const offsets: number[] = [];
  for (const piece of raw.slice(1)) {
    offsets.push(text.length);
    text += PLACEHOLDER + unescape(piece);
  }

  const lexer: Lexer = new Lexer(text, templateDialect(), (token) => {
    if (token === "..." || token === "," || token === ",@") {
      return new Marker(token);
    }
    const hole = token === PLACEHOLDER
      ? offsets.indexOf(lexer.end - token.length)
      : -1;
    return hole < 0 ? SCHEME.parseAtom(token) : new Part("hole", [], hole);
  });

  /** The part for a datum that is not an element of a list or a vector. */
  function single(datum: unknown): Part {
    const part = element(datum);
    if (part.kind !== "splice") return part;
    const reason = ",@ must stand among the elements of a list or a vector";
    return lexer.fail(reason, offsets[part.value as number]!);
  }

  function element(datum: unknown): Part {
    if (datum instanceof Part) return datum;
    if (datum instanceof Marker) {
      const name = SCHEME.quotes[datum.token] ?? datum.token;
      return new Part("literal", [], symbolOf(name));
    }
    if (datum instanceof Vector) return new Part("vector", [list(datum.items)]);
    if (datum instanceof Dotted) return dotted(datum.items, datum.tail);
    if (!Array.isArray(datum)) {
      return new Part(Object(datum) === datum ? "copy" : "literal", [], datum);
    }
    const [comma, hole] = datum.slice(-2);
    const isUnquoted = comma instanceof Marker && comma.token !== "..." &&
      hole instanceof Part;
    if (!isUnquoted) return list(datum);
    // The reader gives `(a . ,${x})` as a list of `a`, the comma and the hole.
    if (datum.length > 2) return dotted(datum.slice(0, -2), [comma, hole]);
    return comma.token === "," ? hole : new Part("splice", [], hole.value);
  }

  function dotted(items: readonly unknown[], tail: unknown): Part {
    return new Part("dotted", [list(items), single(tail)]);
  }

  function list(items: readonly unknown[]): Part {
    const children: Part[] = [];
    for (const item of items) {
      const repeats = item instanceof Marker && item.token === "..." &&
        children.at(-1)?.holes.length;
      children.push(
        repeats ? new Part("run", [children.pop()!]) : element(item),
      );
    }
    const varies = children.some(({ kind }) =>
      kind === "splice" || kind === "run"
    );
    return new Part(varies ? "list" : "fixed list", children);
  }

  const root = single(new Reader(lexer, MAX_DEPTH).readOne());
  // The holes are in order, so the first that is out of place was not read.
  const lost = offsets.find((_, index) => root.holes[index] !== index);
  if (lost === undefined) return root;
  return lexer.fail(
    "a hole must be a datum of its own, not part of a string, a comment or a token",
    lost,
  );
}
