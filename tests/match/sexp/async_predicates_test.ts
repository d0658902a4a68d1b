// deno-lint-ignore-file require-await -- being async is what is tested.
import { strictEqual, throws } from "node:assert/strict";
import { destructure } from "../../../match/mod.ts";
import {
  bpmPattern,
  readSexp,
  schemePattern,
  sxmlMatcher,
} from "../../../match/sexp/mod.ts";

const later = async () => false;

Deno.test("an async predicate or guard of a notation is a TypeError", () => {
  const refused = (use: () => unknown) =>
    throws(use, /TypeError.*await it first/);
  const scope: object = { "admin?": later };
  const list = readSexp("(p 1)");
  refused(() =>
    destructure(list, schemePattern("((not (? admin?)) ...)", scope))
  );
  for (const name of ["isVariable", "isWildcard", "equals"]) {
    refused(() => destructure(list, bpmPattern("(p a)", { [name]: later })));
  }
  const guard: () => unknown = later;
  refused(() => sxmlMatcher().with("(p ,a)", guard, () => 1).orThrow()(list));
  refused(() => sxmlMatcher().with("(p ,(a))", guard, () => 1).orThrow()(list));
});

Deno.test("a view, a catamorphism and a handler may be async", async () => {
  const { a } = destructure(1, schemePattern("(= later a)", { later }));
  strictEqual(await a, false);
  const negate = sxmlMatcher({ later })
    .with("(p ,(later -> a))", async ({ a }) => !await a)
    .orThrow();
  strictEqual(await negate(readSexp("(p 1)")), true);
});
