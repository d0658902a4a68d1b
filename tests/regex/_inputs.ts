// Random texts, regexes and options, small enough to collide often.
import * as fc from "fast-check";
import type { SplitOptions } from "../../regex/mod.ts";

/** The same cases on every run. */
export function seeded(numRuns: number) {
  return { seed: 20240607, numRuns };
}

const char = fc.constantFrom(
  ..."aab,,,;   =\r\n\n\tAkK\u212a\u017fé\u00a0\u2028^$😀😀",
  "\ud83d",
  "\ude00",
);
const joined = (item: fc.Arbitrary<string>, minLength: number, maxLength = 3) =>
  fc.array(item, { minLength, maxLength, size: "max" }).map((s) => s.join(""));

export const text = joined(char, 0, 16);
/** Longer than the window that a search from the end starts with. */
export const longText = joined(
  fc.tuple(char, fc.constantFrom(1, 1, 1, 2, 3, 35)).map(([c, n]) =>
    c.repeat(n)
  ),
  0,
  40,
);

const plainAtom = fc.constantFrom(
  ..."a , , ; = k K é \\s \\s \\r \\n \\t \\^ \\$ [,;] [,,] [\\s,] [\\r\\n]"
    .split(" "),
  " ",
  "[ \\t]",
  "[k=]",
  "[$^]",
);
const atom = fc.oneof(
  plainAtom,
  fc.constantFrom(
    ...(". \\w \\S [^,] [a-k] 😀 [😀,] \\ud83d \\ude00 \\ud83d\\ude00 " +
      "\\x2c \\u002c \\u{2c} \\p{L} \\cJ [[,;]--;] [\\q{,;|a}] [] { \\1")
      .split(" "),
  ),
);
const quantified = (item: fc.Arbitrary<string>, ...more: string[]) =>
  fc.tuple(item, fc.constantFrom("", "", "", "+", "*", "?", ...more))
    .map((parts) => parts.join(""));
const flat = joined(
  fc.oneof(
    {
      weight: 5,
      arbitrary: quantified(atom, "*?", "+?", "{2}", "{0,2}", "{2,}"),
    },
    { weight: 1, arbitrary: fc.constantFrom("^", "$", "\\b", "\\B", "|", "|") },
  ),
  0,
);
const group = fc.tuple(
  fc.constantFrom("(", "(?:", "(?<n$>", "(?=", "(?!", "(?<=", "(?<!"),
  flat,
  fc.constantFrom(")", ")", ")?", "){2}"),
).map((parts) => parts.join(""));

function regexOf(source: fc.Arbitrary<string>): fc.Arbitrary<RegExp> {
  const flags = fc.tuple(
    fc.subarray([..."gimsy"]),
    fc.constantFrom("", "", "u", "v"),
  ).map(([flags, unicode]) => flags.join("") + unicode);
  return fc.tuple(source, flags).map(([source, flags]) => {
    try {
      return new RegExp(source, flags);
    } catch {
      return undefined;
    }
  }).filter((regex) => regex !== undefined);
}

/** Regexes in and around the shapes that have a fast path. */
export const plainRegex = regexOf(joined(quantified(plainAtom), 1));
export const regex = fc.oneof(
  plainRegex,
  regexOf(flat),
  regexOf(joined(fc.oneof(flat, group), 1, 2)),
);
export const literal = joined(char, 0, 2);
export const separator = fc.oneof(
  { weight: 3, arbitrary: regex },
  { weight: 1, arbitrary: literal },
  { weight: 1, arbitrary: fc.constantFrom(",,", "  ", "aa", ",a,") },
);

export const options: fc.Arbitrary<SplitOptions> = fc.record({
  limit: fc.constantFrom(1, 2, 2, 3, 7, Infinity),
  from: fc.constantFrom("start", "end"),
  trim: fc.constantFrom("none", "start", "end", "both", "last"),
  keep: fc.constantFrom("none", "none", "between", "suffix", "prefix"),
}, { requiredKeys: [] });

/** Quotes and escapes. Some are characters that the separators match too. */
export const quoting: fc.Arbitrary<SplitOptions> = fc.record({
  quotes: fc.constantFrom('"', '"', `"'`, "", "😀", '"=', " "),
  escape: fc.constantFrom("\\", "\\", "^", "🙈"),
}, { requiredKeys: [] });

const mark = fc.constantFrom(...`"""'\\\\🙈`);
const quoted = fc.tuple(fc.constantFrom(...`""'😀`), joined(char, 0, 4))
  .map(([quote, inside]) => quote + inside + quote);
/** Most of its quotes are closed. */
export const quotedText = joined(
  fc.oneof(
    { weight: 6, arbitrary: char },
    { weight: 2, arbitrary: quoted },
    mark,
  ),
  0,
  14,
);

export const streamOptions = options.map(({ from: _, ...options }) => options);
/** The lengths of a text's chunks, to go round and round. */
export const sizes = fc
  .array(fc.constantFrom(0, 1, 1, 2, 3, 7, 50), { maxLength: 4 })
  .map((sizes) => [...sizes, 1]);
