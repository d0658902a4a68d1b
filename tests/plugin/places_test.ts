// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Where a chain can stand, and what its handlers can see and do.
import assert from "node:assert/strict";
import { assertBuilds, test } from "./_build.ts";

/** A chain that gives "one" or "other". */
const name = (value) =>
  `match(${value}).with(1, () => "one").otherwise(() => "other")`;

test("a chain can be an operand, and keeps its turn among the others", () =>
  assertBuilds(
    `export function main() {
      const log = [], note = (x) => (log.push(x), x);
      const chain = (n) => note("a") + match(note(n)).with(1, () => note("b")).orThrow() + note("c");
      let sum = "x";
      sum += match(1).with(1, () => sum = "y").orThrow();
      false && ${name("note('skipped')")};
      const first = ${name(1)}.length + ${name(2)}.length, second = typeof ${
      name(1)
    };
      return [chain(1), log, sum, first, second, \`<\${${name(2)}}>\`, [...${
      name(1)
    }], (note, ${name(1)})];
    }`,
    [
      "abc",
      ["a", 1, "b", "c"],
      "xy",
      8,
      "string",
      "<other>",
      ["o", "n", "e"],
      "one",
    ],
  ));

test("a chain can be a default, a class field, a key, a superclass and an export", () =>
  assertBuilds(
    `export const top = ${name(1)}, next = ${name(2)};
    export default ${name(1)};
    namespace Space { export const inner = ${name(1)}; }
    class Base { kind = "base"; hello() { return "hello"; } }
    class Box extends match(1).with(1, () => Base).orThrow() {
      #size = 1;
      label = match(this.#size).with(this.#size, () => this.kind + super.hello()).orThrow();
      static known = ${name(2)};
      static { this.block = ${name(1)}; }
      [${name(1)}]() { return new.target; }
    }
    export function main(n = 1, label = ${name("n")}) {
      const { missing = ${name(2)} } = ${name(1)};
      return [top, next, Space.inner, new Box().label, Box.known, Box.block, "one" in Box.prototype, label, missing];
    }`,
    ["one", "other", "one", "basehello", "other", "one", true, "one", "other"],
  ));

test("a chain can stand in any part of a loop, a branch or a switch", () =>
  assertBuilds(
    `export function main() {
      const later = [];
      outer: for (let i = match(0).otherwise(() => 0); isMatch(i, P.lt(4)); i = match(i).otherwise((n) => n + 1)) {
        if (isMatch(i, 1)) continue outer;
        else if (isMatch(i, 3)) break;
        else match(i).with($("n"), ({ n }) => later.push(() => [i, n])).orThrow();
      }
      for (const letter of ${name(1)}) if (letter === "o") var last = ${
      name(2)
    };
      switch (${name(1)}) {
        case ${name(1)}: const inner = ${name(2)}; later.push(() => inner);
      }
      let left = 2;
      while (isMatch(left, P.gt(0))) left--;
      try { throw ${
      name(1)
    }; } catch (thrown) { return [later.map((f) => f()), last, left, thrown]; }
    }`,
    [[[0, 0], [2, 2], "other"], "other", 0, "one"],
  ));

test("a chain in an operand is a conditional in place, and makes no closure", async () => {
  const code = await assertBuilds(
    `export function main(tags = ["a", "b", "a", "c"]) {
      let sum = 1;
      for (let i = 0; i < tags.length; i++) {
        sum += match(tags[i]).with("a", () => i).with("b", () => sum).otherwise(() => 10);
      }
      return sum;
    }`,
    14,
  );
  assert.doesNotMatch(code, /=>|function _/);
  assert.match(code, /=== "a" \? i\s+: \S+ === "b" \? sum/);
});

test("a chain in an operand shares a local that may change, or is not set yet", async () => {
  const cases = [
    "let n = 1; [match(1).with(1, () => n++).orThrow()]; return n;",
    "let n = 1; return [match(n = 2).with(2, () => n).orThrow()][0];",
    "let n = 1; const up = () => n++; return [match(1).with(1, () => (up(), n)).orThrow()][0];",
    "let n = 1; const up = matcher().otherwise(() => n++); return [match(1).with(1, () => (up(), n)).orThrow()][0];",
    "let n = 1; class A { a = n++ } return [match(1).with(1, () => (new A(), n)).orThrow()][0];",
    "let n = 1; const [f] = [match(1).with(1, () => n && (() => n)).orThrow()]; n++; return f();",
    "let n = 1; const [A] = [match(1).with(1, () => class { a = n }).orThrow()]; n++; return new A().a;",
    "const n = [match(1).with(0, () => n).otherwise(() => 2)][0]; return n;",
    "return f(); const n = 1; function f() { return [match(1).with(0, () => n).otherwise(() => 2)][0]; }",
    "switch (1) { case 0: let n; case 1: return [match(1).with(0, () => n).otherwise(() => 2)][0]; }",
    "for (const n of [match(1).with(0, () => n).otherwise(() => 2)]) return n;",
    "return ((m = match(1).with(0, () => n).otherwise(() => 2), n) => m)();",
  ];
  for (const body of cases) {
    await assertBuilds(`export function main() { ${body} }`, 2);
  }
});

test("a chain in an operand stays with what only its place has", async () => {
  const site = (result) => `[match(1).with(1, () => ${result}).orThrow()][0]`;
  const cases = [
    `export function main() { return (function () { return ${
      site("this.n")
    }; }).call({ n: 2 }); }`,
    `export function main() { return (function () { return ${
      site("arguments[0]")
    }; })(2); }`,
    `function F() { this.n = ${
      site("new.target.length + 2")
    }; } export const main = () => new F().n;`,
    `class A { #n = 2; static of = (a) => ${
      site("a.#n")
    }; } export const main = () => A.of(new A());`,
    `class A { static n = 2; static m = ${
      site("A.n")
    }; } export const main = () => A.m;`,
    `export const main = { __proto__: { n: 2 }, m() { return () => ${
      site("super.n")
    }; } }.m();`,
    `export const main = function self() { return ${
      site("self.length + 2")
    }; };`,
    `export function main(f = () => 2) { return ${site("f()")}; }`,
    `export function main() { function f() { return 2; } return ${
      site("f()")
    }; }`,
    `export function main() { enum E { A = 2 } return ${site("E.A")}; }`,
    `export const main = ((n) => () => ${site("n")})(2);`,
    `namespace N { export const n = 2; export const m = ${
      site("n")
    }; } export const main = () => N.m;`,
    `let n = 1; export const main = () => ${site("++n")};`,
  ];
  for (const program of cases) await assertBuilds(program, 2);
});

test("a chain works without semicolons", () =>
  assertBuilds(
    `export function main() {
      const log = []
      log.push(1)
      match(1).with(1, () => log.push(2)).orThrow()
      matcher().with(1, () => log.push(3)).orThrow()(1)
      match(1).with(1, () => log).orThrow().last = 4
      const f = (x) => match(x).with(1, () => 5).orThrow()
      ;[1].forEach((x) => log.push(f(x)))
      return [...log, log.last]
    }`,
    [1, 2, 3, 5, 4],
  ));

test("generators and async code keep their pauses", () =>
  assertBuilds(
    `function* ask() {
      const a = match(yield "value").with(1, () => "one").with(yield "pattern", () => "sent").orThrow();
      return [a, yield ${name(1)}, ${name("yield")}];
    }
    export async function main() {
      const steps = ask(), log = [undefined, 2, 2, "x", 1].map((sent) => steps.next(sent).value);
      const slow = await match(await 1).with(1, async (n) => await n + 1).orThrow();
      const promised = await match(1).with(1, async () => NEXT).otherwise(() => 0);
      const cut = [match(1).with(0, () => 0).with(await 1, () => "awaited").orThrow()];
      return [log, slow, promised === NEXT, cut];
    }`,
    [["value", "pattern", "one", undefined, ["sent", "x", "one"]], 2, true, [
      "awaited",
    ]],
    { compiled: ["part", "whole", "whole", "whole", "whole", "part"] },
  ));

test("an async generator awaits its result after the handler has ended", () =>
  assertBuilds(
    `async function* fail() {
      return match(1).with(1, () => {
        try { return new Promise((_, reject) => reject("late")); } catch { return "caught"; }
      }).orThrow();
    }
    export const main = () => fail().next().catch((reason) => reason);`,
    "late",
  ));

test("a chain can stand in JSX, and a handler can give JSX", async () => {
  const body = `/** @jsxRuntime classic */ /** @jsx h */
    const h = (tag, props, ...children) => [tag, props, ...children];
    export const main = () => <p title={${name(1)}}>
      {match({ n: 2 }).with({ n: $("Count") }, ({ Count }) => <Count />).exhaustive()}
    </p>;`;
  for (const language of ["tsx", "jsx"]) {
    await assertBuilds(body, ["p", { title: "one" }, [2, null]], { language });
  }
});

test("a handler sees the this and the arguments that it saw", () =>
  assertBuilds(
    `function method() {
      const arrow = () => [this.id, arguments.length];
      return [
        match(1).with(1, () => [this.id, arguments.length]).orThrow(),
        matcher().with(1, () => [this.id, arguments.length]).orThrow().call({}, 1),
        overload().with([1], () => [this.id, arguments.length]).orThrow()(1),
        match(1).with(1, function () { return [this, arguments.length]; }).orThrow(),
        matcher().with(1, function () { return [this, arguments.length]; }).orThrow()(1, 2),
        match(1).with(1, this.self).orThrow(),
        match(1).with(1, arrow).orThrow(),
      ];
    }
    export const main = () => method.call({ id: 7, self() { return this; } }, 0, 0, 0);`,
    [[7, 3], [7, 3], [7, 3], [undefined, 2], [undefined, 3], undefined, [7, 3]],
  ));

test("a handler keeps its own variables, functions and labels", () =>
  assertBuilds(
    `export function main() {
      var kept = "outer"; const x = 1, _$0v0 = "mine";
      done: for (;;) {
        const results = [
          match(x).with(1, (x) => { var kept = "inner"; x++; return [kept, x]; }).orThrow(),
          match(x).with(1, () => { return early(); function early() { return _$0v0; } }).orThrow(),
          match(x).with(1, () => { done: for (;;) break done; }).orThrow(),
          match(x).with(1, () => { try { return 1; } finally { return 2; } }).orThrow(),
          match(x).with(1, () => { for (const n of [3, 4]) switch (n) { case 4: return n; } }).orThrow(),
          match(x).with(1, () => { try { return fail(); } catch { return; } }).orThrow(),
          match([5]).with([$("n")], ({ n, other = x, ...rest }, [m] = [], absent?: number) => [n, other, rest, m, absent]).orThrow(),
          match(x).with(1, () => () => {}).orThrow().name,
          match(x).with(1, () => (0, class {})).orThrow().name,
        ];
        return [results, kept, x];
      }
    }`,
    [
      [
        ["inner", 2],
        "mine",
        undefined,
        2,
        4,
        undefined,
        [5, 1, {}, 5, undefined],
        "",
        "",
      ],
      "outer",
      1,
    ],
  ));

test("guards and handler share one object of bindings", () =>
  assertBuilds(
    `export const main = () => [
      match([1]).with([$("n")], (bound) => ++bound.n, ({ n }) => n).orThrow(),
      match([1]).with([$("n")], ({ n }) => ++n, ({ n }) => n).orThrow(),
      match([1]).with([P.many($("ns"))], ({ ns }) => ns.push(2), ({ ns }) => ns).orThrow(),
      match({ n: 1 }).with({ n: 1 }, ({ n }) => n).orThrow(),
      match([1]).with([$("__proto__")], ({ __proto__: p }) => p).orThrow(),
    ];`,
    [2, 1, [1, 2], 1, 1],
  ));

test("NEXT passes the value on, wherever it comes from", () =>
  assertBuilds(
    `const pass = () => NEXT, alias = NEXT;
    export const main = () => [
      match(1).with(1, () => pass()).with(1, pass).with(1, () => alias)
        .with(1, (n) => { if (n) return n && NEXT; })
        .with(1, () => match(2).with(2, () => NEXT).otherwise(() => NEXT))
        .with(1, 2, () => "last").orThrow(),
      match(1).otherwise(() => NEXT) === NEXT,
      match(NEXT).with($(), (first) => [first === NEXT]).orThrow(),
    ];`,
    ["last", true, [true]],
  ));

test("a later clause sees what an earlier one did to the value", () =>
  assertBuilds(
    `const step = (job, hole = P.when((n) => (job.state = "d", false))) => match(job)
      .with({ state: "a" }, () => { job.state = "b"; return NEXT; })
      .with({ state: "b" }, () => !(job.state = "c"), () => "guard")
      .with({ state: "c", n: hole }, () => "hole")
      .with({ state: "d", n: P.when(() => !(job.state = "a")) }, () => "callback")
      .with({ state: "b" }, () => "stale")
      .with({ state: "a" }, () => "fresh")
      .orUndefined();
    export const main = () => [..."abcd"].map((state) => step({ state, n: 1 }));`,
    Array(4).fill("fresh"),
  ));

test("built code does not mind a file that shadows the globals", async () => {
  const build = (value) =>
    assertBuilds(
      `export function main(Array, Math, Number, RegExp, Symbol, undefined = 1, NaN = 2, Infinity = 3) {
      return match(${value})
        .with([NaN, P.many(_)], () => "the parameter")
        .with([P.int, P.optional($("o")), P.many($("r", P.or(/a/, P.lt(1e999))))], ({ o, r }) => [o, r])
        .orUndefined();
    }`,
      [undefined, ["a", 2]],
    );
  await build(`[1, void 0, "a", 2]`);
  // An array literal needs no test that it is an array, but this value does.
  const code = await build(`[1, void 0, "a", 2].slice()`);
  assert.match(code, /globalThis\.Array\.isArray/);
});

test("a function that runs before its module does can match", () =>
  assertBuilds(
    `const early = word("a");
    function word(text) { return isMatch(text, /a/); }
    export const main = () => early;`,
    true,
  ));
