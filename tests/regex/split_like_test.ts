import { deepEqual, equal, throws } from "node:assert/strict";
import { type SplitDialect, splitLike } from "../../regex/mod.ts";
import vectors from "../data/split_like.json" with { type: "json" };

Deno.test("splitLike gives the fields of every vector", () => {
  for (const vector of vectors) {
    const { dialect, text, string, regex, limit, fields } = vector;
    const separator = string ?? new RegExp(regex!);
    const actual = splitLike(dialect as SplitDialect, text, separator, limit);
    const expected = fields.map((field) => field ?? undefined);
    deepEqual(actual, expected, JSON.stringify({ ...vector, actual }));
  }
});

// The values below are those of Perl 5.36, Ruby 3.1, Python 3.11 and Java 17.

Deno.test("Perl and Python try for a longer match than an empty one", () => {
  deepEqual(splitLike("perl", "a,b", /|,/), ["a", "", "b"]);
  deepEqual(splitLike("python", "a,b", /|,/), ["", "a", "", "", "b", ""]);
  deepEqual(splitLike("ruby", "a,b", /|,/), ["a", ",", "b"]);
  deepEqual(splitLike("java", "a,b", /|,/), ["a", ",", "b"]);
});

Deno.test("only Java cuts a surrogate pair, and not under the flag u", () => {
  deepEqual(splitLike("perl", "a😀", ""), ["a", "😀"]);
  deepEqual(splitLike("ruby", "a😀", /x*/), ["a", "😀"]);
  deepEqual(splitLike("python", "a😀", ""), ["", "a", "😀", ""]);
  deepEqual(splitLike("java", "a😀", ""), ["a", "\ud83d", "\ude00"]);
  deepEqual(splitLike("java", "😀😀", /x*/u), ["😀", "😀"]);
});

Deno.test("a space means awk's way with each language's white space", () => {
  const text = " a\u00a0b\0c\ufeff\vd ";
  deepEqual(splitLike("perl", text, " "), ["a", "b\0c\ufeff", "d"]);
  deepEqual(splitLike("ruby", text, " "), ["a\u00a0b\0c\ufeff", "d"]);
  deepEqual(splitLike("perl", " a b", " ", 1), ["a b"]);
  deepEqual(splitLike("ruby", " a b", " ", 1), [" a b"]);
  deepEqual(splitLike("perl", "  ", " ", -1), []);
  deepEqual(splitLike("ruby", "  ", " ", -1), [""]);
  deepEqual(splitLike("perl", " a", / /), ["", "a"]);
  deepEqual(splitLike("java", " a", " "), ["", "a"]);
});

Deno.test("a lone ^ splits into lines for Perl and Ruby", () => {
  deepEqual(splitLike("perl", "a\rb\nc\n", /^/, -1), ["a\rb\n", "c\n"]);
  deepEqual(splitLike("ruby", "a\rb\nc\n", /^/, -1), ["a\rb\n", "c\n"]);
  deepEqual(splitLike("java", "a\nb", /^/), ["a\nb"]);
});

Deno.test("a string separator is literal in every dialect", () => {
  const separator = "\\^$.*+?()[]{}|/-\n";
  for (const dialect of ["perl", "ruby", "python", "java"] as const) {
    deepEqual(splitLike(dialect, `a${separator}b`, separator), ["a", "b"]);
  }
});

Deno.test("splitLike ignores g and y, and leaves lastIndex alone", () => {
  const regex = /,/gy;
  regex.lastIndex = 2;
  deepEqual(splitLike("python", "a,b", regex), ["a", "b"]);
  equal(regex.lastIndex, 2);
});

Deno.test("splitLike names a wrong argument", () => {
  for (const dialect of ["Perl", "constructor"]) {
    throws(
      () => splitLike(dialect as never, "", ","),
      /dialect must be one of "perl", "ruby", "python", "java"$/,
    );
  }
  throws(() => splitLike("perl", 1 as never, ","), /text must be a string/);
  throws(() => splitLike("perl", "", 1 as never), /separator must be/);
  throws(() => splitLike("perl", "", ",", 0.5), /an integer, received 0.5/);
});
