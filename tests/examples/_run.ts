import { Buffer } from "node:buffer";

/** Tests of the examples start processes, which bare `deno test` may not. */
export const ignore = (["run", "read", "write"] as const)
  .some((name) => Deno.permissions.querySync({ name }).state !== "granted");

/** The address of a file in `examples/`. */
export function exampleFile(name: string): URL {
  return new URL(`../../examples/${name}`, import.meta.url);
}

/** Runs an example on files that it writes first; `null` is a missing one. */
export function runExample(
  name: string,
  args: string[],
  files: Record<string, string | Buffer | null> = {},
) {
  const cwd = Deno.makeTempDirSync();
  try {
    for (const [name, content] of Object.entries(files)) {
      if (content === null) continue;
      Deno.writeFileSync(`${cwd}/${name}`, Buffer.from(content));
    }
    const script = ["run", "--quiet", "--allow-read", exampleFile(name).href];
    const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
      args: [...script, ...args, ...Object.keys(files)],
      cwd,
    }).outputSync();
    const [out, err] = [stdout, stderr].map((b) => new TextDecoder().decode(b));
    return { code, out: out!, err: err! };
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}
