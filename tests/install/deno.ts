// Checks that Deno runs the TypeScript source, by URL and from a clone.
import { run } from "./command.ts";
import { assertOutcome, writeMain } from "./outcome.ts";
import { serve } from "./server.ts";
import { ROOT, type Workspace } from "./workspace.ts";

/** Runs the program with no configuration, an empty cache and just one flag. */
async function runOn(
  specifier: string,
  folder: string,
  flag: string,
): Promise<void> {
  await writeMain(folder, [specifier]);
  const { stdout } = await run(
    folder,
    [Deno.execPath(), "run", "--no-config", "--no-npm", flag, "main.js"],
    { DENO_DIR: `${folder}/cache`, DENO_NO_UPDATE_CHECK: "1" },
  );
  assertOutcome(JSON.parse(stdout), "allowed");
}

/** Deno imports `mod.ts` from a server, with no permission but that import. */
export async function denoByUrl(workspace: Workspace): Promise<string> {
  await using server = serve(ROOT);
  const host = `${server.addr.hostname}:${server.addr.port}`;
  const permission = `--allow-import=${host}`;
  await runOn(`http://${host}/mod.ts`, workspace.folder(), permission);
  return `Deno ${Deno.version.deno} runs it with only --allow-import`;
}

/** Deno imports a clone, which lacks whatever is not committed. */
export async function denoFromClone(workspace: Workspace): Promise<string> {
  const folder = workspace.folder();
  await run(folder, ["git", "clone", "--quiet", ROOT, "tenon"]);
  await runOn("./tenon/mod.ts", folder, "--no-remote");
  return "Deno runs the last commit with no permission and no download";
}
