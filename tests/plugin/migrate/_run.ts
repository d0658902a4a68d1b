// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import * as tsPattern from "ts-pattern";
import * as tenon from "../../../mod.ts";
import { ignore, test } from "../_build.ts";

export const { migrate } = ignore ? {} : await import("../../../plugin/mod.ts");

export { ignore, test };

const MODULES = { "ts-pattern": tsPattern, "@tenon/tenon": tenon };

/**
 * Runs a program, and gives its `f` and `log`. Importing hundreds of modules is
 * slow, so the imports and the few type arguments are rewritten by hand.
 */
function load(code) {
  const body = code
    .replace(
      /^import (?:\* as )?([^"]+) from (".+");/gm,
      (_, names, from) =>
        `const ${names.replaceAll(" as ", ": ")} = modules[${from}];`,
    )
    .replace(/^export |<(any|unknown)(, any)?>| as typeof \w+/gm, "");
  return new Function("modules", `${body}\nreturn { f, log };`)(MODULES);
}

/** Migrates a program, and asserts that a second run changes nothing. */
export function migrated(program) {
  const result = migrate(program, "program.ts");
  assert.equal(migrate(result.code, "program.ts").code, result.code);
  return result;
}

/** What a module's `f` does with a value: its result or error, and its `log`. */
function outcomeOf({ f, log }, value) {
  log.length = 0;
  try {
    return { result: f(value), log: [...log] };
  } catch (error) {
    const isUnmatched = /^(Pattern matching error|Cannot match)/;
    return { error: isUnmatched.test(error.message) || error.message };
  }
}

/** Asserts that two programs do the same with each value. Gives the outcomes. */
export function assertSame(before, after, values) {
  const [theirs, ours] = [load(before), load(after)];
  return values.map((value) => {
    const expected = outcomeOf(theirs, value), actual = outcomeOf(ours, value);
    try {
      assert.deepEqual(actual, expected);
    } catch (error) {
      const shown = Deno.inspect(value, { depth: 9 });
      throw new Error(`${before}\n${after}\nOn ${shown}: ${error.message}`);
    }
    return expected;
  });
}
