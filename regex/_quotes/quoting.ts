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

/** One of the constants below, or for an opening bracket its closing code point. */
export type Role = number;
export const PLAIN = -1;
export const QUOTE = -2;
export const ESCAPE = -3;
export const CLOSER = -4;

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
  if (/\p{Cs}/u.test(quotes)) {
    refuse(action, "quotes", "whole characters", quotes, RangeError);
  }
  if (escape !== undefined && !/^\P{Cs}$/u.test(escape)) {
    refuse(action, "escape", "one character", escape, RangeError);
  }
  if (escape && quotes.includes(escape)) {
    const expected = "other than a quote (a doubled quote needs no escape)";
    refuse(action, "escape", expected, escape, RangeError);
  }
  const chars = [...brackets];
  if (chars.length % 2 || /\p{Cs}/u.test(brackets)) {
    const expected = 'pairs of whole characters, such as "()[]"';
    refuse(action, "brackets", expected, brackets, RangeError);
  }
  if (new Set(chars).size < chars.length) {
    const expected =
      "all different (a character that closes itself is a quote)";
    refuse(action, "brackets", expected, brackets, RangeError);
  }
  if (chars.some((char) => char === escape || quotes.includes(char))) {
    const expected = "other than the quotes and the escape";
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
  for (const quote of quotes) assign(quote, QUOTE);
  if (escape) assign(escape, ESCAPE);
  [...brackets].forEach((bracket, index, all) =>
    assign(bracket, index % 2 ? CLOSER : all[index + 1]!.codePointAt(0)!)
  );
  const marks = quotes + (escape ?? "") + brackets;
  return { quotes, escape, brackets, marks, asciiRoles, otherRoles };
}
