// Metro with React Native's preset, set up as the manual says.
import assert from "node:assert/strict";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { MAIN, SOURCES } from "./bundlers.ts";
import { assertCacheMisses } from "./caches.ts";
import { gzipped, weigh, type Weight } from "./ceilings.ts";
import { type Printed, run } from "./command.ts";
import { recipe } from "./manual.ts";
import { assertCompiled, hasChain, VIEW } from "./report.ts";
import { FILES, NAMES, TICKET } from "./sized.ts";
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

/** Bundles every program in one process, and one that has nothing of Tenon. */
const BUILD_ALL = `const Metro = require("metro");
Metro.loadConfig({ config: "node.config.js" }).then(async (config) => {
  for (const name of ${JSON.stringify([...NAMES, "empty"])}) {
    const files = { entry: name + ".main.js", out: name + ".out.js" };
    await Metro.runBuild(config, { ...files, platform: "android", minify: true });
  }
});`;

/** Each program works, and adds no more to Metro's own code than its ceiling. */
export async function metroSize(workspace: Workspace): Promise<string> {
  const mains = [...NAMES, "empty"].map((name) => [
    `${name}.main.js`,
    `import f from "./${name}.js"; console.log(f(${TICKET}));`,
  ]);
  const { folder } = await appOf(workspace, {
    ...FILES,
    ...Object.fromEntries(mains),
    "build.js": BUILD_ALL,
  });
  const babel = recipe("babel.config.js, for Metro").replace(
    "warn: true",
    'include: "built*"',
  );
  writeFiles(folder, { "babel.config.js": babel });
  await run(folder, [await workspace.newNode(), "build.js"]);
  const empty = gzipped(join(folder, "empty.out.js"));
  const weights: Weight[] = [];
  for (const program of NAMES) {
    const file = join(folder, `${program}.out.js`);
    assert.equal((await run(folder, ["node", file])).stdout, "a", program);
    weights.push({ program, host: "Metro", bytes: gzipped(file) - empty });
  }
  return weigh(weights);
}
