/**
 * Splits a stream of text.
 * @module
 */
import { checkOptions } from "./_arguments/checks.ts";
import { SPLIT_RULES } from "./_arguments/option_rules.ts";
import { Base } from "./_streams/base.ts";
import { ACTION, ChunkSplitter } from "./_streams/chunk_splitter.ts";
import { sidesOf } from "./_streams/sides.ts";
import type { SplitStreamOptions } from "./split_stream_options.ts";

/**
 * Splits a stream of text. Its pieces are those that {@linkcode split} gives
 * for the whole text, however the text is cut into chunks. It takes linear time
 * if the regex does.
 *
 * A piece leaves when no later text can change the separator after it. Until
 * then the stream holds the undecided text, and fails with a `RangeError` if
 * that grows too long: see {@linkcode SplitStreamOptions}. A piece may leave
 * later than it could if the regex has a backreference, a lookahead inside a
 * lookbehind, or over 1,000 characters. To stay linear, the stream may also put
 * off a search by 1 ms for each 50,000 undecided characters.
 *
 * An error fails the writable side at once, and the readable side after the
 * finished pieces. A `SyntaxError` gives the offset and the number of the piece,
 * from 1. As in any stream, `abort` and `cancel` discard unread pieces.
 *
 * @example
 * ```ts
 * import { SplitStream } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * const lines = new Response("one\r\ntwo\n").body!
 *   .pipeThrough(new TextDecoderStream())
 *   .pipeThrough(new SplitStream(/\r?\n/, { trim: "last" }));
 * deepEqual(await Array.fromAsync(lines), ["one", "two"]);
 * ```
 */
export class SplitStream extends Base<string, string> {
  /**
   * Makes a stream for one text.
   *
   * @param separator A literal string, or a regex.
   * @param options As for {@linkcode split}, without `from`, and two bounds.
   * @throws {TypeError | RangeError} If the separator or an option is wrong.
   */
  constructor(separator: string | RegExp, options: SplitStreamOptions = {}) {
    if (typeof TransformStream === "undefined") {
      throw new TypeError(`Cannot ${ACTION}: this host has no TransformStream`);
    }
    const { from: _, ...rules } = SPLIT_RULES;
    checkOptions(ACTION, options, {
      ...rules,
      maxFieldLength: "positive",
      maxSeparatorLength: "positive",
    });
    const { readable, writable } = sidesOf(
      new ChunkSplitter(separator, options),
    );
    super();
    // The inherited sides do not split. We lock them, so that an attempt to
    // transfer the stream to a worker fails instead of passing text through.
    this.writable.getWriter();
    Object.defineProperties(this, {
      readable: { value: readable },
      writable: { value: writable },
    });
  }
}
