// The temporary folder of the checks, and what several of them share in it.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import config from "../../deno.json" with { type: "json" };
import { run } from "./command.ts";

/** The checkout. */
export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

const TOOLS = {
  "@arethetypeswrong/cli": "0.18.5",
  "@types/node": "20.19.43",
  "bun": "1.5.0",
  "publint": "0.3.25",
  "typescript": config.imports.typescript,
};

/** A check. It returns a line about what it saw, or throws. */
export type Check = (workspace: Workspace) => Promise<string>;

/** A temporary folder. Each shared thing in it is made once, when first needed. */
export class Workspace implements Disposable {
  readonly #root = Deno.makeTempDirSync({ prefix: "tenon-install-" });
  #tarball: Promise<string> | undefined;
  #tools: Promise<string> | undefined;

  /** A new, empty folder. */
  folder(): string {
    return Deno.makeTempDirSync({ dir: this.#root });
  }

  /** The path of the tarball that `deno pack` makes of the checkout. */
  tarball(): Promise<string> {
    const path = join(this.#root, "tenon.tgz");
    return this.#tarball ??= run(ROOT, [
      Deno.execPath(),
      "pack",
      "--allow-dirty",
      `--output=${path}`,
    ]).then(() => path);
  }

  /** A new npm project, with nothing installed but the tarball. */
  async project(): Promise<string> {
    const dependencies = { [config.name]: `file:${await this.tarball()}` };
    return this.#install({ type: "module", dependencies });
  }

  /** A path under the `node_modules` that holds the tools from npm. */
  async tool(path: string): Promise<string> {
    this.#tools ??= this.#install({
      dependencies: TOOLS,
      // Bun's script moves its binary into place.
      allowScripts: { bun: true },
    });
    return join(await this.#tools, "node_modules", path);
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
