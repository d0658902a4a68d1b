// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Assertions about tables of small programs.
import assert from "node:assert/strict";
import { migrated } from "./_run.ts";

export const OLD = 'import { isMatching, match, P } from "ts-pattern";\n';

export const isNotUnseen = ({ message }) => !/cannot be seen/.test(message);

/** Asserts what each piece of code becomes, with no note but on unseen patterns. Imports are left out. */
export function assertRewrites(rows) {
  for (const [before, after] of rows) {
    const { code, notes } = migrated(OLD + before);
    assert.deepEqual(notes.filter(isNotUnseen), [], before);
    assert.equal(code.replace(/^import .*\n/, ""), after);
    assert.doesNotMatch(code, /ts-pattern/);
  }
}

/** The same for patterns, each of them in a clause. */
export function assertPatterns(rows) {
  assertRewrites(
    rows.map((row) => row.map((p) => `match(v).with(${p}, h).otherwise(h)`)),
  );
}

/** Asserts that each piece of code is refused, with a note that gives the cause. */
export function assertRefused(rows) {
  for (const [before, cause] of rows) {
    const { code, notes } = migrated(OLD + before);
    assert.equal(code, OLD + before);
    for (const { message } of notes) assert.match(message, /^Cannot migrate: /);
    assert(
      notes.some(({ message }) => cause.test(message)),
      before + Deno.inspect(notes),
    );
  }
}
