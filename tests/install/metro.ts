// Metro with React Native's preset, set up as the manual says.
import assert from "node:assert/strict";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { MAIN, SOURCES } from "./bundlers.ts";
import { assertCacheMisses } from "./caches.ts";
import { type Printed, run } from "./command.ts";
import { recipe } from "./manual.ts";
import { assertCompiled, hasChain, VIEW } from "./report.ts";
import { type App, type Workspace, writeFiles } from "./workspace.ts";

const METRO = {
  "@babel/core": config.imports["@babel/core"],
  "@babel/runtime": "7.29.20",
  "@react-native/babel-preset": "0.88.2",
  "@react-native/metro-config": "0.88.2",
  "metro": "0.88.2",
};

/** The manual's configuration, without the start-up code of a phone. */
const CONFIGURATION = `const { FileStore } = require("metro-cache");
const manual = require("./metro.config.js");
module.exports = {
  ...manual,
  cacheStores: [new FileStore({ root: __dirname + "/cache" })],
  maxWorkers: 1,
  resolver: { ...manual.resolver, useWatchman: false },
  serializer: { getPolyfills: () => [], getModulesRunBeforeMainModule: () => [] },
  watchFolders: [__dirname + "/../node_modules"],
};`;

function appOf(workspace: Workspace, files: object): Promise<App> {
  return workspace.ownApp({
    ...files,
    "package.json": "{}",
    "babel.config.js": recipe("babel.config.js, for Metro"),
    "metro.config.js": recipe("metro.config.js"),
    "node.config.js": CONFIGURATION,
  }, METRO);
}

/** Makes a minified bundle, runs it on Node, and gives its output with Metro's warnings. */
async function bundle(
  workspace: Workspace,
  { folder, bin }: App,
  name: string,
): Promise<Printed> {
  const { stderr } = await run(folder, [
    // Metro 0.88 needs Node 22.
    await workspace.newNode(),
    bin("metro"),
    "build",
    `${name}.js`,
    "--config=node.config.js",
    `--out=${name}.out.js`,
    "--platform=android",
    "--minify",
    "--source-map",
    `--source-map-url=${name}.out.map`,
  ]);
  const flag = "--disallow-code-generation-from-strings";
  const { stdout } = await run(folder, ["node", flag, `${name}.out.js`]);
  return { stdout, stderr };
}

const FLOW = `// @flow
import { isMatch } from "@tenon/tenon";
const one: ?number = 1;
if (!isMatch(one, 1)) throw new Error("The file in Flow has changed");`;

/** Metro compiles TSX, and passes a file in Flow on. */
export async function metro(workspace: Workspace): Promise<string> {
  const app = await appOf(workspace, {
    ...SOURCES,
    "flow.js": FLOW,
    "main.js": `import "./flow.js";\n${MAIN}`,
  });
  const build = () => bundle(workspace, app, "main");
  const { stdout, stderr } = await build();
  assertCompiled(JSON.parse(stdout), VIEW, join(app.folder, "main.out.map"));
  assert.deepEqual(stderr.match(/[\w.]+: (not compiled|compiled in part).*/g), [
    "flow.js: not compiled: it is written in Flow",
  ]);
  await assertCacheMisses(app, {
    cache: join(app.folder, "cache"),
    configuration: "babel.config.js",
    isCompiled: async () => !hasChain(JSON.parse((await build()).stdout).text),
    excludes: ['"**/sites.ts"'],
  });
  return "Metro compiles TSX and reports Flow, and its cache stays true";
}

const AIM_KB = 30;
const ROOT_IMPORT = 'import { $, match, P } from "@tenon/tenon";';
const NARROW_IMPORTS = `const { match } = require("@tenon/tenon/match/match");
const P = require("@tenon/tenon/match/patterns");
const { $ } = require("@tenon/tenon/match/variables");`;
const PROGRAM = `import { Status } from "./status.js";
const label = (ticket) => match(ticket)
  .with({ status: Status.Open, tags: [$("tag"), P.many(P.string)] }, ({ tag }) => String(tag))
  .with({ status: Status.Closed, days: P.number }, () => "closed")
  .exhaustive();
console.log(label({ status: "open", tags: ["new", "bug"] }));`;

/**
 * A built program that imports the root is smaller than an unbuilt one with narrow
 * imports. With `lean` it has no interpreter, although its patterns hold an imported name.
 */
export async function metroSize(workspace: Workspace): Promise<string> {
  const app = await appOf(workspace, {
    "status.js": 'export const Status = { Open: "open", Closed: "closed" };',
    "built.js": `${ROOT_IMPORT}\n${PROGRAM}`,
    // The plugin passes over what `require` loads.
    "unbuilt.js": `${NARROW_IMPORTS}\n${PROGRAM}`,
  });
  const sizeOf = async (name: string): Promise<number> => {
    assert.equal((await bundle(workspace, app, name)).stdout, "new");
    return Deno.statSync(join(app.folder, `${name}.out.js`)).size / 1000;
  };
  const built = await sizeOf("built"), unbuilt = await sizeOf("unbuilt");
  const line = `Metro's minified bundle has ${built.toFixed(1)} kB built, ` +
    `and ${unbuilt.toFixed(1)} kB unbuilt with narrow imports`;
  assert(built < unbuilt, line);
  const map = Deno.readTextFileSync(join(app.folder, "built.out.map"));
  const files = map.match(/(?<=@tenon\/tenon\/)[\w/]+\.js(?=")/g)!;
  assert(files.includes("match/_chains/lean.js"));
  const heavy = /_(interpreter|explain|compiler)\/|sexp\/|regex\//;
  assert.deepEqual(files.filter((file) => heavy.test(file)), [], line);
  const plain = recipe("babel.config.js, for Metro").replace("lean: true,", "");
  writeFiles(app.folder, { "babel.config.js": plain });
  const full = await sizeOf("built");
  const rest = `without lean, it has ${full.toFixed(1)} kB`;
  assert(built < full && full < unbuilt, `${line}; ${rest}`);
  const aim = `aim of ${AIM_KB} kB ${built <= AIM_KB ? "met" : "missed"}`;
  return `${line} (${aim}); ${rest}`;
}
