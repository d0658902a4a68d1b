// A scanner reads a text from left to right, and tells which characters are
// protected: quotes, brackets, the text between them, escapes and the character
// after each escape. It knows nothing of separators, so all see the same marks.
import { CLOSER, ESCAPE, PLAIN, type Quoting, type Role } from "./quoting.ts";

/** An open quote or bracket. Copies of a scanner share it, so it never changes. */
interface Open {
  readonly opener: number;
  /** The same as `opener` for a quote. */
  readonly closer: number;
  readonly offset: number;
  readonly outer: Open | undefined;
}

/** How far a text has been read, and what is open there. */
export interface QuoteScanner {
  readonly quoting: Quoting;
  /** The offset of the next character to read. */
  at: number;
  /** The offset after the last mark or escaped character that was read. */
  protectedEnd: number;
  /** How much text a stream has dropped before offset 0. */
  dropped: number;
  /** Whether the last character read was an escape that waits for the next. */
  isEscaping: boolean;
  /** The innermost open quote or bracket, which is the top of a stack. */
  open: Open | undefined;
  /**
   * Set at a bracket that closes the wrong pair, or nothing. All the text from
   * there on counts as protected. `readTo` does not throw this error, because a
   * stream reads ahead of the text that it has decided on.
   */
  mismatch: MarkError | undefined;
}

export function newScanner(quoting: Quoting): QuoteScanner {
  return {
    quoting,
    at: 0,
    protectedEnd: 0,
    dropped: 0,
    isEscaping: false,
    open: undefined,
    mismatch: undefined,
  };
}

/** The error for a mark in the wrong place. It shows no other text. */
export type MarkError = SyntaxError & { offset: number };

export function markError(problem: string, offset: number): MarkError {
  const error = new SyntaxError(`Cannot split text: ${problem}`);
  return Object.assign(error, { offset });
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
  return markError(`${describe(kind, code, offset)} is never closed`, offset);
}

/** Whether the next character is protected by what was read before it. */
function isInside({ isEscaping, open, mismatch }: QuoteScanner): boolean {
  return isEscaping || open !== undefined || mismatch !== undefined;
}

/** Takes a mark, or the character after an escape. */
function readMark(
  scanner: QuoteScanner,
  code: number,
  role: Role,
  offset: number,
): void {
  const { open } = scanner;
  if (scanner.isEscaping) scanner.isEscaping = false;
  else if (role === ESCAPE) scanner.isEscaping = true;
  else if (code === open?.closer) scanner.open = open.outer;
  else if (open && open.opener === open.closer) return;
  else if (role !== CLOSER) {
    scanner.open = { opener: code, closer: role, offset, outer: open };
  } else if (!scanner.mismatch) {
    const problem = open
      ? `does not close ${describe("bracket", open.opener, open.offset)}`
      : "closes nothing";
    const mark = describe("bracket", code, offset);
    scanner.mismatch = markError(`${mark} ${problem}`, offset);
  }
}

/**
 * Reads each character that starts before offset `end`. If something is open
 * there, it reads on until all is closed, but no further than offset `limit`.
 */
export function readTo(
  scanner: QuoteScanner,
  text: string,
  end: number,
  limit = end,
): void {
  const { asciiRoles, otherRoles } = scanner.quoting;
  let { at, isEscaping } = scanner;
  let stop = isInside(scanner) ? limit : end;
  for (; at < stop; at++) {
    let code = text.charCodeAt(at);
    if (code < 128 && asciiRoles[code] === PLAIN && !isEscaping) continue;
    if (code >= 128 && (otherRoles || isEscaping)) code = text.codePointAt(at)!;
    const role = (code < 128 ? asciiRoles[code] : otherRoles?.get(code)) ??
      PLAIN;
    if (role === PLAIN && !isEscaping) continue;
    readMark(scanner, code, role, scanner.dropped + at);
    if (code > 0xffff) at++;
    scanner.protectedEnd = at + 1;
    isEscaping = scanner.isEscaping;
    stop = isInside(scanner) ? limit : end;
  }
  scanner.at = at;
}

/**
 * Returns `start` if a separator may start there, and otherwise the end of the
 * protected text around `start`, or `Infinity` if that text does not end. An
 * empty separator may stand just before a mark.
 */
export function skipProtected(
  scanner: QuoteScanner,
  text: string,
  start: number,
  isEmpty: boolean,
): number {
  const end = isEmpty ? start : Math.min(start + 1, text.length);
  readTo(scanner, text, end, text.length);
  return isInside(scanner) ? Infinity : Math.max(start, scanner.protectedEnd);
}

/** Reads the rest of a whole text, and throws if a mark has no partner. */
export function readRest(scanner: QuoteScanner, text: string): void {
  readTo(scanner, text, text.length);
  const { mismatch, open } = scanner;
  if (mismatch) throw mismatch;
  if (!open) return;
  const kind = open.opener === open.closer ? "quote" : "bracket";
  throw neverClosed(kind, open.opener, open.offset);
}
