// @ts-nocheck: the programs are text.
// What the rules make of the clause `.when`.
import { assertMarks } from "./_lint.ts";

Deno.test("the lint takes .when for a clause that covers nothing", () => {
  assertMarks("no-unreachable-clause", [
    "match(v).when(f, g).with(1, () => 1).when(f, g).»with(1, () => 2).orThrow();",
    "match(v).with(_, () => 1).»when(f, g).orThrow();",
  ]);
  assertMarks("valid-pattern", [
    "match(v).when(() => 1, g).when(»async () => 1, g).orThrow();",
  ]);
  assertMarks("no-unended-chain", [
    "match(v).when(f, g).orThrow(); match(v).»when(f, g) + 1;",
  ]);
  assertMarks("no-rebuilt-matcher", [
    "function f(n) { return matcher().when((v) => v > n, g).orThrow()(n); }",
    "function f(n) { return »matcher().when((v) => v > 0, g).orThrow()(n); }",
  ]);
});
