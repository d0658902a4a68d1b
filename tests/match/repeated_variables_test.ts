// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { readSexp, schemePattern } from "../../mod.ts";
import vectors from "../data/repeated_variables.json" with { type: "json" };
import { check } from "./_engines.ts";

/** Checks every way to match. `bindings` holds texts, and is `null` for no match. */
function checkText(pattern, datum, bindings) {
  const expected = bindings === null ? undefined : Object.fromEntries(
    Object.entries(bindings).map(([name, text]) => [name, readSexp(text)]),
  );
  try {
    check(schemePattern(pattern), readSexp(datum), expected);
  } catch (cause) {
    assert.fail(`${pattern} on ${datum}: ${cause.message}`);
  }
}

Deno.test("a variable that repeats across runs matches as in Guile", () => {
  for (const { pattern, datum, bindings } of vectors) {
    checkText(pattern, datum, bindings);
  }
});

Deno.test("two runs are compared whole, also before a last element", () => {
  checkText("((x ...) (x ...))", "((1 2) (1 2))", { x: "(1 2)" });
  checkText("((x ...) (x ...))", "((1 2) (1 2 3))", null);
  checkText("((x ... 3) (x ... 3))", "((1 2 3) (1 2 3))", { x: "(1 2)" });
  checkText("((x ... 3) (x ... 3))", "((1 2 3) (3))", null);
  checkText("((x ... 3) (x ... 3))", "((1 2 3) (1 1 3))", null);
  checkText("((x ... 3) (x ... 3))", "((1 2 3) (1 2 4))", null);
});

// Guile's answers here depend on whether a run is bare, or ends its list.
Deno.test("a repeated variable means the same in a run of any form", () => {
  checkText("(x x ...)", "(1 1 1)", { x: "1" });
  checkText("(x x ...)", "(1 2)", null);
  checkText("(((x) ...) x)", "(((1) (2)) (1 2))", { x: "(1 2)" });
  checkText("(((x) ...) x)", "(((1) (2)) 0)", null);
  checkText("((x ...) ((x) ...))", "((1 2) ((1) (2)))", { x: "(1 2)" });
  const twice = "(((x ...) ...) ((x ...) ...))";
  checkText(twice, "(((1) (2 3)) ((1) (2 3)))", { x: "((1) (2 3))" });
  checkText(twice, "(((1) (2 3)) ((1 2) (3)))", null);
});
