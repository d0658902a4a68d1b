// Data keep their meaning when they are read and written with no option but the dialect.
import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import { isMatch, rewrite } from "../../../match/mod.ts";
import {
  bpmPattern,
  Numeral,
  readSexp,
  readSexpDocument,
  readSexps,
  schemePattern,
  schemeRule,
  sexp,
  type SexpDialect,
  writeSexp,
} from "../../../match/sexp/mod.ts";

const s = Symbol.for;
const guile = { dialect: "guile" } as const;
const lisp = { dialect: "common-lisp" } as const;
const kicad = { dialect: "kicad" } as const;

function again(text: string, dialect: SexpDialect): string {
  return readSexps(text, { dialect })
    .map((form) => writeSexp(form, { dialect, width: Infinity })).join(" ");
}

function keeps(dialect: SexpDialect, ...texts: string[]) {
  for (const text of texts) strictEqual(again(text, dialect), text);
}

Deno.test("a number keeps its exactness and its precision", () => {
  for (const dialect of ["scheme", "guile"] as const) {
    keeps(dialect, "(/ 1.0 3)", "#e1.5 1e3 2. #i1 0.0 -0.0 1/2 1d0 +i");
    strictEqual(again("2.50 #xFF #e2.0", dialect), "2.5 255 2");
  }
  keeps(
    "common-lisp",
    "(/ 1 3.0d0)",
    "0.1d0 3.14159265 1.5f0 2.0 1e10 1l0 1d-50",
  );
  strictEqual(again("2.50 5. #xFF", "common-lisp"), "2.5 5 255");
});

Deno.test("a string is written so that Guile and R7RS both read it", () => {
  strictEqual(writeSexp("\f"), '"\f"');
  strictEqual(writeSexp("\x1b[0m\0\n"), '"\x1b[0m\0\\n"');
  strictEqual(writeSexp("\f\x1b;\0", guile), String.raw`"\x0c\x1b;\x00"`);
});

Deno.test("the dialect guile reads as Guile does by default", () => {
  keeps(
    "guile",
    "#{two words}#",
    "#:#{a b}# #{}# #{1}# #{1/2}# #{a|b}# #vu8(1)",
  );
  deepStrictEqual(readSexps("#{two words}# |a b|", guile), [
    s("two words"),
    s("|a"),
    s("b|"),
  ]);
  strictEqual(writeSexp(s("a }#\\"), guile), String.raw`#{a \x7d;#\x5c;}#`);
  strictEqual(readSexp(String.raw`"\x1b;\01"`, guile), "\x1b;\x001");
  strictEqual(readSexp('"a\\\n  b"', guile), "a  b");
  strictEqual(readSexp('#!r6rs "\\x1b;\\\n  b"', guile), "\x1bb");
});

Deno.test("a symbol that looks like other syntax stays a symbol", () => {
  keeps(
    "scheme",
    "|1/2| |+i| |1d0| |#:a| #:|a b| |5e999|",
    String.raw`|\\1/2|`,
  );
  ok(
    isMatch(
      readSexp("(|1/2| 1/2)"),
      schemePattern("((? symbol?) (? number?))"),
    ),
  );
  keeps(
    "common-lisp",
    "(a quasiquote b) (quasiquote b) `(unquote ,a unquote b) (a . `b) `(a . ,b)",
    "|𝟃| 𝟃 |٣| ٣",
  );
  const { data, write } = readSexpDocument("(A QUASIQUOTE B)", lisp);
  strictEqual(write([(data[0] as unknown[]).with(2, 1)]), "(A QUASIQUOTE 1)");
});

Deno.test("a KiCad name that looks like a number keeps its spelling", () => {
  keeps(
    "kicad",
    "(pad 1.10 smd) (rev 1.0) (net 3 +5) (pad .5 1e3 2.) (tstamp 5E10)",
  );
  deepStrictEqual(readSexp("(pad 1.1 1.10)", kicad), [
    s("pad"),
    1.1,
    s("1.10"),
  ]);
  const { data, write } = readSexpDocument("(pad 1.1) (pad 1.10)", kicad);
  const changed = data.map((form) =>
    schemeRule("('pad 1.1)", "(pad 2)")(form) ?? form
  );
  strictEqual(write(changed), "(pad 2) (pad 1.10)");
  strictEqual(write([[s("pad"), s("1.20")]]), "(pad 1.20)");
  // Under any other head, the name would read back as a length.
  throws(() => writeSexp([s("at"), s("1.10")], kicad), /no spelling in KiCad/);
  throws(
    () => write([data[0], (data[1] as unknown[]).with(0, s("at"))]),
    TypeError,
  );
});

Deno.test("the pattern 0 matches KiCad's -0, and not Scheme's inexact -0.0", () => {
  const origin = schemePattern("('at 0 0)");
  ok(isMatch(readSexp("(at -0 -0.000)", kicad), origin));
  ok(!isMatch(readSexp("(at 0 -0.0)"), origin));
  keeps("kicad", "(pad -0 smd)");
});

Deno.test("a KiCad length is a plain number, however it is spelt", () => {
  deepStrictEqual(
    readSexp("(at 1e-05 .5 0.150 2.0 -.5 +1 3. 1E+2 -0.000)", kicad),
    [s("at"), 0.00001, 0.5, 0.15, 2, -0.5, 1, 3, 100, 0],
  );
});

Deno.test("a file of KiCad or Common Lisp needs its dialect", () => {
  const texts = [
    ["kicad", "(kicad_pcb (pad 01 D[0]))"],
    ["kicad", '\ufeff(footprint "R" (net #PWR))'],
    ["kicad", "(module R_0603 (layer F.Cu))"],
    ["kicad", "(fp_lib_table\n)"],
    ["common-lisp", ";;; A file.\n(IN-PACKAGE :a) #+sbcl (b)"],
    ["common-lisp", "(f) (cl:defpackage #:a)"],
  ];
  for (const [dialect, text] of texts) {
    for (const read of [readSexps, readSexpDocument]) {
      throws(
        () => read(text!),
        RegExp(`SexpSyntaxError: .* dialect: "${dialect}"`),
      );
    }
  }
  readSexps(
    "(module a (b)) (export a) (f (footprint 1)) '(in-package a) (footprints)",
  );
  readSexps("(footprint 1)", { dialect: "scheme" });
  ok(isMatch([s("footprint"), 1], bpmPattern("(footprint _n)")));
  strictEqual(writeSexp(sexp`(in-package a)`), "(in-package a)");
});

Deno.test("in KiCad, a string may not run straight into a token", () => {
  throws(
    () => readSexp('(parser (string_quote ") (host_cad "X"))', kicad),
    {
      name: "SexpSyntaxError",
      reason: /runs straight into a token/,
      column: 23,
    },
  );
  deepStrictEqual(readSexp('("a"("b"))', kicad), ["a", ["b"]]);
});

Deno.test("a document never gives a number the exactness of another", () => {
  const written = (text: string, change: (form: unknown[]) => unknown) => {
    const { data, write } = readSexpDocument(text);
    return write([change(data[0] as unknown[])]);
  };
  strictEqual(written("(* x 2.0)", () => [s("expt"), s("x"), 2]), "(expt x 2)");
  strictEqual(written("(/ 7 7.0)", ([f, a, b]) => [f, b, a]), "(/ 7.0 7)");
  strictEqual(
    written("(list 1 1.0 2)", (list) => (list.splice(1, 1), list)),
    "(list 1.0 2)",
  );
  const rule = schemeRule("('size x)", "0");
  strictEqual(
    written("(ref v (size 0.0))", (form) => rewrite<unknown>(form, rule)),
    "(ref v 0)",
  );
  strictEqual(written("(f 2)", ([f]) => [f, new Numeral("2.0")]), "(f 2.0)");
});
