import * as fc from "fast-check";
import { deepEqual, equal, throws } from "node:assert/strict";
import {
  fields,
  shatter,
  split,
  splitIter,
  type SplitOptions,
  splitter,
} from "../../regex/mod.ts";
import vectors from "../data/split.json" with { type: "json" };
import * as any from "./_inputs.ts";
import { modelSplit } from "./_model.ts";

type Split = typeof split;
const ways: Record<string, Split> = {
  split,
  splitter: (text, separator, options) => splitter(separator, options)(text),
  splitIter: (...args) => [...splitIter(...args)],
};

for (const [name, way] of Object.entries(ways)) {
  Deno.test(`${name} gives the pieces of every vector`, () => {
    for (const vector of vectors) {
      const { text, regex, options, pieces } = vector;
      const actual = way(text, new RegExp(regex), options as SplitOptions);
      deepEqual(actual, pieces, JSON.stringify({ ...vector, actual }));
    }
  });

  Deno.test(`${name} gets the hard cases right`, () => {
    deepEqual(way("k=v=w", "=", { limit: 2 }), ["k", "v=w"]);
    deepEqual(way("site.tar.gz", ".", { limit: 2, from: "end" }), [
      "site.tar",
      "gz",
    ]);
    deepEqual(way(" foo bar baz ", / +/, { trim: "both", limit: 2 }), [
      "foo",
      "bar baz",
    ]);
    const inner = ["", "foo", "", "", "bar"];
    deepEqual(way(",foo,,,bar,", ",", { trim: "end" }), inner);
    deepEqual(way("1+2", /(\+)|(-)/), ["1", "2"]);
    for (const empty of ["", /x*/, /(?:)/, /(?!,)/, /x*/u]) {
      deepEqual(way("a😀b", empty), ["a", "😀", "b"]);
    }
    deepEqual(way("😀😀", /\B/), ["😀", "😀"]);
  });

  Deno.test(`${name} follows the rules for any separator and options`, () => {
    const text = fc.oneof(any.text, any.text, any.longText);
    const options = fc.option(any.options, { nil: undefined, freq: 3 });
    return fc.assert(
      fc.property(text, any.separator, options, (t, s, o) => {
        deepEqual(way(t, s, o), modelSplit(t, s, o));
      }),
      any.seeded(4000),
    );
  });

  Deno.test(`${name} finds the same overlapping literals from the end`, () => {
    for (const commas of [3, 64, 65, 301]) {
      const text = "a" + ",".repeat(commas) + "b";
      const last = way(text, ",,", { limit: 2, from: "end" }).at(-1);
      equal(last, commas % 2 ? ",b" : "b");
    }
  });

  Deno.test(`${name} ignores g and y, and leaves lastIndex alone`, () => {
    for (const regex of [/,/gy, /(,)/y, /,|;/g]) {
      regex.lastIndex = 3;
      deepEqual(way("a,b,c", Object.freeze(regex)), ["a", "b", "c"]);
      equal(regex.lastIndex, 3);
    }
  });

  Deno.test(`${name} names a wrong argument and what it got`, () => {
    const faults: [unknown[], ErrorConstructor, string][] = [
      [[7n, ","], TypeError, "text must be a string, received 7n"],
      [["", null], TypeError, "a string or a RegExp, received null"],
      [["", [","]], TypeError, "a string or a RegExp, received Array"],
      [["", ",", 2], TypeError, "options must be an object, received 2"],
      [["", ",", null], TypeError, "options must be an object, received null"],
      [["", ",", []], TypeError, "options must be an object, received Array"],
      [["", ",", { quotes: ['"'] }], TypeError, "quotes must be a string"],
      [["", ",", { quotes: "\ud83d" }], RangeError, "whole characters"],
      [["", ",", { escape: true }], TypeError, "escape must be a string"],
      [["", ",", { escape: "" }], RangeError, "must be one character"],
      [["", ",", { escape: "\\\\" }], RangeError, "must be one character"],
      [["", ",", { quotes: '"', escape: '"' }], RangeError, "a doubled quote"],
      [["", ",", { max: 2 }], TypeError, '"trim", "keep", received "max"'],
      [["", ",", { toString: 1 }], TypeError, 'received "toString"'],
      [
        ["", ",", { trim: true }],
        RangeError,
        '"end", "both", "last", received true',
      ],
      [["", ",", { from: "left" }], RangeError, 'one of "start", "end"'],
      [["", ",", { keep: "all" }], RangeError, '"between", "suffix", "prefix"'],
      ...[0, -1, 1.5, NaN, "2", null].map((limit): typeof faults[0] => [
        ["", ",", { limit }],
        RangeError,
        "Cannot split text: limit must be a positive integer or Infinity",
      ]),
    ];
    for (const [args, kind, words] of faults) {
      throws(
        () => way(...args as Parameters<Split>),
        (error) => error instanceof kind && error.message.includes(words),
        words,
      );
    }
  });
}

Deno.test("with no options, split agrees with the native split", () => {
  const noPairs = any.text.map((text) => text.replaceAll("\ude00", "b"));
  return fc.assert(
    fc.property(noPairs, any.separator, (text, separator) => {
      const stride = typeof separator === "string"
        ? 1
        : new RegExp(`${separator.source}|`, separator.flags).exec("")!.length;
      const native = text.split(separator).filter((_, i) => i % stride === 0);
      deepEqual(split(text, separator), native);
    }),
    any.seeded(3000),
  );
});

Deno.test("kept pieces join back into the text", () => {
  const keep = fc.constantFrom("between", "suffix", "prefix");
  return fc.assert(
    fc.property(any.text, any.separator, any.options, keep, (t, s, o, keep) => {
      equal(split(t, s, { ...o, keep }).join(""), t);
    }),
    any.seeded(2000),
  );
});

Deno.test("every fast path equals the general one, under any flags", () => {
  const texts = fc.array(any.text, { minLength: 6 });
  return fc.assert(
    fc.property(texts, any.plainRegex, (texts, regex) => {
      deepEqual(
        texts.map(splitter(regex)),
        texts.map((t) => modelSplit(t, regex)),
      );
    }),
    any.seeded(3000),
  );
});

Deno.test("the fast paths know each white space character", () => {
  const all = Array.from({ length: 0x10000 }, (_, i) => String.fromCharCode(i));
  const text = all.join("=x=");
  for (const regex of [/\s+/, /\s*=\s*/iu, /[\s,]+/v, /[\f\v\0]+/, /[\b]/]) {
    deepEqual(splitter(regex)(text), text.split(regex));
  }
  deepEqual(fields(text), text.split(/\s+/));
});

Deno.test("an escaped or bare ASCII character means what it does natively", () => {
  const ascii = Array.from({ length: 128 }, (_, i) => String.fromCharCode(i));
  const text = ascii.join("-");
  for (const char of ascii) {
    const bare = /[\\()[*+?]/.test(char) ? [] : [char];
    for (const source of [`\\${char}`, ...bare]) {
      const regex = new RegExp(source);
      deepEqual(split(text, regex), text.split(regex), source);
      deepEqual(splitter(regex)(text), text.split(regex), source);
    }
  }
});

Deno.test("a string separator is never regex syntax", () => {
  deepEqual(split("a.*b.c", ".*"), ["a", "b.c"]);
  deepEqual(splitter("\\s")("a b\\sc"), ["a b", "c"]);
});

Deno.test("regexes with one source and other flags stay apart", () => {
  for (let i = 0; i < 250; i++) {
    deepEqual(split(`-A${i}-`, new RegExp(`a${i}`, "i")), ["-", "-"]);
    deepEqual(split(`-A${i}-`, new RegExp(`a${i}`)), [`-A${i}-`]);
  }
});

Deno.test("a literal is the same in every spelling", () => {
  const text = "a,b\n[c]\0d{e]é😀\\^, \x001É";
  const sources = String.raw`[,] [\n] \[c\] \[[c]] [\]] \0 \01 \0[1] { ]é [é]
    \é 😀 [😀] [\^] [^] [\\] [[] [,]{2} {e`;
  for (const source of sources.split(/\s+/)) {
    for (const regex of [new RegExp(source), new RegExp(source, "i")]) {
      deepEqual(split(text, regex), text.split(regex), source);
      deepEqual(splitter(regex)(text), text.split(regex), source);
    }
  }
});

Deno.test("a padded literal takes linear time under any options", () => {
  // A search that is quadratic in this run takes many minutes.
  const text = `a${" ".repeat(2_000_000)}b = c=d`;
  const head = text.slice(0, -6);
  const cases: [SplitOptions, string[]][] = [
    [{ limit: 2 }, [head, "c=d"]],
    [{ limit: 3, from: "end" }, [head, "c", "d"]],
    [{ limit: 1, trim: "both" }, [text]],
    [{ keep: "between" }, [head, " = ", "c", "=", "d"]],
  ];
  for (const [options, pieces] of cases) {
    deepEqual(splitter(/\s*=\s*/, options)(text), pieces);
  }
});

Deno.test("an undefined option is an absent one", () => {
  const options = { limit: undefined, trim: undefined, keep: undefined };
  deepEqual(split("a,", ",", options), ["a", ""]);
  deepEqual(fields(" a ", options), ["a"]);
});

Deno.test("splitter reads its options once", () => {
  const options = { limit: 2 };
  const pair = splitter(",", options);
  options.limit = 3;
  deepEqual(pair("a,b,c"), ["a", "b,c"]);
});

Deno.test("splitIter checks at once, and searches only when asked", () => {
  throws(
    () => splitIter("", ",", { limit: 0 }),
    /^RangeError: .*limit must be a positive integer or Infinity, received 0$/,
  );
  // This regex would not finish on the text after the second comma.
  const [first, second] = splitIter(`a,b,${"x".repeat(200)}`, /,|(x+x+)+y/);
  deepEqual([first, second], ["a", "b"]);
});

Deno.test("a limit stops the search", () => {
  const rest = "x".repeat(200);
  deepEqual(split(`a,${rest}`, /,|(x+x+)+y/, { limit: 2 }), ["a", rest]);
});

Deno.test("two iterators can share a regex", () => {
  const left = splitIter("a,b,c", /,+/);
  const right = splitIter("xxx,,,y,z", /,+/);
  const turns = [left, right, left, right].map((pieces) => pieces.next().value);
  deepEqual(turns, ["a", "xxx", "b", "y"]);
});

Deno.test("shatter gives fields and separators in turn", () => {
  deepEqual(shatter(",a;;", /[,;]/), ["", ",", "a", ";", "", ";", ""]);
});

Deno.test("fields splits at white space, trimmed at both ends", () => {
  deepEqual(fields(" \t\n"), []);
  deepEqual(fields(""), []);
  throws(() => fields(undefined as never), /text must be a string/);
  throws(
    () => fields("", { limit: 0 }),
    /^RangeError: .*limit must be a positive integer or Infinity, received 0$/,
  );
  const options = fc.option(any.options, { nil: undefined });
  return fc.assert(
    fc.property(fc.oneof(any.text, any.longText), options, (text, options) => {
      const expected = modelSplit(text, /\s+/, { trim: "both", ...options });
      deepEqual(fields(text, options), expected);
    }),
    any.seeded(1000),
  );
});
