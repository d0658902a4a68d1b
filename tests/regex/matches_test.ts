import * as fc from "fast-check";
import { deepEqual, equal, throws } from "node:assert/strict";
import {
  foldMatches,
  listMatches,
  POST,
  PRE,
  type RegexMatchOptions,
  substitute,
  substituteAll,
} from "../../regex/mod.ts";
import vectors from "../data/matches.json" with { type: "json" };
import * as any from "./_inputs.ts";

function starts(text: string, regex: RegExp, options?: RegexMatchOptions) {
  return listMatches(text, regex, options).map(({ index }) => index);
}

Deno.test("listMatches and substituteAll give every vector", () => {
  for (const vector of vectors) {
    const { text, options, spans, bracketed } = vector;
    const regex = new RegExp(vector.regex);
    const actual = listMatches(text, regex, options)
      .map((match) => [match.index, match.index + match[0].length]);
    deepEqual(actual, spans, JSON.stringify(vector));
    if (bracketed === undefined) continue;
    equal(substituteAll(text, regex, [PRE, "<", 0, ">", POST]), bracketed);
  }
});

Deno.test("notBol and notEol change the anchors at the text's ends", () => {
  deepEqual(starts("foofoo", /^foo/), [0]);
  deepEqual(starts("foofoo", /^foo/, { notBol: true }), []);
  deepEqual(starts("a\na\na", /^a/m, { notBol: true }), [2, 4]);
  deepEqual(starts("a\na\na", /a$/m, { notEol: true }), [0, 2]);
  deepEqual(starts("ab", /(?<=^a)b|a(?!b$)/, { notBol: true }), []);
  deepEqual(starts("ab", /a(?!b$)/, { notEol: true }), [0]);
});

Deno.test("a ^ or $ in a class, an escape or a name is no anchor", () => {
  const both = { notBol: true, notEol: true };
  deepEqual(starts("^$", /\^\$/, both), [0]);
  deepEqual(starts("^$(", /[$^]/, both), [0, 1]);
  deepEqual(starts("a(", /[^a]/, both), [1]);
  deepEqual(starts("]^(", /[\]^]/, both), [0, 1]);
  deepEqual(starts("a^?", /[[a]^]/v, both), [0, 1]);
  deepEqual(starts("\\", /\\$/, both), []);
  deepEqual(starts("aa", /(?<$a$>a)\k<$a$>/, both), [0]);
  deepEqual(starts("aa", /(?<é$>a)\k<é$>/, both), [0]);
});

Deno.test("notBol and notEol change nothing else", () => {
  const unanchored = any.regex.filter(({ source }) =>
    !/[$^]/.test(source.replace(/\\.|\[.*?\]|<n\$>/g, ""))
  );
  return fc.assert(
    fc.property(any.text, unanchored, (text, regex) => {
      const options = { notBol: true, notEol: true };
      deepEqual(listMatches(text, regex, options), listMatches(text, regex));
    }),
    any.seeded(1000),
  );
});

Deno.test("limit and start choose the matches", () => {
  deepEqual(starts("aaaa", /a/, { start: 1, limit: 2 }), [1, 2]);
  deepEqual(starts("aa", /^a/, { start: 1 }), []);
  deepEqual(starts("aa", /x*/, { start: 2 }), [2]);
  deepEqual(starts("aa", /x*/, { start: 3 }), []);
  deepEqual(starts("aa", /a/, { start: Infinity }), []);
  deepEqual(starts("😀a", /./u, { start: 1 }), [2]);
});

Deno.test("an empty match never cuts a surrogate pair", () => {
  for (const regex of [/x*/, /x*/u]) {
    equal(substituteAll("😀😀", regex, [PRE, "-", POST]), "-😀-😀-");
  }
});

Deno.test("matches keep groups and indices, and ignore g and y", () => {
  const regex = /(?<digit>\d)/dgy;
  regex.lastIndex = 9;
  const [match] = listMatches("a1", regex);
  equal(match?.groups?.digit, "1");
  deepEqual(match?.indices?.[1], [1, 2]);
  equal(regex.lastIndex, 9);
});

Deno.test("foldMatches goes left to right, and may use its regex again", () => {
  const word = /\w/g;
  const twice = (all: string, [w]: RegExpExecArray) =>
    all + w + listMatches("xyz", word).length;
  equal(foldMatches("a b c", word, ">", twice, { limit: 2 }), ">a3b3");
  equal(foldMatches("", word, ">", twice), ">");
});

Deno.test("substitute joins each kind of item", () => {
  const match = /(b)(x)?/.exec("abc")!;
  const items = [
    POST,
    0,
    1,
    2,
    "$&$1",
    (m: RegExpExecArray) => m.input,
    PRE,
  ] as const;
  equal(substitute(match, items), "cbb$&$1abca");
  equal(substitute(match, []), "");
});

Deno.test("in substituteAll, POST is the result for the rest", () => {
  equal(substituteAll("a,b,c", /,/, [PRE, ";"], { limit: 1 }), "a;");
  equal(substituteAll("a,b,c", /,/, [";", POST]), ";;c");
  equal(substituteAll("a,b,c", /,/, [PRE, "(", POST, ")"]), "a(b(c))");
  equal(substituteAll("a,b,c", /,/, [POST, PRE, POST]), "cbcacbc");
  equal(substituteAll("abc", /,/, ["x", POST]), "abc");
  const options = { start: 2, limit: 1 };
  equal(substituteAll("a,b,c,d", /,/, [PRE, ";", POST], options), "a,b;c,d");
});

Deno.test("substituteAll refuses items that would drop the rest of the text", () => {
  const cases = [
    [["_"], '[PRE, "_", POST]'],
    [[PRE, "<", 0], '[PRE, "<", 0, POST]'],
    [[], "[PRE, POST]"],
  ] as const;
  for (const [items, mended] of cases) {
    for (const options of [undefined, { start: 1 }, { limit: Infinity }]) {
      throws(
        () => substituteAll("a-b-c", /-/, items, options),
        (error) => error instanceof TypeError && error.message.endsWith(mended),
      );
    }
  }
});

Deno.test("substituteAll calls functions in the order of the matches", () => {
  let count = 0;
  equal(substituteAll("aaa", /a/, [POST, () => `${++count}`]), "321");
  equal(substituteAll("aaa", /a/, [() => `${++count}`], { limit: 3 }), "4");
  equal(count, 4);
});

Deno.test("substituteAll takes any number of matches", () => {
  const result = substituteAll("a,".repeat(200_000), /,/, [PRE, ";", POST]);
  equal(result, "a;".repeat(200_000));
});

Deno.test("wrong arguments, options and items are named", () => {
  const match = /(a)/.exec("a")!;
  const faults: [() => unknown, RegExp][] = [
    [() => listMatches("a", "a" as never), /regex must be a RegExp/],
    [() => listMatches(null as never, /a/), /text must be a string/],
    [() => starts("a", /a/, { start: -1 }), /start must be a non-negative/],
    [() => starts("a", /a/, { limit: 0 }), /limit must be a positive/],
    [() => starts("a", /a/, { notBol: 1 as never }), /one of true, false/],
    [() => starts("a", /a/, { notbol: true } as never), /"notBol", "notEol"/],
    [() => foldMatches("", /a/, 0, 0 as never), /combine must be a function/],
    [() => substitute(null as never, []), /match must be .* received null/],
    [() => substitute(match, "$1" as never), /items must be an array/],
    [() => substitute(match, [0, 2]), /^RangeError.*items\[1\].* from 0 to 1/],
    [() => substitute(match, [null as never]), /^TypeError.*PRE or POST/],
    [() => substitute(match, [() => 1 as never]), /function item must be a/],
    [() => substituteAll("", /a/, [1]), /from 0 to 0, received 1/],
    [() => substituteAll("", "a" as never, []), /regex must be a RegExp/],
  ];
  for (const [run, message] of faults) throws(run, message);
});
