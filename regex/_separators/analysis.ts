import { literalOf } from "../_regexes/literal.ts";
import { copyRegex } from "../_regexes/search.ts";
import { tokenize, withoutCaptures } from "../_regexes/tokens.ts";
import { paddedSeparator, type Padding, type Shape } from "./padded.ts";
import { splitAtEither, splitAtRuns, type Table } from "./scans.ts";
import {
  LiteralSeparator,
  regexSeparator,
  type Separator,
  toSeparator,
} from "./separator.ts";

/** A piece of a regex that matches one character of `set`, such as `[,;]+`. */
interface Term {
  readonly token: string;
  readonly set: string;
  /** `"?"`, `"*"`, `"+"`, or `""` for none. */
  quantifier: string;
}

const SPACES = "\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005" +
  "\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";

/** The characters that a token matches, if it is a character or a simple list. */
function setOf(token: string, ignoresCase: boolean): string | undefined {
  // Ranges, negation and the set operators of the flag `v` are left out.
  const isList = /^\[(?:[^\\^&[-]|\\\D)+\]$/.test(token);
  const items = isList ? token.slice(1, -1).match(/\\?./gs)! : [token];
  const sets = items.map((item) =>
    item === "\\s"
      ? SPACES
      : literalOf(isList ? `[${item}]` : item, ignoresCase)
  );
  return sets.includes("") ? undefined : [...new Set(sets.join(""))].join("");
}

/** Reads a regex as a sequence of terms. Any other syntax gives `undefined`. */
function termsOf(tokens: string[], ignoresCase: boolean): Term[] | undefined {
  const terms: Term[] = [];
  for (const token of tokens) {
    if (/^[?*+]$/.test(token)) {
      terms.at(-1)!.quantifier = token;
      continue;
    }
    const set = setOf(token, ignoresCase);
    if (set === undefined) return undefined;
    terms.push({ token, set, quantifier: "" });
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

/** For a regex of one term, a loop that beats the native split, if we have one. */
function scanOf({ set, quantifier }: Term): Separator["fields"] {
  if (quantifier === "" && set.length === 2) {
    const [a, b] = set;
    return (text) => splitAtEither(text, a!, b!);
  }
  if (quantifier !== "+" || !set.includes(" ")) return undefined;
  const table = tableOf(set);
  return (text) => splitAtRuns(text, table);
}

/** Reads terms such as `\s*=\s*` as a core with padding, if that is possible. */
function shapeOfTerms(terms: Term[]): Shape | undefined {
  const core = [...terms];
  if (core.length === 1 && core[0]!.quantifier === "+") {
    const run = core.pop()!;
    core.push({ ...run, quantifier: "" }, { ...run, quantifier: "*" });
  }
  const first = isPadding(core[0]) ? core.shift() : undefined;
  const last = isPadding(core.at(-1)) ? core.pop() : undefined;
  const source = core.map((term) => term.token + term.quantifier).join("");
  // `setOf` has already refused the characters that the flag `i` affects.
  const literal = literalOf(source, false);
  const isOne = core.length === 1 && core[0]!.quantifier === "";
  const starts = literal[0] ?? (isOne ? core[0]!.set : "");
  if (!starts || first && overlap(first.set, starts)) return undefined;
  return {
    before: paddingOf(first),
    core: literal || tableOf(starts),
    after: paddingOf(last),
  };
}

function overlap(set: string, other: string): boolean {
  return [...set].some((char) => other.includes(char));
}

/**
 * Prepares a separator as `toSeparator` does, but also looks for a loop that is
 * faster than the regex. That takes time, so it pays only over many texts. The
 * result has a `shape` only if the separator can match none of `marks`.
 */
export function analyse(separator: string | RegExp, marks = ""): Separator {
  // `toSeparator` also checks the argument.
  const plain = toSeparator(separator);
  if (plain instanceof LiteralSeparator) {
    const core = plain.literal;
    // The scanner of marks may step over the second half of a surrogate pair.
    const fits = !overlap(core, marks) && !/\p{Cs}/u.test(core);
    const literal: Separator = new LiteralSeparator(core);
    literal.shape = fits ? { core } : undefined;
    return literal;
  }
  const regex = plain.regex!;
  const tokens = tokenize(regex);
  // Without captures, the native split gives the same fields as ours.
  const source = withoutCaptures(tokens).join("");
  const general = regexSeparator(copyRegex(regex, source));
  if (regex.source === "(?:)") general.fields = (text) => [...text];
  const terms = termsOf(tokens, regex.ignoreCase);
  if (!terms || general.matchesEmpty) return general;
  const alphabet = terms.map(({ set }) => set).join("");
  if (overlap(alphabet, marks)) return general;

  const scan = terms.length === 1 ? scanOf(terms[0]!) : undefined;
  if (scan) general.fields = scan;
  const shape = shapeOfTerms(terms);
  const best = !scan && shape && paddedSeparator(shape) || general;
  best.shape = shape;
  // A match has only these characters, so none lies across any other character.
  best.straddles = (text, at) => alphabet.includes(text[at]!);
  return best;
}
