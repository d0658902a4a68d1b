import { deepStrictEqual, strictEqual, throws } from "node:assert/strict";
import { rewrite } from "../../../match/mod.ts";
import { readSexp, schemeRule } from "../../../match/sexp/mod.ts";
import vectors from "../../data/scheme_rules.json" with { type: "json" };

function gives(pattern: string, template: string, from: string, to: string) {
  deepStrictEqual(
    schemeRule(pattern, template)(readSexp(from)),
    readSexp(to),
    `${pattern} to ${template} on ${from}`,
  );
}

function refuses(pattern: string, template: string, error: object) {
  throws(() => schemeRule(pattern, template), {
    name: "SexpSyntaxError",
    ...error,
  });
}

Deno.test("a rule agrees with Guile's syntax-rules", () => {
  for (const vector of vectors) {
    const { template, datum, result } = vector;
    // A list may not start with a bare variable that the template leaves out.
    const pattern = vector.pattern.replace(/\((v\d+)/g, "((and $1)");
    const apply = () => schemeRule(pattern, template)(readSexp(datum));
    const message = `${pattern} to ${template} on ${datum}`;
    if (result === "SexpSyntaxError") refuses(pattern, template, {});
    else if (result === "RangeError") throws(apply, RangeError, message);
    else if (result === "no match") strictEqual(apply(), undefined, message);
    else gives(pattern, template, datum, result);
  }
});

Deno.test("a rule repeats a list that the pattern does not repeat", () => {
  const each = schemeRule("('each f x ...)", "(begin (f x) ...)");
  deepStrictEqual(
    rewrite(readSexp("(do (each (g 0) a b) (each h))"), each),
    readSexp("(do (begin ((g 0) a) ((g 0) b)) (begin))"),
  );
  strictEqual(each(readSexp("(other f a)")), undefined);
});

Deno.test("a variable steps with the innermost ellipses", () => {
  const pattern = "((a ...) ((r ...) ...))", form = "((7 8) ((1 2) (3 4)))";
  gives(pattern, "(((a r) ...) ...)", form, "(((7 1) (8 2)) ((7 3) (8 4)))");
  gives(pattern, "((a a ...) ...)", form, "((7 7 8) (8 7 8))");
});

Deno.test("the parts that a rule moves keep their identity", () => {
  const form = readSexp("((f) (a) #(b) ((c) . (d)))") as unknown[][];
  const rule = schemeRule("(f x ... (y . z))", "((x f) ... z y)");
  const made = rule(form) as unknown[][];
  strictEqual(made[0]![0], form[1]);
  strictEqual(made[1]![0], form[2]);
  strictEqual(made[1]![1], form[0]);
  strictEqual(made[3], form[3]![0]);
});

Deno.test("a rule's template is plain Scheme", () => {
  gives("(x)", "('x `(,x ,@x) #'x)", "((1))", "('(1) `(,(1) ,@(1)) #'(1))");
  gives(
    "(x)",
    '("x" #\\x #:x _ ${} |x| |...|)',
    "(1)",
    '("x" #\\x #:x _ ${} 1 ...)',
  );
  gives(
    "(|a b| __proto__)",
    "(__proto__ |a b| constructor)",
    "(1 2)",
    "(2 1 constructor)",
  );
  gives("(x)", "x", "(#f)", "#f");
  gives("(x)", "(x)", "(...)", "(...)");
});

Deno.test("a rule knows the depths in the whole notation of patterns", () => {
  gives("(x ..1 y =.. 2)", "(y ... x ...)", "(1 2 3)", "(2 3 1)");
  gives("`(a ,x ,@y)", "((x y) ...)", "(a (0) 1 2)", "(((0) 1) ((0) 2))");
  gives("(x x ...)", "x", "((1) (1))", "(1)");
  gives("((x ...) x)", "(x ...)", "((1) (1))", "(1)");
  gives(
    "(p *** ('at q))",
    "((p q) ...)",
    "(a (b (at (1))))",
    "((a (1)) (b (1)))",
  );
  gives("(or (1 x ...) #(x ...))", "(x ...)", "#(2 3)", "(2 3)");
  gives("(a (not (_ b)))", "(a b)", "(1 2)", "(1 b)");
  gives("(and all (= length n))", "(n . all)", "(a b)", "(2 a b)");
});

Deno.test("a rule's pattern names the functions of its scope", () => {
  const rule = schemeRule("(? big? n)", "(big n)", {
    "big?": (n: number) => n > 9,
  });
  deepStrictEqual([1, 10].map(rule), [undefined, readSexp("(big 10)")]);
  throws(() => schemeRule("(? big? n)", "n"), /big\? is not in scope/);
});

Deno.test("a template that does not fit its pattern is refused at once", () => {
  refuses("((x ...) ...)", "(f\n  x ...)", {
    reason: "x has too few ellipses: 2 in the pattern, and 1 here",
    line: 2,
    column: 3,
  });
  for (
    const template of [
      "(y ...)",
      "(k ...)",
      "(x ... ...)",
      "...",
      "(... x y)",
      "#(... y)",
      "(y . ...)",
    ]
  ) {
    refuses("((and y) x ...)", template, {
      reason: /^\.\.\. must follow a part with a variable to step through/,
      offset: template.lastIndexOf("..."),
    });
  }
  for (const pattern of ["(or (1 x) (2))", "(or (1 x) (2 x ...))"]) {
    refuses(pattern, "(x)", { reason: /^every branch of an or must bind x/ });
    gives(pattern, "(y)", "(2)", "(y)");
  }
  refuses("x", "(x", { reason: /^unclosed list/ });
  throws(
    () => schemeRule("x", undefined as never),
    /TypeError: Cannot make rule: .* must be text or an S-expression/,
  );
});

Deno.test("a rule's template may be data", () => {
  const lisp = (text: string) => readSexp(text, { dialect: "common-lisp" });
  const rule = schemeRule(
    lisp("('F X ...)"),
    lisp("(#'g (* X 0.5d0) ... NIL)"),
  );
  deepStrictEqual(
    rule(lisp("(f 1 2)")),
    lisp("(#'g (* 1 0.5d0) (* 2 0.5d0) ())"),
  );
  throws(() => schemeRule("('f x ...)", lisp("(g x)")), /too few ellipses/);
});

Deno.test("a variable that heads a list must be used", () => {
  refuses("(when test body ...)", "(if test (begin body ...))", {
    reason: /^when is a variable .* write 'when .* or _ /,
    offset: 1,
  });
  refuses("('if t (begin b ...))", "(when t b ...)", { reason: /^begin / });
  refuses("(define . rest)", "rest", { reason: /^define / });
  refuses("#(x (not y) (car z))", "z", { reason: /^car / });
  gives("(f x)", "(x f)", "(1 2)", "(2 1)");
  gives("(_ #(a b) (c ...))", "b", "(0 #(1 2) (3))", "2");
});

Deno.test("runs of unequal lengths are reported by their variables", () => {
  const zip = schemeRule("((a ...) (b ...))", "((a b) ...)");
  throws(() => zip(readSexp("((1 2) (3))")), {
    name: "RangeError",
    message: /equal lengths, received 2 in a, 1 in b$/,
  });
});

Deno.test("a rule with 20,000 ellipses works, or its error names the limit", () => {
  const flat = schemeRule("(x ...)", `(${"x ... ".repeat(20_000)})`);
  strictEqual((flat([1, 2]) as []).length, 40_000);
  refuses("(x ...)", `(x${" ...".repeat(20_000)})`, { offset: 7 });
});
