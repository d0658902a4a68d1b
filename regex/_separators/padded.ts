import type { Table } from "./scans.ts";
import type { Separator } from "./separator.ts";

/** Optional characters beside a literal: `\r?`, or `\s*` if it `repeats`. */
export interface Padding {
  readonly table: Table;
  readonly repeats: boolean;
}

/** Where the padding that ends at `at` starts, but not before `least`. */
function startOf(
  padding: Padding,
  text: string,
  at: number,
  least: number,
): number {
  const { table, repeats } = padding;
  if (!repeats) return at > least ? at - table[text.charCodeAt(at - 1)]! : at;
  while (at > least && table[text.charCodeAt(at - 1)]) at--;
  return at;
}

/** Where the padding that starts at `at` ends. */
function endOf(padding: Padding, text: string, at: number): number {
  const { table, repeats } = padding;
  if (!repeats) return at < text.length ? at + table[text.charCodeAt(at)]! : at;
  while (at < text.length && table[text.charCodeAt(at)]) at++;
  return at;
}

/**
 * Finds a literal with optional padding around it, such as `/\r?\n/`, in linear
 * time. It finds the literal first, and then widens the match. That is right only
 * if `before` does not include the literal's first character.
 */
export function paddedSeparator(
  before: Padding | undefined,
  literal: string,
  after: Padding | undefined,
): Separator {
  return {
    end: 0,
    find(text, from): number {
      const start = text.indexOf(literal, from);
      if (start < 0) return start;
      const end = start + literal.length;
      this.end = after ? endOf(after, text, end) : end;
      return before ? startOf(before, text, start, from) : start;
    },
    fields(text): string[] {
      const fields: string[] = [];
      const { length } = text;
      // The comment in scans.ts explains the shape of this loop.
      for (let count = 0, fieldStart = 0;;) {
        const at = text.indexOf(literal, fieldStart);
        const start = before && at > 0
          ? startOf(before, text, at, fieldStart)
          : at;
        fields[count++] = text.slice(fieldStart, at < 0 ? length : start);
        if (at < 0) return fields;
        fieldStart = at + literal.length;
        if (after) fieldStart = endOf(after, text, fieldStart);
      }
    },
  };
}
