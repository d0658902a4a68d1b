// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import {
  compile,
  configure,
  explain,
  isMatch,
  match,
  matcher,
} from "../../mod.ts";

/** Runs `body` with code generation off. */
export function interpreted(body) {
  configure({ codegen: false });
  try {
    return body();
  } finally {
    configure({ codegen: true });
  }
}

/** Declares a test for each engine. */
export function testBoth(name, body) {
  Deno.test(`${name} (compiled)`, () => body());
  Deno.test(`${name} (interpreted)`, () => interpreted(body));
}

/** Asserts that every way to match gives these bindings, or none for `undefined`. */
export function check(pattern, value, expected) {
  assert.deepEqual(compile(pattern)(value), expected);
  assert.deepEqual(interpreted(() => compile(pattern))(value), expected);
  assert.equal(isMatch(value, pattern), expected !== undefined);
  assert.equal(explain(value, pattern) === undefined, expected !== undefined);
  const first = expected && (Object.keys(expected).length ? expected : value);
  const box = (argument) => [argument];
  const boxed = expected && [first];
  assert.deepEqual(match(value).with(pattern, box).orUndefined(), boxed);
  assert.deepEqual(matcher().with(pattern, box).orUndefined()(value), boxed);
}

/** Asserts that a pattern without variables takes some values, and refuses others. */
export function sorts(pattern, taken, refused) {
  for (const value of taken) check(pattern, value, {});
  for (const value of refused) check(pattern, value, undefined);
}

/** `seed`, wrapped `depth` times. */
export function nest(depth, seed, wrap = (inner) => [inner]) {
  for (let i = 0; i < depth; i++) seed = wrap(seed);
  return seed;
}
