import { dirname, join } from "node:path";

/** These tests write files and start processes, which bare `deno test` may not. */
export const ignore = (["env", "ffi", "net", "read", "run", "write"] as const)
  .some((name) => Deno.permissions.querySync({ name }).state !== "granted");

/** Declares a test that needs those permissions. */
export function test(name: string, fn: () => void | Promise<void>) {
  Deno.test({ name, ignore, fn });
}

/** The address of a file of the project. */
export function urlOf(path: string): string {
  return new URL(`../../../${path}`, import.meta.url).href;
}

/** A temporary folder with some files in it. */
export function folderOf(files: Record<string, string | Uint8Array>) {
  const path = Deno.realPathSync(Deno.makeTempDirSync());
  for (const [name, content] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(path, name)), { recursive: true });
    const isText = typeof content === "string";
    const bytes = isText ? new TextEncoder().encode(content) : content;
    Deno.writeFileSync(join(path, name), bytes);
  }
  return {
    path,
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}

/** A module whose handler throws on line 9, and whose site on line 12 is not whole. */
export function moduleOf(specifier: string): string {
  return `import { match } from "${specifier}";
interface Unused {
  readonly lines: "that a transpiler drops";
}
export const f = (n: number) =>
  match(n)
    .with(0, () => "zero")
    .otherwise(() => {
      throw new Error("from a handler");
    });
export const g = (n: number, helper: () => 1) =>
  match(n)
    .with(0, () => "zero")
    .with(helper(), () => "one")
    .orUndefined();
`;
}

/** The warning about that module, after the name of its file. */
export const WARNING = /:12:3: compiled in part: .+ \(line 14\)$/;

/** A module with one site, which is whole. */
export function wholeOf(specifier = "@tenon/tenon") {
  return `import { match } from "${specifier}";
    export const f = (n) => match(n).with(0, () => "zero").orUndefined();`;
}
