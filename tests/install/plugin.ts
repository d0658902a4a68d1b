// The plugin's tarball, as a type checker, a linter and a migrating user get it.
import assert from "node:assert/strict";
import { run } from "./command.ts";
import { recipe } from "./manual.ts";
import { ROOT, type Workspace, writeFiles } from "./workspace.ts";

const CONFIGS = `import { type Site, transform } from "@tenon/plugin";
import forEsbuild from "@tenon/plugin/esbuild";
import lint from "@tenon/plugin/lint";
import "@tenon/plugin/register";
import forRolldown from "@tenon/plugin/rolldown";
import forRollup from "@tenon/plugin/rollup";
import forRspack from "@tenon/plugin/rspack";
import forVite, { type Options } from "@tenon/plugin/vite";
import forWebpack from "@tenon/plugin/webpack";
import type { BuildOptions } from "esbuild";
import type { Linter } from "eslint";
import type { RspackOptions } from "@rspack/core";
import type { RolldownOptions } from "rolldown";
import type { RollupOptions } from "rollup";
import type { UserConfig } from "vite";
import type { Configuration } from "webpack";

const options: Options = { from: ["tenon"], include: ["src/**", /x/], warn: true };
({ plugins: [forEsbuild(options)] }) satisfies BuildOptions;
({ plugins: [forRollup(options)] }) satisfies RollupOptions;
({ plugins: [forRolldown(options)] }) satisfies RolldownOptions;
({ plugins: [forRspack(options)] }) satisfies RspackOptions;
({ plugins: [forVite()] }) satisfies UserConfig;
({ plugins: [forWebpack(options)] }) satisfies Configuration;
lint.configs.recommended satisfies Linter.Config;
transform("", "empty.ts").sites satisfies Site[];
// @ts-expect-error: the option is misspelt.
forVite({ wran: true });
// @ts-expect-error: it is the plugin of another bundler.
({ plugins: [forVite()] }) satisfies BuildOptions;
// @ts-expect-error: the code is text.
transform("", "empty.ts").code satisfies number;
`;

/** The types of each bundler, and of ESLint, accept its plugin. */
export async function pluginTypes(workspace: Workspace): Promise<string> {
  const compilerOptions = {
    module: "nodenext",
    target: "es2022",
    strict: true,
    skipLibCheck: true,
    noUncheckedSideEffectImports: true,
  };
  const { folder, bin } = await workspace.app({
    "configs.ts": CONFIGS,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  await run(folder, [bin("tsc"), "--noEmit"]);
  return "the types of six bundlers and of ESLint accept their plugins";
}

const TWICE = `import { match } from "@tenon/tenon";
export const name = (n) => match(n)
  .with(1, () => "one")
  .with(1, () => "two")
  .orUndefined();`;

/** Another Deno project loads the rules from the checkout, as the manual says. */
export async function denoLint(workspace: Workspace): Promise<string> {
  const folder = workspace.folder();
  const configuration = recipe("deno.json", "docs/lint.md")
    .replace('"path/to/tenon"', JSON.stringify(ROOT));
  writeFiles(folder, { "deno.json": configuration, "twice.js": TWICE });
  await assert.rejects(
    run(folder, [Deno.execPath(), "lint"]),
    /tenon\/no-unreachable-clause.*\n.*twice\.js:4:[^]*Found 1 problem/,
  );
  return "deno lint loads the rules in another project, and reports a dead clause";
}

/** ESLint loads the rules, which report a clause that was pasted twice. */
export async function eslint(workspace: Workspace): Promise<string> {
  const { folder, bin } = await workspace.app({
    "eslint.config.js": `import tenon from "@tenon/plugin/lint";
      export default [tenon.configs.recommended];`,
    "twice.js": TWICE,
  });
  await assert.rejects(
    run(folder, [bin("eslint"), "twice.js"]),
    /^ +4:\d+ +error .* tenon\/no-unreachable-clause\n\n.*1 problem/m,
  );
  return "ESLint loads the rules from the tarball, and reports a dead clause";
}

/** A program on ts-pattern, which prints 3. */
export const BEFORE = `import { match, P } from "ts-pattern";
console.log(match({ n: 2 }).with({ n: P.select() }, (n) => n + 1).exhaustive());
`;

/** The command runs from the tarball on Node and on Deno, and what it writes runs on Tenon. */
export async function migrateCommand(workspace: Workspace): Promise<string> {
  const commands = [
    ["node", "../node_modules/@tenon/plugin/migrate.js"],
    [Deno.execPath(), "run", "--allow-all", "npm:@tenon/plugin/migrate"],
  ] as const;
  for (const [runtime, ...args] of commands) {
    const { folder } = await workspace.app({ "app.js": BEFORE });
    const check = () => run(folder, [runtime, ...args, "--check", "."]);
    await assert.rejects(check(), /ended with code 1\n[^]*app\.js/);
    assert.equal(Deno.readTextFileSync(`${folder}/app.js`), BEFORE);
    await run(folder, [runtime, ...args, "."]);
    await check();
    // The project has no ts-pattern, so only a migrated file can run.
    assert.equal((await run(folder, ["node", "app.js"])).stdout, "3");
  }
  return "the command migrates a folder from the tarball, on Node and on Deno";
}
