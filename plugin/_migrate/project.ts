// The files of a project, and which of them an import means.
import { readFileSync } from "node:fs";
import { ResolverFactory } from "oxc-resolver";
import { File, type Project } from "./file.ts";
import { SCRIPT } from "./files.ts";

/** A project on disk. It parses each file once, whether that is migrated or imported. */
export class DiskProject implements Project {
  readonly to: string;
  readonly #given: ReadonlySet<string>;
  readonly #files = new Map<string, File | undefined>();

  readonly #resolver = new ResolverFactory({
    tsconfig: "auto",
    conditionNames: ["import", "node"],
    mainFields: ["module", "main"],
    extensions: [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs"],
    extensionAlias: { ".js": [".ts", ".tsx", ".js"], ".mjs": [".mts", ".mjs"] },
  });

  /** `given` has the real paths of the files to migrate. */
  constructor(given: ReadonlySet<string>, to: string) {
    this.#given = given;
    this.to = to;
  }

  has({ filename }: File): boolean {
    return this.#given.has(filename);
  }

  /** The file at a real path, whose text is `code`. It throws if that does not parse. */
  load(path: string, code: string): File {
    const file = this.#files.get(path) ?? new File(code, path, this);
    this.#files.set(path, file);
    return file;
  }

  open(specifier: string, { filename }: File): File | undefined {
    const { path } = this.#resolver.resolveFileSync(filename, specifier);
    if (!path || !SCRIPT.test(path)) return undefined;
    try {
      if (!this.#files.has(path)) this.load(path, readFileSync(path, "utf8"));
    } catch {
      // A module that does not parse shows nothing about its exports.
      this.#files.set(path, undefined);
    }
    return this.#files.get(path);
  }
}
