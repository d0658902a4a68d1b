import { stopAtMarks } from "../_quotes/stop_at_marks.ts";
import { copyRegex, insidePair, stickyTest } from "../_regexes/search.ts";
import {
  alphabetOf,
  ANY,
  isModifier,
  nodesOf,
  parse,
} from "../_regexes/tree.ts";
import type { LiteralSeparator, Separator } from "../_separators/separator.ts";
import { partialSeparator } from "./partial_match.ts";
import { skippingRuns } from "./skipping_runs.ts";

/** How far back from the end of a text `barrierSearch` is asked to look. */
const MAX_BARRIER_DISTANCE = 256;

/** How much text a stream must see around a match before it can cut there. */
export interface SearchWindow {
  /** Returns an offset up to which more text cannot add or change a match. */
  settledEnd(text: string): number;
  /**
   * Returns the earliest offset that a search from offset `at` may look back on.
   * The stream can drop the text before that. `previous` is where the last search
   * began: all the text before `previous` was kept because that search needed it.
   */
  lookbehindStart(text: string, at: number, previous: number): number;
  /** Finds the matches before `settledEnd`, and all of them once the text ends. */
  readonly whole: Separator;
  /** Finds the final matches after `settledEnd`. A literal needs none. */
  readonly partial?: Separator;
}

/**
 * The regex `/\s*,/` can read any distance, but never past a letter. We call such
 * a character, which is outside the regex's `alphabet`, a barrier. The returned
 * function gives the offset of the last barrier between `start` and `end`, or -1.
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
 * Works out the window of a separator. `maxLength` is the user's promise that a
 * regex with no bound of its own, such as `/a.*b/`, reads at most that many code
 * units. With `Infinity` nothing is promised, and every cut is exact. `marks`
 * are the stream's quotes, escape and brackets, if it has any.
 */
export function windowOf(
  separator: Separator,
  maxLength: number,
  marks: string | undefined,
): SearchWindow {
  const { regex } = separator;
  if (!regex) {
    const { literal } = separator as LiteralSeparator;
    return {
      whole: separator,
      settledEnd: (text) => text.length - (literal.length - 1),
      lookbehindStart: (_text, at) => at,
    };
  }

  const root = parse(regex);
  const nodes = nodesOf(root);
  const lookbehinds = nodes.filter(({ kind }) => kind === "lookbehind");
  // A character may take two code units.
  const units = (chars: number): number =>
    chars < Infinity ? 2 * chars : maxLength;
  const ahead = units(root.maxLength);
  const behind = units(lookbehinds.reduce((sum, n) => sum + n.maxLength, 0));
  const barrierAhead = ahead === Infinity &&
    barrierSearch(regex, alphabetOf(nodes, nodes));
  const barrierBehind = behind === Infinity && barrierSearch(
    regex,
    alphabetOf([
      ...lookbehinds.flatMap(nodesOf),
      // A modifier around a lookbehind changes which characters it matches.
      ...nodes.filter(({ token }) => isModifier(token)),
    ], nodes),
  );
  const stopping = marks ? stopAtMarks(regex, marks) : regex;
  return {
    settledEnd(text): number {
      const { length } = text;
      if (!barrierAhead) return length - ahead;
      return barrierAhead(text, length - MAX_BARRIER_DISTANCE, length);
    },
    lookbehindStart(text, at, previous): number {
      const start = barrierBehind
        ? barrierBehind(text, previous, at)
        : at - behind;
      // `^` and `\b` look at one more character.
      return Math.max(0, start - units(1));
    },
    whole: skippingRuns(stopping),
    partial: partialSeparator(stopping),
  };
}
