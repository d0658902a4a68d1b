// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Programs in which built code could easily read a name at the wrong moment.
import assert from "node:assert/strict";
import { assertBuilds, build, IMPORTS, load, test } from "./_build.ts";

const NEIGHBOUR = JSON.stringify(`data:text/javascript,${
  encodeURIComponent(`
  export let handler, isOk, Kind;
  export const reset = () => [handler, isOk, Kind] = [() => "old", () => true, 1];
  export const change = () => [handler, isOk, Kind] = [() => "new", () => false, 2];`)
}`);

test("an imported name keeps the value that it had when its clause was added", () =>
  assertBuilds(
    `import { change, handler, isOk, Kind, reset } from ${NEIGHBOUR};
    let Changing = P.when(change);
    export const main = () => [
      () => match(1).with(1, () => change(), handler).orUndefined(),
      () => match(1).with(1, () => change(), isOk, handler).orUndefined(),
      () => match(1).with(P.when(change), isOk, handler).orUndefined(),
      () => match(1).with(Changing, handler).orUndefined(),
      () => match(1).when(change, handler).orUndefined(),
      () => match([0, 1]).with([P.when(() => change()), Kind], handler).orUndefined(),
      () => matcher().with(1, () => change(), handler).orUndefined()(1),
      () => match(1).with(1, () => !change(), handler).with(1, handler).orUndefined(),
      () => match(1).with(1, () => !change(), handler).otherwise(handler),
    ].map((run) => (reset(), run()));`,
    [...Array(7).fill("old"), "new", "new"],
  ));

test("a guard or a handler above its declaration throws", () =>
  assertBuilds(
    `const attempt = (run) => { try { return typeof run(); } catch (error) { return error.name; } };
    const make = () => matcher().with(1, one).orUndefined();
    const early = [
      make,
      () => matcher().with(1, one, () => 0).orUndefined(),
      () => overload().with([1], () => 0).otherwise(one),
      () => { const f = matcher().with(1, own).orUndefined(), own = () => 0; },
      () => { match(2).with(2, () => 0).with(1, own).orUndefined(); const own = () => 0; },
      () => { match(2).with(2, () => 0).otherwise(own); let own = () => 0; },
      () => { return matcher().with(1, hoisted).orUndefined(); function hoisted() {} },
    ].map(attempt);
    const one = () => 1;
    export const main = () => [...early, attempt(make)];`,
    [...Array(6).fill("ReferenceError"), "function", "function"],
  ));

test("a built matcher keeps a pattern that a name holds, and a built matches follows it", () =>
  assertBuilds(
    `export function main() {
      let part = { a: 0 }, Inside = P.not(P.not(part));
      const tests = [
        matcher().with([part, 1], () => true).orUndefined(),
        matcher().with([part, P.number], () => true).orUndefined(),
        matcher().with([Inside, P.number], () => true).orUndefined(),
        matches([part, 1]), matches([part, P.number]), matches([Inside, P.number]),
      ];
      return [1, 2100].map((calls) => {
        for (let i = 0; i < calls; i++) tests.forEach((test) => test([part, 1]));
        part.a++;
        return tests.map((test) => !!test([{ ...part }, 1]));
      });
    }`,
    Array(2).fill([false, false, false, true, true, true]),
  ));

test("a chain of match with no ending is left to the run time", () =>
  assertBuilds(
    `export function main() {
      const log = [], up = () => log.push("up"), down = () => log.push("down")
      for (const op of ["up", "down", "other"]) {
        match(op).with("up", up).with("down", down)
      }
      return log.join(" ");
    }`,
    "up down",
    { compiled: ["none"] },
  ));

test("the output is linear in the input, however often a large constant is used", async () => {
  const list = (length, item) => Array.from({ length }, (_, i) => item(i));
  const constants = {
    keys: (n) => `{ ${list(n, (i) => `k${i}: ${i}`)} }`,
    alternatives: (n) => `P.or(${list(n, (i) => `"k${i}"`)})`,
    "a long text": (n) => `"${"text ".repeat(n)}"`,
    "a long key": (n) => `{ ${"key".repeat(n)}: 1 }`,
  };
  for (const [name, constantOf] of Object.entries(constants)) {
    for (const n of [300, 1000]) {
      const program = `${IMPORTS}const big = ${constantOf(n)};
      export const tests = [${
        list(n, (i) => `(v) => isMatch(v, [${i}, big])`)
      }];`;
      const { code, sites } = build(program, "js");
      assert(
        code.length < 12 * program.length,
        `${name}: ${code.length} from ${program.length}`,
      );
      assert.equal(sites[0].compiled, "whole");
      const reason = sites.at(-1).reason ?? "";
      assert.match(reason, name === "a long text" ? /^$/ : /large constant/);
      const value = name === "alternatives"
        ? "k1"
        : (await load(`export default ${constantOf(n)}`)).default;
      const { tests } = await load(code, "js");
      assert(tests.every((test, i) => test([i, value]) && !test([i, 0])));
    }
  }
});

test("a small constant is compiled at every one of many sites", () => {
  const { sites } = build(
    `${IMPORTS}const user = { kind: "user", name: P.string, age: P.gte(18) };
    ${"isMatch(v, user);".repeat(3000)}`,
  );
  assert(sites.every(({ compiled }) => compiled === "whole"));
});

test("a bound of NaN refuses every value, in every engine", () =>
  assertBuilds(
    `export const main = (bound = NaN) => [
      match(1).with(P.lte(NaN), () => 0).with(P.gt(bound), () => 1).orUndefined(),
      matcher().with(P.lte(NaN), () => 0).with(P.gt(bound), () => 1).orUndefined()(1),
    ];`,
    [undefined, undefined],
  ));

test("a constant in a pattern throws above its declaration", () =>
  assertBuilds(
    `const nameOf = (run) => { try { run(); } catch (error) { return error.name; } };
    export const main = () => [
      () => { matcher().with(one, () => 1).orUndefined(); const one = 1; },
      () => { matches({ a: codes.ok }); const codes = { ok: 1 }; },
      () => { isMatch([1], pair); const pair = [P.number]; },
    ].map(nameOf);`,
    Array(3).fill("ReferenceError"),
  ));

test("a destructure with callbacks gives its first failure, and names no clause", () =>
  assertBuilds(
    `const ask = (v) => {
      try { destructure(v, { a: P.when((n) => n > 0), b: P.when((n) => n > 0), c: 1 }); }
      catch (error) { return [error.failure.path, /clause|guard/.test(error.message)]; }
    };
    export const main = () => [{ a: 0, b: 1, c: 0 }, { a: 1, b: 0, c: 1 }, { a: 1, b: 1, c: 0 }].map(ask);`,
    ["a", "b", "c"].map((key) => [[key], false]),
  ));

test("a destructure whose callback may have an effect is left to the library", () =>
  assertBuilds(
    `export const main = (calls = 0) => {
      try { destructure([1, 2], [P.when(() => ++calls), 1]); } catch (error) { return [calls, error.failure.path]; }
    };`,
    [1, [1]],
    { compiled: ["none"] },
  ));
