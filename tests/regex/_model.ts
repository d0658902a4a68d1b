// The rules of `split`, written for clarity and with no shared code.
import type { SplitOptions } from "../../regex/mod.ts";

type Span = [start: number, end: number];

export function cutsPair(text: string, at: number) {
  return /^[\ud800-\udbff][\udc00-\udfff]$/.test(text.slice(at - 1, at + 1));
}

/** The loop of ECMAScript's own split, but for empty matches inside a pair. */
function fieldSpans(text: string, separator: string | RegExp): Span[] {
  const regex = typeof separator === "string"
    ? new RegExp(RegExp.escape(separator), "y")
    : new RegExp(separator, separator.flags.replace(/[gy]/g, "") + "y");
  if (text === "") return regex.test("") ? [] : [[0, 0]];
  const spans: Span[] = [];
  let field = 0;
  for (let at = 0; at < text.length;) {
    regex.lastIndex = at;
    const inPair = cutsPair(text, at);
    const found = !(inPair && /[uv]/.test(regex.flags)) && regex.test(text);
    const end = regex.lastIndex;
    if (!found || end === field || end === at && inPair) at++;
    else {
      spans.push([field, at]);
      at = field = end;
    }
  }
  return [...spans, [field, text.length]];
}

export function modelSplit(
  text: string,
  separator: string | RegExp,
  { limit = Infinity, from, trim = "none", keep = "none" }: SplitOptions = {},
): string[] {
  function trimmed(spans: Span[]) {
    const isEmpty = (span?: Span) => span && span[0] === span[1];
    while (/start|both/.test(trim) && isEmpty(spans[0])) spans.shift();
    while (/end|both/.test(trim) && isEmpty(spans.at(-1))) spans.pop();
    return spans;
  }
  let spans = fieldSpans(text, separator);
  if (keep === "none") spans = trimmed(spans);
  const extra = spans.length - limit;
  if (extra > 0) {
    const first = from === "end" ? 0 : limit - 1;
    spans.splice(first, extra + 1, [
      spans[first]![0],
      spans[first + extra]![1],
    ]);
  }
  const pieces = spans.flatMap(([start, end], i): Span[] => {
    const next = spans[i + 1];
    if (keep === "between" && next) return [[start, end], [end, next[0]]];
    if (keep === "suffix") return [[start, next?.[0] ?? end]];
    if (keep === "prefix") return [[spans[i - 1]?.[1] ?? start, end]];
    return [[start, end]];
  });
  return trimmed(pieces).map((span) => text.slice(...span));
}
