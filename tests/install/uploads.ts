// Both packages as `deno publish` uploads them, with their specifiers rewritten.
import assert from "node:assert/strict";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { type Printed, run } from "./command.ts";
import { assertOutcome, sourceOf, writeMain } from "./outcome.ts";
import { Registry } from "./registry.ts";
import { assertCompiled, SITES } from "./report.ts";
import { LIBRARY, PLUGIN, type Workspace } from "./workspace.ts";

const NARROW = `import { isMatch } from "jsr:@tenon/tenon/match/is-match";
import * as P from "jsr:@tenon/tenon/match/patterns";
export const isPair = (value: unknown) => isMatch(value, [P.string, P.many(P.int)]);`;
const BUILT = `import { isPair } from "./narrow.ts";
import { report } from "./sites.ts";
const narrow = [isPair(["a", 1]), isPair([1]), String(isPair).includes("isMatch(")];
console.log(JSON.stringify({ ...report(), narrow }));`;

/** A script with no import map runs on the uploads, and a newer library is refused. */
export async function uploads(workspace: Workspace): Promise<string> {
  await using registry = new Registry(workspace.folder());
  await registry.publish(LIBRARY);
  await registry.publish(PLUGIN);
  const folder = workspace.folder();
  const files = {
    "sites.ts": sourceOf("sites.ts").replace("@tenon/", "jsr:@tenon/"),
    "narrow.ts": NARROW,
    "built.js": BUILT,
  };
  for (const [name, text] of Object.entries(files)) {
    Deno.writeTextFileSync(join(folder, name), text);
  }
  const deno = (...args: string[]): Promise<Printed> =>
    run(folder, [
      Deno.execPath(),
      "run",
      "--no-config",
      `--allow-import=${registry.host}`,
      ...args,
    ], { ...registry.env, DENO_DIR: `${folder}/cache`, TENON_WARN: "1" });
  const hooked = [
    "--allow-env",
    "--allow-ffi",
    "--allow-read",
    "--import=jsr:@tenon/plugin/register",
    "built.js",
  ];

  await writeMain(folder, ["jsr:@tenon/tenon"]);
  assertOutcome(JSON.parse((await deno("main.js")).stdout), "allowed");
  const { stdout, stderr } = await deno(...hooked);
  assertCompiled(JSON.parse(stdout), SITES);
  assert.deepEqual(JSON.parse(stdout).narrow, [true, false, false]);
  assert.doesNotMatch(stderr, /not compiled|compiled in part/);

  const next = config.version.replace(/\d+$/, (patch) => `${+patch + 1}`);
  await registry.publish(LIBRARY, `--set-version=${next}`);
  // Deno would go on using the list of versions that it has cached.
  Deno.removeSync(`${folder}/cache/remote`, { recursive: true });
  await assert.rejects(
    deno(...hooked),
    new RegExp(`needs @tenon/tenon ${config.version}, but found ${next}`),
  );
  return `the library and the hook run from a registry, and ${next} beside the plugin is refused`;
}
