import { deepStrictEqual, strictEqual, throws } from "node:assert/strict";
import { compile, rewrite } from "../../../match/mod.ts";
import {
  readSexpDocument,
  readSexps,
  schemePattern,
  schemeRule,
  sexp,
  type SexpDialect,
} from "../../../match/sexp/mod.ts";

const s = Symbol.for;
type Rule = (form: unknown) => unknown;

/** A rule made of a pattern and a function, which knows nothing of the old form. */
function rule(
  pattern: string,
  build: (bound: Record<string, unknown>) => unknown,
): Rule {
  const bindingsOf = compile(schemePattern(pattern));
  return (form) => {
    const bound = bindingsOf(form);
    return bound && build(bound);
  };
}

function codemod(text: string, rules: Rule[], dialect?: SexpDialect): string {
  const { data, write } = readSexpDocument(text, { dialect });
  const changed = rewrite(
    data,
    (form: unknown) =>
      rules.map((it) => it(form)).find((it) => it !== undefined),
  ) as unknown[];
  const written = write(changed);
  deepStrictEqual(readSexps(written, { dialect }), changed);
  return written;
}

/** Each of the rules gives the same text, with each kind of line ending. */
function each(
  rules: Rule[],
  before: string,
  after: string,
  dialect?: SexpDialect,
) {
  for (const it of rules) {
    for (
      const ending of before.includes("\n") ? ["\n", "\r\n", "\r"] : ["\n"]
    ) {
      strictEqual(
        codemod(before.replaceAll("\n", ending), [it], dialect),
        after.replaceAll("\n", ending),
      );
    }
  }
}

const WHEN = [
  schemeRule("('if t ('begin b ...))", "(when t b ...)"),
  rule("('if t ('begin b ...))", ({ t, b }) => sexp`(when ${t} ${b} ...)`),
  rule("('if t ('begin b ...))", ({ t, b }) => [s("when"), t, ...b as []]),
];
const FLIP = [
  schemeRule("('if ('not t) a b)", "(if t b a)"),
  rule("('if ('not t) a b)", ({ t, a, b }) => sexp`(if ${t} ${b} ${a})`),
];
const SCALE = [
  schemeRule("('scale k v)", "(mul (vec k) v)"),
  rule("('scale k v)", ({ k, v }) => sexp`(mul (vec ${k}) ${v})`),
];
const TWICE = [
  schemeRule("('twice x)", "(+ x x)"),
  rule("('twice x)", ({ x }) => sexp`(+ ${x} ${x})`),
];

Deno.test("a comment goes where its part goes", () => {
  each(
    WHEN,
    "(if t (begin\n ;; why\n (display 1.0) ; first\n 2.50 #xFF))",
    "(when t\n  ;; why\n  (display 1.0) ; first\n  2.50 #xFF)",
  );
  each(
    FLIP,
    "(if (not c)\n    #| rare |#\n    a\n    b #;(old b))",
    "(if c\n    b #;(old b)\n    #| rare |#\n    a)",
  );
  each(
    FLIP,
    "(if (not c)\n  a\n  # usual\n  b)",
    "(if c\n  # usual\n  b\n  a)",
    "kicad",
  );
});

Deno.test("any other comment goes above the new form", () => {
  each(FLIP, "(if (not ; seldom\n done) a b)", "; seldom\n(if done b a)");
  each(
    FLIP,
    "(f\n  ; outer\n  (if (not c\n   ; apart\n   )\n   a b))",
    "(f\n  ; outer\n  ; apart\n  (if c\n   b a))",
  );
  each(
    [schemeRule("('skip _)", "#f")],
    "(f (skip (a ; gone\n b)))",
    "(f\n   ; gone\n   #f)",
  );
});

Deno.test("a new prefix keeps the comments of its symbol, and brackets after #2", () => {
  each(
    [schemeRule("('f q x)", "(q x)")],
    "(f quote #| c |# 1d0)",
    "' #| c |# 1d0",
    "common-lisp",
  );
  each(
    [schemeRule("('f (n _) x)", "(n x)")],
    "(f #2(a) 'b)",
    "#2(quote b)",
    "common-lisp",
  );
});

Deno.test("operands that swap leave the line breaks where they were", () => {
  const rule = schemeRule("('* a b)", "(* b a 1)");
  each([rule], "(* (f x)\n   (g y))", "(* (g y)\n   (f x) 1)");
});

Deno.test("a part that is copied has its comments once", () => {
  each(
    TWICE,
    "(twice (f 1.0 #| c |# #;d 2))",
    "(+ (f 1.0 #| c |# #;d 2) (f 1.0 2))",
  );
});

Deno.test("a list that leaves a replaced form takes its comments along", () => {
  const { data, write } = readSexpDocument("(f (g ; c\n 1))\n");
  const [, inner] = data[0] as unknown[];
  strictEqual(write([0, inner]).match(/; c/g)?.length, 1);
  strictEqual(write([[inner, inner], 0]).match(/; c/g)?.length, 1);
});

Deno.test("removing a form removes the comments inside it", () => {
  const { data, write } = readSexpDocument("(f a (g ; c\n 1) b)");
  strictEqual(write([]), "");
  // A copy may be the result of a rule, which loses no comment.
  strictEqual(write([(data[0] as []).toSpliced(2, 1)]), "; c\n(f a b)");
  (data[0] as []).splice(2, 1);
  strictEqual(write(data), "(f a b)");
});

Deno.test("a rule's result keeps its layout inside the result of another", () => {
  const text = `(if (ok? x) ; check
    (begin
      (let ([y 1.0])
        ;; apart

        (scale 2.0 y) ; scaled
        '(a 1.50))
      (done)))`;
  const expected = `(when (ok? x) ; check
  (let ([y 1.0])
    ;; apart

    (mul (vec 2.0) y) ; scaled
    '(a 1.50))
  (done))`;
  for (const at of [0, 1]) {
    strictEqual(codemod(text, [WHEN[at]!, SCALE[at]!]), expected);
  }
});

Deno.test("an atom that moves keeps its spelling", () => {
  each(SCALE, "(scale 3.0 v)", "(mul (vec 3.0) v)");
  each(SCALE, "(scale #true #\\x41)", "(mul (vec #true) #\\x41)");
  each(SCALE, "(SCALE 0.1d0 V)", "(mul (vec 0.1d0) V)", "common-lisp");
  each(SCALE, "(scale 1.10 v)", "(mul (vec 1.10) v)", "kicad");
  each(TWICE, "(twice 1e3)", "(+ 1e3 1e3)");
  each(SCALE, "(scale 7 a) (scale 7.0 b)", "(mul (vec 7) a) (mul (vec 7.0) b)");
  each(SCALE, "(scale 7 (f 7.0))", "(mul (vec 7) (f 7.0))");
});

Deno.test("a template's own number is written as it stands", () => {
  each(
    [
      schemeRule("('inc x)", "(+ x 1)"),
      rule("('inc x)", ({ x }) => sexp`(+ ${x} 1)`),
    ],
    "(inc 1.0)",
    "(+ 1.0 1)",
  );
  each([schemeRule("('/ x 2)", "(/ x 2.0)")], "(/ a 2)", "(/ a 2.0)");
  const chain = [
    schemeRule("('half x)", "(over x 2.0)"),
    schemeRule("('over a b)", "(/ a b)"),
  ];
  strictEqual(codemod("(half 3)", chain), "(/ 3 2.0)");
  strictEqual(codemod("(half 2)", chain), "(/ 2 2.0)");
  strictEqual(readSexpDocument("a 2").write(sexp`(a 2.0)` as []), "a 2.0");
});

/** Applies a rule once to each form, from the inside out. */
function once(text: string, it: Rule, dialect?: SexpDialect): string {
  const { data, write } = readSexpDocument(text, { dialect });
  return write(data.map((form) => rewrite(form, it, { once: true })));
}

Deno.test("equal lists that swap take their own text along", () => {
  for (
    const swap of [
      schemeRule("('f a b)", "(f b a)"),
      rule("('f a b)", ({ a, b }) => sexp`(f ${b} ${a})`),
      rule("('f a b)", ({ a, b }) => [s("f"), b, a]),
    ]
  ) {
    strictEqual(once("(f (g 7) (g 7.0))", swap), "(f (g 7.0) (g 7))");
    strictEqual(
      once("(f (g #|a|#) (g #|b|#))", swap),
      "(f (g #|b|#) (g #|a|#))",
    );
  }
});

Deno.test("a program's own number takes no spelling from a list that is kept", () => {
  const inc = rule("('inc a)", ({ a }) => [s("+"), a, 1]);
  strictEqual(once("(inc (g 1.0))", inc), "(+ (g 1.0) 1)");
});

Deno.test("a template that drops a part keeps the comments inside it", () => {
  const drop = rule("('f a b)", ({ b }) => sexp`(f ${b})`);
  strictEqual(once("(f (g ; c\n 1) 2.0)", drop), "; c\n(f 2.0)");
});

Deno.test("a template that changes one number leaves its twin in place", () => {
  const move = rule(
    "('at x y)",
    ({ x, y }) => sexp`(at ${Number(x) + 1} ${y})`,
  );
  strictEqual(once("(at\t7 7.0)", move), "(at\t8 7.0)");
});

Deno.test("a list that is built by hand may copy a part that has changed", () => {
  const copy = rule("('f a b)", ({ a, b }) => [s("f"), [s("h"), a], b, a]);
  const words = (text: string) => once(text, copy).replace(/\s+/g, " ");
  strictEqual(
    words("(f (f 1.0 2) 3)"),
    "(f (h (f (h 1.0) 2 1.0)) 3 (f (h 1.0) 2 1.0))",
  );
  strictEqual(words("(f 2 (f 3.0 4))"), "(f (h 2) (f (h 3.0) 4 3.0) 2)");
  strictEqual(
    words("(f (f 1.00) (f (f #|c|# 2 2)))"),
    "(f (h (f 1.00)) (f (f #|c|# (h 2) 2 2)) (f 1.00))",
  );
});

Deno.test("a part may pass through the dot of (a . (b))", () => {
  each(
    [
      rule("('g a b)", ({ a, b }) => sexp`(k ${b} ${a})`),
      rule("('g a b)", ({ a, b }) => [s("k"), b, a]),
    ],
    "(g a . (2.50 #| c |#))",
    "(k 2.50 #| c |# . (a))",
  );
});

Deno.test("a change near a dot leaves the dot and the prefix of its tail", () => {
  const rename = (it: unknown) => it === s("x") ? s("y") : it;
  for (const tail of ["(a . #+a b #-a c)", "#2(a b)"]) {
    strictEqual(once(`(x . ${tail})`, rename, "common-lisp"), `(y . ${tail})`);
  }
  strictEqual(once("`(,(x) . ,(x))", rename), "`(,(y) . ,(y))");
  const copy = schemeRule("('f a)", "(g a a)");
  strictEqual(
    once("(f ((f 1) .\n#2()))", copy, "common-lisp").replace(/\s+/g, " "),
    "(g ((g 1 1) . #2()) ((g 1 1) . #2()))",
  );
});

Deno.test("a rule's quotations are written with their prefixes", () => {
  each([schemeRule("('f a)", "(g '() `(b ,a))")], "(f x)", "(g '() `(b ,x))");
});

Deno.test("lines that are indented with tabs move with their form", () => {
  each(
    [schemeRule("('f a)", "(f 10 a)")],
    "(f (if a\n\tb))",
    "(f 10 (if a\n           b))",
  );
});

Deno.test("a list that keeps its head keeps its indentation", () => {
  const { data, write } = readSexpDocument(
    "(pcb\n\t(a x)\n\t(b 1)\n\t(c 2)\n)",
  );
  const [head, a, b, c] = data[0] as unknown[];
  strictEqual(
    write([[head, c, a, b, sexp`(d)`]]),
    "(pcb\n\t(c 2)\n\t(a x)\n\t(b 1)\n\t(d)\n)",
  );
  strictEqual(
    write([[head, b, c, sexp`(d x)`, 0]]),
    "(pcb\n\t(b 1)\n\t(c 2)\n\t(d x)\n\t0\n)",
  );
  strictEqual(write([sexp`(pcb ${c} ${a})`]), "(pcb\n\t(c 2)\n\t(a x)\n)");
});

Deno.test("a replaced form may be 20,000 lists deep", () => {
  const nest = (head: string) =>
    `${`(${head} `.repeat(20_000)}1.0${")".repeat(20_000)}`;
  const { data, write } = readSexpDocument(nest("f"), { maxDepth: Infinity });
  const changed = rewrite(data, schemeRule("('f x)", "(g x)"), { once: true });
  strictEqual(write(changed as unknown[]), nest("g"));
});

Deno.test("a new form that contains itself is refused", () => {
  const loop: unknown[] = [s("a")];
  loop.push([loop]);
  throws(
    () => readSexpDocument("a").write([loop]),
    /TypeError.*contains itself/,
  );
});
