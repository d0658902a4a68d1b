// Next.js, set up as the manual says.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { SOURCES } from "./bundlers.ts";
import { assertCacheMisses } from "./caches.ts";
import { gzipped, weigh } from "./ceilings.ts";
import { run } from "./command.ts";
import { recipe } from "./manual.ts";
import type { Report } from "./programs/sites.ts";
import { assertCompiled, hasChain, originOf, THROW, VIEW } from "./report.ts";
import * as sized from "./sized.ts";
import {
  type App,
  type Check,
  type Workspace,
  writeFiles,
} from "./workspace.ts";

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

async function nextBuild(
  { folder, bin }: App,
  ...flags: string[]
): Promise<void> {
  // Next.js would otherwise ask a registry for the binaries of other systems.
  const env = { NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };
  await run(folder, [bin("next"), "build", ...flags], env);
}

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
    await nextBuild(app);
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

/** A client component that shows what a program gives, for a value that the build cannot know. */
function pageOf(program: string): string {
  return `"use client";
    import f from "./${program}.js";
    export default function Page() {
      return <p>{f(globalThis.ticket ?? ${sized.TICKET})}</p>;
    }`;
}

/** The gzipped size of the scripts that a page loads. */
function weightOf(output: string, page: string): number {
  const html = Deno.readTextFileSync(join(output, `server/app/${page}.html`));
  assert.match(html, /<p>a<\/p>/);
  return [...new Set(html.match(/static\/[^"\\]+\.js/g))]
    .reduce((sum, path) => sum + gzipped(join(output, path)), 0);
}

/** Each program, in a client component, adds no more to its page than its ceiling. */
export function nextSize(host: "Turbopack" | "webpack"): Check {
  return async (workspace) => {
    const isWebpack = host === "webpack";
    const manual = recipe(
      `next.config.mjs${isWebpack ? ", with --webpack" : ""}`,
    );
    const app = await workspace.app({
      "package.json": "{}",
      "app/layout.js":
        "export default ({ children }) => <html><body>{children}</body></html>;",
      "next.config.mjs": manual.replace(
        "warn: true",
        'include: "**/built*.js"',
      ),
    }, NEXT);
    for (const name of [...sized.NAMES, "empty"]) {
      const page = join(app.folder, "app", name);
      writeFiles(page, { ...sized.FILES, "page.js": pageOf(name) });
      // If pages shared the library, each would load what the others use.
      const library = "node_modules/@tenon/tenon";
      cpSync(join(app.project, library), join(page, library), {
        recursive: true,
      });
    }
    await nextBuild(app, ...isWebpack ? ["--webpack"] : []);
    const output = join(app.folder, ".next");
    const empty = weightOf(output, "empty");
    return weigh(sized.NAMES.map((program) => (
      { program, host, bytes: weightOf(output, program) - empty }
    )));
  };
}
