// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Assertions about tables of small programs.
import assert from "node:assert/strict";
import { migrated } from "./_run.ts";

export const OLD = 'import { isMatching, match, P } from "ts-pattern";\n';

/** Asserts what each piece of code becomes, with no note. Imports are left out. */
export function assertRewrites(rows) {
  for (const [before, after] of rows) {
    const { code, notes } = migrated(OLD + before);
    assert.deepEqual(notes, [], before);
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

/** Asserts that each piece of code stays as it is, with a note that gives the cause. */
export function assertStays(rows) {
  for (const [before, cause] of rows) {
    const { code, notes } = migrated(OLD + before);
    assert.equal(code, OLD + before);
    assert(
      notes.some(({ message }) => cause.test(message)),
      Deno.inspect(notes),
    );
  }
}
