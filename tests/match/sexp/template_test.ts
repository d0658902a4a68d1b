import {
  deepStrictEqual,
  notStrictEqual,
  ok,
  strictEqual,
  throws,
} from "node:assert/strict";
import { destructure } from "../../../match/mod.ts";
import {
  Char,
  Dotted,
  readSexp,
  schemePattern,
  sexp,
  Vector,
  writeSexp,
} from "../../../match/sexp/mod.ts";
import { Random } from "../../_random.ts";
import vectors from "../../data/syntax_rules.json" with { type: "json" };

const s = Symbol.for;

function reads(datum: unknown, text: string) {
  deepStrictEqual(datum, readSexp(text));
}

/** Fills a template that is given as text, with `${}` for each hole. */
function filled(template: string, values: unknown[]) {
  const raw = template.split("${}");
  return sexp(Object.assign([...raw], { raw }), ...values);
}

Deno.test("a template without holes gives what the reader gives", () => {
  const text = String.raw`(a "b\n\x41;" #\x #\( 1.5 #(c) #u8(1) (d . e) ; f
    'g ,h ,@i (j . ,k) #:l |m n| ... #| o |# tenon.next () #nil 1 2 3)`;
  reads(filled(text, []), text);
  reads(sexp`"a\nb\\"`, '"a\\nb\\\\"');
});

Deno.test("a hole is one datum, and is never read as text", () => {
  const list = [1, 2], object = {};
  deepStrictEqual(sexp`(a ${"(b) c"} ,${list})`, [s("a"), "(b) c", [1, 2]]);
  strictEqual(sexp`${list}`, list);
  strictEqual(sexp`, ${object}`, object);
  reads(sexp`('${1} #(${2}) #'${3} #,${4})`, "('1 #(2) #'3 #,4)");
  reads(sexp`(${1} ${s("...")} ${[s("unquote"), 2]})`, "(1 ... ,2)");
});

Deno.test("only a comma that is written as one unquotes a hole", () => {
  reads(sexp`(unquote ${1})`, ",1");
  reads(sexp`(a unquote-splicing ${[1]})`, "(a unquote-splicing (1))");
  reads(sexp`(,,${1} ,@,${2} #\, ${3})`, "(,1 ,@2 #\\, 3)");
});

Deno.test("a backquote and a dollar sign are escaped as JavaScript needs", () => {
  reads(sexp`\`(a ,b ,${1})`, "`(a ,b 1)");
  deepStrictEqual(sexp`("\` \${} \\\` #\`" #\` \${} ${1})`, [
    "` ${} \\` #`",
    new Char("`"),
    s("${}"),
    1,
  ]);
});

Deno.test(",@ splices an array into a list or a vector", () => {
  reads(sexp`(a ,@${[1, [2]]} ,@${[]} #(,@${[3]} 4))`, "(a 1 (2) #(3 4))");
  reads(sexp`(,@${[[1, 2], [], [3]]} ...)`, "(1 2 3)");
  const long = Array(500_000).fill(0);
  strictEqual((sexp`(,@${long} ${long} ... . ${long})` as []).length, 1.5e6);
  throws(() => sexp`(${1} ,@${"ab"})`, {
    name: "TypeError",
    message:
      'Cannot fill template: hole 2, after ,@, must be an array, received "ab"',
  });
});

Deno.test("a tail makes a longer list, or a dotted one", () => {
  reads(sexp`(a . ${[1, 2]})`, "(a 1 2)");
  reads(sexp`(a . ,${[]})`, "(a)");
  reads(sexp`(a b . ,${1})`, "(a b . 1)");
  reads(sexp`(a . ${new Dotted([1], 2)})`, "(a 1 . 2)");
  reads(sexp`(a . ${new Vector([1])})`, "(a . #(1))");
  reads(sexp`(${[1, 2]} ... . ,${3})`, "(1 2 . 3)");
  reads(sexp`(,@${[]} . ${1})`, "1");
});

const { each } = sexp;

/** Says to step through a value if it is an array. */
const marked = (value: unknown) => Array.isArray(value) ? each(value) : value;

Deno.test("several arrays under one ellipsis must say what they are", () => {
  const names = [s("x"), s("y")], start = sexp`(- 5)`;
  const error = /TypeError: .* hole 2 with sexp\.each .* sexp\.one /;
  throws(() => sexp`((set! ${names} ${start}) ...)`, error);
  throws(() => sexp`((set! ${each(names)} ${start}) ...)`, error);
  throws(() => sexp`((set! ${names} ${[1]}) ...)`, error);
  throws(() => each(1 as never), /TypeError: .* values must be an array/);
  reads(sexp`(${each(names)} ... ,@${each(names)})`, "(x y x y)");
});

Deno.test("an ellipsis repeats a part with its arrays in step", () => {
  reads(
    sexp`((${each([1, 2])} ${"x"} ${each([3, 4])}) ...)`,
    '((1 "x" 3) (2 "x" 4))',
  );
  reads(sexp`(a '${[1, 2]} ... b ${[]} ...)`, "(a '1 '2 b)");
  reads(sexp`((${each([1, 2])} . ${each([[3], 4])}) ...)`, "((1 3) (2 . 4))");
});

Deno.test("each further ellipsis goes one array deeper, from the outside", () => {
  const rows = [[1, 2], [3]];
  reads(sexp`(${rows} ... ...)`, "(1 2 3)");
  reads(
    sexp`(((${each([7, 8])} ${each(rows)}) ...) ...)`,
    "(((7 1) (7 2)) ((8 3)))",
  );
});

Deno.test("an ellipsis repeats the value of sexp.one whole", () => {
  const names = [s("x"), s("y")], start = sexp`(- 5)`, one = sexp.one(start);
  reads(sexp`((set! ${names} ${one}) ...)`, "((set! x (- 5)) (set! y (- 5)))");
  reads(sexp`((${[[1], [2]]} ${one}) ... ...)`, "((1 (- 5)) (2 (- 5)))");
  reads(sexp`((${names} ,@${one} . ${one}) ...)`, "((x - 5 - 5) (y - 5 - 5))");
  reads(sexp`(${[one, sexp.one(1)]} ...)`, "((- 5) 1)");
  strictEqual(sexp`${sexp.one(one)}`, start);
  throws(() => sexp`(${one} ...)`, /received sexp.one\(…\) in hole 1$/);
});

Deno.test("a template with 20,000 ellipses works, or its error names the limit", () => {
  const flat = filled(
    `(${"${} ... ".repeat(20_000)})`,
    Array(20_000).fill([1]),
  );
  strictEqual((flat as []).length, 20_000);
  strictEqual((filled(`(${"... ".repeat(20_000)})`, []) as []).length, 20_000);
  throws(() => filled(`(\${}${" ...".repeat(20_000)})`, [[]]), {
    name: "SexpSyntaxError",
    reason: "at most 1000 ellipses may repeat hole 1",
  });
  const deep = readSexp(`${"(".repeat(1000)}1${")".repeat(1000)}`);
  deepStrictEqual(filled(`(\${}${" ...".repeat(1000)})`, [deep]), [1]);
  const nested = `${"(".repeat(1000)}\${}${" ...)".repeat(1000)}`;
  strictEqual(writeSexp(filled(nested, [deep])), writeSexp(deep));
});

Deno.test("any other ellipsis is a symbol", () => {
  reads(sexp`(... a ... (b) ... ${1} . ...)`, "(... a ... (b) ... 1 . ...)");
  reads(sexp`(${[1]} |...|)`, "((1) ...)");
  reads(sexp`((${[1, 2]} a ...) ...)`, "((1 a ...) (2 a ...))");
});

Deno.test("an ellipsis needs arrays of one length", () => {
  throws(() => sexp`((${each([1, 2])} ${0} ${each([3])}) ...)`, {
    name: "RangeError",
    message: /equal lengths, received 2 in hole 1, 1 in hole 3$/,
  });
  throws(() => sexp`(${[1]} ... ...)`, {
    name: "TypeError",
    message: /must have an array in a hole, received 1 in hole 1$/,
  });
});

Deno.test("a hole in a string, a comment or a token is a syntax error", () => {
  for (
    const template of [
      '(a "${}")',
      "(a |${}|)",
      "(a #{${}}#)",
      "(a ; ${}\n)",
      "(a #| ${} |#)",
      "(a #;${})",
      "(a #;(b ${}))",
      "(a b${})",
      "(a ${}b)",
      "(a 1${})",
      "(a ${}...)",
      "(a ${}${})",
      "(a #:${})",
      "a ; ${}",
    ]
  ) {
    throws(() => filled(template, [1, 2]), {
      name: "SexpSyntaxError",
      reason: /^a hole must be a datum of its own/,
      offset: template.indexOf("${}"),
    }, template);
  }
});

Deno.test("a malformed template is a syntax error on each call", () => {
  for (
    const template of [
      "",
      "a b",
      "(a ${}",
      "${} ...",
      ",@${}",
      "(a . ,@${})",
      "(a . ${} ...)",
      "#${}",
      "#u8(${})",
    ]
  ) {
    throws(() => filled(template, [[1]]), { name: "SexpSyntaxError" });
  }
  const unclosed = () => sexp`(a`;
  throws(unclosed, { line: 1, column: 1 });
  throws(unclosed, { line: 1, column: 1 });
  throws(() => sexp("(a)" as never), /TypeError.*must be a template/);
});

Deno.test("each call gives new data, and changes no value", () => {
  const values = Object.freeze([1]);
  const make = () => sexp`(() (a) #(b) #\c #u8(1) (d . e) (,@${values}))` as [];
  const first = make(), second = make();
  deepStrictEqual(first, second);
  first.forEach((part, at) => notStrictEqual(part, second[at]));
  notStrictEqual(first.at(-1), values);
});

Deno.test("the text is read once for each place", () => {
  let reads = 0;
  const strings = Object.defineProperty(["(a)"], "raw", {
    get: () => (reads++, ["(a)"]),
  }) as never;
  sexp(strings);
  const atFirst = reads;
  deepStrictEqual(sexp(strings), [s("a")]);
  strictEqual(reads, atFirst);
});

Deno.test("nested ellipses agree with Guile's syntax-rules", () => {
  for (const { template, values, result } of vectors) {
    const make = () =>
      filled(template, values.map((text) => marked(readSexp(text))));
    if (result === null) throws(make, RangeError, template);
    else deepStrictEqual(make(), readSexp(result), template);
  }
});

/** A pattern, the like template, and a maker of data that the pattern matches. */
interface Shape {
  pattern: string;
  template: string;
  make(): unknown;
}

function shapeOf(random: Random, names: string[], depth: number): Shape {
  const variable = (): Shape => {
    names.push(`v${names.length}`);
    const data = ["a", "1", '"s"', "()", "(b (c))", "(d . e)", "...", ",f"];
    return {
      pattern: names.at(-1)!,
      template: random.pick(["${}", ",${}"]),
      make: () => readSexp(random.pick(data)),
    };
  };
  if (depth === 0 || random.below(4) === 0) {
    if (random.below(3) > 0) return variable();
    const text = random.pick(["k", "unquote", "2", '"t"', "#\\a", "#f", "()"]);
    return { pattern: `'${text}`, template: text, make: () => readSexp(text) };
  }
  const parts = Array.from({ length: 1 + random.below(3) }, () => {
    const part = shapeOf(random, names, depth - 1);
    const repeats = part.template.includes("${}") && random.below(2) === 0;
    return { ...part, dots: repeats ? " ..." : "" };
  });
  const inside = (key: "pattern" | "template") =>
    parts.map((part) => part[key] + part.dots).join(" ");
  const items = () =>
    parts.flatMap(({ dots, make }) =>
      Array.from({ length: dots ? random.below(4) : 1 }, make)
    );
  const kind = random.below(5);
  if (kind === 0 && parts.every(({ dots }) => dots === "")) {
    const tail = variable();
    return {
      pattern: `(${inside("pattern")} . ${tail.pattern})`,
      template: `(${inside("template")} . ${tail.template})`,
      make: () => {
        const rest = tail.make();
        return Array.isArray(rest)
          ? [...items(), ...rest]
          : new Dotted(items(), rest);
      },
    };
  }
  const opener = kind === 1 ? "#(" : "(";
  return {
    pattern: `${opener}${inside("pattern")})`,
    template: `${opener}${inside("template")})`,
    make: () => kind === 1 ? new Vector(items()) : items(),
  };
}

Deno.test("a template is the inverse of the like pattern", () => {
  const random = new Random(Number(Deno.args[0] ?? 1));
  let nested = 0;
  for (let run = Number(Deno.args[1] ?? 1000); run > 0; run--) {
    const names: string[] = [];
    const { pattern, template, make } = shapeOf(random, names, 3);
    const datum = make();
    const bindings = destructure(datum, schemePattern(pattern));
    deepStrictEqual(
      filled(template, names.map((name) => marked(bindings[name]))),
      datum,
      `${pattern} on ${writeSexp(datum)}`,
    );
    if (pattern.includes("...) ...")) nested++;
  }
  ok(nested > 0);
});
