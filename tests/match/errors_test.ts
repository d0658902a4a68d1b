// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/no-unreachable-clause tenon/valid-pattern -- some uses are wrong on purpose.
import assert from "node:assert/strict";
import {
  $,
  _,
  compile,
  configure,
  define,
  explain,
  findAll,
  isMatch,
  loop,
  match,
  matcher,
  overload,
  P,
  rewrite,
  whereNot,
} from "../../mod.ts";
import { nest, testBoth } from "./_engines.ts";

testBoth(
  "a malformed pattern is refused when built, and by match when reached",
  () => {
    const cyclic = [];
    cyclic.push(cyclic);
    const faults = [
      [Number, 1, /TypeError.*function Number.*P\.when.*P\.instanceOf/],
      [{ a: () => true }, { a: 1 }, /TypeError.*P\.when/],
      [P.many(_), [], /TypeError.*P\.many must stand directly in an array/],
      [[$("x", P.many(_))], [1], /TypeError.*P\.many/],
      [[P.many(P.many(_))], [1], /TypeError.*P\.many/],
      [P.some(P.many(_)), [1], /TypeError.*P\.many/],
      [P.record(_, P.rest(_)), { a: 1 }, /TypeError.*P\.rest/],
      [[P.rest(_), 1], [1], /TypeError.*P\.rest must stand last/],
      [[P.optional(1), 2], [1, 2], /TypeError.*required element follows/],
      [P.maybe(1), 1, /TypeError.*P\.maybe must stand directly in an array/],
      [P.ref("r"), 1, /TypeError.*P\.ref/],
      [P.set(P.ref("r")), new Set([1]), /TypeError.*P\.ref/],
      [cyclic, cyclic, /RangeError.*cyclic.*256/],
      [nest(257, 1), nest(257, 1), /RangeError.*256/],
      [nest(300, 1, P.not), 1, /RangeError.*256/],
      [[P.many(cyclic)], [], /RangeError.*256/],
    ];
    for (const [pattern, value, error] of faults) {
      assert.throws(() => compile(pattern), error);
      assert.throws(
        () => matcher().with(_, () => 0).with(pattern, () => 0).orThrow(),
        error,
      );
      assert.throws(() => overload().with(pattern, () => 0).orThrow(), error);
      assert.throws(() => define().add(pattern, () => 0), error);
      assert.throws(() => match(value).with(pattern, () => 0), error);
      assert.throws(() => isMatch(value, pattern), error);
      assert.throws(() => explain(value, pattern), error);
      assert.throws(() => [...findAll(value, pattern)], error);
    }
  },
);

Deno.test("a wrong argument is named, with what it got", () => {
  const faults = [
    [() => $(1), /TypeError.*name must be a string, received 1/],
    [() => P.ref(), /TypeError.*name.*undefined/],
    [() => P.many(_, { mni: 1 }), /TypeError.*"mni".*min, max, lazy/],
    [() => P.many(_, 2), /TypeError.*options must be an object, received 2/],
    [() => P.many(_, { min: -1 }), /RangeError.*min.*-1/],
    [() => P.many(_, { min: 0.5 }), /RangeError.*min.*0\.5/],
    [() => P.many(_, { min: Infinity }), /RangeError.*min.*Infinity/],
    [() => P.many(_, { min: 2, max: 1 }), /RangeError.*max.*at least 2.*1/],
    [() => P.many(_, { max: "1" }), /TypeError.*max.*"1"/],
    [() => P.many(_, { lazy: 1 }), /TypeError.*lazy.*1/],
    [() => P.when(true), /TypeError.*P\.when.*true/],
    [() => P.view("length", 1), /TypeError.*P\.view.*"length"/],
    [() => P.optional(_, 80), /TypeError.*fallback.*80/],
    [() => P.instanceOf({}), /TypeError.*class/],
    [() => P.exact([]), /TypeError.*shape.*\[\]/],
    [() => P.regex("a", []), /TypeError.*RegExp.*"a"/],
    [() => P.schema({}), /TypeError.*Standard Schema/],
    [() => P.deep(1, { thru: _ }), /TypeError.*"thru"/],
    [() => P.lazy(_), /TypeError.*P\.lazy/],
    [() => P.using(null, 1), /TypeError.*equals.*null/],
    [() => matcher().with(1), /TypeError.*handler.*undefined/],
    [() => match(1).with(2, "two"), /TypeError.*handler.*"two"/],
    [() => match(1).with(1, () => 1, 2, () => 0), /TypeError.*guard.*2/],
    [() => match(1).otherwise(0), /TypeError.*handler.*0/],
    [() => matcher().otherwise(0), /TypeError.*handler.*0/],
    [() => whereNot(0), /TypeError.*guard/],
    [() => define(1), /TypeError.*name/],
    [() => compile(1, { bound: "x" }), /TypeError.*bound.*"x"/],
    [() => configure({ codeGen: false }), /TypeError.*"codeGen".*codegen/],
    [() => configure({ codegen: 0 }), /TypeError.*codegen.*0/],
    [() => findAll(1, 1, { children: "kids" }), /TypeError.*children.*"kids"/],
    [() => [...findAll(1, 2, { children: () => 3 })], /TypeError.*iterable.*3/],
    [() => rewrite(1, {}), /TypeError.*rule/],
    [() => rewrite(1, () => 1, { maxSteps: -1 }), /RangeError.*maxSteps/],
    [() => loop(1), /TypeError.*step/],
  ];
  for (const [fault, error] of faults) assert.throws(fault, error);
});
