// @ts-nocheck: the programs are text.
// The clause `.when`, built and unbuilt.
import { assertBuilds, test } from "./_build.ts";

test(".when gives its test only the value, and its handler what .with gives", () =>
  assertBuilds(
    `const seen = [];
    function spy(...args) { seen.push([this, ...args]); return args[0] > 1; }
    const rules = { spy };
    const f = matcher().when(rules.spy, (...args) => args).when((v, b) => b === undefined && v, () => "one").orUndefined();
    const g = (v) => match(v).with(0, () => "zero").when(spy, (a, b) => a + b).when((n) => n < 0, () => NEXT).otherwise(() => "other");
    export const main = () => [f(2, "x"), f(1, "x"), f(0), g(0), g(2), g(-1), seen];`,
    [
      [2, 2, "x"],
      "one",
      undefined,
      "zero",
      4,
      "other",
      [2, 1, 0, 2, -1].map((n) => [undefined, n]),
    ],
  ));

test(".when refuses what is no synchronous function, until a clause has matched", () =>
  assertBuilds(
    `const run = (v, test) => {
      try { return match(v).with(0, () => "zero").when(test, () => "yes").orThrow(); } catch (e) { return e.message.slice(0, 44); }
    };
    export const main = () => [run(0, 7), run(1, 7), run(1, async () => true)];`,
    [
      "zero",
      "Cannot add clause: a guard must be a functio",
      "Cannot match: a test returned a promise or a",
    ],
  ));

test(".when with a spread is left to the library", () =>
  assertBuilds(
    `const args = [(n) => n > 1, () => "big"];
    const f = (v) => match(v).with(0, () => "zero").when(...args).with(1, () => "one").orThrow();
    export const main = () => [0, 1, 2].map(f);`,
    ["zero", "one", "big"],
    { compiled: ["part"] },
  ));

test("a function as the `expected` of P.when is left to the library, which refuses it", () =>
  assertBuilds(
    `export const main = () => {
      try { isMatch(1, P.when(Boolean, { expected: () => "" })); } catch (error) { return error.name; }
    };`,
    "TypeError",
    { compiled: ["none"] },
  ));

test("a name as the `expected` of P.when is left to the run time", () =>
  assertBuilds(
    `const messageOf = (run) => { try { return run(); } catch (e) { return e.failure?.expected ?? e.message; } };
    const ask = (expected) => [
      () => isMatch(1, P.when((n) => n > 0, { expected })),
      () => matches(P.array(P.when((n) => n > 0, { expected })))([1]),
      () => destructure([0], [P.when((n) => n > 0, { expected: \`\${expected}!\` })]),
    ].map(messageOf);
    export const main = () => ["big", undefined, 7].map(ask);`,
    [[true, true, "big!"], [true, true, "undefined!"], [
      ...Array(2).fill(
        "Cannot use P.when: expected must be a string, received 7",
      ),
      "7!",
    ]],
    { compiled: ["none", "none", "none"] },
  ));
