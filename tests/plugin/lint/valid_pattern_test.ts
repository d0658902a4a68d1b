// @ts-nocheck: the programs are text.
// deno-lint-ignore-file tenon/valid-pattern -- the library's messages come from these.
import assert from "node:assert/strict";
import { $, _, compile, matcher, P } from "../../../mod.ts";
import { assertMarks, lint } from "./_lint.ts";

const check = (...programs) => assertMarks("valid-pattern", programs);

Deno.test("a malformed pattern is reported with the library's own message", () => {
  for (
    const run of [
      () => compile(P.many(_)),
      () => compile([P.rest(_), 1]),
      () => compile([P.optional(1), 2]),
      () => compile(P.ref("r")),
      () => compile($()),
      () => compile({ age: (n) => n > 17 }),
      () => compile([String]),
      () => matcher().with([$()], { x: $("x") }, () => 1).orThrow(),
      () => $(1),
      () => P.many(_, { mni: 1 }),
      () => P.many(_, { min: -1 }),
      () => P.regex("a"),
      () => P.when(),
    ]
  ) {
    const [{ message }, ...others] = lint("valid-pattern", `${run}`);
    assert.throws(run, { message });
    assert.deepEqual(others, []);
  }
});

Deno.test("every function that takes a pattern is checked", () => {
  check(
    "match(v).with(1, »P.many(_), () => 1); overload().with(»[P.rest(_), 1], f);",
    "const base = matcher(); base.with(»String, f); define().add(»P.many(_), f);",
    "isMatch(v, »P.many(_)); matches(»P.many(_)); explain(v, »P.many(_));",
    "destructure(v, »$()); findAll(v, »$()); isMatch(v, $()); matches($());",
    'isMatch(v, »[$(), $("x")]); explain(v, [$(), $("x")]);',
    "P.lazy(() => »P.many(_)); P.lazy(() => { return 1; });",
  );
});

Deno.test("a guard is no faulty pattern, whatever constant holds it", () => {
  check(
    "const checks = { big: (n) => n > 9 }; match(v).with(_, checks.big, f);",
    "const big = (n) => n > 9, same = big; match(v).with(1, same, f);",
    "const checks = { big: (n) => n > 9 }; match(v).with(»checks.big, f);",
  );
});

Deno.test("a fault is found beside what is unknown, and reported once", () => {
  check(
    "isMatch(v, »{ a: helper(), b: P.many(_) });",
    "isMatch(v, [»$(1), A, P.not(»P.gt('1'))]);",
    "const p = { a: »$(1) }; isMatch(v, p); isMatch(v, [p]);",
    "const run = P.many(_); isMatch(v, [run]); isMatch(v, »run);",
  );
});

Deno.test("what may be right at run time is not reported", () => {
  check(
    "isMatch(v, [P.optional(1), A, helper(), ...B]);",
    "P.many(_, A); P.many(_, { min: A }); $(A); P.gt(A); P.exact(A); P.when(...A);",
    'P.deep(_, { ignore: A }); P.deep(_, { ignore: [A] }); P.schema({ "~standard": A });',
    "isMatch(...A, P.many(_)); match(v).with(...A, String, f).with(1, String, f);",
    "export const p = [P.rest(_), 1]; isMatch(v, p); const q = [q, q]; isMatch(v, q);",
    "(P) => isMatch(v, P.many(_)); (String) => isMatch(v, String);",
  );
});
