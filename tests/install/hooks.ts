// Checks the module hook from the tarballs, on Deno and on Node.
import assert from "node:assert/strict";
import { run } from "./command.ts";
import { programs, sourceOf } from "./outcome.ts";
import { assertCompiled, SITES } from "./report.ts";
import { serve } from "./server.ts";
import { ROOT, type Workspace } from "./workspace.ts";

const HOOK = "--import=@tenon/plugin/register";
const NO_CODEGEN = "--disallow-code-generation-from-strings";
const MAIN = `import { report } from "./sites.ts";
console.log(JSON.stringify(report()));`;

/** Deno compiles a module that imports the library by URL. */
export async function denoHook(workspace: Workspace): Promise<string> {
  await using server = serve(ROOT);
  const host = `${server.addr.hostname}:${server.addr.port}`;
  const url = `http://${host}/mod.ts`;
  const { folder } = await workspace.app({
    "main.js": MAIN,
    "sites.ts": sourceOf("sites.ts").replace("@tenon/tenon", url),
  });
  const { stdout } = await run(folder, [
    Deno.execPath(),
    "run",
    "--allow-env",
    "--allow-ffi",
    "--allow-read",
    `--allow-import=${host}`,
    `--v8-flags=${NO_CODEGEN}`,
    "--import=npm:@tenon/plugin/register",
    "main.js",
  ], {
    TENON_FROM: url,
    DENO_DIR: `${folder}/cache`,
    DENO_NO_UPDATE_CHECK: "1",
  });
  assertCompiled(JSON.parse(stdout), SITES);
  return "deno run --import compiles a module that imports the library by URL";
}

/** A new Node compiles TypeScript, and the hook refuses a Node with no `registerHooks`. */
export async function nodeHook(workspace: Workspace): Promise<string> {
  const { folder } = await workspace.app({
    ...programs("sites.ts"),
    "main.js": MAIN,
    "required.js": `import { createRequire, registerHooks } from "node:module";
      // Node 22.17 and 24.3 pass a Set where later ones pass an array.
      registerHooks({
        load: (url, context, next) =>
          next(url, { ...context, conditions: new Set(context.conditions) }),
      });
      createRequire(import.meta.url)("./common/main.js");`,
    "old.js": 'import module from "node:module"; delete module.registerHooks;',
  });
  const node = await workspace.newNode();
  for (const flag of [NO_CODEGEN, "--experimental-transform-types"]) {
    const { stdout } = await run(folder, [node, flag, HOOK, "main.js"]);
    assertCompiled(JSON.parse(stdout), SITES);
  }
  Deno.mkdirSync(`${folder}/common`);
  Deno.writeTextFileSync(`${folder}/common/package.json`, "{}");
  Deno.writeTextFileSync(
    `${folder}/common/main.js`,
    'console.log(require("@tenon/tenon").isMatch(1, 1));',
  );
  const required = await run(folder, [node, HOOK, "required.js"], {
    TENON_WARN: "1",
  });
  assert.equal(required.stdout, "true");
  assert.match(
    required.stderr,
    /^\S+main\.js: not compiled: .* require\(\).*$/,
  );
  await assert.rejects(
    run(folder, ["node", "--import=./old.js", HOOK, "main.js"]),
    /Cannot register the hook: it needs registerHooks/,
  );
  const { stdout: version } = await run(folder, [node, "--version"]);
  return `node --import compiles TypeScript on ${version}, and warns of CommonJS`;
}
