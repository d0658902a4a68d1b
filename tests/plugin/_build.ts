// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";

/** The parser is a native module, which bare `deno test` may not load. */
export const ignore = ["ffi", "read", "env"]
  .some((name) => Deno.permissions.querySync({ name }).state !== "granted");

export const { transform } = ignore ? {} : await import("../../plugin/mod.ts");

/** Declares a test that needs the parser. */
export function test(name, fn) {
  Deno.test({ name, ignore, fn });
}

export const LIBRARY = new URL("../../mod.ts", import.meta.url).href;

/** One line that imports what the tests' programs use. */
export const IMPORTS = "import { $, _, destructure, isMatch, match, matcher, " +
  `matches, MatchError, NEXT, overload, P, whereNot } from "${LIBRARY}";\n`;

/** Transforms a program that imports the library by its URL. */
export function build(program, language = "ts") {
  return transform(program, `program.${language}`, { from: [LIBRARY] });
}

let loaded = 0;

/** Imports a module from its text. */
export function load(code, language = "ts") {
  const type = { js: "javascript", ts: "typescript" }[language] ?? language;
  return import(
    `data:text/${type},${encodeURIComponent(`${code}\n// ${loaded++}`)}`
  );
}

/**
 * Asserts that a program's `main` gives `expected`, unbuilt and built;
 * and that its sites are compiled as listed, or else all whole.
 */
export async function assertBuilds(
  body,
  expected,
  { compiled, language } = {},
) {
  const program = IMPORTS + body, { code, sites } = build(program, language);
  assert(sites.length > 0);
  assert.deepEqual(
    sites.map((site) => site.compiled),
    compiled ?? sites.map(() => "whole"),
    JSON.stringify(sites),
  );
  for (const text of [program, code]) {
    assert.deepEqual(await (await load(text, language)).main(), expected, text);
  }
  return code;
}
