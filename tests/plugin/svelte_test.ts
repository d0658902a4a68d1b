// @ts-nocheck: these tests are about the run time, and use patterns freely.
// After Svelte's compiler, to read a derived name is to call a function.
import assert from "node:assert/strict";
import { build, ignore, LIBRARY, load, test } from "./_build.ts";

const { compileModule } = ignore ? {} : await import("svelte/compiler");

/** Asserts what a Svelte module's `main` gives, with the plugin first and without it. */
async function assertRuns(body, expected) {
  const program = `import { match, NEXT, P } from "${LIBRARY}";\n${body}`;
  const { code, sites } = build(program, "svelte.js");
  assert(sites.length > 0 && sites.every((site) => site.compiled === "whole"));
  for (const text of [program, code]) {
    const { js } = compileModule(text, { filename: "x.svelte.js" });
    const { main } = await load(js.code, "js");
    assert.deepEqual(main(), expected, js.code);
  }
}

test("a derived value is read only by the clause that names it", () =>
  assertRuns(
    `export function main() {
      let user = $state(null);
      const name = $derived(user.name);
      const text = $derived(match(user).with(null, () => "guest").otherwise(() => name));
      const read = () => text, before = read();
      user = { name: "a" };
      return [before, read()];
    }`,
    ["guest", "a"],
  ));

test("a derived chain can run while another is half done", () =>
  assertRuns(
    `export function main() {
      const pair = $state({ a: { n: 1 }, b: { n: 2 } });
      const inner = $derived(match(pair.b).with({ n: P.bind("n") }, ({ n }) => n * 10).exhaustive());
      const outer = $derived(match(pair.a).with({ n: P.bind("n") }, ({ n }) => [inner, n]).exhaustive());
      return match(pair.a).with({ n: P.bind("n") }, ({ n }) => [outer, n]).exhaustive();
    }`,
    [[20, 1], 1],
  ));

test("the value is read once, though a guard changes what it derives from", () =>
  assertRuns(
    `export function main() {
      const state = $state({ n: 1 });
      const double = $derived(state.n * 2);
      return match(double).with(2, () => !state.n++, () => "guard").with(2, () => "once").orUndefined();
    }`,
    "once",
  ));

test("a chain can be the derived field of a class", () =>
  assertRuns(
    `class Job {
      step = $state({ kind: "a" });
      label = $derived(match(this.step).with({ kind: "a" }, () => String(1)).otherwise(() => "other"));
    }
    export function main() {
      const job = new Job(), before = job.label;
      job.step.kind = "b";
      return [before, job.label];
    }`,
    ["1", "other"],
  ));
