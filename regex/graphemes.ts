/**
 * Splits a text into the characters that a reader sees.
 * @module
 */
import { checkText } from "./_arguments/checks.ts";
import { insidePair } from "./_regexes/search.ts";

/** Some engines take quadratic time to segment a text, so they get slices. */
const SLICE = 256;
const CR = 13;
const LF = 10;

let segmenter: Intl.Segmenter | undefined;

/**
 * Whether a code unit is in a range with no mark, joiner or prefix. By the rules
 * of Unicode Standard Annex 29, two such characters never join, except CR LF.
 */
function standsAlone(code: number): boolean {
  return code < 0x300 || // Latin
    code >= 0x370 && code <= 0x482 || // Greek, Cyrillic
    code >= 0x2010 && code <= 0x2027 || // dashes, quotes
    code >= 0x3000 && code <= 0x3029 || // CJK punctuation
    code >= 0x3041 && code <= 0x3096 || // hiragana
    code >= 0x30a0 && code <= 0x30ff || // katakana
    code >= 0x4e00 && code <= 0x9fff || // CJK ideographs
    code >= 0xac00 && code <= 0xd7a3; // whole Hangul syllables
}

/** Below the first combining mark, U+0300, only CR and LF join. */
function latinGraphemes(text: string): string[] {
  const chars = text.split("");
  let count = text.indexOf("\r\n");
  if (count < 0) return chars;
  for (let at = count; at < chars.length;) {
    const char = chars[at++]!;
    const joins = char === "\r" && chars[at] === "\n";
    chars[count++] = joins ? "\r\n" : char;
    if (joins) at++;
  }
  chars.length = count;
  return chars;
}

/**
 * Segments a slice of the text from the boundary `start`, and returns at least
 * one grapheme. A boundary depends on only one code point to its right. So every
 * boundary inside the slice is real, and only the last grapheme may be cut short.
 */
function segmentSlice(text: string, start: number): string[] {
  segmenter ??= new Intl.Segmenter("en");
  for (let size = SLICE;; size *= 2) {
    const end = start + size + (insidePair(text, start + size) ? 1 : 0);
    const found: string[] = [];
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      found.push(segment);
      // The slice grew to hold one huge grapheme. Its rest would be slow to segment.
      if (size > SLICE && found.length > 1) return [found[0]!];
    }
    if (end < text.length) found.pop();
    if (found.length > 0) return found;
  }
}

/**
 * Splits a text into the characters that a reader sees: Unicode's extended
 * grapheme clusters, which are the same in every locale. It takes linear time.
 *
 * @param text The text to split.
 * @returns What `Intl.Segmenter` finds, as strings.
 * @throws {TypeError} If `text` is not a string.
 *
 * @example
 * ```ts
 * import { graphemes } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * deepEqual(graphemes("e\u0301🇳🇿\r\n"), ["e\u0301", "🇳🇿", "\r\n"]);
 * ```
 */
export function graphemes(text: string): string[] {
  checkText("split text into graphemes", text);
  if (!/[\u0300-\uffff]/.test(text)) return latinGraphemes(text);
  const { length } = text;
  const result: string[] = [];
  for (let at = 0; at < length;) {
    const code = text.charCodeAt(at);
    const next = at + 1 < length ? text.charCodeAt(at + 1) : 0;
    if (code === CR && next === LF) {
      result.push("\r\n");
      at += 2;
    } else if (standsAlone(code) && standsAlone(next)) {
      result.push(String.fromCharCode(code));
      at++;
    } else {
      for (const grapheme of segmentSlice(text, at)) {
        result.push(grapheme);
        at += grapheme.length;
      }
    }
  }
  return result;
}
