// Reads the template of the tag `sexp`, whose holes are JavaScript's.
import { nameOf } from "../_data/symbols.ts";
import { SCHEME } from "../_dialects/scheme.ts";
import type { Dialect } from "../_text/dialect.ts";
import { SexpSyntaxError } from "../sexp_syntax_error.ts";
import { parseTemplate } from "./parse.ts";
import type { Hole, Part } from "./parts.ts";

/** What stands for a hole in the text that is read, and in its positions. */
const PLACEHOLDER = "${}";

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
export function parseTagged(raw: readonly string[]): Part {
  let text = unescape(raw[0]!);
  const holes = new Map<number, Hole>();
  raw.slice(1).forEach((piece, index) => {
    const name = `hole ${index + 1}`, offset = text.length;
    holes.set(offset, { index, name, offset, depth: Infinity, ellipses: 0 });
    text += PLACEHOLDER + unescape(piece);
  });
  const root = parseTemplate(text, {
    dialect: templateDialect(),
    isRule: false,
    holeFor: (atom, offset) =>
      nameOf(atom) === PLACEHOLDER ? holes.get(offset) : undefined,
  });
  // The holes are in order, so the first that is out of place was not read.
  const lost = [...holes.values()].find((hole, at) => root.holes[at] !== hole);
  if (lost === undefined) return root;
  throw new SexpSyntaxError(
    "a hole must be a datum of its own, not part of a string, a comment or a token",
    text,
    lost.offset,
  );
}
