import assert from "node:assert/strict";
import manifest from "../deno.json" with { type: "json" };
import * as tenon from "../mod.ts";
import npm from "../package.json" with { type: "json" };
import plugin from "../plugin/deno.json" with { type: "json" };

const ignore = Deno.permissions.querySync({ name: "read" }).state !== "granted";
const files: Record<string, string> = manifest.exports;
const load = (subpath: string): Promise<Record<string, unknown>> =>
  import(new URL(`../${files[subpath]}`, import.meta.url).href);

/** The exports that share an entry with another. */
const SHARED: Record<string, string> = {
  $: "variables",
  _: "variables",
  recur: "loop",
  PRE: "substitution-item",
  POST: "substitution-item",
};

function entryNameOf(name: string) {
  return SHARED[name] ?? name.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
}

Deno.test(
  "every public value has a subpath of its own",
  { ignore },
  async () => {
    const seen = new Set();
    for (const part of ["./match", "./regex", "./sexp"]) {
      for (const [name, value] of Object.entries(await load(part))) {
        seen.add(name);
        if (name === "P") continue;
        const subpath = `${part}/${entryNameOf(name)}`;
        assert(subpath in files, `deno.json does not export ${subpath}`);
        assert.equal((await load(subpath))[name], value, subpath);
      }
    }
    assert.deepEqual(Object.keys(tenon).filter((name) => !seen.has(name)), []);
    assert.equal(await load("./match/patterns"), tenon.P);
  },
);

Deno.test("package.json and the plugin agree with deno.json", () => {
  const packed = Object.entries(files).map(([subpath, file]) => [
    subpath,
    file.replace(/^\.(.*)\.ts$/, "./package$1.js"),
  ]);
  assert.deepEqual(npm.exports, Object.fromEntries(packed));
  assert.equal(npm.version, manifest.version);
  assert.equal(plugin.version, manifest.version);
});

Deno.test("no entry has syntax that React Native's Babel preset lacks", {
  ignore,
}, () => {
  for (const file of Object.values(files)) {
    const text = Deno.readTextFileSync(new URL(`../${file}`, import.meta.url));
    assert.doesNotMatch(text, /^export \* as /m, file);
  }
});

Deno.test(
  "every entry of both packages starts with a module doc",
  { ignore },
  () => {
    const ofPlugin = Object.values(plugin.exports).map((file) =>
      `plugin/${file}`
    );
    for (const file of [...Object.values(files), ...ofPlugin]) {
      const text = Deno.readTextFileSync(
        new URL(`../${file}`, import.meta.url),
      );
      assert.match(
        text.split("*/")[0]!,
        /^\/\*\*\n \* \S[^]*\n \* @module\n/,
        file,
      );
    }
  },
);
