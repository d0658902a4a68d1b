import {
  deepStrictEqual,
  notStrictEqual,
  strictEqual,
  throws,
} from "node:assert/strict";
import { destructure, isMatch, match } from "../../../match/mod.ts";
import {
  bpmPattern,
  readSexp,
  schemePattern,
  SexpSyntaxError,
  sxmlMatcher,
  sxmlPattern,
} from "../../../match/sexp/mod.ts";

const s = Symbol.for;

Deno.test("the same text and functions give the same pattern", () => {
  const f = () => true;
  strictEqual(schemePattern("(? f a)", { f }), schemePattern("(? f a)", { f }));
  strictEqual(
    sxmlPattern("(p ,(f -> a))", { f }),
    sxmlPattern("(p ,(f -> a))", { f }),
  );
  strictEqual(bpmPattern("(_a)"), bpmPattern("(_a)", { prefix: "_" }));
});

Deno.test("the cache forgets old texts, and does not keep a huge one", () => {
  const first = schemePattern("(first)");
  for (let i = 0; i < 300; i++) schemePattern(`(a${i}${" ".repeat(1000)})`);
  notStrictEqual(schemePattern("(first)"), first);
  const huge = `(a${" ".repeat(1 << 20)})`;
  notStrictEqual(schemePattern(huge), schemePattern(huge));
});

Deno.test("one text has its own meaning in each notation and under each option", () => {
  const value = [s("var"), 2], text: string = "(var _X)";
  const isVariable = () => true;
  for (let round = 0; round < 2; round++) {
    const patterns = [
      schemePattern(text),
      schemePattern(text, {}, { dialect: "guile" }),
      bpmPattern(text),
      bpmPattern(text, { isVariable }),
      bpmPattern(text),
      bpmPattern(text, { dialect: "common-lisp" }),
    ];
    deepStrictEqual(patterns.map((pattern) => destructure(value, pattern)), [
      { _X: value },
      { var: s("var"), _X: 2 },
      { X: 2 },
      { var: s("var"), X: 2 },
      { X: 2 },
      { x: 2 },
    ]);
    const twins = readSexp("#((1) (1))");
    deepStrictEqual(
      [
        {},
        { equals: () => true },
        { equals: () => false },
        { destructureVectors: false, equals: Object.is },
        { equals: () => true },
        { prefix: "?", equals: Object.is },
      ].map((options) => isMatch(twins, bpmPattern("#(_a _a)", options))),
      [false, true, false, false, true, false],
    );
  }
});

Deno.test("each call uses the functions of its own scope", () => {
  const isAbove = (n: number, least: number) =>
    isMatch(n, schemePattern("(? big?)", { "big?": (x: number) => x > least }));
  deepStrictEqual([isAbove(5, 1), isAbove(5, 9), isAbove(5, 1)], [
    true,
    false,
    true,
  ]);
  const times = (k: number) =>
    destructure(
      [s("p"), 2],
      sxmlPattern("(p ,(f -> n))", { f: (n: number) => n * k }),
    ).n;
  deepStrictEqual([times(2), times(3)], [4, 6]);
});

Deno.test("a changed scope affects later patterns, and not earlier ones", () => {
  const scope: Record<string, unknown> = {};
  const builtIn = schemePattern("(? even?)", scope);
  scope["even?"] = () => true;
  const own = schemePattern("(? even?)", scope);
  const without = schemePattern("(? even?)");
  scope["even?"] = () => false;
  const changed = schemePattern("(? even?)", scope);
  deepStrictEqual(
    [builtIn, own, without, changed].map((p) => [isMatch(1, p), isMatch(2, p)]),
    [[false, true], [true, true], [false, true], [false, false]],
  );
  // A name in scope also decides whether `struct` starts a tail.
  strictEqual(isMatch([1, 2, 3], schemePattern("(a struct Error)")), true);
  strictEqual(
    isMatch([1, 2, 3], schemePattern("(a struct Error)", { Error })),
    false,
  );
});

Deno.test("BPM's callbacks are asked again, and data is read again", () => {
  let answer = true;
  const options = { isWildcard: () => answer };
  strictEqual(isMatch(1, bpmPattern("a", options)), true);
  answer = false;
  strictEqual(isMatch(1, bpmPattern("a", options)), false);
  const data = [1];
  strictEqual(isMatch([1], schemePattern(data)), true);
  data[0] = 2;
  strictEqual(isMatch([1], schemePattern(data)), false);
});

Deno.test("a handler that changes a default does not change the next call's", () => {
  const text = "(p (@ (class (,names '()))))";
  for (let round = 0; round < 2; round++) {
    const inline = match([s("p")]).with(
      sxmlPattern(text),
      ({ names }) => names.push(0),
    );
    strictEqual(inline.orThrow(), 1);
    const count = sxmlMatcher().with(text, ({ names }) => names.push(0))
      .orThrow();
    deepStrictEqual([count([s("p")]), count([s("p")])], [1, 1]);
  }
});

Deno.test("a wrong call fails each time, and leaves right ones alone", () => {
  for (let round = 0; round < 2; round++) {
    throws(() => schemePattern("(a"), SexpSyntaxError);
    throws(() => schemePattern("(? p?)"), /p\? is not in scope/);
    strictEqual(isMatch(1, schemePattern("(? p?)", { "p?": Boolean })), true);
    throws(() => schemePattern("(? p?)", { "p?": 1 }), /must be a function/);
    strictEqual(isMatch([1], schemePattern("(a)")), true);
    throws(() => schemePattern("(a)", []), /scope must be/);
    throws(() => schemePattern("(a)", {}, null as never), /options must be/);
  }
});

Deno.test("new functions take the place of old ones in every kind of sub-pattern", () => {
  class Box {
    constructor(readonly __proto__: unknown) {}
  }
  const cases = [
    ["#((? p) ...)", readSexp("#(1 1)")],
    ["(or 0 (and (not (not (? p))) _))", 1],
    ["(_ . (= id ((= id (? p)))))", [0, 1]],
    ["((? p) *** 'end)", readSexp("(1 end)")],
    ["(_ *** (? p))", [0, 1]],
    ["($ Box (? p))", new Box(1)],
    ["(object Box (__proto__ (? p)))", new Box(1)],
    ["((set! x) (? p))", [0, 1]],
    ["`(,@(? p))", [1]],
  ] as const;
  for (const [text, value] of cases) {
    const results = [1, 2, 1].map((wanted) =>
      isMatch(
        value,
        schemePattern(text, {
          p: (x: unknown) => x === wanted,
          id: (x: unknown) => x,
          Box,
        }),
      )
    );
    deepStrictEqual([text, results], [text, [true, false, true]]);
  }
});

Deno.test("a cached pattern tells names apart, and checks new functions", () => {
  const yes = () => true, no = () => false;
  const both = (p: unknown, q: unknown) =>
    isMatch(1, schemePattern("(and (? p) (not (? q)))", { p, q }));
  deepStrictEqual([both(yes, yes), both(yes, no), both(no, no)], [
    false,
    true,
    false,
  ]);
  throws(() => both(yes, async () => await false), /await it first/);
  const isA = (Class: unknown) =>
    isMatch(new Date(), schemePattern("($ Class)", { Class }));
  deepStrictEqual([isA(Date), isA(Error), isA(Date)], [true, false, true]);
  throws(() => isA(yes), /must be a class/);
});
