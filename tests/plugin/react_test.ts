// @ts-nocheck: these tests are about the run time, and use patterns freely.
// React Compiler skips, in silence, a function with syntax that it does not take.
import assert from "node:assert/strict";
import { Random } from "../_random.ts";
import { build, ignore, IMPORTS, load, test } from "./_build.ts";
import { PRELUDE, Programs } from "./_programs.ts";

const [babel, compiler] = ignore ? [] : [
  (await import("@babel/core")).default,
  (await import("babel-plugin-react-compiler")).default,
];

// `deno test -A tests/plugin/react_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, runs = 30] = Deno.args.map(Number);

const HEAD = `/** @jsxRuntime classic */ /** @jsx h */ ${IMPORTS}${PRELUDE}
const h = (tag, props, ...children) => [tag, props, ...children];\n`;

/** One component's cache, which lasts from one render to the next as in React. */
const CACHE = `let cache; const _c = (size) =>
  cache ??= Array(size).fill(Symbol.for("react.memo_cache_sentinel"));`;

/** A module after React Compiler, and the reason if it skipped the component. */
function compiled(code) {
  const events = [];
  const logger = { logEvent: (_file, event) => events.push(event) };
  const output = babel.transformSync(code, {
    filename: "view.jsx",
    configFile: false,
    parserOpts: { plugins: ["jsx"] },
    plugins: [[compiler.default ?? compiler, { logger }]],
  });
  assert(events.length > 0);
  const failure = events.find(({ kind }) => kind !== "CompileSuccess");
  return {
    code: output.code.replace(/import \{ c as _c \}.*/, CACHE),
    refusal: failure && `${failure.detail?.reason ?? failure.data}`,
  };
}

async function renders(code) {
  const { View, VALUES } = await load(code, "jsx"), values = VALUES();
  return [...values, ...values.toReversed()].map((first, i) => {
    try {
      return JSON.stringify(View({ first, second: values[i * 7 % 9] }));
    } catch (error) {
      if (!/^(Match|Type|Range)Error$/.test(error.name)) throw error;
      return error.name;
    }
  });
}

/**
 * Asserts that the plugin costs a component nothing. Tells whether that showed
 * anything: React Compiler takes the component, and some render gives a result.
 */
async function assertTaken(component) {
  const program = HEAD + component, alone = compiled(program);
  if (alone.refusal) return false;
  const { code } = build(program, "jsx"), before = compiled(code);
  assert.equal(before.refusal, undefined, `${before.refusal}\n${code}`);
  const expected = await renders(program), after = build(alone.code, "jsx");
  // React Compiler drops a destructuring whose names are unused, and its TypeError.
  const judged = (results) =>
    results.filter((_, i) => expected[i] !== "TypeError");
  for (const { code } of [before, after]) {
    assert.deepEqual(judged(await renders(code)), judged(expected), code);
  }
  return expected.some((result) => !result.endsWith("Error"));
}

test("React Compiler takes a chain in JSX, with any kind of pattern", async () => {
  const patterns = [
    `{ k: "a" }`,
    `{ k: /a/ }`,
    `{ x: P.optional($("x")) }`,
    `P.record(P.string, P.string)`,
    `P.exact({ k: "a" })`,
    `P.deep(1)`,
    `P.lazy(() => "a")`,
    `Kinds.A`,
  ];
  for (const pattern of patterns) {
    const site = `match(first).with(${pattern}, () => <b />)
      .with({ k: "b" }, (item) => <i>{item.k}</i>).exhaustive()`;
    assert(
      await assertTaken(`export const View = ({ first }) => <p>{${site}}</p>;`),
    );
  }
});

test("React Compiler takes the other sites, and a long chain of numbers", async () => {
  const numbers = Array.from(
    { length: 12 },
    (_, i) => `.with(${i}, () => same(${i}))`,
  );
  const sites = [
    `isMatch(first, { k: Kinds.A, x: P.number })`,
    `destructure(first, { k: $("k") }).k`,
    `[first].filter(matches({ y: { k: P.string } }))`,
    `matcher().with({ k: $("k"), x: $("x") }, ({ k }) => k).orUndefined()(first)`,
    `match(first)${numbers.join("")}.orUndefined()`,
  ];
  for (const site of sites) {
    assert(
      await assertTaken(`export const View = ({ first }) => <p>{${site}}</p>;`),
    );
  }
});

test("React Compiler takes a random component built whenever it takes it unbuilt", async () => {
  let taken = 0;
  for (let run = 0; run < runs; run++) {
    const programs = new Programs(new Random(seed * 10_000 + run), true);
    taken += await assertTaken(`export function View({ first, second }) {
      const v = first, results = [];
      ${programs.statement()}
      return <p>{results}{${programs.site(1)}}</p>;
    }`);
  }
  assert(taken > runs / 3, `It took only ${taken}`);
});
