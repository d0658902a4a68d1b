import { deepStrictEqual, strictEqual, throws } from "node:assert/strict";
import {
  $,
  compile,
  explain,
  matcher,
  overload,
  P,
} from "../../../match/mod.ts";
import {
  Dotted,
  readSexp,
  schemePattern,
  SexpSyntaxError,
} from "../../../match/sexp/mod.ts";
import vectors from "../../data/scheme_match.json" with { type: "json" };
import { type Case, testCases, testEngines } from "./_engines.ts";

const s = Symbol.for;

testCases(
  "schemePattern agrees with Guile",
  schemePattern,
  vectors.map((v) => [v.pattern, v.datum, v.bindings] as unknown as Case),
);

testCases("variables and literals", schemePattern, [
  ["((var and) (var ...) (var _))", "(1 2 3)", {
    and: "1",
    "...": "2",
    _: "3",
  }],
  ["(x (var x))", "(1 2)", null],
  ["(__proto__ toString)", "(1 2)", { ["__proto__"]: "1", toString: "2" }],
  ["(#\\a #u8(1) #nil 1e400 1/3 #:k)", "(#\\a #u8(1) #nil 1e400 1/3 #:k)", {}],
  ["(#:key x)", "(#:other 1)", null],
  ["1/3", "1/4", null],
  ["#\\a", '"a"', null],
  ["('... 'and '(x ... . #(_)))", "(... and (x ... . #(_)))", {}],
  ["'(x _)", "(x y)", null],
  ["(not 1 2)", "2", null],
  ["(not 1 2)", "3", {}],
  ["(and)", "1", {}],
  ["(or)", "1", null],
  ["(or (x) #(y))", "#(1)", { y: "1" }],
]);

testCases(
  "var, object and struct are variables after the head",
  schemePattern,
  [
    ["('define var val)", "(define x 1)", { var: "x", val: "1" }],
    ["(name object)", "(1 2)", { name: "1", object: "2" }],
    ["(a struct b . var)", "(1 2 3)", {
      a: "1",
      struct: "2",
      b: "3",
      var: "()",
    }],
    ["(a var ...)", "(1 2)", { a: "1", var: "(2)" }],
    ["#((? symbol? var) object)", "#(a 1)", { var: "a", object: "1" }],
    ["(a . (var and))", "(1 2)", { a: "1", and: "(2)" }],
  ],
);

testEngines("a tail may still be a record of a class in scope", (run) => {
  const pattern = schemePattern("(_ . (object Error (message m)))", { Error });
  deepStrictEqual(run(pattern, new Dotted([1], new Error("x"))), { m: "x" });
});

testCases(
  "the dialect guile has none of SRFI 204's words",
  (source) => schemePattern(source, {}, { dialect: "guile" }),
  [
    ["((var val) ...)", "((x 1))", { var: "(x)", val: "(1)" }],
    ["(object (struct))", "(1 (2))", { object: "1", struct: "2" }],
    ["(a **1 =.. *..)", "(1 2 3 4)", {
      a: "1",
      "**1": "2",
      "=..": "3",
      "*..": "4",
    }],
    ["(var *** 1)", "(a 1)", { var: "(a)" }],
    ["(a ..1)", "()", null],
  ],
);

testEngines("P.maybe gives lambda* its optionals before keywords", () => {
  const f = overload()
    .with(
      [
        $("foo"),
        P.maybe($("bar", P.number), () => 2),
        P.optional({ baz: P.optional($("baz"), () => 0) }, () => ({})),
      ],
      ({ foo, bar, baz }) => [foo, bar, baz],
    )
    .orThrow();
  deepStrictEqual([f(1, { baz: 3 }), f(1, 5, { baz: 3 }), f(1)], [[1, 2, 3], [
    1,
    5,
    3,
  ], [1, 2, 0]]);
});

testCases("tails, on proper and dotted lists", schemePattern, [
  ["((left . right) ...)", "((a . 1) (b 2))", {
    left: "(a b)",
    right: "(1 (2))",
  }],
  ["(a b . c)", "(1 . 2)", null],
  ["(a . _)", "()", null],
  ["(a . (? number? n))", "(1 . 2)", { a: "1", n: "2" }],
  ["(a . (and r (b . c)))", "(1 2 . 3)", {
    a: "1",
    r: "(2 . 3)",
    b: "2",
    c: "3",
  }],
  ["(a . (or () (_)))", "(1 2)", { a: "1" }],
  ["(a . #(b))", "(1 . #(2))", { a: "1", b: "2" }],
  ["(a . (b *** 3))", "(1 2 3)", { a: "1", b: "(2)" }],
]);

testCases("runs", schemePattern, [
  [
    "((heads ... ((tails ...) . rest)) ...)",
    "((a b ((1 2) x y)) (c ((3) z)))",
    {
      heads: "((a b) (c))",
      tails: "((1 2) (3))",
      rest: "((x y) (z))",
    },
  ],
  ["(a b *.. 2 4 c)", "(1 2 3 4)", { a: "1", b: "(2 3)", c: "4" }],
  ["(a b *.. 2 4 c)", "(1 2 3)", null],
  ["(a b *.. 2 4 c)", "(1 2 3 4 5 6 7)", null],
  ["(a =.. 2 3)", "(1 2 3)", { a: "(1 2)" }],
  ["(a =.. 2)", "(1 2 3)", null],
  ["(a =.. 0)", "()", { a: "()" }],
  ["(a **1 b)", "(1 2)", { a: "(1)", b: "2" }],
  ["(a **1 b)", "(1)", null],
  ["#((a b) ..1 c)", "#((1 2) (3 4) 5)", { a: "(1 3)", b: "(2 4)", c: "5" }],
  ["(a ... 0 b ...)", "(1 0 2 0 3)", { a: "(1 0 2)", b: "(3)" }],
  ["(x x ...)", "(1 1 1)", { x: "1" }],
  ["(x x ...)", "(1 1 2)", null],
  ["((x ...) (x ...))", "((1 2) (1 2))", { x: "(1 2)" }],
]);

testCases("quasi-patterns", schemePattern, [
  ["`(a ,@xs d)", "(a b c d)", { xs: "(b c)" }],
  ["`(a ,@xs d)", "(a d)", { xs: "()" }],
  ["`(a ,@(k . v))", "(a (b . 1) (c . 2))", { k: "(b c)", v: "(1 2)" }],
  ["`#(a ,x ,@y)", "#(a 1 2)", { x: "1", y: "(2)" }],
  ["`(a . ,x)", "(a . 1)", { x: "1" }],
  ["`(,x . b)", "(1 . b)", { x: "1" }],
  ["`(and _ ... ',x)", "(and _ ... '1)", { x: "1" }],
  ["`(_ ,x)", "(a 1)", null],
  ["`(a `(b ,x))", "(a `(b 1))", { x: "1" }],
  ["`,x", "1", { x: "1" }],
]);

testCases("tree search", schemePattern, [
  ["(p *** 7)", "(a (b 1) (c (d 7) . e))", { p: "(a c d)" }],
  ["(p *** 7)", "(7 #(7) . 7)", null],
  ["('a *** 7)", "(a (b 7))", null],
]);

testEngines("each built-in predicate accepts its own kind", (run) => {
  const data = readSexp(
    '(1 -2 1.5 9007199254740993 "s" a #f #\\a () (1) (1 . 2) #(1) #nil #:k 1/2 1e400 1+2i -i 1+ 1/0)',
  ) as unknown[];
  const accepted = {
    "number?": "(1 -2 1.5 9007199254740993 1/2 1e400 1+2i -i)",
    "integer?": "(1 -2 9007199254740993)",
    "even?": "(-2)",
    "odd?": "(1 9007199254740993)",
    "string?": '("s")',
    "symbol?": "(a 1+ 1/0)",
    "keyword?": "(#:k)",
    "boolean?": "(#f)",
    "char?": "(#\\a)",
    "null?": "(())",
    "pair?": "((1) (1 . 2))",
    "list?": "(() (1))",
    "vector?": "(#(1))",
  };
  for (const [name, expected] of Object.entries(accepted)) {
    for (const source of [`(? ${name})`, `(= ${name} #t)`]) {
      const pattern = schemePattern(source);
      deepStrictEqual(data.filter((d) => run(pattern, d)), readSexp(expected));
    }
  }
});

testCases("the built-in views fail where Scheme's raise", schemePattern, [
  ["(and (= car a) (= cdr d))", "(1 2 . 3)", { a: "1", d: "(2 . 3)" }],
  ["(= car _)", "()", null],
  ["(= cdr _)", "#(1)", null],
  ["(= length _)", '"text"', null],
  ["(= length _)", "(1 . 2)", null],
  ["(? car)", "(0)", {}],
  ["(? car)", "(#f)", null],
]);

testEngines("the scope comes before what is built in", (run) => {
  const scope = Object.create({ length: (text: string) => text.length });
  scope["even?"] = (text: string) => text === "even";
  const pattern = schemePattern("(? even? (= length n))", scope);
  deepStrictEqual(run(pattern, "even"), { n: 4 });
  strictEqual(run(pattern, 2), undefined);
});

testEngines("a predicate sees the bindings made so far", (run) => {
  const pattern = schemePattern("(low (? above?))", {
    "above?": (n: number, { low }: { low: number }) => n > low,
  });
  deepStrictEqual(run(pattern, [1, 2]), { low: 1 });
  strictEqual(run(pattern, [2, 1]), undefined);
});

testEngines("a pattern may be data, and any string is text", (run) => {
  deepStrictEqual(run(schemePattern([s("x"), "x"]), [1, "x"]), { x: 1 });
  deepStrictEqual(run(schemePattern("x"), 1), { x: 1 });
  deepStrictEqual(run(schemePattern([/a/, { k: 1 }]), [/a/, { k: 1 }]), {});
  strictEqual(run(schemePattern([{ k: 1 }]), [{ k: 1, more: 2 }]), undefined);
});

Deno.test("a Scheme pattern nests in others, and shares their variables", () => {
  const f = matcher<unknown>()
    .with(
      { id: $("x"), forms: [P.many(schemePattern("('use x)"))] },
      () => "all",
    )
    .with(schemePattern("(_ . tail)"), ({ tail }) => tail)
    .otherwise(() => "other");
  strictEqual(f({ id: 1, forms: readSexp("((use 1) (use 1))") }), "all");
  strictEqual(f({ id: 1, forms: readSexp("((use 1) (use 2))") }), "other");
  strictEqual(f(readSexp("(1 . 2)")), 2);
});

Deno.test("a proper list compiles as the array pattern does", () => {
  strictEqual(
    compile(schemePattern("('f x (y _) ...)")).source,
    compile([s("f"), $("x"), P.many([$("y"), P.and()])]).source,
  );
});

Deno.test("explain finds a failure in a tail", () => {
  const path = (pattern: string, datum: string) =>
    explain(readSexp(datum), schemePattern(pattern))?.path;
  deepStrictEqual(path("(_ _ . '(a (b)))", "(1 2 a (c))"), [3, 0]);
  deepStrictEqual(path("(_ . 'a)", "(1 . b)"), ["tail"]);
  deepStrictEqual(path("(_ . 'a)", "(1 b)"), []);
});

Deno.test("a malformed pattern is an error that shows the sub-pattern", () => {
  const faults = {
    "(... a)": "(pattern ...)",
    "(a ... ...)": "(pattern ...)",
    "(a ... . b)": "cannot follow a run",
    "(a ... b quote c)": "cannot follow a run",
    "(a =.. b)": "whole numbers",
    "(a *.. 1)": "whole numbers",
    "(a =.. -1)": "whole numbers",
    "(a *.. 3 2)": "min, 3, is above max, 2",
    "(a *** b c)": "(head *** pattern)",
    "(*** b)": "(head *** pattern)",
    "(not)": "(not pattern",
    "(and a . b)": "(and pattern",
    "(or a ...)": "(pattern ...)",
    "(quote a b)": "(quote datum)",
    "(var 1)": "(var name)",
    "(a = b)": "'= matches the symbol",
    "#(and)": "(var and)",
    "(unquote a)": "inside a quasi-pattern",
    "(? (lambda (x) x))": "put the function in scope",
    "(= (lambda (x) x) y)": "put the function in scope",
    "(var a b)": 'with dialect "guile" it is a variable',
    "(? tiny? x)": "tiny? is not in scope",
    "(= toString x)": "toString is not in scope",
    "(? limit)": "limit in scope must be a function, received 3",
    "($ arrow)": "arrow in scope must be a class",
    "($ Missing)": "Missing is not in scope",
    "(object Date field)": "(field pattern)",
    "(= car (get! x))": "at an element, a field or a tail",
  };
  const scope = { limit: 3, arrow: () => true, Date };
  for (const [form, cause] of Object.entries(faults)) {
    throws(
      () => schemePattern(`(outer #(${form}))`, scope),
      (error) =>
        error instanceof TypeError && error.message.includes(cause) &&
        error.message.startsWith(`Cannot use Scheme pattern ${form}: `),
      form,
    );
  }
  throws(() => schemePattern("`,@a"), /in a list inside a quasi-pattern/);
  throws(() => schemePattern("`(,@a . ,b)"), /cannot follow a run/);
  throws(() => schemePattern("(set! x)"), /at an element/);
  throws(() => schemePattern([s("..."), {}]), /pattern \(\.\.\. \{\}\)/);
  throws(() => schemePattern(`(... ${"a ".repeat(999)})`), /^.{200,400}$/);
});

Deno.test("schemePattern names a wrong argument", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  throws(() => schemePattern("(a"), SexpSyntaxError);
  throws(() => schemePattern(undefined), /TypeError.*source must be text/);
  throws(() => schemePattern([Number]), /TypeError.*function Number/);
  throws(() => schemePattern("a", new Map()), /TypeError.*scope must be/);
  throws(() => schemePattern("a", {}, { dialect: "x" as never }), /"guile"/);
  throws(() => schemePattern(cycle), /^RangeError: Cannot /);
  throws(() => schemePattern("(".repeat(300) + ")".repeat(300)), /256/);
});
