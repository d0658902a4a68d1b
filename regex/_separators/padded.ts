import type { Table } from "./scans.ts";
import type { Separator } from "./separator.ts";

/** Optional characters beside a literal: `\r?`, or `\s*` if it `repeats`. */
export interface Padding {
  readonly table: Table;
  readonly repeats: boolean;
}

/**
 * A regex such as `/ *[,;] ?/`: a core, with optional padding around it. The
 * padding before the core does not include a character that the core starts with.
 */
export interface Shape {
  readonly before?: Padding | undefined;
  /** A literal, or one character of a set. */
  readonly core: string | Table;
  readonly after?: Padding | undefined;
}

/** Where the padding that ends at `at` starts, but not before `least`. */
export function startOf(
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
export function endOf(padding: Padding, text: string, at: number): number {
  const { table, repeats } = padding;
  if (!repeats) return at < text.length ? at + table[text.charCodeAt(at)]! : at;
  while (at < text.length && table[text.charCodeAt(at)]) at++;
  return at;
}

/**
 * Finds a literal with optional padding around it, such as `/\r?\n/`, in linear
 * time. It finds the literal first, and then widens the match. Gives `undefined`
 * if the core is a set, which the host's engine finds faster.
 */
export function paddedSeparator(
  { before, core: literal, after }: Shape,
): Separator | undefined {
  if (typeof literal !== "string") return undefined;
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
