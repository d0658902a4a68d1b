import type { Dialect } from "./dialect.ts";
import { SexpSyntaxError } from "../sexp_syntax_error.ts";

/** What closes each kind of quoted text. */
export type Closer = '"' | "|" | "}#";

/**
 * Reads the quoted text that opens at `opening`, and gives its value and the
 * index after it. Every kind of line ending in it reads as a newline.
 */
export function readQuoted(
  text: string,
  opening: number,
  closer: Closer,
  { readEscape }: Dialect,
): [value: string, end: number] {
  const first = closer.charCodeAt(0);
  let value = "";
  let start = opening + closer.length;
  for (let at = start; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === first && text.startsWith(closer, at)) {
      return [value + text.slice(start, at), at + closer.length];
    } else if (code === 0x5c /* \ */ && at + 1 < text.length) {
      const [escaped, end] = readEscape(text, at, closer);
      value += text.slice(start, at) + escaped;
      start = at = end;
    } else if (code === 0x0d /* CR */) {
      value += text.slice(start, at) + "\n";
      start = at += text[at + 1] === "\n" ? 2 : 1;
    } else at++;
  }
  const kind = closer === '"' ? "string" : "symbol";
  throw new SexpSyntaxError(
    `unclosed ${kind}: no ${closer} ends it`,
    text,
    opening,
  );
}
