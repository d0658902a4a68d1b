import { literalOf } from "../_regexes/literal.ts";
import { copyRegex, insidePair, stickyTest } from "../_regexes/search.ts";
import {
  alphabetOf,
  ANY,
  isModifier,
  nodesOf,
  parse,
} from "../_regexes/tree.ts";
import type { Separator } from "../_separators/separator.ts";
import { partialSeparator } from "./partial_match.ts";

/** How far back from the end of a text to look for a barrier. */
const MAX_BARRIER_DISTANCE = 256;

/** How much text around a separator a stream needs, to be sure of it. */
export interface SearchWindow {
  /** More text cannot add or change a match that ends by this offset. */
  settledEnd(text: string): number;
  /**
   * Where the text starts that a search from offset `at` may look back on.
   * `previous` is the last value of `at`, whose context the text starts with.
   */
  contextStart(text: string, at: number, previous: number): number;
  /** Finds the final matches after `settledEnd`. A literal needs none. */
  readonly partial?: Separator;
  /** Whether the regex is one character or class under `+`, like `/\s+/`. */
  readonly isRun?: boolean;
}

/**
 * Makes a search for the last barrier from `start` up to `end`, which gives -1
 * if there is none. A barrier is a character outside `alphabet`, as a letter is
 * for `/\s*,/`. However far a regex can read, it stops at a barrier.
 */
function barrierSearch(
  regex: RegExp,
  alphabet: string,
): (text: string, start: number, end: number) => number {
  if (alphabet === ANY) return () => -1;
  const isTaken = stickyTest(copyRegex(regex, alphabet));
  return (text, start, end) => {
    for (let at = end - 1; at >= Math.max(start, 0); at--) {
      if (insidePair(text, at)) at--;
      if (!isTaken(text, at)) return at;
    }
    return -1;
  };
}

/**
 * The window of a separator. A regex that can read any length is trusted to
 * read at most `maxLength` code units. With `Infinity` the window is exact.
 */
export function windowOf(
  separator: string | RegExp,
  maxLength: number,
): SearchWindow {
  const literal = typeof separator === "string"
    ? separator
    : literalOf(separator.source, separator.ignoreCase);
  if (literal) {
    return {
      settledEnd: (text) => text.length - (literal.length - 1),
      contextStart: (_text, at) => at,
    };
  }

  const regex = typeof separator === "string" ? /(?:)/ : separator;
  const root = parse(regex);
  const [only, ...others] = root.body.length === 1 ? root.body[0]! : [];
  const isRun = only?.kind === "char" && only.quantifier === "+" &&
    others.length === 0;
  const nodes = nodesOf(root);
  const lookbehinds = nodes.filter(({ kind }) => kind === "lookbehind");
  // A character may take two code units.
  const units = (chars: number): number =>
    chars < Infinity ? 2 * chars : maxLength;
  const ahead = units(isRun ? 1 : root.maxLength);
  const behind = units(lookbehinds.reduce((sum, n) => sum + n.maxLength, 0));
  const barrierAhead = ahead === Infinity &&
    barrierSearch(regex, alphabetOf(nodes, nodes));
  const barrierBehind = behind === Infinity && barrierSearch(
    regex,
    alphabetOf([
      ...lookbehinds.flatMap(nodesOf),
      // A modifier around a lookbehind changes what the lookbehind takes.
      ...nodes.filter(({ token }) => isModifier(token)),
    ], nodes),
  );
  return {
    settledEnd(text): number {
      const { length } = text;
      if (!barrierAhead) return length - ahead;
      return barrierAhead(text, length - MAX_BARRIER_DISTANCE, length);
    },
    contextStart(text, at, previous): number {
      const start = barrierBehind
        ? barrierBehind(text, previous, at)
        : at - behind;
      // `^` and `\b` look at one more character.
      return Math.max(0, start - units(1));
    },
    partial: partialSeparator(regex, root),
    isRun,
  };
}
