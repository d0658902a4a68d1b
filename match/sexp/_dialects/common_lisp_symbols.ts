// Reads and prints Common Lisp's symbols. Symbols that differ in Lisp must have
// different names here. `FOO`, `foo` and `|FOO|` are all "foo", so `|foo|` has to
// be "FOO". A name that looks like other syntax gets a backslash: without one,
// `|a:b|` would be a symbol of the package `a`, and `|1/2|` would be a ratio. So
// does a program's own `quasiquote`, as that name heads the list of a backquote.
import { symbolOf } from "../_data/symbols.ts";
import type { Lexer } from "../_text/lexer.ts";
import { operandCountOf } from "./common_lisp_dispatch.ts";
import { parseNumber } from "./common_lisp_numbers.ts";

const NEEDS_BARS = /[\0- "'(),:;`|\\\ufeff]/;
const BACKQUOTE_HEAD = /^(?:quasiquote|unquote(?:-n?splicing)?)$/;
const ASCII = /^[ -~]*$/;
const QUALIFIED = /^((?:\\:|[^:])*)(:{0,2})([^]*)$/;

function recase(
  text: string,
  to: (text: string) => string,
  back: (text: string) => string,
): string {
  if (ASCII.test(text)) return to(text);
  // Only letters that pair one to one have a case: not ß, nor a final ς.
  return text.replace(/[^]/gu, (c) => back(to(c)) === c ? to(c) : c);
}

const toLower = (text: string): string => text.toLowerCase();
const toUpper = (text: string): string => text.toUpperCase();

/** A token in lower case. */
export function fold(token: string): string {
  return toLower(token) === token ? token : recase(token, toLower, toUpper);
}

/** Converts between a name in Lisp and its name here, in either direction. */
function swapCase(name: string): string {
  if (NEEDS_BARS.test(name)) return name;
  const lower = fold(name), upper = recase(name, toUpper, toLower);
  return name === lower ? upper : name === upper ? lower : name;
}

/**
 * Whether a name could stand bare, but means something else to SBCL if it does. SBCL
 * normalises a bare token, and reads the digits of every script as numbers.
 */
function differsWhenBare(name: string): boolean {
  return (name.normalize("NFKC") !== name || /(?!\d)\p{Nd}/u.test(name)) &&
    fold(name) === name && !NEEDS_BARS.test(name) && name[0] !== "#";
}

/** Whether a name, less any backslashes before it, stands for other syntax. */
function isReserved(name: string): boolean {
  const bare = name.replace(/^\\+/, "");
  return bare === "." || parseNumber(bare) === null ||
    operandCountOf(bare) !== undefined || BACKQUOTE_HEAD.test(bare) ||
    differsWhenBare(bare);
}

/** The symbol of a folded token that has no escape. */
export function bareSymbolOf(token: string): symbol {
  return symbolOf(BACKQUOTE_HEAD.test(token) ? `\\${token}` : token);
}

/** Reads a token that has a bar or a backslash in it. */
export function readEscaped(lexer: Lexer, start: number): unknown {
  const { text } = lexer;
  let first = "", marker = "", part = "", at = start;
  for (let end;; at = end) {
    if (text[at] === "|") {
      part += lexer.quoted(at, "|");
      end = lexer.end;
    } else if (text[at] === "\\") {
      part += text[at + 1] ?? lexer.fail("expected a character after \\", at);
      end = at + 2;
    } else if ((end = lexer.endOfToken(at)) > at) {
      const bare = recase(text.slice(at, end), toUpper, toLower);
      const found = marker === "" ? /::?/.exec(bare) : null;
      if (found === null) part += bare;
      else {
        first = part + bare.slice(0, found.index);
        marker = found[0];
        part = bare.slice(found.index + marker.length);
      }
    } else break;
  }
  lexer.end = at;
  if (marker === "") [first, part] = [part, ""];
  const name = swapCase(first).replaceAll(":", "\\:") + marker +
    (/^\\*:/.test(part) && marker === ":" ? "\\" : "") + swapCase(part);
  return name === "nil" ? [] : symbolOf(isReserved(name) ? `\\${name}` : name);
}

/** `value` between two of `quote`. Lisp has no escape for a control character. */
export function printQuoted(value: string, quote: '"' | "|"): string {
  const special = quote === '"' ? /["\\\r]/g : /[|\\\r]/g;
  return quote + value.replace(special, "\\$&") + quote;
}

function printPart(part: string, mayBeBare: boolean): string {
  return mayBeBare && part !== "" && !NEEDS_BARS.test(part) &&
      fold(part) === part
    ? part
    : printQuoted(swapCase(part), "|");
}

/** A token that reads as the symbol called `name`. */
export function printSymbol(name: string): string | undefined {
  if (name === "nil" || /\p{Cs}/u.test(name)) return undefined;
  if (isReserved(name)) {
    if (name[0] !== "\\") {
      return parseNumber(name) === null || differsWhenBare(name)
        ? name
        : undefined;
    }
    return printPart(name.slice(1), BACKQUOTE_HEAD.test(name.slice(1)));
  }
  const [, escaped, marker, rest] = QUALIFIED.exec(name)!;
  const first = escaped!.replaceAll("\\:", ":");
  if (marker === "") {
    const isOther = /^#|^\.+$/.test(first) || parseNumber(first) !== undefined;
    return printPart(first, !isOther);
  }
  const part = marker === ":" ? rest!.replace(/^\\(?=\\*:)/, "") : rest!;
  const prefix = (first && printPart(first, !/^#./s.test(first))) + marker;
  // To SBCL, `package::` names the package of the next form.
  return part === "" && marker === "::"
    ? prefix
    : prefix + printPart(part, true);
}
