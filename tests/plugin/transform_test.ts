// @ts-nocheck: these tests are about the run time, and use patterns freely.
// How `transform` finds sites, and what it does to a file.
import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import {
  assertBuilds,
  build,
  IMPORTS,
  LIBRARY,
  load,
  test,
  transform,
} from "./_build.ts";

const CHAIN = "(v).with(1, () => 2).orUndefined()";
const count = (code, filename = "a.ts", options = {}) =>
  transform(code, filename, options).sites.filter((site) =>
    site.compiled === "whole"
  ).length;

test("the library is known by its name in any spelling, and by `from`", () => {
  const from = [
    "https://example.test/tenon/mod.ts",
    "/app/vendor/tenon/mod.ts",
  ];
  const found = (specifier) =>
    count(
      `import { match } from '${specifier}'; match${CHAIN}`,
      "/app/src/a.ts",
      { from },
    );
  const known = [
    "@tenon/tenon",
    "@tenon/tenon/match",
    "jsr:@tenon/tenon@^0.2/match",
    "npm:@jsr/tenon__tenon@0.2.0",
    "@jsr/tenon__tenon",
    ...from,
    "../vendor/tenon/mod.ts",
    "file:///app/vendor/tenon/mod.ts",
  ];
  for (const specifier of known) assert.equal(found(specifier), 1, specifier);
  for (
    const other of [
      "ts-pattern",
      "@tenon/tenon-extra",
      "my/@tenon/tenon",
      "./mod.ts",
    ]
  ) {
    assert.equal(found(other), 0, other);
  }
});

test("aliases and namespaces count", () =>
  assertBuilds(
    `import { match as m, P as Q } from "${LIBRARY}";
    import * as T from "${LIBRARY}";
    const { P: { string }, isMatch: is } = T, again = m;
    export const main = () => [
      m(1).with(Q.number, () => 1).orThrow(),
      T.match<string>("a").returns<number>().with(T.P["string"], () => 2)!.orThrow(),
      (again(3).with(T.$(), (n) => n) as any).orThrow(),
      is("a", string),
    ];`,
    [1, 2, 3, true],
  ));

test("a shadowed name is no site", () => {
  const shadows = [
    "function f(match) { … }",
    "const f = ({ a: [match] = [] }) => …",
    "function f() { …; if (a) { var match; } }",
    "{ …; let match; }",
    "{ function match() {} … }",
    "(function match() { … })",
    "(class match { m() { … } })",
    "try {} catch (match) { … }",
    "for (const match of list) …",
    "switch (a) { case 1: …; case 2: const match = 1; }",
    "class A { constructor(private match) { … } }",
    "namespace N { enum match {} …; }",
  ];
  for (const shadow of shadows) {
    const code = `import { match } from "@tenon/tenon"; ${
      shadow.replace("…", `match${CHAIN}`)
    }`;
    assert.equal(count(code), 0, shadow);
    assert.equal(count(`${code}; match${CHAIN}`), 1, shadow);
  }
  assert.equal(
    count(`import type { match } from "@tenon/tenon"; match${CHAIN}`),
    0,
  );
  const { sites } = build(`${IMPORTS}(P) => isMatch(v, P.or(1))`);
  assert.match(sites[0].reason, /a call of a helper/);
});

test("a file that does not import the library is not parsed", () => {
  const code =
    `// Uses @tenon/tenon, one day.\nimport { match } from "other"; match( ] {`;
  assert.deepEqual(transform(code, "a.ts"), { code, map: null, sites: [] });
});

test("a syntax error has the parser's message and its place", () => {
  assert.throws(
    () =>
      transform(
        `import { P } from "@tenon/tenon";\r\n"😀"; let a = ;`,
        "src/a.ts",
      ),
    {
      name: "SyntaxError",
      message: "Cannot parse src/a.ts:2:15: Unexpected token",
    },
  );
});

test("a wrong argument is named", () => {
  assert.throws(
    () => transform(new Uint8Array(), "a.ts"),
    /code must be a string/,
  );
  assert.throws(
    () => transform(""),
    /filename must be a string, received undefined/,
  );
  assert.throws(
    () => transform("", "a.ts", { form: [] }),
    /unknown option "form"/,
  );
  assert.throws(
    () => transform("", "a.ts", { from: "x" }),
    /from must be an array/,
  );
});

test("the extension tells the language", () => {
  const code = (value) =>
    `import { match } from "@tenon/tenon"; const v = ${value}; match${CHAIN}`;
  for (const name of ["a.js", "a.jsx", "a.tsx", "a.mjs?v=1"]) {
    assert.equal(count(code("<a />"), name), 1);
  }
  for (const name of ["a.ts", "a.mts", "a.vue?type=script&lang.ts"]) {
    assert.equal(count(code("<a> b"), name), 1);
  }
});

test("only the sites and the imports change", () => {
  const head =
    `#!/usr/bin/env node\r\n"use client"\r\nimport { match } from '@tenon/tenon'`;
  const middle = `\r\n// é😀\r\nlet  a : 1 = 1 ;\tf(`, tail = ")  // the end";
  const { code, sites } = transform(
    `${head}${middle}match(a).orThrow()${tail}`,
    "a.ts",
  );
  assert(
    code.startsWith(head) && code.includes(middle) && code.endsWith(tail),
    code,
  );
  assert.deepEqual(sites, [{ line: 5, column: 20, compiled: "whole" }]);
  assert.deepEqual(
    [...code.matchAll(/from (\S+["'])/g)].map(([, s]) => s),
    ["'@tenon/tenon'", '"@tenon/tenon/built"'],
  );
});

test("a byte order mark stays, and is no column", () => {
  const { code, sites } = transform(
    `\uFEFFisMatch(1, 1); import { isMatch } from "@tenon/tenon";`,
    "a.js",
  );
  assert.deepEqual([code[0], sites[0].column], ["\uFEFF", 1]);
});

test("a pattern's text never becomes code", () => {
  const text = "\"'`${1}\\\0" + "0\0\u2028*/</script>";
  const spelt = JSON.stringify(text);
  return assertBuilds(
    `export const main = () => match({ ${spelt}: [${spelt}, ${spelt}] })
      .with({ ${spelt}: [${spelt}, $(${spelt}, P.startsWith(${spelt}))] }, (bound) => bound /* \0 */).orThrow();`,
    { [text]: text },
  );
});

test("the source map leads from a handler and from a MatchError to their lines", () => {
  const program = `${IMPORTS}export const f = (v) => match(v)
    .with({ t: "a", n: 1 }, () => first())
    .with({ t: "b" }, () => {
      return second();
    })
    .with({ t: "a" }, () => third())
    .exhaustive();
  after();`;
  const { code, map } = build(program);
  const lines = code.split("\n"), original = program.split("\n");
  for (
    const [word, at = word] of [["first"], ["second"], ["third"], ["after"], [
      "_$fail(",
      "exhaustive",
    ]]
  ) {
    const line = lines.findIndex((text) => text.includes(word));
    const entry = new SourceMap(map).findEntry(line, lines[line].indexOf(word));
    assert(
      original[entry.originalLine].startsWith(at, entry.originalColumn),
      word,
    );
  }
  assert.deepEqual([map.sources, map.sourcesContent], [["program.ts"], [
    program,
  ]]);
});

test("the code grows linearly with the clauses, and with nested chains", async () => {
  const programs = [
    (n) =>
      `match(v)${
        Array.from({ length: n }, (_, i) => `.with(${i}, ${i + 1}, () => v)`)
          .join("")
      }.orThrow()`,
    (n) =>
      "match(v).with(h, () => ".repeat(n / 10) + "v" +
      ").orThrow()".repeat(n / 10),
  ];
  for (const program of programs) {
    const [small, large] = [100, 1000].map((n) => {
      const text = `${IMPORTS}export const f = (v, h = v) => ${program(n)}`;
      const { code, sites } = build(text, "js");
      assert(sites.length > 0 && sites.every((s) => s.compiled === "whole"));
      return code;
    });
    assert(
      large.length < small.length * 12,
      `${small.length}, ${large.length}`,
    );
    assert.equal((await load(large, "js")).f(999), 999);
  }
});

test("a chain of many strings looks its clause up", async () => {
  const clauses = Array.from(
    { length: 200 },
    (_, i) => `.with("w${i}", () => ${i})`,
  );
  const body = `export const main = () => ["w199", "x"].map((v) => match(v)${
    clauses.join("")
  }.orUndefined());`;
  assert.match(await assertBuilds(body, [199, undefined]), /new Map/);
});

test("a whole site makes no closure and no object, and imports next to nothing", () => {
  const { code } = build(`${IMPORTS}export function f(v, limit) {
    const n = match(v).with([$("a"), { b: $("b", P.when((b) => b < limit)) }], ({ a }) => a > limit, ({ b }) => b + 1).exhaustive();
    return n;
  }`);
  const [imports, ...body] = code.split("\n");
  assert.doesNotMatch(body.join("\n"), /=>|\bb:|\.with/);
  assert.match(imports, /; import \{ isKeyed as \S+, fail as \S+ \} from/);
});
