// This type test is not in types/, whose tests also run on TypeScript 5.4. That
// version needs a result type on every predicate that names itself.
import assert from "node:assert/strict";
import { isMatch, match, P, whereNot } from "../../match/mod.ts";
import { checkOnly, ok } from "./types/_expect.ts";

Deno.test("a predicate may name itself without a type for its result", () => {
  const isTree = (value: unknown) => isMatch(value, [P.many(P.when(isTree))]);
  assert(isTree([[], [[]]]) && !isTree([1]));
  checkOnly(() => {
    const guard = (x: unknown) => match(x).with([], guard, ok).otherwise(ok);
    const negated = (x: unknown) =>
      match(x).with([], whereNot(negated), ok).otherwise(ok);
    const equals = (a: unknown, b: unknown) => isMatch(a, P.using(equals, b));
  });
});
