// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { $, _, destructure, explain, MatchError, P } from "../../mod.ts";

function errorOf(run) {
  try {
    run();
  } catch (error) {
    assert(error instanceof MatchError, error);
    return error;
  }
  assert.fail("the value matched");
}

/** The failure that each way of trying some alternatives gives. */
function failuresOf(value, branches) {
  return [
    explain(value, P.or(...branches)),
    errorOf(() => destructure(value, P.or(...branches))).failure,
  ];
}

Deno.test("the alternative whose tag agrees is blamed", () => {
  const a = { id: P.number, type: "a" }, b = { name: P.string, type: "b" };
  const rows = [
    [{ type: "b" }, [a, b], "at .name: expected string, found no such key"],
    [
      { type: "b", id: 1 },
      [a, P.exact(b)],
      "at .name: expected string, found no such key",
    ],
    [
      { type: "c", id: "1" },
      [a, b, P.string],
      'at .type: expected "a" or "b", found "c"',
    ],
    [{}, [a, b], 'at .type: expected "a" or "b", found no such key'],
    [
      { type: "c" },
      [P.or(a, b), { n: 0, type: P.or("d", "e") }],
      /^at .type: .*"a" or "b" or "d" or "e"/,
    ],
    [{ type: "e" }, [a, { n: P.int, type: P.or("d", "e") }], /^at .n: /],
    [{ x: "1" }, [a, b, { x: P.number }], 'at .x: expected number, found "1"'],
    [{ id: 1, type: "b", v: 2, s: 1, t: 1 }, [{ ...a, s: 1, t: 1 }, {
      v: 1,
      type: "b",
    }], "at .v: expected 1, found 2"],
    [
      ["add", 1],
      [["neg", P.number], ["add", P.number, P.number]],
      'expected ["add", number, number], found ["add", 1]',
    ],
    [
      ["mul"],
      [["neg", _], ["add", _, _]],
      'at [0]: expected "neg" or "add", found "mul"',
    ],
  ];
  for (const [value, branches, expected] of rows) {
    for (const { message } of failuresOf(value, branches)) {
      (expected instanceof RegExp ? assert.match : assert.equal)(
        message,
        expected,
      );
    }
  }
});

/** Each kind of part: its pattern, a value that matches, and the path of its leaf. */
const PARTS = [
  [P.number, 1, []],
  [P.string, "s", []],
  ["same", "same", []],
  [{ deep: { er: P.number } }, { deep: { er: 1 } }, ["deep", "er"]],
  [P.array({ n: P.int }), [{ n: 1 }, { n: 2 }], [1, "n"]],
  [P.or(null, { m: P.string }), { m: "s" }, ["m"]],
];

Deno.test("damage to any part but the tag is blamed on that part", async () => {
  const branch = fc.tuple(
    fc.shuffledSubarray(["type", ..."abcd"], { minLength: 5 }),
    fc.dictionary(fc.constantFrom(..."abcd"), fc.constantFrom(...PARTS), {
      minKeys: 1,
    }),
    fc.constantFrom(
      (p) => p,
      P.exact,
      (p) => $("x", p),
      (p) => P.and(P.object, p),
    ),
  );
  const branches = fc.array(branch, { minLength: 2, maxLength: 5 });
  await fc.assert(
    fc.property(
      branches,
      fc.nat(),
      fc.nat(),
      fc.boolean(),
      (all, i, k, removes) => {
        const build = ([order, parts], tag, column) =>
          Object.fromEntries(
            order.filter((key) => key === "type" || parts[key])
              .map((key) => [key, key === "type" ? tag : parts[key][column]]),
          );
        const patterns = all.map((one, tag) =>
          one[2](build(one, `t${tag}`, 0))
        );
        const tag = i % all.length,
          [, parts] = all[tag],
          keys = Object.keys(parts);
        const value = JSON.parse(JSON.stringify(build(all[tag], `t${tag}`, 1)));
        const key = keys[k % keys.length], path = [key, ...parts[key][2]];
        const holder = path.slice(0, -1).reduce((at, step) => at[step], value);
        if (removes) delete holder[path.at(-1)];
        else holder[path.at(-1)] = false;
        for (const failure of failuresOf(value, patterns)) {
          assert.deepEqual(
            failure.path,
            path,
          );
        }
      },
    ),
    { numRuns: 300 },
  );
});

Deno.test("P.when says what it expected", () => {
  const isAdult = (age) => age >= 18;
  const age = P.when(isAdult, { expected: "an adult's age" });
  assert.equal(
    explain({ age: 3 }, { age }).message,
    "at .age: expected an adult's age, found 3",
  );
  assert.equal(
    explain(3, P.when(isAdult)).expected,
    "a value that isAdult accepts",
  );
  assert.throws(
    () => P.when(isAdult, { expected: 1 }),
    /expected must be a string, received 1/,
  );
  assert.throws(
    () => P.when(isAdult, { expects: "" }),
    /unknown option "expects"/,
  );
});

Deno.test("P.length blames the length, or else the value", () => {
  const name = P.length(P.gte(3));
  assert.deepEqual(explain({ name: "ab" }, { name }).path, ["name", "length"]);
  assert.equal(
    explain(7, name).message,
    "expected a string or an array, found 7",
  );
});

Deno.test("spreading a pattern says to drop the dots", () => {
  for (const pattern of [P.many(_), P.rest(_), $("rest")]) {
    assert.throws(() => [...pattern], {
      name: "TypeError",
      message: /drop the dots/,
    });
  }
});
