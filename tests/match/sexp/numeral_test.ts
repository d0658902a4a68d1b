import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import { equal, findAll, P, rewrite } from "../../../match/mod.ts";
import {
  Numeral,
  readSexp,
  readSexpDocument,
  readSexps,
  type Sexp,
  type SexpDialect,
  writeSexp,
} from "../../../match/sexp/mod.ts";

const s = Symbol.for, n = (text: string) => new Numeral(text);

Deno.test("numerals keeps the spelling of every number, in every dialect", () => {
  const texts: [SexpDialect, string][] = [
    [
      "scheme",
      "(5 5.0 -0.0 #xFF #e1.0 1E3 +inf.0 -nan.0 .5 99999999999999999999)",
    ],
    ["common-lisp", "(5 5. 0.1D0 1f0 #36rZZ #B101 +3)"],
    ["kicad", "(1.10 -1 0.000 3)"],
  ];
  for (const [dialect, text] of texts) {
    const numerals = readSexp(text, { dialect, numerals: true }) as Numeral[];
    deepStrictEqual(numerals, text.slice(1, -1).split(" ").map(n));
    strictEqual(writeSexp(numerals, { dialect }), text);
    const values = (readSexp(text, { dialect }) as number[]).map(Number);
    deepStrictEqual(numerals.map(Number), values);
  }
});

Deno.test("numerals leaves all else as it is, and goes before atom", () => {
  const data: Sexp<Numeral>[] = readSexps("1/3 #u8(1) a", { numerals: true });
  deepStrictEqual(data, [s("1/3"), Uint8Array.of(1), s("a")]);
  deepStrictEqual(readSexps("a 1.0", { numerals: true, atom: String }), [
    "a",
    n("1.0"),
  ]);
  deepStrictEqual(readSexps("01 1E1", { numerals: true, dialect: "kicad" }), [
    s("01"),
    s("1E1"),
  ]);
  deepStrictEqual(readSexp("#!fold-case #xFF", { numerals: true }), n("#xFF"));
  throws(
    () => readSexp("1", { numerals: 1 as never }),
    /TypeError.*numerals must be/,
  );
  // @ts-expect-error: With the option, the data may hold numerals.
  const _: Sexp = readSexp("1", { numerals: true });
});

Deno.test("a Numeral refuses text that is no number", () => {
  for (
    const text of [
      "",
      "a",
      "1 2",
      " 1",
      "1\n",
      "1)",
      "1/3",
      "0x10",
      5,
      undefined,
    ]
  ) {
    throws(() => n(text as string), /TypeError: Cannot make a Numeral: text/);
  }
  throws(
    () => writeSexp([n("1d0")]),
    /TypeError.*at \[0\] has no spelling in Scheme/,
  );
  throws(
    () => writeSexp(n("#xF"), { dialect: "kicad" }),
    /no spelling in KiCad/,
  );
  throws(
    () => readSexpDocument("1").write([n("1d0")]),
    /no spelling in Scheme/,
  );
});

Deno.test("a Numeral compares by its text, and is an atom to a walk", () => {
  ok(equal(n("5.0"), n("5.0")));
  ok(!equal(n("5.0"), n("5")) && !equal(n("5"), 5));
  strictEqual(`${n("#xF")} ${+n("#xF")}`, "#xF 15");
  deepStrictEqual([...findAll([n("5")], P.string)], []);
  deepStrictEqual(rewrite([n("5")], (it: unknown) => it === "5" ? "6" : it), [
    n("5"),
  ]);
});

Deno.test("a document respells a number that becomes another Numeral", () => {
  strictEqual(
    readSexpDocument("(a 5) ; c").write([[s("a"), n("5.0")]]),
    "(a 5.0) ; c",
  );
  const { data, write } = readSexpDocument("(7 ; a\n 7.0 ; b\n)", {
    numerals: true,
  });
  strictEqual(write([(data[0] as []).toReversed()]), "(7.0 ; b\n 7 ; a\n)");
});

Deno.test("a name has bars only where Guile or R7RS would read it as something else", () => {
  const bare = ["a'b", "a,b", "a{b", "a`b", "a#b", "1+", "@a"];
  strictEqual(writeSexp(bare.map(s)), `(${bare.join(" ")})`);
  const quoted = [
    "",
    ".",
    "'a",
    ",a",
    "`a",
    "#a",
    "a b",
    "a(b",
    "a[b",
    "a;b",
    'a"b',
    "1.0",
  ];
  for (const name of quoted) strictEqual(writeSexp(s(name)), `|${name}|`);
});
