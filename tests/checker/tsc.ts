// Any version of TypeScript, as a process of its own.
import { join, resolve } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { pathsOfImports, ROOT } from "./checker.ts";

/** Files to check, and a temporary folder for what that takes. */
export interface Job {
  readonly name: string;
  readonly files: readonly string[];
  /** Whether `exactOptionalPropertyTypes` is on. */
  readonly exact: boolean;
  readonly folder: string;
}

/** What the tests use of their host, which plain TypeScript does not know. */
const HOST = `
declare const Deno: { test(name: string, body: () => void): void };
declare module "node:assert/strict" {
  const assert: ((value: unknown) => asserts value) &
    Record<"equal" | "deepEqual" | "throws", (...args: unknown[]) => void>;
  export default assert;
}`;

/** What Deno prints, if it fails. */
async function failureOf(
  cwd: string,
  args: string[],
): Promise<string | undefined> {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args,
    cwd,
  }).output();
  const decoder = new TextDecoder();
  return success ? undefined : decoder.decode(stdout) + decoder.decode(stderr);
}

/** Users' compilers see the library's declarations, but not its function bodies. */
function isInBody(error: string, folder: string): boolean {
  const path = resolve(folder, error.split("(")[0]!).replaceAll("\\", "/");
  return ["match", "regex"].some((part) =>
    path.startsWith(`${ROOT}${part}/`)
  ) &&
    !path.startsWith(`${ROOT}match/_types/`);
}

/** The errors that one version of TypeScript finds. */
export async function underTypeScript(
  version: string,
  { files, exact, folder }: Job,
): Promise<string[]> {
  const project = Deno.makeTempDirSync({ dir: folder });
  Deno.writeTextFileSync(join(project, "host.d.ts"), HOST);
  Deno.writeTextFileSync(
    join(project, "tsconfig.json"),
    JSON.stringify({
      compilerOptions: {
        ...config.compilerOptions,
        exactOptionalPropertyTypes: exact,
        noEmit: true,
        allowImportingTsExtensions: true,
        skipLibCheck: true,
        target: "esnext",
        module: "preserve",
        lib: ["esnext", "dom", "dom.iterable"],
        types: [],
        paths: pathsOfImports(),
      },
      files: ["host.d.ts", ...files],
    }),
  );
  const failure = await failureOf(project, [
    "run",
    "--quiet",
    "--allow-all",
    "--no-config",
    // The native compiler looks for its binary beside itself.
    "--node-modules-dir=auto",
    `npm:typescript@${version}/tsc`,
    "--pretty",
    "false",
  ]);
  // An error's further lines are indented.
  return failure?.trim().split(/\n(?! )/).filter((error) =>
    !isInBody(error, project)
  ) ?? [];
}
