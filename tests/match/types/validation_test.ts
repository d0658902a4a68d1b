// The types of the patterns that validate data from outside.
import {
  $,
  _,
  isMatch,
  match,
  matcher,
  P,
  type PatternFor,
} from "@tenon/tenon";
import assert from "node:assert/strict";
import { checkOnly, ok, same, some, typeOf } from "./_expect.ts";

Deno.test("P.object narrows to the members that may be plain, and covers nothing", () => {
  interface User {
    name: string;
  }
  type Input = User | { id: 1 } | string[] | Map<1, 1> | (() => void) | null;
  same<P.infer<typeof P.object>, Record<string, unknown>>(true);
  match(some<Input>(null))
    .with(P.object, (plain) => typeOf(plain).is<User | { id: 1 }>(true))
    .orUndefined();
  checkOnly(() => {
    // @ts-expect-error: an instance of a class may be a User
    matcher<User>().with(P.object, ok).exhaustive();
    // @ts-expect-error: an array is never a plain object
    matcher<string[]>().with(P.object, ok).orThrow();
  });
});

Deno.test("the keys that are tested beside P.object get their types", () => {
  const body = some<unknown>({ name: "Ada" });
  const shape = P.exact({ name: P.string, age: P.optional(P.int) });
  assert(isMatch(body, P.and(P.object, shape)));
  typeOf(body.name).is<string>(true);
  typeOf(body.age).is<number | undefined>(true);
});

Deno.test("P.includes narrows a string, and covers the literals that hold its text", () => {
  const most = match(some<"cat" | "bat" | "dog">("dog"))
    .with(P.includes("at"), (word) => typeOf(word).is<"cat" | "bat">(true));
  // @ts-expect-error: "dog" is missing
  checkOnly(() => most.exhaustive());
  assert(most.with("dog", ok).exhaustive());
  checkOnly((text: string = "") =>
    // @ts-expect-error: the text is not known
    match("cat").with(P.includes(text), ok).exhaustive()
  );
});

Deno.test("P.length narrows to strings and arrays, and gives its pattern a number", () => {
  const sized = P.length(P.gte(1));
  same<P.infer<typeof sized>, string | unknown[]>(true);
  match(some<readonly 1[] | "a" | 0>(0))
    .with(P.length($("n")), ({ n }, value) => {
      typeOf(n).is<number>(true);
      typeOf(value).is<readonly 1[] | "a">(true);
    })
    .with(0, ok)
    .exhaustive();
  checkOnly(() => {
    // @ts-expect-error: other lengths are missing
    matcher<string>().with(sized, ok).exhaustive();
    // @ts-expect-error: a length is a number
    matcher<string>().with(P.length("3"), ok).orThrow();
    // @ts-expect-error: a Set has no length
    matcher<Set<1>>().with(P.length(_), ok).orThrow();
  });
});

Deno.test("P.when after P.string gets a string, wherever it is written", () => {
  const value = some<unknown>({ name: "Ada" });
  const stored = P.and(P.string, P.when((s) => s.includes("a")));
  assert(isMatch(value, { name: stored }));
  assert(
    isMatch(value, {
      name: P.and(
        P.string,
        P.when((s) => s.length > 2, { expected: "a name" }),
      ),
    }),
  );
  assert(
    !isMatch(some<unknown>(1), P.and(P.string, P.when((s) => s.includes("a")))),
  );
  P.and(_, P.when((x) => typeOf(x).is<unknown>(true) === undefined));
});

Deno.test("a key that the type lacks can be tested after the in operator", () => {
  const error: Error = Object.assign(new Error(), { code: "ENOENT" });
  // @ts-expect-error: an Error has no key code
  checkOnly(() => isMatch(error, { code: P.string }));
  assert("code" in error && isMatch(error, { code: P.string }));
  assert.equal(error.code.toLowerCase(), "enoent");
});

Deno.test("a recursive pattern can be checked against a recursive type", () => {
  type Json = null | number | string | Json[] | { [key: string]: Json };
  const json: PatternFor<Json> = P.or(
    null,
    P.number,
    P.string,
    P.array(P.lazy(() => json)),
    P.record(P.string, P.lazy(() => json)),
  );
  const isJson = (value: unknown): value is Json => isMatch(value, json);
  assert.deepEqual([isJson({ a: [1] }), isJson({ a: [ok] })], [true, false]);
});

Deno.test("P.instanceOf(Array) keeps a readonly tuple among the values that match", () => {
  const isArray = P.instanceOf(Array);
  match(some<readonly [1, 2] | "a" | null>(null))
    .with(P.or(isArray, null), (value) => typeOf(value).is<[1, 2] | null>(true))
    .orUndefined();
});
