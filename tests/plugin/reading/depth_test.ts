// @ts-nocheck: the programs are text.
import assert from "node:assert/strict";
import { build, IMPORTS, test } from "../_build.ts";
import { parse } from "./_read.ts";

const TOO_DEEP = { name: "RangeError", message: /limit of 500 levels.*25000/ };

/** Each kind of deep code: its start, what repeats on the left, its core, and what repeats on the right. */
const KINDS = [
  ...[
    ["[", "]"],
    ["(", ")"],
    ["{a:", "}"],
    ["f(1,", ")"],
    ["`${", "}`"],
    ["[']',/]/,/*]*/`]`,", "]"],
    ["<a>it's", "</a>"],
    ["<a b={", "}/>"],
    ["<a b=", "/>"],
    ["function(){return ", "}"],
    ["class{m(){return ", "}}"],
    ["class extends ", "{}"],
    ...["!", "- ", "typeof ", "void ", "new ", "await ", "a=>", "async a=>\n"]
      .map((prefix) => [prefix, ""]),
    ...["a?b:", "a=", "a??=", "a>>>=", "a**", "a+", "a&&", "a<", "a in "]
      .map((infix) => [infix, ""]),
    ["a?", ":b"],
    ...[".b", "?.b", "\n.f(1)", "[0]", "()", "``", "!", " as A"]
      .map((suffix) => ["", suffix]),
  ].map(([left, right]) => ["x = ", left, "''", right]),
  ...[
    "if(a)",
    "if(a)b=1;else ",
    "if(a){}\nelse ",
    "for(;;)",
    "while(a)\n",
    "a:",
  ]
    .map((left) => ["", left, "a", ""]),
  ["", "{", "a", "}"],
  ["", "do ", "a;", "while(a);"],
  ["", "for await(a of b)\n", "a", ""],
  ["let ", "[", "a", "]=b"],
  ...[["A<", ">"], ["A<B,", ">"], ["keyof ", ""], ["", "[]"], ["()=>", ""]]
    .map(([left, right]) => ["type T = ", left, "A", right]),
  ["type T = ", "A<B extends C?D:", "A", ">"],
  ["type T = ", "A extends B?C:", "A", ""],
  ["x = ", "<T>", "a", "", "ts"],
];

test("every kind of deep code parses up to the limit, and is refused past it", () => {
  for (const [start, left, core, right, language = "tsx"] of KINDS) {
    const parseAt = (n) =>
      parse(start + left.repeat(n) + core + right.repeat(n), `a.${language}`);
    // A depth that the limit lets through wrongly would abort this process.
    const deepen = () => {
      for (let n = 100; n < 5000; n *= 2) parseAt(n);
      parseAt(30_000);
    };
    assert.doesNotThrow(() => parseAt(100), left + right);
    assert.throws(deepen, TOO_DEEP, left + right);
  }
});

test("chains inside one another add up", () => {
  const code = "[".repeat(100) + `${"a.b + ".repeat(200)}a]+`.repeat(100) + "a";
  assert.throws(() => parse(code, "a.js"), TOO_DEEP);
});

test("transform names the limit and the position", () => {
  const nested = (n) => `${IMPORTS}${"[".repeat(n)}${"]".repeat(n)};`;
  assert.deepEqual(build(nested(500)).sites, []);
  assert.throws(() => build(nested(10_000)), TOO_DEEP);
  assert.throws(() => build(nested(501)), /Cannot parse program.ts:2:501: /);
});

test("sites inside sites build until they pass the limit", () => {
  const nested = (n) =>
    IMPORTS + "match(v).with(1, () => ".repeat(n) + "v" +
    ").orThrow()".repeat(n);
  assert.equal(build(nested(200)).sites.length, 200);
  assert.throws(() => build(nested(300)), TOO_DEEP);
});

test("brackets in text do not count", () => {
  const open = "([{<".repeat(2000);
  for (
    const code of [
      `"\\"${open}"; '${open}\\\n${open}'`,
      `#!${open}\n// ${open}\n/* ${open}\n${open} */`,
      `\`\\\${${open} \${a} ${open} $\``,
      `x = /[/${open}]/; if (a) /[${open}]/.test(b); {} /[${open}]/; () => { return /[${open}]/ }`,
      `a.return / 1 + "/${open}"; a++ / 1 + "/${open}"; a! / 1 + "/${open}"`,
      `<a b="\\" c='${open}' /* ${open} */>${
        "([".repeat(2000)
      } it's {b} (<b>(c)</b></a>`,
    ]
  ) assert.doesNotThrow(() => parse(code, "a.tsx"));
});

test("long code that is not deep is accepted", () => {
  for (
    const [start, part, end = ""] of [
      ["", "x = a ? b : c\n"],
      ["", "x = a < b\n"],
      ["", "if (a) b = 1; else c = 2;"],
      ["", "if (a) {} "],
      ["", "for (a of b) c++\n"],
      ["", "do {} while (a);"],
      ["", "export const f = <T,>(a: T) => <T>(it's)</T>\n"],
      ["", "type F = <T>(a: A<T>) => B<C<T>>\n"],
      ["", "x = <A<B> c={<></>} d='>' />\n"],
      ["switch (a) {", "case 1: case B.c: ", "}"],
      ["class A {", "@d #a = () => {}\n b?: C<D>\n", "}"],
      ["interface A {", "a?(): void\n <T>(b: T): T\n 'c'?: D[]\n", "}"],
      ["type A = ", "| B<C> | { d?: 1 }"],
      ["x = {", "a: b < 1 ? 2 : 3, c: d => e,", "}"],
      ["x = 1", "|| !a && b < -1"],
      ["<a>", "<b>(</b><br />{c ? 1 : 2}", "</a>"],
    ]
  ) assert.doesNotThrow(() => parse(start + part.repeat(3000) + end, "a.tsx"));
  for (
    const code of [
      `${"if (a === 1) b = 2; else ".repeat(1000)};`,
      `${"a === 1 ? b : ".repeat(1000)}c`,
      `match(v)${"\n.with(1, () => 1)".repeat(5000)}.orThrow()`,
    ]
  ) assert.doesNotThrow(() => parse(code, "a.ts"));
});
