// Each pattern that the checker refuses here is run too, and must throw.
// deno-lint-ignore-file tenon/no-unreachable-clause tenon/valid-pattern -- some uses are wrong on purpose.
import assert from "node:assert/strict";
import {
  $,
  _,
  compile,
  define,
  destructure,
  explain,
  isMatch,
  matcher,
  matches,
  P,
  type Pattern,
} from "../../../match/mod.ts";
import { ok, some } from "./_expect.ts";

const any = matcher();

function refused(...uses: (() => unknown)[]): void {
  for (const use of uses) {
    assert.throws(use, /^TypeError: Cannot use /);
  }
}

Deno.test("a misplaced constructor is an error, whatever the input", () => {
  refused(
    // @ts-expect-error: a run at the root
    () => any.with(P.many(_), ok).orThrow(),
    // @ts-expect-error: as a property
    () => any.with({ a: P.maybe(_) }, ok).orThrow(),
    // @ts-expect-error: under a variable
    () => any.with([$("a", P.many(_))], ok).orThrow(),
    // @ts-expect-error: as an alternative
    () => any.with(1, P.rest(_), ok).orThrow(),
    // @ts-expect-error: not last
    () => any.with([P.rest(_), 1], ok).orThrow(),
    // @ts-expect-error: a required element after an optional one
    () => any.with([P.optional(1), 2], ok).orThrow(),
    // @ts-expect-error: a place that is none
    () => any.with(P.ref("a"), ok).orThrow(),
    // @ts-expect-error: nor is a member of a Set
    () => any.with(P.set(P.ref("a")), ok).orThrow(),
    // @ts-expect-error: a run as a record's value
    () => any.with(P.record(_, P.many(_)), ok).orThrow(),
    // @ts-expect-error: a function, deep inside
    () => any.with(P.deep({ a: [ok] }), ok).orThrow(),
    // @ts-expect-error: no plain object
    () => any.with(P.exact(P.string), ok),
    // @ts-expect-error: in the functions that take any pattern
    () => compile(P.many(_)),
    // @ts-expect-error: likewise
    () => explain(1, P.many(_)),
  );
});

Deno.test("$() is an error beside a name, and where bindings are returned", () => {
  const pair = some<[number, number]>([1, 2]);
  refused(
    // @ts-expect-error: beside a name
    () => any.with([$(), $("a")], ok).orThrow(),
    // @ts-expect-error: inside one
    () => any.with($("a", [$()]), ok).orThrow(),
    // @ts-expect-error: in another alternative
    () => any.with([$()], [P.ref("a")], ok).orThrow(),
    // @ts-expect-error: in an open function
    () => define().add([$(), $("a")], ok),
    // @ts-expect-error: in a test
    () => isMatch(pair, [$(), $("a")]),
    // @ts-expect-error: in a curried one
    () => matches([$(), $("a")])(pair),
    // @ts-expect-error: destructure returns bindings
    () => destructure(pair, [$(), _]),
    // @ts-expect-error: so does compile
    () => compile([$(), _]),
  );
  assert(isMatch(pair, [$(), P.not($())]) && !explain(pair, [$(), _]));
});

Deno.test("a pattern whose type does not say what it is, is let through", () => {
  const wrap = <const Inner>(inner: Inner) => compile([inner]);
  const why = <Inner>(inner: Inner) => explain(1, inner);
  any.with([P.optional(1), some<Pattern>(P.optional(2))], ok).orThrow();
  assert.deepEqual([wrap($("a"))([1]), why(1)], [{ a: 1 }, undefined]);
});

Deno.test("P.ref is refused directly in a rest, which is a copy", () => {
  const lost = /TypeError.*a write would be lost/;
  // @ts-expect-error: an element of the copy
  assert.throws(() => compile([P.rest([P.many(P.ref("x"))])]), lost);
  // @ts-expect-error: a property of the copy
  assert.throws(() => compile(P.withRest({}, { k: P.ref("x") })), lost);
  compile([P.rest([{ k: P.ref("x") }])]);
  compile(P.withRest({ a: P.ref("a") }, { k: [P.ref("x")] }));
});
