// @ts-nocheck: the programs are text.
import assert from "node:assert/strict";
import { assertBuilds, LIBRARY, test } from "../_build.ts";
import { readClauses } from "./_read.ts";

test("P.any and P.bind are compiled as _ and $ are", () =>
  assertBuilds(
    `const { bind } = P;
    export const main = () => [[1, 2], [1], 3].map((_) =>
      match(_).with([P.any, P.bind("x")], ({ x }) => x).with([bind()], (x) => -x)
        .with(P.any, () => 0).orThrow());`,
    [2, -1, 0],
  ));

test("the patterns are known by their own entry", () => {
  const entry = new URL("match/patterns/mod.ts", LIBRARY);
  return assertBuilds(
    `import * as Q from "${entry}";
    import { many as run, string } from "${entry}";
    export const main = () =>
      match(["a", 1]).with([string, run(Q.bind("n", Q.number))], ({ n }) => n).orThrow();`,
    [1],
  );
});

test("the option only of P.deep is compiled", () =>
  assertBuilds(
    `export const main = (only = (v) => v !== 1) =>
      [1, 2].map((n) => isMatch([[1, 2]], P.deep(n, { only })));`,
    [false, true],
  ));

test("built code refuses an unknown async function only as a predicate", () =>
  assertBuilds(
    `const attempt = (fn) => { try { return fn(); } catch (error) { return error.name; } };
    export const main = (f = async () => false) => [
      () => isMatch(1, P.when(f)),
      () => isMatch(1, P.using(f, 1)),
      () => isMatch(1, P.view(f, P.instanceOf(Promise))),
    ].map(attempt);`,
    ["TypeError", "TypeError", true],
  ));

test("a class of the same file is compiled as a schema", () =>
  assertBuilds(
    `class One { static "~standard" = { validate: (value) => value === 1 ? { value } : { issues: [] } }; }
    export const main = () => [1, 2].map((n) => isMatch(n, P.schema(One)));`,
    [true, false],
  ));

test("clauses may name 10,000 members of one object or enum", () => {
  const each = (write) => Array.from({ length: 10_000 }, (_, i) => write(i));
  const chain = each((i) => `match(v).with(K.k${i}, f);`).join("");
  const fromObject = `const K = { ${each((i) => `k${i}: [${i}]`)} }; ${chain}`;
  assert.deepEqual(
    readClauses(fromObject).map(({ pattern }) => pattern),
    each((i) => [i]),
  );
  const fromEnum = readClauses(`enum K { ${each((i) => `k${i}`)} } ${chain}`);
  assert.deepEqual(
    fromEnum.map(({ operands }) => operands[0].assumed),
    each(() => undefined),
  );
});

test("long paths and long series of constants do not overflow the stack", () => {
  const path = `a${".b".repeat(7000)}`;
  const holders = Array.from(
    { length: 20_000 },
    (_, i) => `c${i + 1} = [c${i}]`,
  );
  const kinds = readClauses(
    `${path}(); const c0 = [1], ${holders}; namespace ${path} {}
    match(v).with(${path}, f).with(c0, f)`,
  ).map(({ kind }) => kind);
  assert.deepEqual(kinds, ["read", "unproved"]);
});
