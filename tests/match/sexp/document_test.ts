import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import { rewrite } from "../../../match/mod.ts";
import {
  Dotted,
  readSexpDocument,
  readSexps,
  type SexpDialect,
  Vector,
} from "../../../match/sexp/mod.ts";

const s = Symbol.for;
// deno-lint-ignore no-explicit-any
type Change = (data: any[]) => unknown;

/** Each change is made in place, with each kind of line ending. */
function edits(cases: [string, Change, string][], dialect?: SexpDialect) {
  for (const [before, change, after] of cases) {
    for (
      const ending of before.includes("\n") ? ["\n", "\r\n", "\r"] : ["\n"]
    ) {
      const text = before.replaceAll("\n", ending);
      const { data, write } = readSexpDocument(text, { dialect });
      strictEqual(write(data), text);
      change(data);
      strictEqual(write(data), after.replaceAll("\n", ending));
      deepStrictEqual(readSexps(write(data), { dialect }), data);
    }
  }
}

/** The new data share nothing with the old. */
function becomes(cases: [string, string, string][], dialect?: SexpDialect) {
  for (const [before, data, after] of cases) {
    const { write } = readSexpDocument(before, { dialect });
    strictEqual(write(readSexps(data, { dialect })), after);
  }
}

Deno.test("write changes an atom, and leaves every other token as it was", () => {
  edits([
    ["(/ 1.0 2) #x0F ; c\n", (d) => d[0][2] = 3, "(/ 1.0 3) #x0F ; c\n"],
    [
      "\ufeff[a #| c |# #;(b) #T]",
      (d) => d[0][0] = 1,
      "\ufeff[1 #| c |# #;(b) #T]",
    ],
    ["'(a  `(,b))", (d) => d[0][1][0] = "x", '\'("x"  `(,b))'],
    ["#(1.0 #u8(#x1 2))", (d) => d[0].items[1][1] = 3, "#(1.0 #u8(1 3))"],
    ["(a ; one\n b ; two\n)", (d) => d[0][1] = 2, "(a ; one\n 2 ; two\n)"],
  ]);
  becomes([
    ["(0 #x0 #b0 1)", "(1 0 0 0)", "(1 #x0 #b0 0)"],
    ["(a . #e1)", "(b . 1)", "(b . #e1)"],
    ["(a . (#x1  b))", "(a 1 c)", "(a . (#x1  c))"],
    ["(a . 'b)", "(a c . 'b)", "(a c . 'b)"],
    ["(#x1 #x2)", "(1 . 2)", "(#x1 . #x2)"],
    ["(#x1 . #x2)", "(1 2)", "(#x1 #x2)"],
  ]);
});

Deno.test("write keeps apart the tokens that would run together", () => {
  becomes([
    ['(a"b"c)', "(a b c)", "(a b c)"],
    ['(a"b"c)', '(a "x" c)', '(a"x"c)'],
    ["(a(b)c)", "(a c)", "(a c)"],
    ["((a)#;b)", "(c)", "(c #;b)"],
    ["`,a", "`, @a", "`, @a"],
    ["(a ; c\n b)", "(a)", "(a) ; c"],
    ["; no end", "a", "; no end\na"],
  ]);
});

Deno.test("a new element takes the spacing of its neighbours", () => {
  const lines = "(a\n\t(b) ; c\n\t(d)\n)";
  edits([
    [lines, (d) => d[0].splice(1, 0, [1]), "(a\n\t(1)\n\t(b) ; c\n\t(d)\n)"],
    [lines, (d) => d[0].splice(2, 0, [1]), "(a\n\t(b) ; c\n\t(1)\n\t(d)\n)"],
    [lines, (d) => d[0].push(1, 2), "(a\n\t(b) ; c\n\t(d)\n\t1\n\t2\n)"],
    ["((a)\n (b))", (d) => d[0].unshift(1), "(1\n (a)\n (b))"],
    ["(at 1.0 2.0)", (d) => d[0].push(90), "(at 1.0 2.0 90)"],
    ["(a) ()", (d) => (d[0].push(1), d[1].push(1, 2)), "(a 1) (1 2)"],
    ["a\nb\n\nc\n", (d) => d.splice(2, 0, 1), "a\nb\n1\n\nc\n"],
    ["a\n\n; on b\nb\n", (d) => d.splice(1, 0, 1), "a\n\n1\n\n; on b\nb\n"],
    ["; title\n\na\n", (d) => d.unshift(1), "; title\n\n1\na\n"],
    ["a\n; end\n", (d) => d.push(1), "a\n1\n; end\n"],
    ["", (d) => d.push(1, 2), "1\n2"],
  ]);
});

Deno.test("a removed element takes its line along, and leaves its comments", () => {
  edits([
    ["(a\n  (b)\n  (c))", (d) => d[0].splice(1, 1), "(a\n  (c))"],
    ["(a\n  (b)\n  (c))", (d) => d[0].pop(), "(a\n  (b))"],
    ["(a\n  (b)\n  (c))", (d) => d[0].shift(), "((b)\n  (c))"],
    ["(a\n  b c)", (d) => d[0].splice(1, 1), "(a\n  c)"],
    ["a\n\nb\nc\n", (d) => d.splice(1, 1), "a\n\nc\n"],
    ["a\nb\n", (d) => d.shift(), "b\n"],
    [
      "(a\n  ; 1\n  b ; 2\n  c)",
      (d) => d[0].splice(1, 1),
      "(a\n  ; 1\n  ; 2\n  c)",
    ],
    ["(a 1.0)\n(a 1.00)\n", (d) => d.shift(), "(a 1.00)\n"],
  ]);
  becomes([[
    "(p 1 1.0)\n(p 2 #x2)\n(q #x3)",
    "(p 2 2 x) (q 3)",
    "(p 2 #x2 x)\n(q #x3)",
  ]]);
});

Deno.test("a moved element keeps its text, and takes its new indentation", () => {
  edits([
    [
      "(f 1.0\n   2.0)",
      (d) => d[0].push(...d[0].splice(1, 1)),
      "(f 2.0\n   1.0)",
    ],
    [
      "; on a\n(a) ; 1\n(b 1.0)\n\n; on c\n(c)\n",
      (d) => d.reverse(),
      "; on c\n(c)\n(b 1.0)\n\n; on a\n(a) ; 1\n",
    ],
    [
      '(a\n  (b "x\n  y" ; c\n    1.0))\n(c\n  (d\n    (e)))',
      (d) => d[1][1].push(d[0].pop()),
      '(a)\n(c\n  (d\n    (e)\n    (b "x\n  y" ; c\n      1.0)))',
    ],
    [
      "(f 1.0\n   2)",
      (d) => d[0] = [s("not"), d[0]],
      "(not (f 1.0\n        2))",
    ],
    ["(not (f 1.0\n        2))", (d) => d[0] = d[0][1], "(f 1.0\n   2)"],
    ["(a 1.0)\n", (d) => d.push(d[0]), "(a 1.0)\n(a 1.0)\n"],
  ]);
  becomes([[
    "(a #x1)\n(b #x2)\n(c #x3)",
    "(c 3) (a 1) (b 2)",
    "(c #x3)\n(a #x1)\n(b #x2)",
  ]]);
});

Deno.test("write takes the copies that rewrite makes, and may be called again", () => {
  const text = "(a (w 0.250) ; c\n   #((w #x1)) . 0.25)";
  const { data, write } = readSexpDocument(text);
  strictEqual(
    write(rewrite(data, (part: unknown) => part === 1 ? 2 : part)),
    text.replace("#x1", "2"),
  );
  strictEqual(write(data), text);
});

Deno.test("a document writes in its own dialect", () => {
  becomes([
    [
      "(DEFUN F NIL #+SBCL 1D0)",
      "(defun g () #+ccl 1D0)",
      "(DEFUN g NIL #+ccl 1D0)",
    ],
    ["`(A B)", "`(a ,c . ,d)", "`(A ,c . ,d)"],
    ["(A (B C))", "(a #.c)", "(A #.C)"],
    ["(#*01(a)#\\b)", "(#*01 #\\b)", "(#*01 #\\b)"],
    ["(F NIL)", "(f (1))", "(F (1))"],
  ], "common-lisp");
  const x = "x".repeat(30), long = [s("pts"), ...Array(3).fill([s(x)])];
  edits([
    [
      "(pad 1E1\n  (at 01))",
      (d) => d[0].push(s("#P")),
      "(pad 1E1\n  (at 01) #P)",
    ],
    [
      "(a\n  (b))",
      (d) => d[0].push(long),
      `(a\n  (b)\n  (pts (${x}) (${x})\n    (${x})))`,
    ],
  ], "kicad");
  const { write } = readSexpDocument("(a b)", { dialect: "kicad" });
  const many = write([[s("a"), ...Array(5000).fill([1])]]);
  ok(many.split("\n").every((line) => line.length < 300));
  throws(() => write([new Dotted([s("a")], 1)]), /no spelling in KiCad/);
});

Deno.test("write keeps KiCad's comments on lines of their own", () => {
  const pads = '(f\n  (pad 1)\n  # (pad "2" smd)\n)';
  edits([
    [
      pads,
      (d) => d[0].push([s("pad"), 3]),
      '(f\n  (pad 1)\n  (pad 3)\n  # (pad "2" smd)\n)',
    ],
    [pads, (d) => d[0].pop(), '(f\n  # (pad "2" smd)\n)'],
    ["# 1) a", (d) => d.push([1]), "# 1) a\n(1)"],
    [
      "(v)\n# one\n(a)\n# two\n(b)\n",
      (d) => d.push(...d.splice(1, 1)),
      "(v)\n# two\n(b)\n# one\n(a)\n",
    ],
    ["(a\n # c\n b)", (d) => d[0].reverse(), "(\n# c\n b\n a)"],
  ], "kicad");
});

Deno.test("write never lets a KiCad token start a comment", () => {
  edits([
    ["(a\n # c\n\n b d)", (d) => d[0][1] = s("#P"), "(a #P\n # c\n d)"],
    ["(a\n b #P)", (d) => d[0].splice(1, 1), "(a #P)"],
    ["(a\n # c\n b)", (d) => d[0][1] = s("#P"), "(a #P\n # c\n )"],
    ["(a\n # c\n b #P #Q d)", (d) => d[0].splice(1, 1), "(a #P #Q d\n # c\n )"],
  ], "kicad");
  for (const text of ["", "a", "\ufeff# c\na"]) {
    const { write } = readSexpDocument(text, { dialect: "kicad" });
    throws(() => write([s("#P")]), /TypeError.*starts a comment/);
  }
});

Deno.test("write edits G-expressions, and keeps what Guix reads", () => {
  edits([
    ["#~(f #$a #+@b)", (d) => d[0][1][1][1] = s("c"), "#~(f #$c #+@b)"],
    ["(#$a:b c)", (d) => d[0][1] = 1, "(#$a:b 1)"],
    ["#$a:b", (d) => d[0][2] = "c", '(ungexp a "c")'],
    ["#$a", (d) => d[0][1] = s("a:b"), "(ungexp a:b)"],
    ["#$a", (d) => d[0][1] = s("@a"), "#$ @a"],
  ]);
});

Deno.test("write edits around and inside a list that starts with a dot", () => {
  edits([
    ["(f (. r) 1)", (d) => d[0][2] = 2, "(f (. r) 2)"],
    ["(f (. r) 1)", (d) => d[0][1] = [s("x")], "(f (x) 1)"],
    ["(f (. (a)) 1)", (d) => d[0][1].push(2), "(f (a 2) 1)"],
  ]);
});

Deno.test("write leaves the first line of a script where it is", () => {
  edits([
    ["#!/bin/s\n(a)\n", (d) => d.unshift(1), "#!/bin/s\n1\n(a)\n"],
    ["#!/bin/s ; c\n(a)\n(b)", (d) => d.reverse(), "#!/bin/s ; c\n(b)\n(a)"],
    ["#!/bin/s\n(a)\n(b)", (d) => d.shift(), "#!/bin/s\n(b)"],
    ["#!/bin/s", (d) => d.push(1), "#!/bin/s\n1"],
    ["#!/bin/s\n(a)", (d) => d[0].push("!#"), '#!/bin/s\n(a "!#")'],
  ]);
  const { write } = readSexpDocument("#!/bin/s\n(a)");
  throws(() => write(["!#"]), /TypeError.*adding !# to a script/);
});

Deno.test("a new line break in a string takes the file's line ending", () => {
  edits([
    ["(a)\n", (d) => d[0].push("x\ny"), '(a "x\ny")\n'],
    ["a\n", (d) => d.push(["x\n\n", s("P\nq")]), 'a\n("x\n\n" |P\nq|)\n'],
  ], "common-lisp");
  edits([["(a)\n", (d) => d[0].push("x\ny"), '(a "x\\ny")\n']]);
});

Deno.test("a character that moves keeps its spelling", () => {
  edits([["(#\\x41 #\\x42)", (d) => d[0].reverse(), "(#\\x42 #\\x41)"]]);
});

Deno.test("write respects #!fold-case", () => {
  becomes([["#!fold-case (A b)", "(a B)", "#!fold-case (A |B|)"]]);
  const { data, write } = readSexpDocument("(A) #!fold-case (B) (C)");
  throws(() => write(data.toReversed()), /TypeError.*#!fold-case/);
});

Deno.test("a document takes the option atom", () => {
  const text = "(a 1.50 'b)";
  const { data, write } = readSexpDocument(text, { atom: (token) => [token] });
  strictEqual(write(data), text);
  strictEqual(write([[...data[0] as [], s("c")]]), "(a 1.50 'b c)");
});

Deno.test("a document whose atoms equal only themselves can be edited", () => {
  class Token {
    constructor(readonly text: string) {}
  }
  const atom = (text: string) => new Token(text);
  const { data, write } = readSexpDocument("(a 1.50 'b)", { atom });
  strictEqual(write([[...data[0] as [], s("c")]]), "(a 1.50 'b c)");
});

Deno.test("write names what it cannot write, and where", () => {
  const { data, write } = readSexpDocument("a (b (c))");
  throws(() => write("a" as never), /newData must be an array/);
  throws(() => write([1, [2, [{}]]]), /\{\} at \[1\]\[1\]\[0\] is no list/);
  strictEqual(write([data]), "(a (b (c)))");
  const list = data[1] as unknown[][];
  list[1]!.push([list]);
  throws(() => write(data), /TypeError.*contains itself/);
});

Deno.test("a change 50,000 lists deep is written", () => {
  const text = `${"(a ".repeat(50_000)}1.0${")".repeat(50_000)}`;
  const options = { maxDepth: Infinity };
  const changed = text.replace("1.0", "2");
  const { write } = readSexpDocument(text, options);
  ok(write(readSexps(changed, options)) === changed);
});

Deno.test("a list of 100,000 elements is edited throughout", () => {
  const lines = Array.from({ length: 100_000 }, (_, at) => `(p ${at}) ; c\n`);
  const { data, write } = readSexpDocument(`(${lines.join("")})`);
  const items = data[0] as unknown[][];
  ok(write([items.toReversed()]) === `(${lines.toReversed().join("")})`);
  const renamed = items.map((item) => item.with(0, s("q")));
  ok(write([renamed]) === `(${lines.join("").replaceAll("p", "q")})`);
});

Deno.test("locate gives the place of a list, or of one element", () => {
  const text = "\ufeff(a\r\n  #;x #(1) 'b . (c . d))\r#u8(1)";
  const { data, locate } = readSexpDocument(text);
  const shown = (list: unknown, index?: number) => {
    const { line, column, offset, end } = locate(list, index);
    return `${line}:${column} ${text.slice(offset, end)}`;
  };
  const { items } = data[0] as Dotted;
  deepStrictEqual(
    [0, 1, 2, 3, 4].map((index) => shown(data[0], index)),
    ["1:2 a", "2:7 #(1)", "2:12 'b", "2:18 c", "2:22 d"],
  );
  strictEqual(shown(items[1]), "2:7 #(1)");
  strictEqual(shown(items[2], 0), "2:12 '");
  strictEqual(shown(data, 1), "3:1 #u8(1)");
  strictEqual(shown(data), `1:1 ${text}`);
  throws(() => locate(data, 2), /RangeError.*index must be.*under 2/);
  throws(() => locate(new Vector([1])), /not read from this document/);
  throws(() => locate(s("a")), /TypeError.*list must be a list/);
});
