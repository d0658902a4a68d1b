import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import typed from "./_typed.ts" with { type: "text" };
import { folderOf, ignore, urlOf } from "../hosts/_folder.ts";
import { migrated } from "./_run.ts";
import "./_typed.ts";

Deno.test("a typed program still compiles once migrated", { ignore }, () => {
  const { code } = migrated(typed);
  assert.doesNotMatch(code, /from "ts-pattern"/);
  using folder = folderOf({ "typed.ts": code });
  const { status, stderr } = spawnSync(
    Deno.execPath(),
    ["check", "--config", fileURLToPath(urlOf("deno.json")), "typed.ts"],
    { cwd: folder.path, encoding: "utf8" },
  );
  assert.equal(status, 0, stderr);
});
