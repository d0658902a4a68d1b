// The API page, as `deno doc` makes it for JSR.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import * as tenon from "../../mod.ts";
import { run } from "./command.ts";
import { LIBRARY, PACKAGES, ROOT, type Workspace } from "./workspace.ts";

/** The entries that serve the plugin alone. */
const INTERNAL_ENTRIES = ["./built", "./compiler"];
/** Exports of `mod.ts` that no user needs to name. */
const PLUMBING = [
  "ChainStart",
  "ChainWithoutEnding",
  "Exhaustive",
  "MissingCases",
  "Progress",
];

/** What this check reads of a symbol in the output of `deno doc --json`. */
interface Documented {
  readonly name: string;
  readonly declarations: {
    readonly jsDoc?: { readonly doc?: string };
    readonly def?: { readonly elements?: Documented[] };
  }[];
}

async function doc(...args: string[]): Promise<string> {
  return (await run(ROOT, [Deno.execPath(), "doc", ...args])).stdout;
}

async function symbolsOf(file: string): Promise<Documented[]> {
  const { nodes } = JSON.parse(await doc("--json", file));
  return Object.values<{ symbols: Documented[] }>(nodes)
    .flatMap(({ symbols }) => symbols);
}

function descriptionOf({ declarations }: Documented): string {
  return declarations[0]?.jsDoc?.doc ?? "";
}

/** The names of the values that only the internal entries export. */
async function internalNames(): Promise<string[]> {
  const files = INTERNAL_ENTRIES.map((name) => LIBRARY.exports[name]!);
  const modules = files
    .map((file) => import(pathToFileURL(join(ROOT, file)).href));
  return (await Promise.all(modules)).flatMap(Object.keys)
    .filter((name) => !(name in tenon));
}

/** Every public export is documented, and names only types that a reader can reach. */
export async function documentation(): Promise<string> {
  const entries = PACKAGES.flatMap(({ folder, exports }) =>
    Object.entries(exports).filter(([name]) => !INTERNAL_ENTRIES.includes(name))
      .map(([, path]) => join(folder, path))
  );
  await doc("--lint", ...entries);
  // JSR's score counts the internal entries too, and `@ignore` would hide their docs.
  const all = PACKAGES.flatMap(({ folder, exports }) =>
    Object.values(exports).map((path) => join(folder, path))
  );
  const { nodes } = JSON.parse(await doc("--json", ...all));
  assert.deepEqual(
    Object.keys(nodes).filter((url) => !nodes[url].module_doc?.doc),
    [],
  );
  return `deno doc --lint passes on the ${entries.length} exports`;
}

/** Every public value and every member of `P` has a page, and no public entry shows a private name. */
export async function apiPage(workspace: Workspace): Promise<string> {
  const members = [...Object.keys(tenon.P), "infer"];
  const hidden = [...PLUMBING, ...await internalNames()];

  const symbols = await symbolsOf("mod.ts");
  const P = symbols.find(({ name }) => name === "P")!;
  assert.match(descriptionOf(P), /^The pattern constructors/);
  const described = (P.declarations[0]!.def!.elements ?? [])
    .filter((member) => descriptionOf(member) !== "").map(({ name }) => name);
  assert.deepEqual(members.filter((name) => !described.includes(name)), []);

  const folder = workspace.folder();
  const entries = Object.entries(LIBRARY.exports)
    .filter(([name]) => !INTERNAL_ENTRIES.includes(name)).map(([, path]) =>
      path
    );
  await doc("--html", `--output=${folder}`, ...entries);
  const pages = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.includes("~")).map((path) =>
      basename(path, ".html")
    );
  const wanted = [
    ...Object.keys(tenon).filter((name) => !hidden.includes(name)),
    ...members.map((name) => `P.${name}`),
  ];
  assert.deepEqual(wanted.filter((name) => !pages.includes(name)), []);
  // Every description has an example, which a page of the wrong overload lacks.
  const bare = members.filter((name) =>
    !Deno.readTextFileSync(join(folder, `~/P.${name}.html`)).includes("Example")
  );
  assert.deepEqual(bare, []);
  const shown = [...symbols.map(({ name }) => name), ...pages]
    .filter((name) => hidden.includes(name.split(".")[0]!));
  assert.deepEqual(shown, []);
  return `all ${members.length} members of P have a page, and ${hidden.length} private names have none`;
}
