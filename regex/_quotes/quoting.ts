import { refuse } from "../_arguments/checks.ts";
import type { SplitOptions } from "../split_options.ts";

/**
 * The options `quotes`, `escape` and `brackets`, ready for a scanner. A mark is
 * a character that one of those options names.
 */
export interface Quoting {
  readonly quotes: string;
  readonly escape: string | undefined;
  readonly brackets: string;
  /** All the marks. */
  readonly marks: string;
  /** For each ASCII code, its role. */
  readonly asciiRoles: Int32Array;
  /** The role of each other mark, by its code point, if there are such marks. */
  readonly otherRoles: ReadonlyMap<number, Role> | undefined;
}

/** One of the constants below, or the code point that closes a quote or a bracket. */
export type Role = number;
export const PLAIN = -1;
export const ESCAPE = -2;
export const CLOSER = -3;

/** The last results of `quotingOf`, which a loop over lines asks for again. */
const recent: Quoting[] = [];

/** Reads the three options. Gives `undefined` if they ask for nothing. */
export function quotingOf(
  action: string,
  { quotes = "", escape, brackets = "" }: SplitOptions,
): Quoting | undefined {
  if (!quotes && escape === undefined && !brackets) return undefined;
  for (const quoting of recent) {
    if (
      quoting.quotes === quotes && quoting.escape === escape &&
      quoting.brackets === brackets
    ) return quoting;
  }
  checkMarks(action, quotes, escape, brackets);
  if (recent.unshift(prepare(quotes, escape, brackets)) > 8) recent.pop();
  return recent[0];
}

function checkMarks(
  action: string,
  quotes: string,
  escape: string | undefined,
  brackets: string,
): void {
  for (const [name, marks] of Object.entries({ quotes, escape, brackets })) {
    if (/\p{Cs}/u.test(marks ?? "")) {
      refuse(action, name, "whole characters", marks, RangeError);
    }
  }
  if (escape !== undefined && [...escape].length !== 1) {
    refuse(action, "escape", "one character", escape, RangeError);
  }
  if (escape && quotes.includes(escape)) {
    const expected = "other than a quote (a doubled quote needs no escape)";
    refuse(action, "escape", expected, escape, RangeError);
  }
  const chars = [...brackets];
  const taken = new Set(quotes + (escape ?? ""));
  const added = new Set([...taken, ...chars]).size - taken.size;
  if (chars.length % 2 || added < chars.length) {
    const expected = "pairs of different characters, none a quote or escape";
    refuse(action, "brackets", expected, brackets, RangeError);
  }
}

function prepare(
  quotes: string,
  escape: string | undefined,
  brackets: string,
): Quoting {
  const asciiRoles = new Int32Array(128).fill(PLAIN);
  let otherRoles: Map<number, Role> | undefined;
  function assign(mark: string, role: Role): void {
    const code = mark.codePointAt(0)!;
    if (code < 128) asciiRoles[code] = role;
    else (otherRoles ??= new Map()).set(code, role);
  }
  for (const quote of quotes) assign(quote, quote.codePointAt(0)!);
  if (escape) assign(escape, ESCAPE);
  [...brackets].forEach((bracket, index, all) =>
    assign(bracket, index % 2 ? CLOSER : all[index + 1]!.codePointAt(0)!)
  );
  const marks = quotes + (escape ?? "") + brackets;
  return { quotes, escape, brackets, marks, asciiRoles, otherRoles };
}
