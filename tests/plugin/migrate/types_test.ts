import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import typed from "./_typed.ts" with { type: "text" };
import { ignore as hasNoParser, migrated } from "./_run.ts";
import "./_typed.ts";

const ignore = hasNoParser || (["write", "run"] as const)
  .some((name) => Deno.permissions.querySync({ name }).state !== "granted");

Deno.test("a typed program still compiles once migrated", { ignore }, () => {
  const { code, notes } = migrated(typed);
  assert.deepEqual(notes, []);
  const path = Deno.makeTempFileSync({ suffix: ".ts" });
  const config = fileURLToPath(new URL("../../../deno.json", import.meta.url));
  try {
    Deno.writeTextFileSync(path, code);
    const { status, stderr } = spawnSync(
      Deno.execPath(),
      ["check", "--config", config, path],
      { encoding: "utf8" },
    );
    assert.equal(status, 0, stderr);
  } finally {
    Deno.removeSync(path);
  }
});
