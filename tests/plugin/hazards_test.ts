// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Programs that an edit of their text could break, and what built code leaves out.
import assert from "node:assert/strict";
import { assertBuilds, build, IMPORTS, test } from "./_build.ts";

test("a statement after a declaration with no body stays", async () => {
  for (
    const line of [
      "declare function track(): void",
      "function f(): void\nfunction f() {}",
    ]
  ) {
    await assertBuilds(
      `export function main() { return runs }
      let runs = 0
      ${line}
      if (isMatch(1, P.number)) runs++
      ${line.replaceAll(/\b(track|f)\b/g, "$&2")}
      match(runs).with(1, () => { runs++ }).orThrow()`,
      2,
    );
  }
});

test("a handler sees the names that TypeScript merges", () =>
  assertBuilds(
    `namespace A.B {
      export const x = 1;
      export const y = [match(1).with(1, () => B.x).orThrow()][0];
    }
    enum E { First = 2 }
    enum E { Second = [match(1).with(1, () => First + E.First - 1).orThrow()][0] }
    export const main = () => [A.B.y, E.Second];`,
    [1, 3],
  ));

test("new names stay apart from the keywords of minified code", () =>
  assertBuilds(
    `function a(v){return match(v).with(1,()=>[v]).orThrow()instanceof Array}` +
      `function b(v){return(match(v+0).with(1,()=>v)).orThrow()+1}` +
      `function c(v){if(!v);else(match(v)).with(1,()=>{v++}).orThrow();return v}` +
      `function d(v){const{length:n}=match(v).with(1,()=>{if(v)return"ab"}).orThrow();return n}` +
      `function e(v){return match(v).with(1,()=>{if(v)return"length"}).orThrow()in[]}` +
      `export const main=()=>[a,b,c,d,e].map(f=>f(1))`,
    [true, 2, 2, 2, true],
  ));

test("a parameter that only JSX or a decorator uses is kept", async () => {
  // Deno's own compiler loses this parameter, so the test reads the text.
  const site = "(lib) => match(lib).with(_, (React) => <b />).orThrow()";
  assert.match(
    build(IMPORTS + site, "tsx").code,
    /\(\(React\) => <b \/>\)\(lib\)/,
  );
  await assertBuilds(
    `export function main(seen = []) {
      match(() => void seen.push(1)).with(_, (mark) => { @mark class A {} }).orThrow();
      return seen;
    }`,
    [1],
  );
});

test("a parameter keeps its name in a tagged template and in JSX, where a macro may read it", () => {
  const site = (body) =>
    `(v) => match(v).with({ n: $("count") }, ({ count }) => ${body}).orThrow()`;
  const programs = [
    site("t`${count} items`"),
    site("<Trans>{count} items</Trans>"),
  ];
  for (const program of programs) {
    const { code, sites } = build(IMPORTS + program, "tsx");
    assert.equal(sites[0].compiled, "whole");
    assert.match(code, /\{count\}/);
  }
});

test("a handler's own names do not hide the value from its parameter", () =>
  assertBuilds(
    `const add = (v) => match(v).with(P.number, (n) => { const v = 10; return n + v; }).orThrow();
    export const main = () => add(1);`,
    11,
  ));

test("a result is a value, and never a reference", () =>
  assertBuilds(
    `export function main(v = 1, o = { p: 1, self() { return this; } }) {
      delete match(v).otherwise(() => o.p);
      return [match(v).otherwise(() => o.self)(), o.p];
    }`,
    [undefined, 1],
  ));

test("a guard or a handler may have a cast", () =>
  assertBuilds(
    `const double = (n: number) => n * 2;
    export const main = (isOdd = (n) => n % 2) =>
      match(3).with(P.number, isOdd as never, double satisfies unknown).otherwise(<never> String);`,
    6,
  ));

test("a renamed parameter keeps its key in a shorthand property", () =>
  assertBuilds(
    `export const main = () => match([1, 2])
      .with([$("a"), $("b")], ({ a, b: __proto__ }) => Object.entries({ a, __proto__ })).orThrow();`,
    [["a", 1], ["__proto__", 2]],
  ));

test("an overload has the length and the arities that it has unbuilt", () =>
  assertBuilds(
    `export const main = (run = P.many(_), one = 1, same = (p) => p) => [
      overload().with([$("a")], () => 0).orThrow(),
      overload().with([], () => 0).with([_, P.string, P.rest(_)], () => 0).orThrow(),
      overload().with([run], () => 0).orThrow(),
      overload().with([one], () => 0).with(same([1, 2, 3]), () => 0).orThrow(),
    ].map((fn) => [fn.length, fn.name, fn.arities.map(({ required }) => required)]);`,
    [[1, "", [1]], [2, "", [0, 2]], [0, "", [0]], [3, "", [1, 3]]],
    { compiled: ["whole", "whole", "whole", "part"] },
  ));

test("an async function that only the run time sees is refused as a predicate", () =>
  assertBuilds(
    `const name = (run) => { try { return run(); } catch (error) { return error.message.includes("await") && error.name; } };
    const ask = (isAdmin, Check) => [
      () => match("a").with(P.string, isAdmin, () => "allow").orUndefined(),
      () => match("a").with("a", Check, () => "allow").orUndefined(),
      () => match("a").with("a", () => true, isAdmin, () => "allow").orUndefined(),
      () => match({ a: 1 }).with({ a: P.when(isAdmin) }, () => "allow").orUndefined(),
      () => isMatch(1, P.using(isAdmin, 2)),
      () => matcher().with(P.string, isAdmin, () => "allow").orUndefined()("a"),
      () => matches(P.when(isAdmin))(1),
    ].map(name);
    export const main = (isAdmin = async () => false) => ask(isAdmin, isAdmin);`,
    Array(7).fill("TypeError"),
  ));

test("a primitive has no properties, though JavaScript reads some", () =>
  assertBuilds(
    `export const main = () => ["abc", Symbol("abc"), null].map((v) =>
      match(v).with({ length: 3 }, () => 1).with({ description: P.string }, () => 2).orUndefined());`,
    [undefined, undefined, undefined],
  ));

test("there is no test for NEXT where the syntax rules it out", () => {
  const bodies = [
    "<b />",
    "1",
    "({})",
    "a + b",
    "c ? [] : `x`",
    "a && 1",
    "f()",
    "undefined",
  ];
  const handlers = [
    ...bodies.map((body) => `() => ${body}`),
    "async () => g()",
  ];
  const isTested = (handler) =>
    /isResult|NEXT as/.test(
      build(
        `${IMPORTS}const f = () => ({}); (v) => match(v).with(1, ${handler}).orThrow()`,
        "tsx",
      ).code,
    );
  assert.deepEqual(handlers.filter(isTested), []);
  assert(
    ["g()", "a", "a || 1", "a ?? 1", "(1, a)"].every((body) =>
      isTested(`() => ${body}`)
    ),
  );
});

test("a chain of mostly helper calls is left as it is, and says why", () => {
  const program =
    `${IMPORTS}match(v).with(Ok(_), f).with(Err(_), f).with(null, f).orThrow()`;
  const { code, sites: [site] } = build(program);
  assert.deepEqual([code, site.compiled], [program, "none"]);
  assert.match(
    site.reason,
    /^building would not improve it.*a call of a helper/,
  );
});

test("a long chain of tags sees what a handler did to the tag", async () => {
  for (const tagOf of [(i) => i, (i) => `"t${i}"`]) {
    const clauses = Array.from(
      { length: 150 },
      (_, i) => `.with({ tag: ${tagOf(i)} }, () => step(job, ${i}))`,
    );
    await assertBuilds(
      `const moves = { 3: ${tagOf(140)}, 140: ${tagOf(7)}, 9: ${tagOf(10)} };
      const step = (job, i) => i in moves ? (job.tag = moves[i], NEXT) : i;
      const run = (job) => match(job)${clauses.join("")}.orUndefined();
      export const main = () => [${
        [3, 9, 8, 999].map(tagOf)
      }].map((tag) => run({ tag }));`,
      [undefined, 10, 8, undefined],
    );
  }
});

test("a handler that destructures an argument it never gets still parses", () =>
  assertBuilds(
    `const f = (v) => match(v).with(1, (a, b, { x }) => x).otherwise(() => 0);
    export function main() {
      try { f(1); } catch (error) { return [f(2), error.name]; }
    }`,
    [0, "TypeError"],
  ));
