// What starts with `#!`: a directive, the first line of a script, or a comment.
import { type Lexer, shorten } from "../_text/lexer.ts";
import { isFirstOnLine } from "../_text/lines.ts";

/** The directives that only say which Scheme a file is written in. */
const LANGUAGE = /^#!(?:r[5-7]rs|chezscheme|ikarus|larceny)$/;

/** Skips the `#!` syntax at `opening`, and gives the index after it. */
export function skipDirective(lexer: Lexer, opening: number): number {
  const { text } = lexer;
  const end = lexer.endOfToken(opening);
  const token = text.slice(opening, end), name = token.toLowerCase();
  if (name === "#!fold-case") lexer.foldsCase = lexer.hasFolded = true;
  else if (name === "#!no-fold-case") lexer.foldsCase = false;
  else if (token.startsWith("#!curly-infix")) {
    lexer.fail(`unsupported syntax ${shorten(token)}`, opening);
  } else if (!LANGUAGE.test(name)) {
    if (opening <= 1 && startsWithShebangLine(text)) {
      return lexer.skipLine(opening);
    }
    const closing = text.indexOf("!#", opening + 2);
    if (closing >= 0) return closing + 2;
    lexer.fail(
      `${shorten(token)} is no directive, and no !# ends it as a comment`,
      opening,
    );
  }
  return end;
}

/**
 * Whether a text starts with a line such as `#!/usr/bin/env chibi-scheme` that
 * ends by itself, rather than with Guile's `#! comment !#`.
 *
 * Any script may have `!#` in a string or a comment. We assume that a `!#` is
 * of that kind if Scheme code comes before it, it is not first on its line, and
 * the first line does not name Guile.
 */
function startsWithShebangLine(text: string): boolean {
  const line = /^\ufeff?#![ \t]*\/.*/.exec(text)?.[0];
  if (line === undefined) return false;
  const closing = text.indexOf("!#");
  if (closing < 0) return true;
  const header = text.slice(line.length, closing);
  return /^[ \t]*[(;]/m.test(header) && !isFirstOnLine(text, closing) &&
    !line.includes("guile");
}
