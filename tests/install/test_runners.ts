// Jest and Vitest, set up as the manual says.
import assert from "node:assert/strict";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { assertCacheMisses } from "./caches.ts";
import { run } from "./command.ts";
import { recipe } from "./manual.ts";
import { programs } from "./outcome.ts";
import type { Report } from "./programs/sites.ts";
import { assertCompiled, hasChain, SITES } from "./report.ts";
import type { Workspace } from "./workspace.ts";

const JEST = {
  "@babel/core": config.imports["@babel/core"],
  "@babel/preset-env": "7.29.20",
  "@babel/preset-typescript": "7.29.17",
  "jest": "30.5.2",
  "ts-jest": "29.4.15",
  "typescript": config.imports.typescript,
};

const TEST = `import { report } from "./sites";
declare const test: any, expect: any;
test("the sites give their results", () => {
  expect(report().results).toEqual(${JSON.stringify(SITES)});
});`;

/** A test that also prints the report. */
export const PRINTING_TEST = `${TEST}
declare const process: any;
test("the report is printed", () => {
  process.stdout.write(JSON.stringify(report()) + "\\n");
});`;

/** Jest runs a test on compiled code through `babel-jest`, and on the library through `ts-jest`. */
export async function jest(workspace: Workspace): Promise<string> {
  const app = await workspace.ownApp({
    ...programs("sites.ts"),
    "package.json": "{}",
    "sites.test.ts": PRINTING_TEST,
    "tsconfig.json": '{ "compilerOptions": { "target": "es2022" } }',
    "babel.config.cjs": recipe("babel.config.cjs, for Jest"),
    "babel.cjs": recipe("jest.config.cjs, with babel-jest"),
    "ts.cjs": recipe("jest.config.cjs, with ts-jest"),
  }, JEST);
  const cache = join(app.folder, "cache");
  async function test(configuration: string = "babel.cjs"): Promise<Report> {
    const { stdout, stderr } = await run(app.folder, [
      app.bin("jest"),
      `--config=${configuration}`,
      `--cacheDirectory=${cache}`,
    ]);
    assert.match(stderr, /Tests: +2 passed/);
    return JSON.parse(stdout);
  }
  assertCompiled(await test(), SITES);
  await assertCacheMisses(app, {
    cache,
    configuration: "babel.config.cjs",
    isCompiled: async () => !hasChain((await test()).text),
    // JSON, of which Jest makes its key, does not tell these two apart.
    excludes: ["/node_modules/", "/node_modules|sites/"],
  });
  await test("ts.cjs");
  return "babel-jest runs compiled code and its cache stays true, and ts-jest runs the library";
}

/** Vitest runs a test on compiled code. */
export async function vitest(workspace: Workspace): Promise<string> {
  const { folder, bin } = await workspace.app({
    ...programs("sites.ts"),
    "sites.test.ts": `${TEST}
      test("no chain is left", () => expect(report().text).not.toContain(".with("));`,
    "vite.config.js": `import tenon from "@tenon/plugin/vite";
      export default { plugins: [tenon()], test: { globals: true } };`,
  });
  const { stdout } = await run(folder, [bin("vitest"), "run"]);
  assert.match(stdout, /Tests +2 passed/);
  return "Vitest runs a test on compiled code";
}
