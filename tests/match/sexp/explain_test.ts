import { strictEqual, throws } from "node:assert/strict";
import { destructure, explain, match, P } from "../../../match/mod.ts";
import {
  bpmPattern,
  readSexp,
  schemePattern,
  sxmlPattern,
} from "../../../match/sexp/mod.ts";

const LET = "('let ((n v) ...) body)";

Deno.test("explain speaks Scheme about a Scheme pattern", () => {
  for (
    const [pattern, datum, message] of [
      [LET, "(let ((x 1) (y)) x)", "at [1][1]: expected (n v), found (y)"],
      [LET, "(lett () x)", "at [0]: expected let, found lett"],
      [LET, "(let ())", `expected ${LET}, found (let ())`],
      ["(a b . c)", "(x)", "expected (a b . c), found (x)"],
      ["#(a b)", "#(x)", "at .items: expected (a b), found (x)"],
      ["(#t #\\a)", "(#t #\\b)", "at [1]: expected #\\a, found #\\b"],
      ["((or 'a 'b))", "(c)", "at [0]: expected a or b, found c"],
      ["(or ('a x) ('b y))", "(c 1)", "at [0]: expected a or b, found c"],
      ["`(a (,x b))", "(a (1))", "at [1]: expected (,x b), found (1)"],
      ["'(a (b c))", "(a (b))", "at [1]: expected (b c), found (b)"],
      [
        "((? number?) ...)",
        "(1 (a))",
        "at [1]: expected a value that passes number?, found (a)",
      ],
    ]
  ) {
    strictEqual(
      explain(readSexp(datum!), schemePattern(pattern))?.message,
      message,
    );
  }
});

Deno.test("explain speaks Scheme about the other notations", () => {
  strictEqual(
    explain(readSexp("(f (1))"), bpmPattern("(f (_a _b))"))?.message,
    "at [1]: expected (_a _b), found (1)",
  );
  strictEqual(
    explain(readSexp("(p a b)"), sxmlPattern("(p ,a)"))?.message,
    "expected (p ,a), found (p a b)",
  );
});

Deno.test("a MatchError speaks Scheme about a Scheme pattern", () => {
  const form = readSexp("(let ((x 1) (y)) x)");
  throws(
    () => destructure(form, schemePattern(LET)),
    /at \[1\]\[1\], expected \(n v\), found \[…\]$/,
  );
  throws(
    () =>
      match(readSexp("(do 1 2 3)")).with(schemePattern(LET), () => 1).orThrow(),
    /Cannot match \[Symbol\(do\), …\]/,
  );
});

Deno.test("a pattern whose scope is made anew keeps its words", () => {
  for (let call = 0; call < 2; call++) {
    const pattern = schemePattern("((? ok?) (n v))", { "ok?": () => true });
    strictEqual(
      explain(readSexp("(1 (y))"), pattern)?.message,
      "at [1]: expected (n v), found (y)",
    );
  }
});

Deno.test("the pattern around a notation keeps JavaScript's words", () => {
  const pattern = [P.number, schemePattern("(a b)")] as const;
  strictEqual(
    explain([true, []], pattern)?.message,
    "at [0]: expected number, found true",
  );
  strictEqual(
    explain([1, [true]], pattern)?.message,
    "at [1]: expected (a b), found (#t)",
  );
  strictEqual(
    explain([1, { a: 1 }], pattern)?.message,
    "at [1]: expected (a b), found { a: 1 }",
  );
});
