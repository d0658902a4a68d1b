// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as T1 from "../../mod.ts";
import { check, interpreted, sorts } from "./_engines.ts";

/** The library, loaded again from another folder, if files may be written. */
async function secondCopy() {
  const isDenied = (name) =>
    Deno.permissions.querySync({ name }).state !== "granted";
  if (["read", "write"].some(isDenied)) return undefined;
  const folder = Deno.makeTempDirSync();
  try {
    for (const path of ["mod.ts", "match", "regex"]) {
      const source = new URL(`../../${path}`, import.meta.url);
      cpSync(source, `${folder}/${path}`, { recursive: true });
    }
    return await import(pathToFileURL(`${folder}/mod.ts`).href);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const T2 = await secondCopy(), ignore = !T2;

Deno.test("the patterns of another copy match as ours do", { ignore }, () => {
  const { $, _, P } = T2;
  assert.notEqual(P.string, T1.P.string);
  sorts(P.string, ["a"], [1]);
  sorts([_, P.not(1), P.gt(1), P.startsWith("a")], [[0, 0, 2, "a"]], [[
    0,
    1,
    2,
    "a",
  ]]);
  check([$("x"), T1.$("x")], [[1], [1]], { x: [1] });
  check([$("x"), T1.$("x")], [1, 2], undefined);
  check([P.many($("xs", T1.P.number)), P.rest($("r"))], [1, "a"], {
    xs: [1],
    r: ["a"],
  });
  check([P.many(_), 1, P.many(_), 2, P.many(_)], [0, 1, 2], {});
  check([P.maybe($("n", P.number), () => 0), "a"], ["a"], { n: 0 });
  check({ a: P.optional($("a"), () => 1) }, {}, { a: 1 });
  check(T1.P.or(P.exact({ a: $("a") }), $("a")), { a: 1 }, { a: 1 });
  check(P.deep($("n", P.number), { ignore: ["a"] }), { a: 1, b: 2 }, { n: 2 });
  sorts(P.map(_, 1), [new Map([[0, 1]])], [new Map([[0, 2]]), 1]);
  sorts(P.entry("a", _), [new Map([["a", 1]])], [new Map()]);
  sorts(P.regex(/(a)/, [_]), ["a"], ["b"]);
  sorts(P.using((a, b) => a % 2 === b % 2, 1), [3], [2]);
  const nested = P.lazy(() => P.or(1, [nested]));
  sorts(nested, [[[1]]], [[[2]]]);
  assert.equal([...T1.findAll([{}, "a"], P.string)].length, 1);
  assert.equal(
    T1.explain([1], [P.string]).message,
    T2.explain([1], [P.string]).message,
  );
});

Deno.test(
  "NEXT, recur and the unnamed variable cross copies",
  { ignore },
  () => {
    const clauses = (chain) =>
      chain.with(T2._, () => T2.NEXT).with([T2.$()], (n) => n).orUndefined();
    assert.equal(clauses(T1.match([7])), 7);
    assert.equal(clauses(T1.matcher())([7]), 7);
    assert.equal(interpreted(() => clauses(T1.matcher()))([7]), 7);
    assert.deepEqual(T1.rewrite([1], () => T2.NEXT), [1]);
    assert.equal(T1.loop(1, (n) => n < 5 ? T2.recur(n + 1) : n), 5);
  },
);

Deno.test("the S-expression data of two copies are equal", { ignore }, () => {
  const text = "(#(1) (a . b) #\\c)";
  assert(T1.equal(T1.readSexp(text), T2.readSexp(text)));
  assert(!T1.equal(new T1.Vector([1]), new T2.Vector([2])));
  assert(!T1.equal(new T1.Vector([1]), new class extends T2.Vector {}([1])));
});

Deno.test("parsed data cannot pass for a pattern or a recur", () => {
  const data = () => JSON.parse('{ "~tenon": "tenon.node", "kind": "any" }');
  sorts(data(), [data()], [1]);
  const state = { "~tenon": "tenon.recur", state: 1 };
  assert.equal(T1.loop(0, () => state), state);
});
