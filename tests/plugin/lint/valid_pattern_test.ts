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
      () => P.regex(/(\d+)-(\d+)/, [$("from")]),
      () => P.regex(/(?<year>.)/, { yeer: _ }),
      () => P.rest([P.ref("r")]),
      () => P.when(),
      () => P.bind(1),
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

Deno.test("an async function is reported only where it is a predicate", () => {
  const head = "async function a() {} const b = async () => {}, o = { b };";
  check(...[
    "match(v).with(1, »a, f).with(1, 2, g, »b, »o.b, f).with(...A, 1, »a, f);",
    "define().add(_, »a, f); »whereNot(a); »P.when(o.b); »P.using(b, 1);",
    "match(v).when(»a, f).with(_, »function* () {}, f); »P.deep(_, { only: b });",
    "match(v).with(_, »({ u }) => a(u), f).when(»(v) => { return v && b(v); }, f);",
    "const c = (v) => a(v), d = c; »P.when(d); P.when((v) => a(v) !== v);",
    "const c = (v) => d(v), d = (v) => c(v), e = e; P.when(c); P.when(e);",
    "match(v).with(1, »whereNot(b), f).with(»P.when(a), f);",
    "match(v).with(1, a).with(1, a, ...A).otherwise(a); P.view(a, _); P.optional(1, a);",
    "let c = async () => {}; c = A; match(v).with(1, c, f); (a) => P.when(a);",
  ].map((body) => head + body));
});

Deno.test("a local variable that hides the wildcard is reported", () => {
  check(
    "rows.map((_, i) => match(rows[i]).with([»_, 1], f).with(»_, f));",
    "for (const [_, row] of rows) isMatch(row, { a: P.array(»_) });",
    "function f() { const _ = 1, p = [»_]; return isMatch(v, p); }",
    "rows.map((_) => match(_).with([P.any], (_) => _).with(P.value(_), f));",
    "() => { const _ = P.any; isMatch(v, [_]); }; isMatch(v, [_]);",
  );
  const [{ message }] = lint("valid-pattern", "(_) => isMatch(v, [_]);");
  assert.match(message, /not the wildcard. Write `P.any`/);
});

Deno.test("P.any and P.bind are read as _ and $", () => {
  check(
    'isMatch(v, »[P.bind(), P.bind("x")]); P.bind(A); P.bind("x", P.any);',
    'import * as Q from "@tenon/tenon/match/patterns"; »Q.bind(1);',
    'import { many, any } from "@tenon/tenon/match/patterns"; isMatch(v, »many(any));',
  );
  assertMarks("no-unreachable-clause", [
    'match(v).with([P.any], f).»with([P.bind("x")], f).with(P.bind(), f).»otherwise(f);',
    "match(v).with(P.deep(1, { only: A }), f).with(P.deep(1), f).with(P.deep(1, { only: A }), f);",
    "match(v).with(P.deep(1, { enter: A }), f).with(P.deep(1), f).with(P.deep(1, { enter: A }), f);",
  ]);
});

Deno.test("a pattern of ts-pattern is reported inside one of Tenon's", () => {
  const head = 'import { P as Old, isMatching } from "ts-pattern";' +
    'import * as T from "npm:ts-pattern@5";';
  check(...[
    'isMatch(v, { lang: »Old.union("en", "fr") }); P.not(»T.P.string);',
    "match(v).with(1, »Old.string.minLength(1).optional(), f).with([»T.Pattern._], f);",
    "const old = Old.array(); isMatching(old, v); isMatch(v, [»old]);",
    "isMatch(v, P.when(isMatching(Old.string))); P.when((v) => isMatching(Old._, v));",
    "T.match(v).with(Old.string, f); P.value(Old._); isMatch(v, T.match(v).run());",
  ].map((body) => head + body));
  const [{ message }] = lint("valid-pattern", `${head} compile(Old._);`);
  const marked = { [Symbol.for("@ts-pattern/matcher")]() {} };
  assert.throws(() => compile(marked), { message });
});

Deno.test("a class may be a schema", () => {
  check(
    'class User { static "~standard" = A; } P.schema(User); const U = User; P.schema(U, _);',
    "class User extends A {} isMatch(v, { user: P.schema(User) });",
    'function f() {} class Api {} P.schema(f); P.schema({ "~standard": Api });',
    "»P.schema(() => 1); »P.schema(1);",
  );
});

Deno.test("a constant that the program may test first causes no report", () => {
  check(
    "const LIMIT: number | null = null; LIMIT !== null && isMatch(x, P.gt(LIMIT));",
    "const RE = undefined, isOn = !!RE; if (isOn) isMatch(x, [P.regex(RE)]);",
    "const o = { min: -1 }; o.min < 0 ? _ : [P.many(_, { min: o.min })];",
    "export const TEXT = null; export const p = () => P.startsWith(TEXT);",
    "const LIMIT = null; LIMIT && P.and(P.gt(LIMIT), »P.lt(null));",
  );
});

Deno.test("a pattern that does not fit the groups of its regex is reported", () => {
  check(
    '»P.regex(/(?<year>\\d+)/, { yeer: $("y") }); »P.regex(/(a)/, { 0: _ });',
    'P.regex(/(?<a>a)(b)?/uy, [_, _]); P.regex(/(?<a>a)(b)/, { a: $("a") });',
    "P.regex(/(a)(b)/, [_, P.rest(_)]); P.regex(/(a)/, [_, P.optional(_)]);",
    "P.regex(A, [_]); P.regex(/a/, A); P.regex(/(a)(b)/, [A]); P.regex(/a/, [...A]);",
    "»P.regex(/a/, { b: P.optional(_) }); P.regex(A, { b: _ }); P.regex(/(?<a>a)/, P.and([_], { a: _, length: 1 }));",
  );
});
