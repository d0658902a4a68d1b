// Jest and Vitest, set up as the manual says.
import assert from "node:assert/strict";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { run } from "./command.ts";
import { programs } from "./outcome.ts";
import { SITES } from "./report.ts";
import { ROOT, type Workspace } from "./workspace.ts";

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

/** The code block of the manual that starts with a comment of this text. */
function recipe(name: string): string {
  const page = Deno.readTextFileSync(join(ROOT, "docs/hosts.md"));
  const block = page.split("```").find((text) => text.includes(`// ${name}\n`));
  assert(block, `docs/hosts.md has no recipe for ${name}`);
  return block.replace(/.*\n/, "");
}

/** Jest runs a test that imports the library, through `babel-jest` and through `ts-jest`. */
export async function jest(workspace: Workspace): Promise<string> {
  const folder = await workspace.project(JEST, "commonjs");
  const files = {
    ...programs("sites.ts"),
    "sites.test.ts": TEST,
    "tsconfig.json": '{ "compilerOptions": { "target": "es2022" } }',
    "babel.config.cjs": recipe("babel.config.cjs"),
    "babel.cjs": recipe("jest.config.cjs, with babel-jest"),
    "ts.cjs": recipe("jest.config.cjs, with ts-jest"),
  };
  for (const [name, text] of Object.entries(files)) {
    Deno.writeTextFileSync(join(folder, name), text);
  }
  for (const configuration of ["babel.cjs", "ts.cjs"]) {
    const { stderr } = await run(folder, [
      join(folder, "node_modules/.bin/jest"),
      `--config=${configuration}`,
      `--cacheDirectory=${workspace.folder()}`,
    ]);
    assert.match(stderr, /Tests: +1 passed/);
  }
  return "the manual's recipes run a test, by babel-jest and by ts-jest";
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
