// Checks each bundler's plugin from the tarballs, and runs the bundle on a real host.
import assert from "node:assert/strict";
import { join } from "node:path";
import { reportOf } from "./chromium.ts";
import { run } from "./command.ts";
import { programs } from "./outcome.ts";
import type { Report } from "./programs/sites.ts";
import { assertCompiled, SITES, VIEW } from "./report.ts";
import { withWorker } from "./workerd.ts";
import type { App, Check, Workspace } from "./workspace.ts";

type Command = Parameters<typeof run>[1];

export const SOURCES = programs("sites.ts", "view.tsx");
export const MAIN = `import { report } from "./view.tsx";
console.log(JSON.stringify(report()));`;
const TSCONFIG = JSON.stringify({
  compilerOptions: {
    target: "es2022",
    module: "preserve",
    jsx: "react",
    strict: true,
    sourceMap: true,
    allowImportingTsExtensions: true,
    rewriteRelativeImportExtensions: true,
    types: [],
  },
  files: Object.keys(SOURCES),
});

/** A plugin for Rollup that strips types and JSX. */
export const STRIP = `import { transform } from "esbuild";
export default {
  name: "strip",
  transform: (code, id) => /\\.tsx?$/.test(id)
    ? transform(code, { loader: id.split(".").at(-1), sourcemap: "external" })
    : null,
};`;

/** Runs a build that has `warn` on. Every site is whole, so the build must print no warning. */
async function build(
  app: App,
  command: Command,
): Promise<void> {
  const { stdout, stderr } = await run(app.folder, command);
  assert.doesNotMatch(stdout + stderr, /not compiled|compiled in part/);
}

/** Builds `main.js` into `dist/`, and runs that on Node. */
async function buildForNode(app: App, command: Command): Promise<string> {
  await build(app, command);
  const flag = "--disallow-code-generation-from-strings";
  const { stdout } = await run(app.folder, ["node", flag, "dist/main.js"]);
  assertCompiled(
    JSON.parse(stdout),
    VIEW,
    join(app.folder, "dist/main.js.map"),
  );
  return "compiled TSX runs on Node with code generation forbidden";
}

/** Vite builds TSX, and Chromium runs it under a policy that forbids `eval`. */
export async function vite(workspace: Workspace): Promise<string> {
  const app = await workspace.app({
    ...SOURCES,
    ...programs("built_page.ts", "policy.ts"),
    "index.html":
      '<!doctype html><script type="module" src="/built_page.ts"></script>',
    "vite.config.js": `import tenon from "@tenon/plugin/vite";
      export default {
        plugins: [tenon({ warn: true })],
        build: {
          sourcemap: true,
          rolldownOptions: { output: { entryFileNames: "page.js" } },
        },
      };`,
  });
  await build(app, [app.bin("vite"), "build"]);
  const dist = join(app.folder, "dist");
  const report = await reportOf<Report & { violations: string[] }>(workspace, {
    folder: dist,
    html: Deno.readTextFileSync(join(dist, "index.html")),
    forbidsEval: true,
  });
  assertCompiled(report, VIEW, join(dist, "page.js.map"));
  assert.deepEqual(report.violations, []);
  return "compiled TSX runs in Chromium with eval forbidden, and no violation";
}

/** `vite build` compiles a Web Worker once, whether or not `worker.plugins` lists the plugin. */
export async function viteWorker(workspace: Workspace): Promise<string> {
  for (const plugins of ["[]", "[tenon({ warn: true })]"]) {
    const { folder, bin } = await workspace.app({
      ...programs("sites.ts"),
      "worker.js": `${MAIN.replace("view.tsx", "sites.ts")}
        import { match } from "@tenon/tenon";
        globalThis.unfinished = () => match(1);`,
      "index.html": `<script type="module">
        new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
        </script>`,
      "vite.config.js": `import tenon from "@tenon/plugin/vite";
        export default {
          plugins: [tenon({ warn: true })],
          build: { sourcemap: true },
          worker: {
            plugins: () => ${plugins},
            rolldownOptions: { output: { entryFileNames: "worker.js" } },
          },
        };`,
    });
    const { stdout, stderr } = await run(folder, [bin("vite"), "build"]);
    assert.equal((stdout + stderr).match(/not compiled/g)?.length, 1);
    const report = await run(folder, ["node", "dist/worker.js"]);
    const map = join(folder, "dist/worker.js.map");
    assertCompiled(JSON.parse(report.stdout), SITES, map);
  }
  return "vite build compiles a Web Worker, once";
}

/** esbuild bundles a worker, and `workerd`, which has no `eval`, serves it. */
export async function esbuild(workspace: Workspace): Promise<string> {
  const app = await workspace.app({
    ...SOURCES,
    ...programs("worker.ts"),
    "build.js": `import tenon from "@tenon/plugin/esbuild";
      import { build } from "esbuild";
      await build({
        entryPoints: ["worker.ts"],
        outfile: "worker.js",
        bundle: true,
        format: "esm",
        sourcemap: true,
        plugins: [tenon({ warn: true })],
      });`,
  });
  await build(app, ["node", "build.js"]);
  await withWorker(app, "worker.js", async (url) => {
    for (const user of ["guest", undefined]) {
      const headers = user ? { "x-user": user } : {};
      const report = await (await fetch(url, { headers })).json();
      assertCompiled(report, VIEW, join(app.folder, "worker.js.map"));
      assert.equal(report.user, user ?? "nobody");
    }
  });
  return "compiled TSX runs on workerd, and P.entry reads its Headers";
}

/** Rollup builds TSX, and Node runs it. */
export async function rollup(workspace: Workspace): Promise<string> {
  const app = await workspace.app({
    ...SOURCES,
    "main.js": MAIN,
    "strip.js": STRIP,
    "rollup.config.js": `import resolve from "@rollup/plugin-node-resolve";
      import tenon from "@tenon/plugin/rollup";
      import strip from "./strip.js";
      export default {
        input: "main.js",
        output: { dir: "dist", sourcemap: true },
        plugins: [tenon({ warn: true }), resolve(), strip],
      };`,
  });
  // Rollup 5 needs Node 22.
  const node = await workspace.newNode();
  return buildForNode(app, [node, app.bin("rollup"), "--config"]);
}

/** webpack builds TSX with `ts-loader`, which checks its types, and Node runs it. */
export async function webpack(workspace: Workspace): Promise<string> {
  const loader = '{ loader: "@tenon/plugin/loader", options: { warn: true } }';
  const app = await workspace.app({
    ...SOURCES,
    "main.js": MAIN,
    "tsconfig.json": TSCONFIG,
    "build.js": `import tenon from "@tenon/plugin/webpack";
      import webpack from "webpack";
      const isPlugin = process.argv[2] === "plugin";
      const use = isPlugin ? ["ts-loader"] : [${loader}, "ts-loader"];
      webpack({
        mode: "production",
        entry: "./main.js",
        devtool: "source-map",
        module: { rules: [{ test: /\\.tsx?$/, use }] },
        resolve: { extensionAlias: { ".js": [".js", ".ts", ".tsx"] } },
        plugins: isPlugin ? [tenon({ warn: true })] : [],
      }, (error, stats) => {
        console.log(error ?? stats.toString());
        if (error || stats.hasErrors()) process.exitCode = 1;
      });`,
  });
  await buildForNode(app, ["node", "build.js", "loader"]);
  const line = await buildForNode(app, ["node", "build.js", "plugin"]);
  return `${line}, from the plugin and from the loader`;
}

const CONFIGURATIONS = {
  rolldown: `input: "main.js", output: { dir: "dist", sourcemap: true }`,
  rspack: `entry: "./main.js", devtool: "source-map",
    module: { rules: [{ test: /\\.tsx?$/, loader: "builtin:swc-loader" }] }`,
};

/** Rolldown or Rspack builds TSX, and Node runs it. */
export function configured(host: "rolldown" | "rspack"): Check {
  return async (workspace) => {
    const file = `${host}.config.js`;
    const text = `import tenon from "@tenon/plugin/${host}";
      export default { ${
      CONFIGURATIONS[host]
    }, plugins: [tenon({ warn: true })] };`;
    const app = await workspace
      .app({ ...SOURCES, "main.js": MAIN, [file]: text });
    return buildForNode(app, [app.bin(host), "--config", file]);
  };
}

/** tsup compiles a file with the plugin for esbuild. */
export async function tsup(workspace: Workspace): Promise<string> {
  const app = await workspace.app({
    ...SOURCES,
    "main.js": MAIN,
    "package.json": JSON.stringify({
      type: "module",
      dependencies: { "@tenon/tenon": "*" },
    }),
    "tsconfig.json": "{}",
    "tsup.config.js": `import tenon from "@tenon/plugin/esbuild";
      export default {
        entry: ["main.js"],
        format: "esm",
        sourcemap: true,
        esbuildPlugins: [tenon({ warn: true })],
      };`,
  });
  return buildForNode(app, [await workspace.newNode(), app.bin("tsup")]);
}
