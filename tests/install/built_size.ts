// What a program with one chain weighs with all that it needs of the library, built
// and unbuilt, in each bundler.
import assert from "node:assert/strict";
import { join } from "node:path";
import { STRIP } from "./bundlers.ts";
import { weigh } from "./ceilings.ts";
import { run } from "./command.ts";
import type { Workspace } from "./workspace.ts";

const BUNDLERS = ["esbuild", "Rollup", "Rolldown"];

/** Words that only the interpreter has. */
const INTERPRETER = "P.lazy recurs deeper";

const TENON = 'import { $, _, match, P } from "@tenon/tenon";';
const OWN_ENTRY = `import { $, _, match } from "@tenon/tenon";
  import * as P from "@tenon/tenon/match/patterns";`;
const STATUS = "export enum Status { Open, Closed }";
const IMPORTED = 'import { Status } from "./status.ts";';

// Each chain gives "a" for `TICKET`.
const TICKET = '{ status: 0, kind: "bug", tags: ["a"] }';
const PLAIN = `export default (ticket: any) => match(ticket.status)
  .with(Status.Open, () => "a")
  .with(Status.Closed, () => "closed")
  .exhaustive();`;
const WITH_CONSTRUCTORS = `export default (ticket: unknown) => match(ticket)
  .with({ status: Status.Open, tags: [$("tag"), P.rest(_)] }, ({ tag }) => tag)
  .with({ status: Status.Closed, days: P.number }, () => "closed")
  .exhaustive();`;
const EVERYDAY = `export default (ticket: unknown) => match(ticket)
  .with({ kind: P.or("bug", "task"), tags: [$("tag")] }, ({ tag }) => tag)
  .with({ kind: "epic", parts: P.optional(P.array(_)) }, () => "epic")
  .exhaustive();`;

interface Program {
  readonly parts: readonly string[];
  /** The plugin's options, or `null` for no plugin. */
  readonly options: object | null;
  readonly hasInterpreter: boolean;
}

const LEAN = { options: { lean: true }, hasInterpreter: false };
const UNBUILT = { options: null, hasInterpreter: true };

/** The one program that is not weighed: an imported name holds a node. */
const WITH_NODE = "lean with a node";

const PROGRAMS: Record<string, Program> = {
  "own enum": {
    parts: [TENON, STATUS, WITH_CONSTRUCTORS],
    options: {},
    hasInterpreter: false,
  },
  "imported enum": {
    parts: [TENON, IMPORTED, PLAIN],
    options: {},
    hasInterpreter: true,
  },
  "lean": { parts: [TENON, IMPORTED, PLAIN], ...LEAN },
  "lean with constructors": {
    parts: [TENON, IMPORTED, WITH_CONSTRUCTORS],
    ...LEAN,
  },
  [WITH_NODE]: {
    parts: [TENON, 'import * as Status from "./nodes.ts";', WITH_CONSTRUCTORS],
    ...LEAN,
    hasInterpreter: true,
  },
  "unbuilt": { parts: [TENON, EVERYDAY], ...UNBUILT },
  "unbuilt with P from its own entry": {
    parts: [OWN_ENTRY, EVERYDAY],
    ...UNBUILT,
  },
};

// Rollup has no minifier, so esbuild's serves it.
const BUILD = `import assert from "node:assert/strict";
import resolve from "@rollup/plugin-node-resolve";
import forEsbuild from "@tenon/plugin/esbuild";
import forRolldown from "@tenon/plugin/rolldown";
import forRollup from "@tenon/plugin/rollup";
import * as esbuild from "esbuild";
import * as rolldown from "rolldown";
import { rollup } from "rollup";
import strip from "./strip.js";

for (const [i, { options }] of ${
  JSON.stringify(Object.values(PROGRAMS))
}.entries()) {
  const input = i + ".ts", file = (bundler) => "./" + i + bundler + ".js";
  const plugins = (tenon) => options ? [tenon(options)] : [];
  const minified = (bundler) => ({ outfile: file(bundler), minify: true, format: "esm" });
  await esbuild.build({ entryPoints: [input], bundle: true, plugins: plugins(forEsbuild), ...minified("esbuild") });
  const bundle = await rollup({ input, plugins: [...plugins(forRollup), strip, resolve()], onwarn() {} });
  const [{ code }] = (await bundle.generate({})).output;
  await esbuild.build({ stdin: { contents: code }, ...minified("Rollup") });
  const output = { file: file("Rolldown"), minify: true, comments: false };
  await rolldown.build({ input, plugins: plugins(forRolldown), output });
  for (const bundler of ${JSON.stringify(BUNDLERS)}) {
    assert.equal((await import(file(bundler))).default(${TICKET}), "a", file(bundler));
  }
}`;

/** Each bundle works, has the interpreter only where it must, and is under its ceiling. */
export async function builtSize(workspace: Workspace): Promise<string> {
  const programs = Object.entries(PROGRAMS);
  const { folder } = await workspace.app({
    "build.js": BUILD,
    "strip.js": STRIP,
    "status.ts": STATUS,
    "nodes.ts": `${TENON} export const Open = _, Closed = 1;`,
    ...Object.fromEntries(
      programs.map(([, { parts }], i) => [`${i}.ts`, parts.join("\n")]),
    ),
  });
  await run(folder, [await workspace.newNode(), "build.js"]);
  const bundles: Record<string, string> = {};
  for (const [i, [name, { hasInterpreter }]] of programs.entries()) {
    for (const bundler of BUNDLERS) {
      const text = Deno.readTextFileSync(join(folder, `${i}${bundler}.js`));
      const label = `${name}, ${bundler}`;
      assert.equal(text.includes(INTERPRETER), hasInterpreter, label);
      if (name !== WITH_NODE) bundles[label] = text;
    }
  }
  return weigh(bundles);
}
