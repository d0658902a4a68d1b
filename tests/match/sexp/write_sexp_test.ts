import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import { equal } from "../../../match/equal.ts";
import { rewrite } from "../../../match/rewrite.ts";
import {
  Char,
  Dotted,
  readSexp,
  readSexpDocument,
  Vector,
  writeSexp,
} from "../../../match/sexp/mod.ts";

const s = Symbol.for;

Deno.test("writeSexp prints each kind of value in its plainest form", () => {
  for (
    const text of [
      "(a (b . c) #(1 #()) () #u8(0 255) #t #f #nil (quote x))",
      "(0 -1.5 1e-7 -0.0 +inf.0 -inf.0 +nan.0 18446744073709551616)",
      String.raw`("" "λ😀|" "\"\\\n\r\t\a\b\ud800")`,
      '"\0\x7f\u2028"',
      String.raw`(#\a #\( #\λ #\space #\newline #\null #\xa0 #\x301)`,
      "(+ ... 1+ 1/3 5E123456 #x1/3 a#b a'b #:key λ)",
      String.raw`(|| |.| |1| |+inf.0| |#t| |#xZ| |#:| |'a| |a b| |a;| |\|\n"|)`,
    ]
  ) strictEqual(writeSexp(readSexp(text)), text);
});

Deno.test("abbreviate writes every prefix that Scheme reads", () => {
  for (
    const text of [
      "('a `(,b ,@c) #'d #`(#,e #,@f) ''() ,... '#(g))",
      "#~(#$a #$@b #+c #+@(d))",
      "(, @a #, @a #$ @a #+ @a ,@@a '@a)",
      "((quote) (quote a b) (quote . a) (a quote b) #(quote a) quote)",
      '((ungexp a:b) (ungexp a "b") #~a:b)',
    ]
  ) strictEqual(writeSexp(readSexp(text), { abbreviate: true }), text);
  const form = readSexp("(define names '(alpha beta gamma))");
  strictEqual(
    writeSexp(form, { abbreviate: true, width: 24 }),
    "(define names\n  '(alpha beta gamma))",
  );
  strictEqual(writeSexp(readSexp("'a"), { abbreviate: false }), "(quote a)");
  throws(
    () => writeSexp(1, { abbreviate: 1 as never }),
    /abbreviate must be a boolean/,
  );
});

Deno.test("abbreviate changes nothing in the other dialects", () => {
  const form = readSexp("('a (function b))"), abbreviate = true;
  strictEqual(
    writeSexp(form, { dialect: "common-lisp", abbreviate }),
    "('a #'b)",
  );
  strictEqual(
    writeSexp(form, { dialect: "kicad", abbreviate }),
    "((quote a) (function b))",
  );
});

Deno.test("writeSexp keeps a large number apart from a bigint", () => {
  const values = [2 ** 53, 2 ** 53 + 2, -(2 ** 64), 1e21, 2n ** 53n + 2n];
  deepStrictEqual(readSexp(writeSexp(values)), values);
  strictEqual(writeSexp(5n), "5");
});

Deno.test("data nested 200,000 deep is written, read and compared", () => {
  let value: unknown = s("core");
  for (let i = 0; i < 200_000; i++) {
    value = [[value], new Vector([value]), new Dotted([value], i)][i % 3];
  }
  ok(equal(readSexp(writeSexp(value), { maxDepth: Infinity }), value));
});

Deno.test("writeSexp prints shared parts, and refuses a cycle", () => {
  const shared = [1];
  strictEqual(writeSexp([shared, [shared], shared]), "((1) ((1)) (1))");
  for (const length of [1, 2, 7, 1000]) {
    const first: unknown[] = [];
    let last = first;
    for (let i = 1; i < length; i++) last.push(shared, last = []);
    last.push(new Vector(first));
    throws(() => writeSexp([[[first]]]), /TypeError.*contains itself/);
  }
});

Deno.test("data that a rewrite has spoilt is refused, not miswritten", () => {
  // By default, a walk does not show a rule the inside of these classes.
  const children = (node: unknown) =>
    typeof node === "object" ? Object.values(node!) as never[] : [];
  const cases: [string, (node: unknown) => unknown, RegExp][] = [
    ["(#\\a)", (node) => node === "a" ? "ab" : node, /one code point/],
    ["(#\\a)", (node) => node === "a" ? 1 : node, /one code point/],
    ["((1 . 2))", (node) => equal(node, [1]) ? [] : node, /before its dot/],
    ["(#(1))", (node) => equal(node, [1]) ? "ab" : node, /array of items/],
  ];
  for (const [text, rule, message] of cases) {
    const { data, write } = readSexpDocument(text);
    const spoilt = rewrite(data, rule, { children });
    const error = { name: "TypeError", message };
    throws(() => writeSexp(spoilt), error);
    throws(() => write(spoilt), error);
  }
});

Deno.test("writeSexp names what it cannot write, and where", () => {
  throws(() => writeSexp(undefined), /TypeError.*: undefined is no list/);
  throws(
    () => writeSexp([1, new Vector([new Dotted([2], { x: 1 })])]),
    /\{ x: 1 \} at \[1\]\.items\[0\]\.tail is no list/,
  );
  throws(() => writeSexp([Symbol("a")]), /at \[0\] is not from Symbol\.for/);
});

Deno.test("writeSexp serves as a callback, and names a wrong option", () => {
  deepStrictEqual([[1], s("a")].map(writeSexp), ["(1)", "a"]);
  throws(() => writeSexp(1, { width: 0 }), /RangeError.*width/);
  throws(
    () => writeSexp(1, { indent: 2 } as object),
    /unknown option "indent"/,
  );
  throws(() => writeSexp(1, { dialect: "x" as never }), /dialect must be/);
});

Deno.test("with a width, the lists that do not fit are broken", () => {
  const breaks = (width: number, ...lines: string[]) => {
    const text = lines.join("\n");
    strictEqual(writeSexp(readSexp(text), { width }), text);
  };
  breaks(13, "(a (b c) (d))");
  breaks(12, "(a", "  (b c)", "  (d))");
  breaks(12, "(let", "  ((x 1000)", "   (y 2000))", "  x . y)");
  breaks(9, "(10 20 30", "  40 50", "  60000)");
  breaks(9, '("λλλ" é)');
  breaks(1, "(a", "  b)");
});

Deno.test("indentation has a limit, so the text is linear in the depth", () => {
  let value: unknown = 1;
  for (let i = 0; i < 100_000; i++) value = [s("a"), value];
  const text = writeSexp(value, { width: 40 });
  ok(text.length < 30 * 100_000);
  ok(equal(readSexp(text, { maxDepth: Infinity }), value));
});

Deno.test("Dotted, Vector and Char are equal by their contents", () => {
  const text = "(#\\a #(1 (2)) . #(b))";
  ok(equal(readSexp(text), readSexp(text)));
  for (const other of [text.replace("a", "b"), text.replace("2", "3")]) {
    ok(!equal(readSexp(text), readSexp(other)));
  }
  ok(!equal(new Vector([1]), [1]) && !equal(new Char("a"), "a"));
  deepStrictEqual(Reflect.ownKeys(new Dotted([1], 2)), ["items", "tail"]);
});

Deno.test("a Dotted joins on a dotted tail", () => {
  deepStrictEqual(new Dotted([1], new Dotted([2], 3)), new Dotted([1, 2], 3));
});

Deno.test("Dotted, Vector and Char refuse what has no text", () => {
  throws(() => new Dotted([], 1), /items must be a non-empty array/);
  throws(() => new Dotted([1], [2]), /tail must be no array/);
  throws(() => new Vector("ab" as never), /items must be an array/);
  for (const value of ["", "ab", "😀a", 97]) {
    throws(() => new Char(value as string), /one code point/);
  }
});
