import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import {
  Char,
  Dotted,
  Numeral,
  readSexp,
  readSexps,
  type SexpDialect,
  Vector,
  writeSexp,
} from "../../../match/sexp/mod.ts";

const s = Symbol.for;
const [a, b] = [s("a"), s("b")];
const lisp = { dialect: "common-lisp" } as const;
const kicad = { dialect: "kicad" } as const;
type Options = { dialect: SexpDialect };

function reads(options: Options, cases: [text: string, value: unknown][]) {
  for (const [text, value] of cases) {
    deepStrictEqual(readSexp(text, options), value, text);
    deepStrictEqual(readSexp(writeSexp(value, options), options), value, text);
  }
}

function keeps(options: Options, texts: string[]) {
  for (const text of texts) {
    strictEqual(writeSexp(readSexp(text, options), options), text);
  }
}

function cannotSpell(options: Options, values: unknown[]) {
  for (const value of values) {
    throws(
      () => writeSexp([1, value], options),
      /TypeError.*at \[1\] has no spelling/,
    );
  }
}

Deno.test("Common Lisp: tokens end where its own reader ends them", () => {
  const unquote = (datum: unknown) => [s("unquote"), datum];
  reads(lisp, [
    ["`(,a,b)", [s("quasiquote"), [unquote(a), unquote(b)]]],
    ["(foo[1] {a} a#b)", [s("foo[1]"), s("{a}"), s("a#b")]],
    ["(a'b)", [a, [s("quote"), b]]],
    ["(:|a b|)", [s(":a b")]],
    ["#!/usr/bin/sbcl --script\n#| #| |# |# a ; b", a],
    [String.raw`"a\nb\"\\"`, 'anb"\\'],
    ['"a\r\nb\\\r"', "a\nb\r"],
  ]);
});

Deno.test("Common Lisp: symbols are one here if they are one there", () => {
  const names = {
    "Foo": "foo",
    "|FOO|": "foo",
    "f\\Oo": "foo",
    "|foo|": "FOO",
    "|Foo|": "Foo",
    "ÉTÉß": "étéß",
    "CL:Car": "cl:car",
    "p::|x Y|": "p::x Y",
    "#:G": "#:g",
    ":|xml:lang|": ":xml:lang",
    "|a:b|": "a\\:b",
    ":|:|": ":\\:",
    "|1|": "1",
    "\\1/2": "\\1/2",
    "|#+|": "\\#+",
    "|nil|": "NIL",
    "||": "",
    "t": "t",
  };
  reads(lisp, Object.entries(names).map(([text, name]) => [text, s(name)]));
  keeps(lisp, ["(:|a b| |foo| p::|x Y| |a:b| |1/2| 1/2 |.| |...| :|| 1+ #:g)"]);
});

Deno.test("Common Lisp: nil is the empty list, and #' is function", () => {
  reads(lisp, [
    ["(nil NIL |NIL| ())", [[], [], [], []]],
    ["(a . nil)", [a]],
    ["#'a", [s("function"), a]],
    ["#(a (a . b))", new Vector([a, new Dotted([a], b)])],
  ]);
  deepStrictEqual(readSexp("(A 1.0 nil)", { ...lisp, atom: String }), [
    "a",
    "1.0",
    [],
  ]);
});

Deno.test("Common Lisp: numbers and characters", () => {
  reads(lisp, [
    ["(1. -.5 +7 1.5e0 0.30000000000000004d0)", [1, -0.5, 7, 1.5, 0.1 + 0.2]],
    ...["1e3", "1.5d0", "2F-1", "1.l2", "1e-50", "3.14159265"].map(
      (text): [string, Numeral] => [text, new Numeral(text)],
    ),
    ["(#xFF #b-101 #o17 #36rZz)", [255, -5, 15, 1295]],
    ["(9007199254740993. #x20000000000001)", Array(2).fill(2n ** 53n + 1n)],
    ["(1/2 +inf.0 1d)", [s("1/2"), s("+inf.0"), s("1d")]],
    [
      "(#\\a #\\A #\\( #\\\\ #\\SPACE #\\Rubout #\\Nul #\\U+3BB)",
      [..."aA(\\ \x7f\0λ"].map((value) => new Char(value)),
    ],
  ]);
  keeps(lisp, ["(0.1 1.2345678 0.30000000000000004d0 1d+300 1e-7 #\\Newline)"]);
});

Deno.test("Common Lisp: dispatch forms stay in the data", () => {
  reads(lisp, [
    ["(#+sbcl a b)", [[s("#+"), s("sbcl"), a], b]],
    ["#.(a)", [s("#."), [a]]],
    ['#P"x"', [s("#p"), "x"]],
    ["#*101", [s("#*101")]],
  ]);
  keeps(lisp, [
    "(#+sbcl a #-(or x y) (b) #+nil c #+a #-b c #.(f) #'f '#:g)",
    '(#p"x" #c(1 2) #2a((1)) #s(p :x 1) #3(quote a) #*101 #\\Snowman)',
    "(#1=(a . #1#) (a . #.b) (a . #+b c) (a . #+b c #-b (d)))",
    "`(a ,b ,@c ,.d , @e `(,,f) . ,g)",
    "((unquote a) (type function f) (quote) #(quote a))",
  ]);
});

Deno.test("Common Lisp: what it lacks is refused by name", () => {
  const faults = {
    "#<thing>": /unsupported syntax #<thing>/,
    "#b102": /malformed number #b102/,
    "(#+a)": /expected a datum after #\+/,
    "a|b": /unclosed symbol/,
    "a\\": /expected a character after \\/,
    "(a . b #+c d)": /one datum after the dot/,
  };
  for (const [text, reason] of Object.entries(faults)) {
    throws(() => readSexps(text, lisp), { name: "SexpSyntaxError", reason });
  }
  cannotSpell(lisp, [
    true,
    null,
    NaN,
    Uint8Array.of(1),
    s("nil"),
    s("#+"),
    s("."),
  ]);
});

Deno.test("KiCad: only a decimal is a number", () => {
  const tokens = "1E1 A[0] #PWR01 01 -01 1-2 . ; 'a |a| a\"b #t 5D1C 1e999";
  reads(kicad, [
    [`(${tokens})`, tokens.split(" ").map((token) => s(token))],
    ["(0 -0 10 0.50 -0.25 12345678901234567)", [
      0,
      0,
      10,
      0.5,
      -0.25,
      12345678901234567n,
    ]],
  ]);
  keeps(kicad, [`(${tokens})`, "(0 0.0000001 1000000000000000000000.0)"]);
});

Deno.test("KiCad: strings have C's escapes, and other backslashes stay", () => {
  reads(kicad, [
    [String.raw`"a\n\"\\\x41\101\xc2\xb5 ;"`, 'a\n"\\AAµ ;'],
    [String.raw`"C:\Users \xb5"`, "C:\\Users µ"],
  ]);
  const others = [
    true,
    Infinity,
    new Char("a"),
    new Vector([]),
    new Dotted([1], 2),
  ];
  cannotSpell(kicad, [...others, s("a b"), s("1"), s(""), s('"a'), "\ud800"]);
});

Deno.test("KiCad: lines are broken by default, but never before a #", () => {
  const board = [s("board"), ...Array(50).fill([[a], s("#PWR")]).flat()];
  const lines = writeSexp(board, kicad).split("\n");
  deepStrictEqual(lines.slice(0, 2), ["(board", "  (a) #PWR"]);
  ok(!writeSexp(board, { ...kicad, width: Infinity }).includes("\n"));
});

Deno.test("KiCad: a line that starts with # is a comment", () => {
  const text =
    '# 1) "spacing\n(a #P\n\t # (pad "2" smd)\n#\n  b # c "d\n#e")\n# (';
  for (const ending of ["\n", "\r\n", "\r"]) {
    for (const start of ["", "\ufeff", "  "]) {
      deepStrictEqual(readSexps(start + text.replaceAll("\n", ending), kicad), [
        [a, s("#P"), b, s("#"), s("c"), "d\n#e"],
      ]);
    }
  }
  deepStrictEqual(readSexps("# a\nb", { ...kicad, atom: String }), ["b"]);
});

Deno.test("KiCad: no written line starts with #", () => {
  const names = [a, [b], s("#P"), s("#Q"), [s("#R")]];
  const text = writeSexp(names, { ...kicad, width: 1 });
  ok(!/^\s*#/m.test(text));
  deepStrictEqual(readSexp(text, kicad), names);
  throws(() => writeSexp(s("#P"), kicad), /TypeError.*starts a comment/);
});

Deno.test("Common Lisp: a form under #+ or #- must be well formed", () => {
  throws(() => readSexps("#+nil (1 . 2 3)", lisp), /one datum after the dot/);
  throws(() => readSexps("(. a)", lisp), /unexpected dot/);
});
