// Timing a benchmark file, each group in a fresh process, on Deno, Node or Bun.
import { build, type Plugin } from "esbuild";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { built, isBuilt } from "../_builds.ts";
import { setRunner } from "../_harness.ts";
import type { Report, Timing } from "./timer.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TIMER = fileURLToPath(new URL("timer.ts", import.meta.url));

/** Where benchmarks run. */
export interface Runtime extends Disposable {
  readonly version: string;
  /** The timings of one benchmark file. `only` may name some entrants. */
  time(file: string, only: string[]): Promise<Timing[]>;
}

async function output(command: string, args: string[]): Promise<string> {
  const { success, stdout } = await new Deno.Command(command, {
    args,
    stderr: "inherit",
  }).output();
  if (!success) {
    throw new Error(`Cannot time: ${command} ${args.join(" ")} failed`);
  }
  return new TextDecoder().decode(stdout).trim();
}

/** Times each group of a file. `start` runs the timer on the one at a position. */
async function timeGroups(
  start: (position: string) => Promise<string>,
): Promise<Timing[]> {
  const timings = [];
  for (let position = 0;; position++) {
    const { timing, hasMore }: Report = JSON.parse(await start(`${position}`));
    if (timing) timings.push(timing);
    if (!hasMore) return timings;
  }
}

/** This runtime. */
export function onDeno(): Runtime {
  return {
    version: `Deno ${Deno.version.deno} (V8 ${Deno.version.v8})`,
    time: (file, only) =>
      timeGroups((position) =>
        output(Deno.execPath(), ["run", "-A", TIMER, file, position, ...only])
      ),
    [Symbol.dispose](): void {},
  };
}

/** Lays out the locked npm packages in `folder`, where esbuild can find them. */
function installPeers(folder: string): Promise<string> {
  Deno.mkdirSync(join(folder, "plugin"));
  for (const name of ["deno.json", "deno.lock", "plugin/deno.json"]) {
    Deno.copyFileSync(join(ROOT, name), join(folder, name));
  }
  return output(Deno.execPath(), [
    "install",
    "--quiet",
    "--node-modules-dir=auto",
    `--config=${join(folder, "deno.json")}`,
  ]);
}

/** Makes a file's built copies here, and has its bundle import them in turn. */
async function builtCopies(file: string, folder: string): Promise<Plugin> {
  setRunner({ skips: () => true, run(): void {} });
  if (isBuilt(file)) await import(pathToFileURL(file).href);
  const loaders = built.splice(0).map((code, i) => {
    if (code === undefined) return "() => ({})";
    const path = join(folder, `copy${i}.ts`);
    const withPaths = code.replace(
      /"file:[^"]+"/g,
      (url) => JSON.stringify(fileURLToPath(JSON.parse(url))),
    );
    Deno.writeTextFileSync(path, withPaths);
    return `() => import(${JSON.stringify(path)})`;
  });
  const contents = `const loaders = [${loaders}];
    export const canBuild = false;
    export const buildOf = async () => (await loaders.shift()()).default;`;
  return {
    name: "built copies",
    setup: ({ onLoad }) =>
      onLoad({ filter: /_builds\.ts$/ }, () => ({ contents })),
  };
}

/** A runtime that gets bundles. `command` starts it. */
export async function onBundles(
  name: string,
  [command, ...args]: string[],
): Promise<Runtime> {
  const run = (...more: string[]): Promise<string> =>
    output(command!, [...args, ...more]);
  const version = `${name} ${(await run("--version")).replace("v", "")}`;
  const folder = Deno.makeTempDirSync({ prefix: "tenon-ratios-" });
  let installed: Promise<unknown> | undefined;
  return {
    version,
    async time(file: string, only: string[]): Promise<Timing[]> {
      await (installed ??= installPeers(folder));
      // Splitting gives the timer and the benchmark one copy of the harness.
      await build({
        entryPoints: { timer: TIMER, bench: file },
        outdir: folder,
        outExtension: { ".js": ".mjs" },
        nodePaths: [join(folder, "node_modules")],
        plugins: [await builtCopies(file, folder)],
        external: [join(ROOT, "plugin", "*")],
        bundle: true,
        splitting: true,
        format: "esm",
        platform: "node",
        target: "node20",
        // A CommonJS peer needs `require` to reach Node's own modules.
        banner: {
          js: `const require = (await import("node:module"))
            .createRequire(import.meta.url);`,
        },
      });
      const paths = [join(folder, "timer.mjs"), join(folder, "bench.mjs")];
      return timeGroups((position) => run(...paths, position, ...only));
    },
    [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }),
  };
}
