// @ts-nocheck: the programs are text.
import assert from "node:assert/strict";
import { readClauses, sourceOf } from "./_read.ts";
import { test } from "../_build.ts";

/** The pattern of a program's last clause, or `"unknown"` if the run time must give it. */
function patternOf(program) {
  const { pattern, operands } = readClauses(program).at(-1);
  return operands.length > 0 ? "unknown" : pattern;
}

const SITE = "match(1).with(x, f).orThrow()";

test("a name that another block may supply is not followed", () => {
  for (
    const program of [
      `namespace A { export const x = 1 } namespace A { ${SITE} }`,
      `namespace A { ${SITE} } namespace A { export let [{ x }] = a }`,
      `namespace A { export function x() {} } namespace A.B.C { () => ${SITE} }`,
      `namespace A.B { export enum x {} } namespace A { export namespace B { ${SITE} } }`,
      `namespace A.x { ${SITE} }`,
      `namespace A.x { export const y = 1 } namespace A { ${SITE} }`,
      `namespace A { export import x = B.y } namespace A { ${SITE} }`,
      `declare namespace A { const x = 1 } namespace A { ${SITE} }`,
      `enum E { x = 1 } enum E { y = ${SITE} }`,
      `enum E { "x" = 1, y = ${SITE} }`,
      `namespace N { export enum E { x } } namespace N { export enum E { y = ${SITE} } }`,
      `namespace A { declare const x = 1; ${SITE} }`,
    ]
  ) assert.equal(patternOf(`const x = 9; ${program}`), "unknown", program);
});

test("a name that no other block supplies is followed", () => {
  for (
    const program of [
      `namespace A { export const x = 1 } namespace B { ${SITE} }`,
      `namespace A { export type x = 1 } namespace A { ${SITE} }`,
      `namespace A { export const x = 1 } namespace A { { const x = 9; ${SITE} } }`,
      `namespace A.x {} enum E { x } ${SITE}`,
    ]
  ) assert.equal(patternOf(`const x = 9; ${program}`), 9, program);
});

test("a merged name is neither the library's import nor a global", () => {
  const inSecondBlock = (name, body) =>
    `namespace A { export const ${name} = a } namespace A { ${body} }`;
  assert.deepEqual(readClauses(inSecondBlock("match", SITE)), []);
  for (const name of ["_", "NaN", "Map"]) {
    const program = inSecondBlock(name, `match(1).with(${name}, f)`);
    assert.equal(readClauses(program)[0].operands[0].assumed, "primitive");
  }
});

test("a constant may change through a name that only seems to hide it", () => {
  for (
    const change of [
      "namespace A { export const x = [] } namespace A { x.push(2) }",
      "namespace A { declare const x; x.push(2) }",
      "class C { m(@change(x) x) {} }",
    ]
  ) {
    const [{ reason }] = readClauses(`const x = [1]; ${change}; ${SITE}`);
    assert.equal(reason, "`x` may be changed elsewhere");
  }
});

test("what is only declared has no known value", () => {
  const [{ operands }] = readClauses(
    `declare const x = 1; declare enum D { A = 1 } enum E { A = 1 }
    declare class C {} declare function g(): boolean;
    match(1).with([x, D.A, E.A, P.instanceOf(C), P.when(g)], f)`,
  );
  assert.deepEqual(
    operands.map(({ assumed }) => assumed),
    ["primitive", "primitive", undefined, "function", "function"],
  );
});

test("a name that only a decorator uses is a reference", () => {
  for (
    const use of [
      "@d(x) class {}",
      "@x class x {}",
      "class { @x m() {} }",
      "class { @d(x) accessor a }",
      "class { m(@d(x) a) {} }",
      "class { m(@x x) {} }",
      "class { m(@x { x }) {} }",
      "class { m(@x x = 1) {} }",
      "class { constructor(@d(() => x) private x) {} }",
    ]
  ) {
    const { bindings } = sourceOf(`(x) => ${use}`).scopes;
    const parameter = [...bindings.values()]
      .find(({ declaration }) => declaration.type.startsWith("Arrow"));
    assert.equal(parameter.references.length, 1, use);
  }
});
