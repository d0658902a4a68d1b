import {
  type Padding,
  splitAtEither,
  splitAtPadded,
  splitAtRuns,
  type Table,
} from "./_scans.ts";
import { copyRegex } from "./_search.ts";
import {
  LiteralSeparator,
  regexSeparator,
  type Separator,
  toSeparator,
} from "./_separator.ts";
import { isBackreference, isOperator, tokenize } from "./_syntax.ts";

/** One of the characters in `set`, under a quantifier or none (`""`). */
interface Term {
  readonly set: string;
  quantifier: string;
}

const SPACES = "\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005" +
  "\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
const ESCAPES: Readonly<Record<string, string>> = {
  "\\s": SPACES,
  "\\t": "\t",
  "\\n": "\n",
  "\\v": "\v",
  "\\f": "\f",
  "\\r": "\r",
  "\\0": "\0",
};

/**
 * The characters that a token matches, if a plain list tells. That rules out
 * surrogates, and under the flag `i` all that may have another case.
 */
function setOf(token: string, ignoresCase: boolean): string | undefined {
  // Ranges, negation and the set operators of the flag `v` are left out.
  const isList = /^\[(?:[^\\^&[-]|\\\D)+\]$/.test(token);
  if (!isList && /^[[.^$]/.test(token)) return undefined;
  let set = "";
  for (const item of isList ? token.slice(1, -1).match(/\\?./gs)! : [token]) {
    const plain = /^(?:\\(\W)|([^\\]))$/.exec(item);
    const char = plain?.[1] ?? plain?.[2];
    if (char === undefined) {
      if (!ESCAPES[item]) return undefined;
      set += ESCAPES[item];
    } else if ((ignoresCase ? /[^\0-@[-`{-~]/ : /[\ud800-\udfff]/).test(char)) {
      return undefined;
    } else set += char;
  }
  return [...new Set(set)].join("");
}

/** The regex as a sequence of terms, if it is no more than that. */
function termsOf(tokens: string[], ignoresCase: boolean): Term[] | undefined {
  const terms: Term[] = [];
  for (const token of tokens) {
    if (/^[?*+]$/.test(token)) {
      terms.at(-1)!.quantifier = token;
      continue;
    }
    const set = isOperator(token) ? undefined : setOf(token, ignoresCase);
    if (set === undefined) return undefined;
    terms.push({ set, quantifier: "" });
  }
  return terms;
}

function tableOf(set: string): Table {
  const table = new Uint8Array(0x10000);
  for (const char of set) table[char.charCodeAt(0)] = 1;
  return table;
}

function isPadding(term: Term | undefined): boolean {
  return term?.quantifier === "?" || term?.quantifier === "*";
}

function paddingOf(term: Term | undefined): Padding | undefined {
  return term && { table: tableOf(term.set), repeats: term.quantifier === "*" };
}

/** The text that the terms match, if there is just one. */
function literalOf(terms: Term[]): string {
  const isFixed = terms.every((t) => t.set.length === 1 && !t.quantifier);
  return isFixed ? terms.map(({ set }) => set).join("") : "";
}

/** A loop that splits at these terms faster than the native split does. */
function scanOf(terms: Term[]): Separator["fields"] {
  const { set, quantifier } = terms[0]!;
  if (terms.length === 1) {
    if (quantifier === "" && set.length === 2) {
      const [a, b] = set;
      return (text) => splitAtEither(text, a!, b!);
    }
    if (quantifier !== "+") return undefined;
    if (set.includes(" ")) {
      const table = tableOf(set);
      return (text) => splitAtRuns(text, table);
    }
    terms = [{ set, quantifier: "" }, { set, quantifier: "*" }];
  }
  const core = [...terms];
  const first = isPadding(core[0]) ? core.shift() : undefined;
  const last = isPadding(core.at(-1)) ? core.pop() : undefined;
  const literal = literalOf(core);
  if (!literal || first?.set.includes(literal[0]!)) return undefined;
  const before = paddingOf(first);
  const after = paddingOf(last);
  return (text) => splitAtPadded(text, before, literal, after);
}

/** The same regex with no captures, which lets the native split take it. */
function withoutCaptures(regex: RegExp, tokens: string[]): RegExp {
  if (tokens.some(isBackreference)) return regex;
  const plain = tokens.map((token) => token.replace(/^\((\?<.*>)?$/, "(?:"));
  return copyRegex(regex, plain.join(""));
}

/** As `toSeparator`, but it spends time to find a faster way for a regex. */
export function analyse(separator: string | RegExp): Separator {
  // This also checks the argument.
  const plain = toSeparator(separator);
  const regex = separator === "" ? /(?:)/ : separator;
  if (typeof regex === "string") return plain;
  const tokens = tokenize(regex);
  const general = regexSeparator(withoutCaptures(regex, tokens));
  if (regex.source === "(?:)") general.fields = (text) => [...text];
  const terms = termsOf(tokens, regex.ignoreCase);
  if (!terms || general.matchesEmpty) return general;
  const literal = literalOf(terms);
  if (literal) return new LiteralSeparator(literal);

  const alphabet = terms.map(({ set }) => set).join("");
  general.straddles = (text, at) => alphabet.includes(text[at]!);
  general.fields = scanOf(terms) ?? general.fields;
  return general;
}
