// The rules of `split`, written for clarity and with no shared code.
import type { SplitOptions } from "../../regex/mod.ts";

type Span = [start: number, end: number];

export function cutsPair(text: string, at: number) {
  return /^[\ud800-\udbff][\udc00-\udfff]$/.test(text.slice(at - 1, at + 1));
}

/**
 * Reads the quotes and brackets one character at a time. For each offset, it
 * tells whether a separator may start there, and whether an empty one may.
 * `errorAt` is the offset of the quote or bracket that has no partner.
 */
function scanQuotes(
  text: string,
  { quotes = "", escape, brackets = "" }: SplitOptions,
) {
  const pairs = [...brackets];
  const allows: boolean[] = [];
  const allowsEmpty: boolean[] = [];
  const stack: { closer: string; at: number }[] = [];
  let quote: { char: string; at: number } | undefined;
  let isEscaped = false;
  let wrongAt: number | undefined;
  const isOutside = () =>
    !quote && !isEscaped && stack.length === 0 && wrongAt === undefined;
  for (const char of text) {
    const at = allows.length;
    const wasOutside = isOutside();
    const index = pairs.indexOf(char);
    if (isEscaped) isEscaped = false;
    else if (char === escape) isEscaped = true;
    else if (quote) quote = char === quote.char ? undefined : quote;
    else if ([...quotes].includes(char)) quote = { char, at };
    else if (index % 2 === 0) stack.push({ closer: pairs[index + 1]!, at });
    else if (index > 0 && stack.pop()?.closer !== char) wrongAt ??= at;
    for (let unit = 0; unit < char.length; unit++) {
      allows.push(wasOutside && isOutside());
      allowsEmpty.push(wasOutside);
    }
  }
  const errorAt = wrongAt ?? quote?.at ?? stack.at(-1)?.at;
  return { allows, allowsEmpty, errorAt };
}

/**
 * The loop of ECMAScript's own split, but for empty matches inside a pair. It stops
 * at a separator that runs into protected text, whose offset is `overrunAt`.
 */
function fieldSpans(
  text: string,
  separator: string | RegExp,
  options: SplitOptions,
): { spans: Span[]; overrunAt?: number } {
  const { allows, allowsEmpty } = scanQuotes(text, options);
  const regex = typeof separator === "string"
    ? new RegExp(RegExp.escape(separator), "y")
    : new RegExp(separator, separator.flags.replace(/[gy]/g, "") + "y");
  if (text === "") return { spans: regex.test("") ? [] : [[0, 0]] };
  const spans: Span[] = [];
  let field = 0;
  for (let at = 0; at < text.length;) {
    regex.lastIndex = at;
    const inPair = cutsPair(text, at);
    const found = !(inPair && /[uv]/.test(regex.flags)) && regex.test(text);
    const end = regex.lastIndex;
    const isAllowed = end === at ? allowsEmpty[at] : allows[at];
    if (!found || !isAllowed || end === field || end === at && inPair) at++;
    else if (allows.slice(at, end).includes(false)) {
      return { spans: [...spans, [field, text.length]], overrunAt: at };
    } else {
      spans.push([field, at]);
      at = field = end;
    }
  }
  return { spans: [...spans, [field, text.length]] };
}

/** The offset of the error that a search of the whole text meets, if any. */
export function errorOffset(
  text: string,
  separator: string | RegExp,
  options: SplitOptions,
) {
  return fieldSpans(text, separator, options).overrunAt ??
    scanQuotes(text, options).errorAt;
}

/** The pieces. A mark with no partner protects the rest of the text. */
export function modelSplit(
  text: string,
  separator: string | RegExp,
  options: SplitOptions = {},
): string[] {
  const { limit = Infinity, from, trim = "none", keep = "none" } = options;
  function trimmed(spans: Span[]) {
    const isEmpty = (span?: Span) => span && span[0] === span[1];
    while (/start|both/.test(trim) && isEmpty(spans[0])) spans.shift();
    while (/end|both/.test(trim) && isEmpty(spans.at(-1))) spans.pop();
    if (trim === "last" && isEmpty(spans.at(-1))) spans.pop();
    return spans;
  }
  let { spans } = fieldSpans(text, separator, options);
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
  return (keep === "none" ? pieces : trimmed(pieces)).map((span) =>
    text.slice(...span)
  );
}
