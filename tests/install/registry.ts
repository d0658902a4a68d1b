// A stand-in for JSR on loopback. It takes what `deno publish` uploads, and serves it.
import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { run } from "./command.ts";
import { serve } from "./server.ts";
import type { Package } from "./workspace.ts";

const UPLOAD = /^\/api\/scopes\/(\w+)\/packages\/(\w+)\/versions\/([^/]+)$/;
const PACKAGE_META = /^\/(@\w+\/\w+)\/meta\.json$/;
const VERSION_META = /^\/(@\w+\/\w+\/[^/]+)_meta\.json$/;

/** The exports of one version, and the size and checksum of each of its files. */
function versionMeta(folder: string): object {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => {
      const bytes = Deno.readFileSync(join(folder, path));
      const hash = createHash("sha256").update(bytes).digest("hex");
      return [`/${path}`, { size: bytes.length, checksum: `sha256-${hash}` }];
    });
  const { exports } = JSON.parse(Deno.readTextFileSync(`${folder}/deno.json`));
  return { exports, manifest: Object.fromEntries(files) };
}

/** A registry that keeps its packages in a folder. */
export class Registry implements AsyncDisposable {
  readonly #folder: string;
  readonly #server: Deno.HttpServer<Deno.NetAddr>;

  constructor(folder: string) {
    this.#folder = folder;
    this.#server = serve(folder, (request) => this.#answer(request));
  }

  /** Its address and port. */
  get host(): string {
    return `${this.#server.addr.hostname}:${this.#server.addr.port}`;
  }

  /** The environment in which Deno uses this registry instead of JSR. */
  get env(): Record<string, string> {
    return { JSR_URL: `http://${this.host}/` };
  }

  /** Uploads a package, with any further flags of `deno publish`. */
  async publish({ folder }: Package, ...flags: string[]): Promise<void> {
    await run(folder, [
      Deno.execPath(),
      "publish",
      "--allow-dirty",
      // The dry run checks the types.
      "--no-check",
      "--no-provenance",
      "--token=unused",
      ...flags,
    ], this.env);
  }

  async #answer(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url);
    const [, scope, name, version] = UPLOAD.exec(pathname) ?? [];
    if (version && request.method === "POST") {
      await this.#unpack(`@${scope}/${name}/${version}`, await request.bytes());
      return Response.json({ id: version, status: "success" });
    }
    const [, onePackage] = PACKAGE_META.exec(pathname) ?? [];
    if (onePackage) {
      const versions = readdirSync(join(this.#folder, onePackage))
        .map((version) => [version, {}]);
      return Response.json({ versions: Object.fromEntries(versions) });
    }
    const [, oneVersion] = VERSION_META.exec(pathname) ?? [];
    if (oneVersion) {
      return Response.json(versionMeta(join(this.#folder, oneVersion)));
    }
    // Before an upload, Deno makes sure that the package exists and the version does not.
    return Response.json({}, { status: version ? 404 : 200 });
  }

  async #unpack(path: string, tarball: Uint8Array): Promise<void> {
    const folder = join(this.#folder, path),
      file = `${this.#folder}/upload.tgz`;
    Deno.mkdirSync(folder, { recursive: true });
    Deno.writeFileSync(file, tarball);
    await run(folder, ["tar", "-xzf", file]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#server.shutdown();
  }
}
