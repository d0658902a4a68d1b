// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/no-rebuilt-matcher -- a test may build a function for one call.
import assert from "node:assert/strict";
import { $, _, compile, destructure, isMatch, matcher, P } from "../../mod.ts";
import { check, testBoth } from "./_engines.ts";

const list = (length, make = (i) => i) =>
  Array.from({ length }, (_, i) => make(i));
const variable = (i) => $(`v${i}`);

Deno.test("a pattern may have tens of thousands of variables", () => {
  const numbers = list(20_000), variables = list(20_000, variable);
  const bindings = destructure(numbers, variables);
  assert.deepEqual(Object.values(bindings), numbers);
  assert.deepEqual(compile(variables)(numbers), bindings);
  assert.deepEqual(destructure([numbers], [P.many(variables)]).v19999, [19999]);
  const tested = variables.map((v) => P.and(v, P.when(Number.isInteger)));
  assert.deepEqual(destructure(numbers, tested), bindings);
  const choices = numbers.map((n) => P.or([n], n));
  assert.deepEqual(destructure(numbers, choices), {});
  const tooMany = list(50_001, variable), limit = /RangeError.*at most 50000/;
  assert.throws(() => compile(tooMany), limit);
  assert.throws(() => matcher().with(tooMany, (all) => all).orThrow(), limit);
});

Deno.test("a variable is found again, however many were bound since", () => {
  for (const count of [63, 64, 65, 128, 191, 192, 300]) {
    const variables = list(count, variable), numbers = list(count);
    const bindings = Object.fromEntries(numbers.map((n) => [`v${n}`, n]));
    const seesFirst = P.when((...args) => args[1].v0 === 0);
    const pattern = [variables, variables, seesFirst];
    check(pattern, [numbers, numbers, 0], bindings);
    for (const i of [0, count >> 1, count - 1]) {
      check(pattern, [numbers, numbers.with(i, -1), 0], undefined);
    }
  }
});

Deno.test("an array may hold 2,500 runs and maybes, and no more", () => {
  for (const choice of [P.maybe, P.many]) {
    check(list(2500, (i) => choice(i)), list(2500), {});
    const pattern = list(3000, (i) => choice(i));
    const limit = /RangeError.*at most 2500 of P\.many and P\.maybe.*3000/;
    assert.throws(() => isMatch([], pattern), limit);
    assert.throws(() => compile(pattern), limit);
  }
  const maybes = list(2000, () => P.maybe(0));
  const nested = list(20).reduce((inner) => [...maybes, inner], _);
  assert(isMatch(list(20).reduce((inner) => [inner], 1), nested));
});

testBoth("the compiler refuses too many variables in too many branches", () => {
  const own = P.or(...list(2000, (i) => [i, variable(i)]));
  const limit = /RangeError.*at most 2000000 variables times branches/;
  assert.throws(() => compile(own), limit);
  assert.throws(() => matcher().with(own, () => 0).orThrow(), limit);
  assert.equal(destructure([1999, "last"], own).v1999, "last");
  const shared = P.or(...list(2000, (i) => [i, $("v")]));
  assert.deepEqual(compile(shared)([1999, "last"]), { v: "last" });
});
