// Copies of a benchmark's module, as a build step leaves them.
import { pathToFileURL } from "node:url";

/** A module's text, and the address from which its imports lead. */
export interface Source {
  readonly text?: string;
  readonly url: string;
}

/** The builders read files, and load a native parser. */
export const canBuild: boolean = typeof Deno !== "undefined" &&
  (["read", "env", "ffi", "sys"] as const)
    .every((name) => Deno.permissions.querySync({ name }).state === "granted");

/** The text of each copy so far, for a runtime that cannot make its own. */
export const built: (string | undefined)[] = [];

/** Whether a benchmark file is a workload of matching, which asks for built copies of itself. */
export function isBuilt(file: string | URL): boolean {
  return Deno.readTextFileSync(file).includes('from "./_matching.ts"');
}

const LIBRARY = new URL("../mod.ts", import.meta.url).href;

async function byPlugin(text: string): Promise<string> {
  const { transform } = await import("../plugin/mod.ts");
  const { code, sites } = transform(text, "bench.ts", { from: [LIBRARY] });
  const left = sites.find(({ compiled }) => compiled !== "whole");
  if (left) throw new Error(`Cannot time the plugin: ${left.reason}`);
  return code;
}

/** It gives nothing where pattycake leaves a chain to ts-pattern. */
async function byPattycake(text: string): Promise<string | undefined> {
  const { rollup } = (await import("pattycake")).default;
  const { transform } = rollup({ disableOptionalChaining: false }) as never as {
    transform(code: string, id: string): Promise<string>;
  };
  // It reports each pattern that it lacks, with a stack trace.
  const { error } = console;
  console.error = () => {};
  const code = await transform(text, "bench.ts").finally(() =>
    console.error = error
  );
  return code.includes("tsMatch(") ? undefined : code;
}

/** Points a module at the checkout in `TENON_BASE`, if that variable is set. */
function onBase(text: string): string | undefined {
  const base = Deno.env.get("TENON_BASE");
  return base && text.replaceAll(LIBRARY, pathToFileURL(`${base}/mod.ts`).href);
}

const BUILDERS = { plugin: byPlugin, pattycake: byPattycake, base: onBase };

/** The default export of a built copy, if it can be made. */
export async function buildOf(
  { text, url }: Source,
  builder: keyof typeof BUILDERS,
): Promise<unknown> {
  if (!canBuild) return undefined;
  const original = (text ?? Deno.readTextFileSync(new URL(url)))
    .replace(/(?<=from ")\.[^"]+/g, (path) => new URL(path, url).href)
    // The copy gives its entrants, and is not copied in its turn.
    .replace("{ url: import.meta.url }", "undefined");
  const code = await BUILDERS[builder](original);
  built.push(code);
  if (code === undefined) return undefined;
  return (await import(`data:text/typescript,${encodeURIComponent(code)}`))
    .default;
}
