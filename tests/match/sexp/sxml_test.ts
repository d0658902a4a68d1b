import { deepStrictEqual, strictEqual, throws } from "node:assert/strict";
import { $, explain, MatchError, NEXT, P } from "../../../match/mod.ts";
import {
  readSexp,
  sxmlMatcher,
  sxmlPattern,
  writeSexp,
} from "../../../match/sexp/mod.ts";
import vectors from "../../data/sxml_match.json" with { type: "json" };
import { type Case, testCases, testEngines } from "./_engines.ts";

testCases(
  "sxmlPattern agrees with Guile",
  sxmlPattern,
  vectors.map((v) => [v.pattern, v.datum, v.bindings] as unknown as Case),
);

testCases("SXML: attributes, wherever they stand", sxmlPattern, [
  ["(a ,c ...)", "(a 1 (@ (k 2)) 3)", { c: "(1 3)" }],
  ["(a (@ (k ,k) . ,r) 1)", "(a (@ (i 1) (@ (n 0))) 1 (@ (k 2) (j 3) (k 4)))", {
    k: "2",
    r: "((i 1) (j 3))",
  }],
  ["(a (@ (k (,k 'none)) (j (,j #f))))", "(a)", { k: "none", j: "#f" }],
  ["(a (@ (k (,k 1))))", "(a (@ (k #f)))", { k: "#f" }],
  ["(a (@ (k ,k)))", "(a (@ (k) 1))", null],
  ["(a (@ (k #\\x)) 1/2 #t)", "(a (@ (k #\\x)) 1/2 #t)", {}],
]);

testCases("SXML: nodes, and lists of them", sxmlPattern, [
  [",x", "(a)", { x: "(a)" }],
  ['"t"', '"t"', {}],
  ["(a . ,r)", "(a . 1)", null],
  ["(a . ,r)", '"a"', null],
  ["(list ,x ...)", "(a 1)", null],
  ["(a (list ,x))", "(a (list 1))", { x: "1" }],
  ["(a ,_ ,_ ... (b ,x) ,_ ...)", "(a 1 2 (b 3) 4)", { x: "3" }],
  ["(a (@ (k ,x)) ,x)", "(a (@ (k 1)) 2)", null],
]);

testEngines("sxmlPattern calls a function once the rest has matched", (run) => {
  const seen: unknown[] = [];
  const f = (n: number) => (seen.push(n), [n, -n]);
  const pattern = sxmlPattern("(a ,k ,(f -> x y) ... (end))", { f });
  strictEqual(run(pattern, readSexp("(a 0 1 2 (other))")), undefined);
  deepStrictEqual(run(pattern, readSexp("(a 0 3 4 (end))")), {
    k: 0,
    x: [3, 4],
    y: [-3, -4],
  });
  deepStrictEqual(seen, [3, 4]);
});

Deno.test("explain counts an element's @ list in its path", () => {
  const pattern = sxmlPattern("(a 1 (b 2))");
  deepStrictEqual(explain(readSexp("(a (@) 1 (b 3))"), pattern)?.path, [3, 1]);
  strictEqual(
    explain(readSexp("(a)"), sxmlPattern("(a (@ (k 1)))"))?.expected,
    "an element with the attribute k",
  );
});

testEngines("a catamorphism binds the matcher's own result", () => {
  const evaluate = sxmlMatcher()
    .returns<number>()
    .with(
      "(+ ,(terms) ...)",
      ({ terms }) => (terms as number[]).reduce((a, b) => a + b, 0),
    )
    .with(
      "(neg (@ (by (,(by) 1))) ,(x))",
      ({ by, x }) => -Number(by) * Number(x),
    )
    .with(P.number, (_, n) => n as number)
    .orThrow();
  const total: number = evaluate(
    readSexp("(+ 1 (neg 2) (neg (@ (by (+ 5 5))) 3))"),
  );
  strictEqual(total, -31);
  throws(() => evaluate(readSexp("(+ (* 1))")), MatchError);
});

testEngines("a catamorphism has any number of names, at any depth", () => {
  const seen: unknown[] = [];
  const scope = {
    both: (n: number) => [n, -n],
    note: (x: unknown) => seen.push(x),
    text: writeSexp,
  };
  const f = sxmlMatcher(scope)
    .with("(t (r ,(both -> p n) ...) ...)", (bindings) => bindings)
    .with("(u ,k . ,(text -> rest))", (bindings) => bindings)
    .with("(v ,(note ->) ...)", (node) => node)
    .with("(w ,(note -> a b))", () => "unreached")
    .orUndefined();
  deepStrictEqual(f(readSexp("(t (r 1 2) (r))")), {
    p: [[1, 2], []],
    n: [[-1, -2], []],
  });
  deepStrictEqual(f(readSexp("(u 1 2 3)")), { k: 1, rest: "(2 3)" });
  deepStrictEqual(f(readSexp("(v 1 2)")), readSexp("(v 1 2)"));
  deepStrictEqual(seen, [1, 2]);
  throws(
    () => f(readSexp("(w 1)")),
    /TypeError.*array of 2 values, received 3/,
  );
});

testEngines("a catamorphism runs once, for the clause that is taken", () => {
  const log: unknown[] = [];
  const f = sxmlMatcher({ f: (x: unknown) => log.push(x) })
    .with("(a ,(f -> x) 0)", () => "mismatch")
    .with("(a ,(f -> x) ,k)", (seen) => !log.push(seen), () => "refused")
    .with("(b ,(f -> y))", "(a ,(f -> x) ... ,(f -> y))", (b) => b)
    .orThrow();
  deepStrictEqual(f(readSexp('(a "p" "q")')), { x: [2], y: 3 });
  deepStrictEqual(log, [{ k: "q" }, "p", "q"]);
});

testEngines("each end of a chain recurs into itself, with the extras", () => {
  const base = sxmlMatcher<[unit: string]>()
    .with("(skip ,x)", () => NEXT)
    .with("(a ,(x))", ({ x }) => `<${x}>`);
  const plain = base.otherwise((node, unit) => `${node}${unit}`);
  const strict = base.with($("n", P.number), () => "n").exhaustive();
  const tree = readSexp("(a (a 1))");
  deepStrictEqual([plain(tree, "px"), strict(tree, "")], ["<<1px>>", "<<n>>"]);
  throws(() => strict(readSexp("(skip 1)"), ""), MatchError);
});

Deno.test("a malformed SXML pattern is an error that names the cause", () => {
  const faults = {
    "(a b)": "b is neither a variable, as ,b is",
    "(a ...)": "... must follow a pattern",
    "((a))": "an element must be written as",
    "(a . b)": "an element must be written as",
    "(a ,@b)": "a run must be written as",
    "(a ,b ... . ,c)": "cannot follow a run",
    "(a 1 (@))": "must directly follow a tag",
    "(a (@ (k v)))": "an attribute must be written as",
    "(a (@ ,r ...))": "an attribute must be written as",
    "(a (@ (k (,x (f)))))": "a default must be a literal",
    "(a ,1)": "must be written as ,name",
    "(a ,((lambda) -> x))": "with the function in scope",
    "(a ,(g -> x))": "g is not in scope",
    "(a ,x ,(x))": "x is bound twice",
  };
  for (const [source, cause] of Object.entries(faults)) {
    throws(
      () => sxmlMatcher().with(source, () => 1),
      (error) => error instanceof TypeError && error.message.includes(cause),
      source,
    );
  }
  throws(() => sxmlPattern("(a ,(x))"), /only sxmlMatcher/);
  throws(() => sxmlMatcher(new Map()), /scope must be/);
  throws(
    () => sxmlMatcher().with("(a)", 1 as never),
    /handler must be a function/,
  );
});

Deno.test("returns types a handler's generic call", () => {
  const tags = sxmlMatcher().returns<Set<string>>()
    .with("(p ,_ ...)", () => new Set())
    .otherwise(() => new Set(["other"]));
  deepStrictEqual<Set<string>>(tags(readSexp("(p)")), new Set());
  deepStrictEqual(tags(readSexp("(a)")), new Set(["other"]));
});
