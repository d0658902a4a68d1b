import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import {
  Char,
  Dotted,
  Numeral,
  readSexp,
  readSexps,
  SexpSyntaxError,
  Vector,
} from "../../../match/sexp/mod.ts";

const s = Symbol.for;
const [a, b, c] = [s("a"), s("b"), s("c")];

function reads(cases: [text: string, value: unknown][]) {
  for (const [text, value] of cases) {
    deepStrictEqual(readSexp(text), value, text);
  }
}

function refuses(cases: [text: string, offset: number, reason: RegExp][]) {
  for (const [text, offset, reason] of cases) {
    const name = "SexpSyntaxError";
    throws(() => readSexp(text), { name, offset, reason }, text);
  }
}

Deno.test("readSexp reads lists, vectors and bytevectors", () => {
  reads([
    ["()", []],
    ["(a [b (c)] [])", [a, [b, [c]], []]],
    ['(a"b"(c)|b|a)', [a, "b", [c], b, a]],
    ["#(a #() (b))", new Vector([a, new Vector([]), [b]])],
    ["#u8(0 #xff)", Uint8Array.of(0, 255)],
    ["#vu8()", Uint8Array.of()],
    ["(#t #f #true #false #T #nil)", [true, false, true, false, true, null]],
  ]);
});

Deno.test("readSexp gives each list one form, however its dots fall", () => {
  reads([
    ["(a b . c)", new Dotted([a, b], c)],
    ["(a . (b))", [a, b]],
    ["(a . ())", [a]],
    ["(a . [b . (c . ())])", [a, b, c]],
    ["(a . (b . c))", new Dotted([a, b], c)],
    ["((a . (b)) c)", [[a, b], c]],
    ["(a . ((b) . c))", new Dotted([a, [b]], c)],
    ["(a . 'b)", [a, s("quote"), b]],
    ["(a . #(b))", new Dotted([a], new Vector([b]))],
    ["(a . #;(b) c #;b)", new Dotted([a], c)],
    ["(a .b ... |.|)", [a, s(".b"), s("..."), s(".")]],
  ]);
});

Deno.test("readSexp reads numbers", () => {
  reads([
    ["(0 -0 +7 -12 007)", [0, 0, 7, -12, 7]],
    ["(1.5 -.5 .25 2.50 -0.0 0.1)", [1.5, -0.5, 0.25, 2.5, -0, 0.1]],
    ["(1e21 1E-2 -2.55e+1 5e-324)", [1e21, 0.01, -25.5, 5e-324]],
    ["0.30000000000000004", 0.1 + 0.2],
    ["(#xFF #b-101 #o17 #d10 #X1e2)", [255, -5, 15, 10, 0x1e2]],
    ["(#e1e6 #e1.50e1 #e-0.0)", [1e6, 15, 0]],
    ["(#i1/4 #x#e10)", [0.25, 16]],
    ["(+inf.0 -inf.0 +nan.0 -NaN.0)", [Infinity, -Infinity, NaN, NaN]],
  ]);
});

Deno.test("readSexp gives a Numeral where a number would change its exactness", () => {
  const tokens = "2. 3.0 0.0 1e3 -2.5e+1 0e999 #i-3 #i#x10 #i4/2 #d1.0 #e1.5 " +
    "#e0.99999999999999999999 4.00000000000000000001";
  reads(tokens.split(" ").map((token) => [token, new Numeral(token)]));
});

Deno.test("readSexp gives a bigint for an integer past 2^53", () => {
  reads([
    ["9007199254740992", 2 ** 53],
    ["9007199254740993", 2n ** 53n + 1n],
    ["-9007199254740993", -(2n ** 53n) - 1n],
    ["#xffffffffffffffff", 2n ** 64n - 1n],
    ["#e1e30", 10n ** 30n],
    ["1e30", 1e30],
    ["0000000000000000001", 1],
  ]);
});

Deno.test("readSexp keeps as a symbol what no number can hold", () => {
  const tokens = "1/3 5E123456 1e-999 #x1/3 #i1/0 #e1e999999999 1+2i 1+ - -. " +
    "-e1 1.2.3 1e 1-2 0x10 Infinity -Infinity 1_000";
  reads(tokens.split(" ").map((token) => [token, s(token)]));
});

Deno.test("readSexp reads symbols and keywords", () => {
  reads([
    [
      "(Ab λ→ a'b a#b {x} $0)",
      ["Ab", "λ→", "a'b", "a#b", "{x}", "$0"].map((name) => s(name)),
    ],
    ["(|a b| || |\\|\\x41;\\n| |1|)", [s("a b"), s(""), s("|A\n"), s("1")]],
    ["(#{a } b}# #{\\x41;\\}#}#)", [s("a } b"), s("A}#")]],
    ["(#:key #:|a b| #:#{a b}#)", [s("#:key"), s("#:a b"), s("#:a b")]],
    ["(A #!fold-case B |C| #!no-fold-case B)", [s("A"), b, s("C"), s("B")]],
  ]);
});

Deno.test("readSexp tells apart symbols whose names have one hash", () => {
  reads([["(Aa BB Aa BB)", ["Aa", "BB", "Aa", "BB"].map((name) => s(name))]]);
});

Deno.test("readSexp reads the escapes of strings", () => {
  reads([
    [String.raw`"\a\b\t\n\r\"\\\|"`, '\x07\b\t\n\r"\\|'],
    [String.raw`"\f\v\(\x41;\x1F600;\u03bb\x0;"`, "\f\v(A😀λ\0"],
    [String.raw`"\x1b[0m \x41b\x41b; \0 \U01F600"`, "\x1b[0m AbЛ \0 😀"],
    ['"one \\  \n   two"', "one two"],
    ['("" "; #| (" "\\\\" "x")', ["", "; #| (", "\\", "x"]],
  ]);
});

Deno.test("readSexp reads characters", () => {
  const characters = {
    "a": "a",
    "x": "x",
    "(": "(",
    " ": " ",
    "😀": "😀",
    "space": " ",
    "Newline": "\n",
    "null": "\0",
    "nul": "\0",
    "page": "\f",
    "esc": "\x1b",
    "x3bb": "λ",
    "101": "A",
  };
  for (const [name, value] of Object.entries(characters)) {
    reads([[`(#\\${name})`, [new Char(value)]]]);
  }
});

Deno.test("readSexp expands the quote abbreviations", () => {
  deepStrictEqual(
    readSexp("('a `(,b ,@c) #'a #`(#,b #,@c) '' a)"),
    readSexp(`((quote a) (quasiquote ((unquote b) (unquote-splicing c)))
      (syntax a) (quasisyntax ((unsyntax b) (unsyntax-splicing c)))
      (quote (quote a)))`),
  );
});

Deno.test("readSexp skips every kind of comment", () => {
  reads([
    ["; (\n(a ; )\n b) ; end", [a, b]],
    ["(a #| ) #| nested |# ( |# b)", [a, b]],
    ["(a #;(b #;c) #; #; 1 2 c)", [a, c]],
    ["'#;a b #;c", [s("quote"), b]],
    ["#!/usr/bin/guile -s\n!#\n#!r6rs a", a],
  ]);
});

/** Each text reads as the plainer text beside it. */
function readsAs(cases: Record<string, string>) {
  for (const [text, plain] of Object.entries(cases)) {
    for (const ending of ["\n", "\r\n", "\r"]) {
      const saved = text.replaceAll("\n", ending);
      deepStrictEqual(readSexps(saved), readSexps(plain), text);
      deepStrictEqual(readSexps(`\ufeff${saved}`), readSexps(plain), text);
    }
  }
}

Deno.test("readSexp reads Guix's G-expressions", () => {
  readsAs({
    "#~(list #$output #$@args #+cc #+@libs)":
      "(gexp (list (ungexp output) (ungexp-splicing args) (ungexp-native cc) (ungexp-native-splicing libs)))",
    "#~#$(f) #$ @a #~@a #$'a:b #$#:k":
      "(gexp (ungexp (f))) (ungexp @a) (gexp @a) (ungexp (quote a:b)) (ungexp #:k)",
    "(#$gcc:lib #+@ a:b:c #~a:b . #$d:e)":
      '((ungexp gcc "lib") (ungexp-native-splicing a:b "c") (gexp a:b) ungexp d "e")',
    '#$"a:b" a#$b': '(ungexp "a:b") |a#$b|',
  });
});

Deno.test("a list that is only a dot and a tail is that tail", () => {
  readsAs({
    "(lambda (. rest) [. (a)])": "(lambda rest (a))",
    "(a . (. b)) (a . (. (b))) (#;x . (a . b))": "(a . b) (a b) (a . b)",
    "'(. (. #(a))) #;(. a)": "'#(a)",
  });
});

Deno.test("readSexp skips the first line of a script, and directives", () => {
  readsAs({
    "#!/usr/bin/env chibi-scheme\n(a)": "(a)",
    "#! /usr/bin/env scheme-script\n#!r6rs\na": "a",
    "#!/bin/csi -s": "",
    '#!/bin/gosh\n(a "!#") ; b!#\n(c)': '(a "!#") (c)',
    "#!/bin/gosh\n; b!# c\n(d)": "(d)",
    '#!chezscheme (a "!#") #!r7rs b': '(a "!#") b',
    "#!FOLD-CASE A #!No-Fold-Case A": "a A",
  });
  throws(() => readSexps("a\n#!/bin/sh\nb"), /no !# ends it/);
  throws(() => readSexps("(a #!optional b)"), /#!optional is no directive/);
});

Deno.test("Guile's #! comment ends at !#, also in a script", () => {
  readsAs({
    '#!/bin/sh\n(cd x)\nexec guile -s "$0"\n !#\n(a)': "(a)",
    '#!/bin/sh\nexec guile -s "$0" # !#\n(a)': "(a)",
    "#!/usr/bin/guile -s\n;; b !# (a)": "(a)",
    "#!/bin/sh !# (a #! b\n(c) !#)": "(a)",
  });
});

Deno.test("readSexps gives the same with a BOM and any line ending", () => {
  const text = '; note\n(a\t"one\ntwo" "x\\\n  y")\n\f|p\nq|\n';
  for (const ending of ["\n", "\r\n", "\r"]) {
    deepStrictEqual(readSexps(`\ufeff${text.replaceAll("\n", ending)}`), [
      [a, "one\ntwo", "xy"],
      s("p\nq"),
    ]);
  }
  deepStrictEqual(readSexp("#\\\r\n"), new Char("\n"));
  deepStrictEqual(readSexps(" ; nothing"), []);
});

Deno.test("the option atom converts bare tokens, and only those", () => {
  deepStrictEqual(
    readSexp('(a 1.50 #x0F #:k \'b "s" |c| #t #u8(#;#u8() 1) 2)', {
      atom: (...token) => `<${token}>`,
    }),
    ["<a>", "<1.50>", "<#x0F>", "<#:k>", ["<quote>", "<b>"], "s", c, true]
      .map((value): unknown => value).concat(Uint8Array.of(1), "<2>"),
  );
  deepStrictEqual(readSexps("a (b)", { atom: () => undefined }), [
    undefined,
    [undefined],
  ]);
});

Deno.test("a fault in the structure has its place and its cause", () => {
  refuses([
    ["(a (b c)", 0, /unclosed list/],
    ["(a #(b c", 3, /unclosed vector/],
    ["(module (; note ;) (func))", 8, /WebAssembly comment/],
    ["(module\n  (;0;)\n  (func))", 0, /WebAssembly comment/],
    ["(a))", 3, /unexpected \)/],
    ["(a]", 2, /expected \) to close \(, found \]/],
    ["[a)", 2, /expected \] to close \[/],
    ["(a . [b))", 7, /expected \]/],
    [" ; only a comment", 17, /expected a datum/],
    ["a '(b)", 2, /readSexps/],
    ["(a ')", 3, /expected a datum after '/],
    ["a #;", 2, /expected a datum after #;/],
    ["(. . a)", 3, /unexpected dot/],
    ["#(. a)", 2, /unexpected dot/],
    ["(.)", 1, /one datum after the dot/],
    ["(. a b)", 1, /one datum after the dot/],
    ["(. a", 0, /unclosed list/],
    ["[. a)", 4, /expected \]/],
    ["(#$)", 1, /expected a datum after #\$/],
    ["#+@", 0, /expected a datum after #\+@/],
    [".", 0, /unexpected dot/],
    ["#(a . b)", 4, /unexpected dot/],
    ["(a . b . c)", 7, /unexpected dot/],
    ["(a .)", 3, /one datum after the dot/],
    ["(a . b c)", 3, /one datum after the dot/],
    ["(a . (b) c)", 3, /one datum after the dot/],
    ["(a . () ())", 3, /one datum after the dot/],
    ["#u8(1 256)", 6, /0 to 255/],
    ["#u8(1.5)", 4, /0 to 255/],
    ["#u8((1))", 4, /0 to 255/],
  ]);
});

Deno.test("a fault in a token has its place and its cause", () => {
  refuses([
    ['(a "b)', 3, /unclosed string/],
    ['"b\\', 0, /unclosed string/],
    ["|a", 0, /unclosed symbol/],
    ["#{a}", 0, /unclosed symbol/],
    ["a #| #| |#", 2, /unclosed comment/],
    ["#!eof", 0, /#!eof is no directive/],
    ['"a\\q"', 2, /unknown escape \\q/],
    ['"\\x4"', 1, /semicolon/],
    ['"\\00"', 1, /unknown escape \\0/],
    ['"\\x110000;"', 1, /last code point/],
    ["#\\", 0, /expected a character/],
    ["#\\constructor", 0, /unknown character #\\constructor/],
    ["#\\x110000", 0, /unknown character/],
    ["#: a", 0, /expected a name/],
    ["#xZZ", 0, /malformed number #xZZ/],
    ["(a\0)", 2, /unexpected character "\\u0000"/],
  ]);
});

Deno.test("other # syntax is refused by name", () => {
  refuses([
    ["#0=(a . #0#)", 0, /datum labels such as #0=/],
    ["(#12#)", 1, /datum labels such as #12#/],
    ["#*101", 0, /unsupported syntax #\*101/],
    ["#f32(1.0)", 0, /unsupported syntax #f32/],
    ["#u16(1)", 0, /unsupported syntax #u16/],
    ["#!curly-infix a", 0, /unsupported syntax #!curly-infix/],
    [`#<${"x".repeat(99)}>`, 0, /#<x{38}…$/],
  ]);
});

Deno.test("a SexpSyntaxError counts lines and columns from 1", () => {
  throws(() => readSexps("a\r\nb\rc\n  (d"), (error) => {
    ok(error instanceof SexpSyntaxError && error instanceof SyntaxError);
    deepStrictEqual([error.line, error.column, error.offset], [4, 3, 9]);
    strictEqual(
      error.message,
      "Cannot read S-expression at line 4, column 3: unclosed list: no ) ends it",
    );
    return true;
  });
  throws(() => readSexp("\ufeff )"), { line: 1, column: 2, offset: 2 });
});

Deno.test("maxDepth limits nesting, to 10,000 by default", () => {
  const nested = (depth: number) => "(".repeat(depth) + ")".repeat(depth);
  ok(Array.isArray(readSexp(nested(10_000))));
  refuses([
    [nested(10_001), 10_000, /maxDepth, 10000/],
    [`${"'".repeat(10_001)}a`, 10_000, /maxDepth/],
  ]);
  deepStrictEqual(readSexp("(() ())", { maxDepth: 2 }), [[], []]);
  throws(() => readSexp("(() (#()))", { maxDepth: 2 }), { offset: 5 });
});

Deno.test("a chain of 200,000 dotted tails reads as one list", () => {
  const text = `${"(1 . ".repeat(200_000)}()${")".repeat(200_000)}`;
  deepStrictEqual(
    readSexp(text, { maxDepth: Infinity }),
    Array(200_000).fill(1),
  );
});

Deno.test("the reader names a wrong argument", () => {
  const wrong = (text: unknown, options: unknown, message: RegExp) =>
    throws(() => readSexps(text as string, options as object), message);
  wrong(new Uint8Array(), {}, /TypeError.*text must be a string/);
  wrong("", null, /TypeError.*options must be an object/);
  wrong("", { maxdepth: 1 }, /TypeError.*"maxdepth".*atom, maxDepth/);
  wrong("", { dialect: "elisp" }, /TypeError.*"common-lisp" or "kicad"/);
  wrong("", { atom: 1 }, /TypeError.*atom must be a function/);
  wrong("", { maxDepth: 0 }, /RangeError.*maxDepth/);
});
