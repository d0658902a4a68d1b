import type { Table } from "./_scans.ts";
import type { Separator } from "./_separator.ts";

/** An optional character of a set, or a greedy run of them if it `repeats`. */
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
  while (at > least && padding.table[text.charCodeAt(at - 1)]) {
    at--;
    if (!padding.repeats) break;
  }
  return at;
}

/** Where the padding that starts at `at` ends. */
function endOf(padding: Padding, text: string, at: number): number {
  while (at < text.length && padding.table[text.charCodeAt(at)]) {
    at++;
    if (!padding.repeats) break;
  }
  return at;
}

/**
 * A literal with optional padding around it, as in `/\r?\n/`, found in linear
 * time. It relies on `before` not holding the literal's first character: the
 * leftmost match is then the one around the leftmost literal.
 */
export class PaddedSeparator implements Separator {
  end = 0;
  readonly #before: Padding | undefined;
  readonly #literal: string;
  readonly #after: Padding | undefined;

  constructor(
    before: Padding | undefined,
    literal: string,
    after: Padding | undefined,
  ) {
    this.#before = before;
    this.#literal = literal;
    this.#after = after;
  }

  find(text: string, from: number): number {
    const start = text.indexOf(this.#literal, from);
    if (start < 0) return start;
    const end = start + this.#literal.length;
    this.end = this.#after ? endOf(this.#after, text, end) : end;
    return this.#before ? startOf(this.#before, text, start, from) : start;
  }

  fields(text: string): string[] {
    const before = this.#before, literal = this.#literal, after = this.#after;
    const fields: string[] = [];
    let count = 0;
    let field = 0;
    for (let at; (at = text.indexOf(literal, field)) >= 0;) {
      const start = before ? startOf(before, text, at, field) : at;
      fields[count++] = text.slice(field, start);
      field = at + literal.length;
      if (after) field = endOf(after, text, field);
    }
    fields[count] = text.slice(field);
    return fields;
  }
}
