// Next.js with Turbopack, set up as the manual says.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { SOURCES } from "./bundlers.ts";
import { assertCacheMisses } from "./caches.ts";
import { run } from "./command.ts";
import { recipe } from "./manual.ts";
import type { Report } from "./programs/sites.ts";
import { assertCompiled, hasChain, originOf, THROW, VIEW } from "./report.ts";
import type { Workspace } from "./workspace.ts";

const NEXT = {
  "@types/node": "20.19.43",
  "@types/react": "19.3.4",
  "next": "16.5.3",
  "react": "19.3.1",
  "react-dom": "19.3.1",
  "typescript": config.imports.typescript,
};

/** A component that shows the report in a form that HTML does not escape. */
function component(id: string, children: string = ""): string {
  return `import { report } from "../view.tsx";
    export default function Component() {
      const text = btoa(JSON.stringify(report()));
      return <main><p id="${id}">{text}</p>${children}</main>;
    }`;
}

const FILES = {
  ...SOURCES,
  "package.json": "{}",
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, allowImportingTsExtensions: true },
  }),
  "app/layout.tsx":
    `export default function Layout(props: { children: React.ReactNode }) {
    return <html><body>{props.children}</body></html>;
  }`,
  "app/page.tsx": `import Client from "./client.tsx";
    ${component("server", "<Client />")}`,
  "app/client.tsx": `"use client";\n${component("client")}`,
  // The browser's maps are off by default.
  "next.config.mjs": `import manual from "./manual.mjs";
    export default { ...manual, productionBrowserSourceMaps: true };`,
};

/** Throws unless the browser's copy of `sites.ts` is compiled, and has a true map. */
function assertBrowserChunk(folder: string): void {
  const chunks = readdirSync(folder).filter((name) => name.endsWith(".js"))
    .map((name) => Deno.readTextFileSync(join(folder, name)))
    .filter((text) => text.includes("an empty path"));
  assert.equal(chunks.length, 1);
  const [text] = chunks as [string];
  assert.doesNotMatch(text, /\.exhaustive\(\)|\.otherwise\(/);
  const lines = text.split('"an empty path"')[0]!.split("\n");
  const place = `chunk:${lines.length}:${lines.at(-1)!.length + 1}`;
  const map = join(folder, text.split("sourceMappingURL=").at(-1)!.trim());
  assert.equal(originOf(place, map), THROW);
}

/** `next build` checks the types, compiles both kinds of component, and renders them. */
export async function next(workspace: Workspace): Promise<string> {
  const files = { ...FILES, "manual.mjs": recipe("next.config.mjs") };
  const app = await workspace.ownApp(files, NEXT);
  const output = join(app.folder, ".next");
  async function build(): Promise<Report[]> {
    // Next.js would otherwise ask a registry for the binaries of other systems.
    const env = { NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };
    await run(app.folder, [app.bin("next"), "build"], env);
    const html = Deno.readTextFileSync(join(output, "server/app/index.html"));
    return ["server", "client"].map((id) =>
      JSON.parse(atob(html.split(`<p id="${id}">`)[1]!.split("<")[0]!))
    );
  }
  for (const report of await build()) {
    const chunk = /\/\S+\.js(?=:\d)/.exec(report.stack)?.[0];
    assertCompiled(report, VIEW, `${chunk}.map`);
  }
  assertBrowserChunk(join(output, "static/chunks"));
  await assertCacheMisses(app, {
    cache: join(output, "cache/turbopack"),
    configuration: "manual.mjs",
    isCompiled: async () => (await build()).some(({ text }) => !hasChain(text)),
    excludes: ['"**/sites.ts"'],
  });
  return "Turbopack compiles a server and a client component, and its cache stays true";
}
