import { deepStrictEqual, strictEqual } from "node:assert/strict";
import { isMatch, rewrite } from "../../../match/mod.ts";
import {
  Numeral,
  readSexp,
  readSexpDocument,
  schemePattern,
  schemeRule,
  sexp,
  sxmlPattern,
  writeSexp,
} from "../../../match/sexp/mod.ts";

function writes(datum: unknown, text: string) {
  strictEqual(writeSexp(datum), text);
  deepStrictEqual(datum, readSexp(text));
}

Deno.test("a number in a template is plain, and is written as it stands", () => {
  writes(sexp`(/ ${2} 2.0)`, "(/ 2 2.0)");
  writes(sexp`(1 1.0 #xFF 2.50 1e3 -0.0 +5)`, "(1 1.0 #xFF 2.50 1e3 -0.0 +5)");
  writes(sexp`(#(1.0) (a . 2.0) '3.0)`, "(#(1.0) (a . 2.0) (quote 3.0))");
  writes(sexp`(${[2, 2]} ... 2.0 (${[2]} 2.0) ...)`, "(2 2 2.0 (2 2.0))");
  strictEqual(sexp`2.0`, 2);
  strictEqual(sexp`(,@${[]} . 2.0)`, 2);
});

Deno.test("a spliced list brings its spellings", () => {
  const list = sexp`(1.0 2)`;
  writes(sexp`(,@${list} ${list} ... . ${list})`, "(1.0 2 1.0 2 1.0 2)");
  writes(sexp`(a . ${sexp`(1.0 . 2.0)`})`, "(a 1.0 . 2.0)");
  writes(sexp`((${[0]} ${sexp.one(list)}) ...)`, "((0 (1.0 2)))");
});

Deno.test("a number in a rule keeps its spelling through later rules", () => {
  const rules = [
    schemeRule("('half x)", "(/ x 2.0)"),
    schemeRule("('/ a b ...)", "(div (a b) ...)"),
  ];
  const rule = (form: unknown) => rules[0]!(form) ?? rules[1]!(form);
  writes(
    rewrite(readSexp("(half (half 3))"), rule),
    "(div ((div (3 2.0)) 2.0))",
  );
  const deep = sexp`(a (a (a (a (a (a (a (a (a (a (at 1.0)))))))))))`;
  writes(schemeRule("(_ *** ('at n))", "(found n)")(deep), "(found 1.0)");
});

Deno.test("a rule whose whole result is a number keeps its spelling", () => {
  deepStrictEqual(schemeRule("'two", "2.0")(sexp`two`), new Numeral("2.0"));
  deepStrictEqual(schemeRule("(_ n)", "n")(sexp`(id 2.0)`), new Numeral("2.0"));
  strictEqual(schemeRule("'two", "2")(sexp`two`), 2);
  const { data, write } = readSexpDocument("(* two x)\n");
  strictEqual(write(rewrite(data, schemeRule("'two", "2.0"))), "(* 2.0 x)\n");
});

Deno.test("the built-in predicates take a Numeral for a number", () => {
  const passed = (text: string) =>
    ["number?", "integer?", "even?", "odd?", "symbol?"].filter((name) =>
      isMatch(new Numeral(text), schemePattern(`(? ${name})`))
    ).join(" ");
  strictEqual(passed("2.5"), "number?");
  strictEqual(passed("2.0"), "number? integer? even?");
  strictEqual(passed("-3"), "number? integer? odd?");
  strictEqual(passed("3d0"), "number? integer? odd?");
  strictEqual(passed("9007199254740993"), "number? integer? odd?");
});

Deno.test("a Numeral in a pattern that is data matches its own spelling", () => {
  const read = (text: string) => readSexp(text, { numerals: true });
  for (
    const pattern of [
      schemePattern(read("('p 1.0)")),
      sxmlPattern(read("(p 1.0)")),
    ]
  ) {
    strictEqual(isMatch(read("(p 1.0)"), pattern), true);
    strictEqual(isMatch(read("(p 1)"), pattern), false);
  }
});

Deno.test("a number in a pattern's text matches no Numeral", () => {
  const form = readSexp("(* x 1)", { numerals: true });
  strictEqual(isMatch(form, schemePattern("('* x 1)")), false);
  const isOne = (n: unknown) => n instanceof Numeral && Number(n) === 1;
  strictEqual(
    isMatch(form, schemePattern("('* x (? one?))", { "one?": isOne })),
    true,
  );
});
