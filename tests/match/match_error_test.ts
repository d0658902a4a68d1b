// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/no-rebuilt-matcher -- a test may build a function for one call.
// The plugin runs this file too, so each chain is written out where it can compile it.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as v from "valibot";
import { z } from "zod";
import {
  $,
  _,
  destructure,
  explain,
  match,
  matcher,
  MatchError,
  overload,
  P,
} from "../../mod.ts";
import { nest, testBoth } from "./_engines.ts";

const SECRET = "hunter2";

function errorOf(run) {
  try {
    run();
  } catch (error) {
    assert(error instanceof MatchError, error);
    const shown = `${error.stack} ${inspect(error)} ${JSON.stringify(error)}`;
    assert.doesNotMatch(shown, /hunter2|31337/);
    return error;
  }
  assert.fail("the value matched");
}

/** The part of a chain's message that shows the value. */
function shownBy(run) {
  return /^Cannot match (.*): no clause matches$/.exec(errorOf(run).message)[1];
}

const ok = () => 0;

testBoth("a chain's error shows the unknown tag, and holds the value", () => {
  const value = { password: SECRET, pin: 31337, type: "login" };
  const chains = [
    () =>
      match(value).with({ type: "logout", password: P.string }, ok)
        .exhaustive(),
    () => matcher().with({ type: "logout", pin: $("n") }, ok).orThrow()(value),
  ];
  for (const chain of chains) {
    const error = errorOf(chain);
    assert.equal(
      error.message,
      'Cannot match { type: "login", … }: no clause matches',
    );
    assert.equal(error.value, value);
    assert(!("failure" in error));
  }
});

testBoth("a tag is a place that some clause compares with a literal", () => {
  const rows = [
    [() => match("late").with("open", "shut", ok).orThrow(), '"late"'],
    [() => match(7n).with(0, ok).orThrow(), "7n"],
    [() => match(SECRET).with(P.number, null, "", ok).orThrow(), "a string"],
    [() => match(31337).when((n) => n < 0, ok).orThrow(), "a number"],
    [() => match(undefined).with(P.string, ok).orThrow(), "undefined"],
    [
      () =>
        match({ a: SECRET }).with({ a: /^$/ }, { a: undefined }, ok).orThrow(),
      "{ … }",
    ],
    [() => match({ a: { b: SECRET } }).with({ a: 1 }, ok).orThrow(), "{ … }"],
    [
      () =>
        match({ z: 1, key: SECRET, a: { t: "c", key: SECRET } })
          .with({ z: P.not(1) }, ok)
          .with(P.exact({ a: { t: $("t", P.or("a", "b")) }, absent: 1 }), ok)
          .orThrow(),
      '{ a: { t: "c", … }, z: 1, … }',
    ],
    [() => match(["mul", SECRET]).with(["add", _], ok).orThrow(), '["mul", …]'],
    [
      () => match([SECRET, "go"]).with([_, "stop"], ok).orThrow(),
      '[…, "go", …]',
    ],
    [
      () => match(["a", SECRET, "b"]).with([P.many(_), "end"], ok).orThrow(),
      "[…]",
    ],
    [
      () => overload().with(["get", _], ok).orThrow()("put", SECRET),
      '["put", …]',
    ],
  ];
  for (const [run, expected] of rows) assert.equal(shownBy(run), expected);
});

testBoth("a name in a pattern counts as what it holds", () => {
  const value = { kind: "late", password: SECRET };
  const same = (pattern) => pattern;
  const chains = [
    (tag, text) =>
      match(value).with({ kind: tag, password: text }, ok).orThrow(),
    (tag, text) =>
      matcher().with({ kind: tag, password: text }, ok).orThrow()(value),
    (tag) => match(value).with(1, ok).with(same({ kind: tag }), ok).orThrow(),
    (tag) =>
      matcher().with(1, ok).with(same({ kind: tag }), ok).orThrow()(value),
    (tag, _text, none) => match(value).with({ kind: tag }, ok).exhaustive(none),
  ];
  for (const chain of chains) {
    assert.equal(shownBy(() => chain("open", P.string)), '{ kind: "late", … }');
    assert.equal(shownBy(() => chain(P.number, P.string)), "{ … }");
  }
});

testBoth("any value gets a short error, and no callback runs again", () => {
  const cyclic = { a: 1 };
  cyclic.self = cyclic;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const values = [
    cyclic,
    Object.defineProperty({}, "bad", { enumerable: true, get: assert.fail }),
    proxy,
    Symbol("s"),
    Object.create(null),
    "x".repeat(1e6),
    Array(1e6).fill(cyclic),
    nest(200_000, 1),
    () => {},
  ];
  for (const value of values) {
    let calls = 0;
    const run = () =>
      match(value).with(0, ok).with(P.when(() => !++calls), ok).orThrow();
    assert.match(shownBy(run), /^.{2,70}$/);
    assert.equal(calls, 1);
  }
  assert.equal(
    shownBy(() => match(values[1]).with({ kind: 1, bad: 2 }, ok).orThrow()),
    "a value",
  );
});

Deno.test("the error of destructure gives the path, and shows only tags", () => {
  const rows = [
    [
      { password: SECRET },
      { password: /^.{8,}$/ },
      "{ … }: at .password, expected a string that matches /^.{8,}$/, found another string",
    ],
    [
      { type: "login", password: SECRET },
      { type: P.or("a", "b"), password: _ },
      '{ type: "login", … }: at .type, expected "a" or "b", found "login"',
    ],
    [
      { pin: 31337 },
      { pin: P.string },
      "{ … }: at .pin, expected string, found a number",
    ],
    [
      [SECRET, `${SECRET}!`],
      [$("a"), $("a")],
      '[…]: at [1], expected the value of $("a"), found a string',
    ],
    [
      { a: [SECRET] },
      { a: P.string },
      "{ … }: at .a, expected string, found […]",
    ],
    [
      { key: SECRET },
      P.exact({}),
      "{ … }: at .key, expected no such key, found a string",
    ],
    [
      { [SECRET]: { n: "1" } },
      P.record(_, { n: P.number }),
      "{ … }: at […].n, expected number, found a string",
    ],
    ...[z.object({ n: z.number() }), v.object({ n: v.number() })].map((
      schema,
    ) => [
      { n: SECRET },
      P.schema(schema),
      "{ … }: at .n, expected a value that the schema accepts, found a string",
    ]),
  ];
  for (const [value, pattern, message] of rows) {
    const error = errorOf(() => destructure(value, pattern));
    assert.equal(error.message, `Cannot match ${message}`);
    assert.deepEqual(error.failure, explain(value, pattern));
  }
});
