// Shows that a host's cache never serves code that another version or option built.
import assert from "node:assert/strict";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type App, PACKAGES } from "./workspace.ts";

/** A host that has just compiled `sites.ts`. */
export interface CachingHost {
  /** The folder of its cache. */
  readonly cache: string;
  /** The file that holds the plugin's options. */
  readonly configuration: string;
  /** Values of `exclude` to try in turn, as code. Only the last matches `sites.ts`. */
  readonly excludes: readonly string[];
  /** Runs the host again. */
  isCompiled(): Promise<boolean>;
}

/** Runs a function while a file is edited. */
async function whileEdited(
  path: string,
  edit: (text: string) => string,
  during: () => Promise<void>,
): Promise<void> {
  const text = Deno.readTextFileSync(path);
  assert.notEqual(edit(text), text);
  Deno.writeTextFileSync(path, edit(text));
  await during();
  Deno.writeTextFileSync(path, text);
}

/** The app must have its own copies of the packages, because their versions change. */
export async function assertCacheMisses(
  { folder }: App,
  { cache, configuration, excludes, isCompiled }: CachingHost,
): Promise<void> {
  const saved = `${folder}-cache`;
  cpSync(cache, saved, { recursive: true });
  for (const { name } of PACKAGES) {
    // The plugin refuses two different versions, but only if the host runs it.
    await whileEdited(
      join(folder, "node_modules", name, "package.json"),
      (text) => text.replace(/(?<="version": ")[^"]+/, "99.0.0"),
      () => assert.rejects(isCompiled, /Cannot compile: .*99\.0\.0/, name),
    );
    // The failed run may have replaced the entries that the next run must pass over.
    rmSync(cache, { recursive: true });
    cpSync(saved, cache, { recursive: true });
  }
  for (const exclude of excludes) {
    await whileEdited(
      join(folder, configuration),
      (text) => text.replace("warn: true", `exclude: ${exclude}`),
      async () =>
        assert.equal(await isCompiled(), exclude !== excludes.at(-1), exclude),
    );
  }
}
