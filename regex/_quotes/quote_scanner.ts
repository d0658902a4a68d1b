import type { Table } from "../_separators/scans.ts";
import {
  CLOSER,
  ESCAPE,
  PLAIN,
  QUOTE,
  type Quoting,
  type Role,
} from "./quoting.ts";

/** Stands for no code point. */
const NONE = -1;

/** A bracket that is open. Copies of a scanner share it, so it never changes. */
interface OpenBracket {
  readonly opener: number;
  readonly closer: number;
  readonly offset: number;
  readonly outer: OpenBracket | undefined;
}

/** The error for a quote or a bracket that has no partner. */
export type MarkError = SyntaxError & { offset: number };

export function markError(message: string, offset: number): MarkError {
  return Object.assign(new SyntaxError(message), { offset });
}

function describe(kind: string, code: number, offset: number): string {
  return `the ${kind} ${String.fromCodePoint(code)} at offset ${offset}`;
}

/** The error for a quote or a bracket that nothing closes. */
export function neverClosed(
  kind: "quote" | "bracket",
  code: number,
  offset: number,
): MarkError {
  const mark = describe(kind, code, offset);
  return markError(`Cannot split text: ${mark} is never closed`, offset);
}

function wronglyClosed(
  code: number,
  offset: number,
  open: OpenBracket | undefined,
): MarkError {
  const mark = describe("bracket", code, offset);
  const problem = open
    ? `does not close ${describe("bracket", open.opener, open.offset)}`
    : "closes nothing";
  return markError(`Cannot split text: ${mark} ${problem}`, offset);
}

/**
 * Reads a text from left to right, and tells which characters are protected:
 * quotes, brackets, the text between them, escapes and the character after each
 * escape. It knows nothing of separators, so every separator sees the same marks.
 */
export class QuoteScanner {
  /**
   * Set at a bracket that closes the wrong pair, or nothing. All the text from
   * there on counts as protected. The scanner does not throw this error, because
   * a stream reads ahead of the text that it has decided on.
   */
  mismatch: MarkError | undefined;
  /** The offset after the last mark or escaped character that was read. */
  protectedEnd = 0;
  readonly #quoting: Quoting;
  /** The offset of the next character to read. */
  #at = 0;
  /** Whether the last character read was an escape that waits for the next. */
  #isEscaping = false;
  #openQuote = NONE;
  /** Where the open quote is, counted from the start of the whole stream. */
  #openedAt = 0;
  /** The innermost open bracket, which is the top of a stack. */
  #bracket: OpenBracket | undefined;
  /** Whether the next character is protected by what was read before it. */
  #isInside = false;
  /** How much text a stream has dropped before offset 0. */
  #dropped = 0;

  constructor(quoting: Quoting) {
    this.#quoting = quoting;
  }

  /** A scanner that goes on from the same place, and leaves this one there. */
  copy(): QuoteScanner {
    const copy = new QuoteScanner(this.#quoting);
    copy.mismatch = this.mismatch;
    copy.#at = this.#at;
    copy.protectedEnd = this.protectedEnd;
    copy.#isEscaping = this.#isEscaping;
    copy.#openQuote = this.#openQuote;
    copy.#openedAt = this.#openedAt;
    copy.#bracket = this.#bracket;
    copy.#isInside = this.#isInside;
    copy.#dropped = this.#dropped;
    return copy;
  }

  /**
   * Reads each character that starts before offset `end`. If something is open
   * there, it reads on until all is closed, but no further than offset `limit`.
   */
  readTo(text: string, end: number, limit = end): void {
    const { asciiRoles, otherRoles } = this.#quoting;
    let at = this.#at;
    let stop = this.#isInside ? limit : end;
    let isEscaping = this.#isEscaping;
    for (; at < stop; at++) {
      let code = text.charCodeAt(at);
      if (code < 128 && asciiRoles[code] === PLAIN && !isEscaping) continue;
      if (code >= 128 && (otherRoles || isEscaping)) {
        code = text.codePointAt(at)!;
      }
      const role = (code < 128 ? asciiRoles[code] : otherRoles?.get(code)) ??
        PLAIN;
      if (role === PLAIN && !isEscaping) continue;
      this.#readMark(code, role, this.#dropped + at);
      if (code > 0xffff) at++;
      this.protectedEnd = at + 1;
      isEscaping = this.#isEscaping;
      stop = this.#isInside ? limit : end;
    }
    this.#at = at;
  }

  /**
   * Returns `start` if a separator may start there, and otherwise the end of the
   * protected text around `start`, or `Infinity` if that text does not end. An
   * empty separator may stand just before a mark.
   */
  skipProtected(text: string, start: number, isEmpty: boolean): number {
    const end = isEmpty ? start : Math.min(start + 1, text.length);
    this.readTo(text, end, text.length);
    return this.#isInside ? Infinity : Math.max(start, this.protectedEnd);
  }

  /**
   * Reads on to the next unprotected code unit that is `wanted` or in `set`, at or
   * after offset `from`. Returns its offset, or -1. No such unit may be part of a
   * mark, and the scanner must stand outside protected text.
   */
  seek(text: string, from: number, wanted: number, set?: Table): number {
    const { asciiRoles, otherRoles } = this.#quoting;
    const { length } = text;
    for (let at = this.#at; at < length;) {
      const unit = text.charCodeAt(at);
      if ((set ? set[unit] === 1 : unit === wanted) && at >= from) {
        this.#at = at + 1;
        return at;
      }
      if (unit < 128 ? asciiRoles[unit] === PLAIN : !otherRoles) at++;
      else {
        this.#at = at;
        this.readTo(text, at + 1, length);
        at = this.#at;
      }
    }
    this.#at = length;
    return -1;
  }

  /** Reads the rest of a whole text, and throws if a mark has no partner. */
  finish(text: string): void {
    this.readTo(text, text.length);
    if (this.mismatch) throw this.mismatch;
    if (this.#openQuote !== NONE) {
      throw neverClosed("quote", this.#openQuote, this.#openedAt);
    }
    const open = this.#bracket;
    if (open) throw neverClosed("bracket", open.opener, open.offset);
  }

  /** Follows a stream that has dropped `count` code units from its buffer. */
  shift(count: number): void {
    this.#at -= count;
    this.protectedEnd -= count;
    this.#dropped += count;
  }

  /** Takes a mark, or the character after an escape. */
  #readMark(code: number, role: Role, offset: number): void {
    const outer = this.#bracket;
    if (this.#isEscaping) this.#isEscaping = false;
    else if (role === ESCAPE) this.#isEscaping = true;
    else if (this.#openQuote !== NONE) {
      if (code === this.#openQuote) this.#openQuote = NONE;
    } else if (role === QUOTE) {
      this.#openQuote = code;
      this.#openedAt = offset;
    } else if (role !== CLOSER) {
      this.#bracket = { opener: code, closer: role, offset, outer };
    } else if (code === outer?.closer) this.#bracket = outer.outer;
    else this.mismatch ??= wronglyClosed(code, offset, outer);
    this.#isInside = this.#isEscaping || this.#openQuote !== NONE ||
      this.#bracket !== undefined || this.mismatch !== undefined;
  }
}
