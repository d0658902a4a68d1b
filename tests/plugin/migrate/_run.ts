// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { join, relative, sep } from "node:path";
import * as tsPattern from "ts-pattern";
import * as tenon from "../../../mod.ts";
import { ignore, test } from "../_build.ts";
import { folderOf } from "../hosts/_folder.ts";

export const { migrate } = ignore ? {} : await import("../../../plugin/mod.ts");

const { run } = ignore
  ? {}
  : await import("../../../plugin/_migrate/command.ts");

export { ignore, test };

const MODULES = { "ts-pattern": tsPattern, "@tenon/tenon": tenon };

/**
 * Runs a program, and gives its `f` and `log`. Importing hundreds of modules is
 * slow, so the imports and the few type arguments are rewritten by hand.
 */
export function load(code, modules = {}) {
  const body = code
    .replace(
      /^import (?:\* as )?([^"]+) from (".+");/gm,
      (_, names, from) =>
        `const ${names.replaceAll(" as ", ": ")} = modules[${from}];`,
    )
    .replace(/^export |<(any|unknown)(, any)?>| as typeof [\w.]+/gm, "");
  const run = new Function(
    "modules",
    `"use strict";${body}\nreturn { f, log };`,
  );
  return run({ ...MODULES, ...modules });
}

/** Runs the command on some files. Gives their new texts, its output and its exit code. */
export function migrateProject(files, paths = ["."]) {
  using folder = folderOf(files);
  const { log, error } = console, lines = [];
  console.log = console.error = (line) => lines.push(line);
  let status;
  try {
    status = run(paths.map((path) => join(folder.path, path)));
  } finally {
    Object.assign(console, { log, error });
  }
  const read = (name) => Deno.readTextFileSync(join(folder.path, name));
  return {
    status,
    texts: Object.fromEntries(
      Object.keys(files).map((name) => [name, read(name)]),
    ),
    output: lines.join("\n").replaceAll(relative(".", folder.path) + sep, "")
      .replaceAll(folder.path + sep, ""),
  };
}

/** Migrates a program, and asserts that a second run changes nothing. */
export function migrated(program) {
  const result = migrate(program, "program.ts");
  assert.equal(migrate(result.code, "program.ts").code, result.code);
  return result;
}

/**
 * What a module's `f` does with a value, and its `log`. `thrown` is the class
 * that it may throw if no clause matches. Any other error fails the test.
 */
function outcomeOf({ f, log }, value, thrown) {
  log.length = 0;
  try {
    return { result: f(value), log: [...log] };
  } catch (error) {
    if (!(error instanceof thrown)) throw error;
    return { isUnmatched: true, log: [...log] };
  }
}

/** Asserts that two programs do the same with each value. Gives the outcomes. */
export function assertSame(before, after, values) {
  const [theirs, ours] = [load(before), load(after)];
  return values.map((value) => {
    try {
      const expected = outcomeOf(theirs, value, tsPattern.NonExhaustiveError);
      assert.deepEqual(outcomeOf(ours, value, tenon.MatchError), expected);
      return expected;
    } catch (cause) {
      const shown = Deno.inspect(value, { depth: 9 });
      throw new Error(`${before}\n${after}\nOn ${shown}`, { cause });
    }
  });
}
