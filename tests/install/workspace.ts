// The temporary folder of the checks, and what several of them share in it.
import { cpSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import config from "../../deno.json" with { type: "json" };
import plugin from "../../plugin/deno.json" with { type: "json" };
import { run } from "./command.ts";

/** The checkout. */
export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

/** One of the two packages. */
export interface Package {
  readonly name: string;
  readonly folder: string;
  readonly exports: Readonly<Record<string, string>>;
}

export const LIBRARY: Package = { ...config, folder: ROOT };
export const PLUGIN: Package = { ...plugin, folder: join(ROOT, "plugin") };
export const PACKAGES: readonly Package[] = [LIBRARY, PLUGIN];

const TOOLS = {
  "@arethetypeswrong/cli": "0.18.5",
  "@types/node": "20.19.43",
  "@yarnpkg/cli-dist": "4.19.0",
  "bun": "1.5.0",
  "bun-1.4": "npm:bun@1.4.5",
  "npm": "12.2.3",
  "pnpm": "12.31.0",
  "pnpm-10": "npm:pnpm@10.34.11",
  "publint": "0.3.25",
  "typescript": config.imports.typescript,
  "yarn": "1.22.22",
};

const HOSTS = {
  "@rollup/plugin-node-resolve": "16.1.0",
  "@rspack/cli": "2.3.7",
  "@rspack/core": "2.3.7",
  "@types/node": TOOLS["@types/node"],
  "esbuild": config.imports.esbuild,
  "eslint": config.imports.eslint,
  "rolldown": "1.6.0",
  "rollup": "5.0.4",
  "ts-loader": "9.6.2",
  "tsup": "9.0.0",
  "typescript": config.imports.typescript,
  "vite": "8.4.4",
  "vitest": "4.1.12",
  "webpack": "5.114.1",
  "workerd": "1.20261211.1",
};

/** The major version of Node for the hosts that need more than the library does. */
const NEW_NODE = 24;

/** The folder of an application. `bin` gives the path of an installed command. */
export interface App {
  readonly folder: string;
  /** The folder above it, which has the `node_modules`. */
  readonly project: string;
  bin(name: string): string;
}

/** A check. It returns a line about what it saw, or throws. */
export type Check = (workspace: Workspace) => Promise<string>;

/** Writes some files, by their paths from a folder. */
export function writeFiles(
  folder: string,
  files: Record<string, string>,
): void {
  for (const [name, text] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(folder, name)), { recursive: true });
    Deno.writeTextFileSync(join(folder, name), text);
  }
}

/** A temporary folder. Each shared thing in it is made once, when first needed. */
export class Workspace implements Disposable {
  readonly #root = Deno.makeTempDirSync({ prefix: "tenon-install-" });
  readonly #tarballs = new Map<string, Promise<string>>();
  readonly #projects = new Map<object, Promise<string>>();
  #tools: Promise<string> | undefined;
  #node: Promise<string> | undefined;

  /** A new, empty folder. */
  folder(): string {
    return Deno.makeTempDirSync({ dir: this.#root });
  }

  /** The path of the tarball that `deno pack` makes of a package. */
  tarball({ name, folder }: Package): Promise<string> {
    if (!this.#tarballs.has(name)) {
      const path = join(this.folder(), "package.tgz");
      const flags = ["--allow-dirty", `--output=${path}`];
      const packed = run(folder, [Deno.execPath(), "pack", ...flags]);
      this.#tarballs.set(name, packed.then(() => path));
    }
    return this.#tarballs.get(name)!;
  }

  /** A new npm project, with nothing installed but the library. */
  async project(): Promise<string> {
    const dependencies = await this.#packed([LIBRARY]);
    return this.#install({ type: "module", dependencies });
  }

  /** A new folder with these files alone, in a project that has both packages and some hosts. */
  async app(
    files: Record<string, string>,
    hosts: object = HOSTS,
  ): Promise<App> {
    if (!this.#projects.has(hosts)) {
      const installed = this.#packed(PACKAGES).then((packed) =>
        this.#install({
          type: "module",
          dependencies: { ...packed, ...hosts },
          // Their scripts move their binaries into place.
          allowScripts: { esbuild: true, workerd: true },
        })
      );
      this.#projects.set(hosts, installed);
    }
    const project = await this.#projects.get(hosts)!;
    const folder = Deno.makeTempDirSync({ dir: project });
    writeFiles(folder, files);
    const bin = (name: string) => join(project, "node_modules/.bin", name);
    return { folder, project, bin };
  }

  /** Like `app`, with copies of both packages that no other check shares. */
  async ownApp(files: Record<string, string>, hosts: object): Promise<App> {
    const app = await this.app(files, hosts), scope = "node_modules/@tenon";
    cpSync(join(app.project, scope), join(app.folder, scope), {
      recursive: true,
    });
    return app;
  }

  /** A path under the `node_modules` that holds the tools from npm. */
  async tool(path: string): Promise<string> {
    this.#tools ??= this.#install({
      dependencies: TOOLS,
      // Their scripts move their binaries into place.
      allowScripts: { bun: true, pnpm: true },
    });
    return join(await this.#tools, "node_modules", path);
  }

  /** The path of a new Node: that on the PATH, or else conda-forge's. */
  newNode(): Promise<string> {
    return this.#node ??= this.#findNode();
  }

  async #findNode(): Promise<string> {
    const { stdout } = await run(ROOT, ["node", "--version"]);
    if (stdout.startsWith(`v${NEW_NODE}.`)) {
      return (await run(ROOT, ["node", "--print", "process.execPath"])).stdout;
    }
    const prefix = join(this.folder(), "node");
    await run(ROOT, [
      "micromamba",
      "create",
      "--yes",
      `--prefix=${prefix}`,
      "--override-channels",
      "--channel=conda-forge",
      `nodejs=${NEW_NODE}`,
    ]).catch((error) => {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
      throw new Error(
        `Cannot get Node ${NEW_NODE}: the PATH has ${stdout}, and no micromamba`,
      );
    });
    return join(prefix, "bin/node");
  }

  async #packed(packages: readonly Package[]): Promise<object> {
    const entries = packages
      .map(async (one) => [one.name, `file:${await this.tarball(one)}`]);
    return Object.fromEntries(await Promise.all(entries));
  }

  async #install(manifest: object): Promise<string> {
    const folder = this.folder();
    const text = JSON.stringify({ private: true, ...manifest });
    Deno.writeTextFileSync(join(folder, "package.json"), text);
    await run(folder, ["npm", "install", "--no-audit", "--prefer-offline"]);
    return folder;
  }

  [Symbol.dispose](): void {
    // A browser's helpers may write for a moment after it has ended.
    rmSync(this.#root, { recursive: true, force: true, maxRetries: 5 });
  }
}
