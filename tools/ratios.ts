// Prints benchmark results as Markdown tables of ratios to each baseline.
//
//   deno task ratios [--node] [word ...]
//
// Words choose the files of bench/ whose names contain one of them. Each file
// runs in a process of its own, so that none inherits another's JIT state.
import { build } from "esbuild";
import { cpus } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Timing } from "./_timing.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const TIMER = join(ROOT, "tools", "_timing.ts");

/** Where benchmarks run. */
interface Runtime extends Disposable {
  readonly version: string;
  /** The timings of one benchmark file, as JSON. */
  time(file: string): Promise<string>;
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

function onDeno(): Runtime {
  return {
    version: `Deno ${Deno.version.deno} (V8 ${Deno.version.v8})`,
    time: (file) =>
      output(Deno.execPath(), ["run", "--allow-all", TIMER, file]),
    [Symbol.dispose](): void {},
  };
}

async function onNode(): Promise<Runtime> {
  const { node, v8 } = JSON.parse(
    await output("node", ["--print", "JSON.stringify(process.versions)"]),
  );
  const folder = Deno.makeTempDirSync({ prefix: "tenon-ratios-" });
  let installed: Promise<unknown> | undefined;
  return {
    version: `Node ${node} (V8 ${v8})`,
    async time(file: string): Promise<string> {
      await (installed ??= installPeers(folder));
      // Splitting gives the timer and the benchmark one copy of the harness.
      await build({
        entryPoints: { timer: TIMER, bench: file },
        outdir: folder,
        outExtension: { ".js": ".mjs" },
        nodePaths: [join(folder, "node_modules")],
        bundle: true,
        splitting: true,
        format: "esm",
        platform: "node",
        target: `node${node}`,
        // A CommonJS peer needs `require` to reach Node's own modules.
        banner: {
          js: `const require = (await import("node:module"))
            .createRequire(import.meta.url);`,
        },
      });
      const bundles = ["timer.mjs", "bench.mjs"].map((n) => join(folder, n));
      return output("node", bundles);
    },
    [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }),
  };
}

/** Lays out the locked npm packages in `folder`, where esbuild can find them. */
function installPeers(folder: string): Promise<string> {
  for (const name of ["deno.json", "deno.lock"]) {
    Deno.copyFileSync(join(ROOT, name), join(folder, name));
  }
  return output(Deno.execPath(), [
    "install",
    "--quiet",
    "--node-modules-dir=auto",
    `--config=${join(folder, "deno.json")}`,
  ]);
}

function duration(ns: number): string {
  const [unit, size] = ns < 1e3
    ? ["ns", 1]
    : ns < 1e6
    ? ["µs", 1e3]
    : ["ms", 1e6];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}

/** Groups with the same baseline share a table. */
function table(timings: Timing[]): string {
  const names = [...new Set(timings.flatMap((t) => Object.keys(t.times)))];
  const rows = timings.map(({ group, times }) => {
    const baseline = times[names[0]!]!;
    const ratios = names.slice(1).map((name) => {
      const time = times[name];
      return time ? `${Number((time / baseline).toPrecision(3))}×` : "";
    });
    return [group, duration(baseline), ...ratios];
  });
  const head = ["Workload", ...names];
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const words = Deno.args.filter((arg) => arg !== "--node");
const files = [...Deno.readDirSync(join(ROOT, "bench"))].map(({ name }) => name)
  .filter((name) => name.endsWith("_bench.ts"))
  .filter((name) => !words.length || words.some((w) => name.includes(w)))
  .sort();
if (files.length === 0) {
  console.error(`Cannot time ${words.join(", ")}: no file of bench/ matches`);
  Deno.exit(2);
}
using runtime = Deno.args.includes("--node") ? await onNode() : onDeno();
const timings: Timing[] = [];
for (const name of files) {
  timings.push(...JSON.parse(await runtime.time(join(ROOT, "bench", name))));
}
const byBaseline = Map.groupBy(timings, (t) => Object.keys(t.times)[0]);
console.log(
  `${runtime.version}, ${cpus()[0]?.model}, ${cpus().length} cores\n`,
);
console.log([...byBaseline.values()].map(table).join("\n\n"));
