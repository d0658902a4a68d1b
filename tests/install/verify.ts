// Shows that both packages install and run outside the checkout.
//
//   deno task verify:install [word ...]
//
// Words choose the checks whose names contain one of them. It needs git, tar, node,
// npm and chromium on the PATH, and micromamba unless that Node is version 24.
// It gets its other tools from npm.
import { apiPage, documentation } from "./api_page.ts";
import { builtSize } from "./built_size.ts";
import { bunPlugin, bunWatch } from "./bun.ts";
import {
  configured,
  esbuild,
  rollup,
  tsup,
  vite,
  viteWorker,
  webpack,
} from "./bundlers.ts";
import { noSexp, onlyMatch, onlyMatcher, onlySplit } from "./bundles.ts";
import { openPage, quietPage, strictPage } from "./chromium.ts";
import { corpusSize } from "./corpus_size.ts";
import { denoByUrl, denoFromClone } from "./deno.ts";
import { denoHook, nodeHook } from "./hooks.ts";
import { failedInstall, gitInstaller, installer } from "./installing.ts";
import { metro, metroSize } from "./metro.ts";
import { next, nextSize } from "./next.ts";
import { publish } from "./jsr.ts";
import { jsrForNpm } from "./jsr_npm.ts";
import { attw, bun, contents, gitUrl, node, publint, tsc } from "./npm.ts";
import { denoLint, eslint, migrateCommand, pluginTypes } from "./plugin.ts";
import { jest, vitest } from "./test_runners.ts";
import { uploads } from "./uploads.ts";
import { webpackCache, webpackLeftovers } from "./webpack.ts";
import { type Check, Workspace } from "./workspace.ts";

const CHECKS: Record<string, Check> = {
  // The slowest checks go first, so that the others run beside them.
  "plugin-next": next,
  "size-next-turbopack": nextSize("Turbopack"),
  "size-next-webpack": nextSize("webpack"),
  "deno-url": denoByUrl,
  "deno-clone": denoFromClone,
  "node": node,
  "git-url": gitUrl,
  "git-url-npm": gitInstaller("npm"),
  "git-url-pnpm": gitInstaller("pnpm"),
  "install-npm": installer("npm"),
  "install-pnpm": installer("pnpm"),
  "install-pnpm-10": installer("pnpm-10"),
  "install-yarn": installer("yarn"),
  "install-yarn-1": installer("yarn-1"),
  "install-bun": installer("bun"),
  "install-failure": failedInstall,
  "bun": bun,
  "tsc": tsc,
  "contents": contents,
  "publint": publint,
  "attw": attw,
  "chromium-open": openPage,
  "chromium-strict": strictPage,
  "chromium-quiet": quietPage,
  "jsr-publish": publish,
  "jsr-upload": uploads,
  "jsr-npm": jsrForNpm,
  "jsr-doc": documentation,
  "jsr-api": apiPage,
  "size-split": onlySplit,
  "size-match": onlyMatch,
  "size-matcher": onlyMatcher,
  "size-no-sexp": noSexp,
  "size-built": builtSize,
  "size-corpus": corpusSize,
  "size-webpack": webpackLeftovers,
  "size-metro": metroSize,
  "plugin-vite": vite,
  "plugin-worker": viteWorker,
  "plugin-vitest": vitest,
  "plugin-esbuild": esbuild,
  "plugin-rollup": rollup,
  "plugin-webpack": webpack,
  "plugin-webpack-cache": webpackCache,
  "plugin-rolldown": configured("rolldown"),
  "plugin-rspack": configured("rspack"),
  "plugin-tsup": tsup,
  "plugin-metro": metro,
  "plugin-jest": jest,
  "plugin-bun": bunPlugin,
  "plugin-bun-watch": bunWatch,
  "plugin-deno": denoHook,
  "plugin-node": nodeHook,
  "plugin-eslint": eslint,
  "plugin-lint": denoLint,
  "plugin-migrate": migrateCommand,
  "plugin-types": pluginTypes,
};

const names = Object.keys(CHECKS);
const unknown = Deno.args.find((word) => !names.some((n) => n.includes(word)));
if (unknown !== undefined) {
  console.error(`Cannot verify ${unknown}: the checks are ${names.join(", ")}`);
  Deno.exit(2);
}
const chosen = Object.entries(CHECKS).filter(([name]) =>
  Deno.args.length === 0 || Deno.args.some((word) => name.includes(word))
);

using workspace = new Workspace();
for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]] as const) {
  Deno.addSignalListener(signal, () => {
    workspace[Symbol.dispose]();
    Deno.exit(code);
  });
}
let failed = 0;
const waiting = chosen.values();
async function work(): Promise<void> {
  for (const [name, check] of waiting) {
    const start = performance.now();
    try {
      const line = await check(workspace);
      const seconds = Math.round((performance.now() - start) / 1000);
      console.log(`ok     ${name} (${seconds} s): ${line}`);
    } catch (error) {
      const why = error instanceof Error ? error.message : String(error);
      console.log(`FAILED ${name}: ${why.replaceAll("\n", "\n       ")}`);
      failed++;
    }
  }
}
// Two checks run at a time, since most keep only one core busy.
await Promise.all([work(), work()]);
console.log(`${chosen.length - failed} passed, ${failed} failed`);
if (failed > 0) Deno.exitCode = 1;
