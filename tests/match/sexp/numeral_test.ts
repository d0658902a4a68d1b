import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import { equal, findAll, isMatch, P, rewrite } from "../../../match/mod.ts";
import {
  bpmPattern,
  Numeral,
  readSexp,
  readSexpDocument,
  readSexps,
  schemePattern,
  schemeRule,
  type Sexp,
  sexp,
  type SexpDialect,
  sxmlPattern,
  writeSexp,
} from "../../../match/sexp/mod.ts";
import { testEngines } from "./_engines.ts";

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
  const data: Sexp[] = readSexps("1/3 #u8(1) a", { numerals: true });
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
});

Deno.test("numerals: false gives plain numbers", () => {
  deepStrictEqual(readSexps("3.0 #e1.5", { numerals: false }), [3, 1.5]);
  const options = { numerals: false, dialect: "common-lisp" } as const;
  deepStrictEqual(readSexps("0.1d0 3.14159265", options), [0.1, 3.14159265]);
});

Deno.test("a Numeral works in arithmetic and in JSON, and is no P.number", () => {
  const three = readSexp("3.0") as number;
  strictEqual(three + 1, 4);
  strictEqual(JSON.stringify([three, n("0.1d0")]), "[3,0.1]");
  ok(!isMatch(three as unknown, P.number));
});

Deno.test("a number in a template or a rule reads as in a file", () => {
  deepStrictEqual(
    sexp`(${2} 2.0 2.50 #xFF #(1e3) . 1.0)`,
    readSexp("(2 2.0 2.5 255 #(1e3) . 1.0)"),
  );
  deepStrictEqual(sexp`2.0`, n("2.0"));
  deepStrictEqual(schemeRule("'two", "2.0")(s("two")), n("2.0"));
  strictEqual(
    writeSexp(sexp`(2. #e1.0 1e3 0.5d0)`, { dialect: "common-lisp" }),
    "(2.0 1 1e3 0.5d0)",
  );
});

Deno.test("the built-in predicates take a Numeral for a number", () => {
  const passed = (text: string) =>
    ["number?", "integer?", "even?", "odd?", "symbol?"].filter((name) =>
      isMatch(n(text), schemePattern(`(? ${name})`))
    ).join(" ");
  strictEqual(passed("2.5"), "number?");
  strictEqual(passed("2.0"), "number? integer? even?");
  strictEqual(passed("3d0"), "number? integer? odd?");
  strictEqual(passed("9007199254740993"), "number? integer? odd?");
});

testEngines(
  "a number in a pattern matches by its value and exactness",
  (run) => {
    const groups = [
      ["1", "#x1", "#e1.0", "+1"],
      ["1.0", "1.", "#i1", "1e0"],
      ["1.5", "1.50", "#i3/2"],
      ["#e1.5", "#e15e-1"],
      ["9007199254740993", "#x20000000000001"],
      ["+nan.0"],
      ["0", "-0"],
      ["0.0"],
      ["-0.0", "-0."],
    ];
    for (
      const [source, own] of groups.flatMap((own) =>
        own.map((it) => [it, own] as const)
      )
    ) {
      const text: string = `(${source})`;
      for (const token of groups.flat()) {
        for (const numerals of [undefined, true]) {
          const number = readSexp(token, { numerals });
          const results = [
            run(schemePattern(text), [number]),
            run(schemePattern(readSexp(text, { numerals })), [number]),
            run(bpmPattern(text), [number]),
            run(sxmlPattern(`(p ${source})` as string), [s("p"), number]),
          ];
          deepStrictEqual(
            results.map(Boolean),
            Array(4).fill(own.includes(token)),
            `${source} on ${token}`,
          );
        }
      }
    }
    const lisp = { dialect: "common-lisp" } as const;
    ok(run(bpmPattern("0.1d0", lisp), readSexp("1D-1", lisp)));
    ok(!run(bpmPattern("0.1d0", lisp), 0.1));
  },
);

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
