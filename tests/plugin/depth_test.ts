// @ts-nocheck: these tests are about the run time, and use patterns freely.
// How deep a function can recurse through a chain.
import assert from "node:assert/strict";
import { build, ignore, IMPORTS } from "./_build.ts";

const mayRun = Deno.permissions.querySync({ name: "run" }).state === "granted";

const HANDLERS = [
  (l) => `({ ${l}, r }) => ++depth + ev(${l}) + ev(r)`,
  (l) => `({ ${l}, r }) => { const n = ++depth + ev(${l}); return n + ev(r); }`,
];

/** A module that recurses until the stack is full, and exports how far it got. */
function evaluator(start, handler, length) {
  const clauses = Array.from(
    { length },
    (_, i) =>
      `.with({ type: "op${i}", left: $("l${i}"), right: $("r") }, ${
        handler(`l${i}`)
      })`,
  );
  return `${IMPORTS}export let depth = 0;
    const ev = ${start}${clauses.join("")}.otherwise(() => 1);
    const tree = { type: "op0", right: null };
    try { ev(tree.left = tree); } catch (error) { if (!(error instanceof RangeError)) throw error; }`;
}

/** Runs some modules without the optimiser, which would change the size of frames. */
async function depthsOf(modules) {
  const urls = modules.map((code) =>
    `data:text/javascript,${encodeURIComponent(code)}`
  );
  const child = new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "--allow-read",
      "--v8-flags=--max-optimized-bytecode-size=0,--no-maglev",
      "-",
    ],
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  await new Blob([
    `for (const url of ${
      JSON.stringify(urls)
    }) console.log(String((await import(url)).depth));`,
  ]).stream().pipeTo(child.stdin);
  const { stdout } = await child.output();
  return new TextDecoder().decode(stdout).trim().split("\n").map(Number);
}

for (const start of ["(e) => match(e)", "matcher()"]) {
  Deno.test({
    name:
      `built ${start} recurses as deep as unbuilt, at any number of clauses`,
    ignore: ignore || !mayRun,
    async fn() {
      const programs = HANDLERS.flatMap((handler) =>
        [5, 50, 200].map((length) => evaluator(start, handler, length))
      );
      const unbuilt = await depthsOf(programs);
      const built = await depthsOf(
        programs.map((text) => build(text, "js").code),
      );
      assert.equal(unbuilt.length, programs.length);
      assert(
        unbuilt.every((depth, i) => depth > 100 && built[i] >= depth),
        `${built}; ${unbuilt}`,
      );
    },
  });
}
