// @ts-nocheck: these tests call the entries as their hosts do.
// What the entries for Babel, Bun and Turbopack add to the shared work.
// `verify:install` runs the hosts themselves.
import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { Random } from "../../_random.ts";
import { Programs } from "../_programs.ts";
import { folderOf, moduleOf, test, WARNING, wholeOf } from "./_folder.ts";

const SOURCE = moduleOf("@tenon/tenon");

async function entryOf(host) {
  return (await import(`../../../plugin/${host}.ts`)).default;
}

function lineOf(code, text) {
  assert(code.includes(text), code);
  return code.split(text)[0].split("\n").length;
}

/** The source line to which a map leads from the first `throw`. */
function originOf(code, map) {
  const lines = code.split("throw ")[0].split("\n");
  return new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length)
    .originalLine + 1;
}

async function babel(text, { options = {}, plugins = [], ...settings } = {}) {
  const { transformSync } = await import("@babel/core");
  return transformSync(text, {
    filename: "/a.js",
    configFile: false,
    babelrc: false,
    sourceMaps: true,
    plugins: [[await entryOf("babel"), options], ...plugins],
    ...settings,
  });
}

test("Babel's map leads to the user's line, also through an earlier map", async () => {
  const typed = await babel(SOURCE, {
    parserOpts: { plugins: ["typescript"] },
  });
  const esbuild = await import("esbuild");
  const { code } = await esbuild
    .transform(SOURCE, { loader: "ts", sourcemap: "inline" });
  await esbuild.stop();
  for (const built of [typed, await babel(code)]) {
    assert.doesNotMatch(built.code, /\.with\(0|sourceMappingURL/);
    assert.equal(originOf(built.code, built.map), 9);
  }
});

test("other Babel plugins see built code, with the places and text of the source", async () => {
  const seen = [];
  const visitor = {
    ThrowStatement: (path) =>
      seen.push(path.node.loc.start.line, path.getSource()),
  };
  await babel(SOURCE, {
    parserOpts: { plugins: ["typescript"] },
    plugins: [() => ({ visitor })],
  });
  assert.deepEqual(seen, [9, 'throw new Error("from a handler");']);
});

test("Babel compiles a file that another parser has read", async () => {
  const parserOverride = (code, options, parse) => parse(code, options);
  const { code } = await babel(wholeOf(), {
    plugins: [() => ({ parserOverride })],
  });
  assert.match(code, /=== 0/);
});

test("under Metro, each import leads to the module that defines it", async () => {
  const library = {
    "package.json": '{ "exports": "./mod.js" }',
    "mod.js": `export * from "./a.js"; export * from "./built.js";
      import * as P from "./p.js"; export { P }; export { c as b } from "./c.js";`,
    "a.js": "export function a() {} export class Unused {}",
    "built.js": 'import { c } from "./c.js"; export { c as _c };',
    "c.js": "export const c = 1;",
    "p.js": "",
  };
  using folder = folderOf(Object.fromEntries(
    Object.entries(library)
      .map(([name, text]) => [`node_modules/@tenon/tenon/${name}`, text]),
  ));
  const text =
    `import { a, b, _c, P, Unused, missing, type T } from "@tenon/tenon";
    use<T>(a, b, _c, P, missing);`;
  const importsFor = async (name) => {
    const filename = join(folder.path, "src/main.js");
    const parserOpts = { plugins: ["typescript"] };
    const { code } = await babel(text, {
      filename,
      parserOpts,
      caller: { name },
    });
    return code.replaceAll("./../node_modules/@tenon/tenon", "~").split("\n")
      .slice(0, -1);
  };
  assert.deepEqual(await importsFor("metro"), [
    'import { a } from "~/a.js";',
    'import { c as b } from "~/c.js";',
    'import { c as _c } from "~/c.js";',
    'import * as P from "~/p.js";',
    'import { missing } from "@tenon/tenon";',
    'import type { T } from "@tenon/tenon";',
  ]);
  assert.deepEqual(await importsFor("@babel/cli"), [text.split("\n")[0]]);
});

/** What the plugin gives Bun for a file. */
async function loadedByBun(text, request = {}) {
  using folder = folderOf({ "a.ts": text });
  let load;
  (await entryOf("bun"))().setup({
    config: {},
    onLoad: (_, given) => load = given,
  });
  return load({ path: join(folder.path, "a.ts"), ...request })?.contents;
}

test("Bun gets built code on the lines of its source", async () => {
  const text = `import { $, match, matcher, P } from "@tenon/tenon";
export function f(v) {
  const s = \`\${match(v)
    .with(P.array(P.string), () => one(\`a

      b\`))
    // A comment between the clauses.
    .otherwise(() => two())}\`;
  const n = match(v)
    .with([$("x")], ({ x }) =>
      three(x) // A comment in a handler.
    )
    .orUndefined(
    ) as number;
  return match(v)
    .with({ kind: "a" }, () => {
      four();
    })
    .otherwise(() =>
      five());
}
export const g = matcher()
  .with(1, () => six())
  .otherwise(() => seven());
eight();`;
  const marks = "one two three four five six seven eight".split(" ");
  for (const source of [text, text.replaceAll("\n", "\r\n")]) {
    const code = await loadedByBun(source);
    assert.doesNotMatch(code, /\.with\(/);
    assert(code.includes(source.match(/`a\s+b`/)[0]));
    assert.deepEqual(
      marks.map((mark) => lineOf(code, `${mark}(`)),
      marks.map((mark) => lineOf(source, `${mark}(`)),
    );
  }
  assert.equal(await loadedByBun(text, { with: { type: "text" } }), undefined);
});

test("under Bun, the code after a random site keeps its line", async () => {
  const programs = new Programs(new Random(1));
  for (let run = 0; run < 40; run++) {
    const statement = programs.statement((text) => text)
      .replace(/\.(with|otherwise)\(/g, "\n$&\n");
    const text = `import { $, _, destructure, isMatch, match, matcher, matches,
      NEXT, overload, P, whereNot } from "@tenon/tenon";
      function f(v) { ${statement}\n after(); }`;
    const code = await loadedByBun(text) ?? text;
    assert.equal(lineOf(code, "after("), lineOf(text, "after("), text);
  }
});

test("the loader chains the earlier map, and warns without a stack", async () => {
  const esbuild = await import("esbuild"), loader = await entryOf("loader");
  const earlier = await esbuild
    .transform(SOURCE, { loader: "ts", sourcemap: true });
  await esbuild.stop();
  using folder = folderOf({ "a.ts": SOURCE });
  const run = (options) => {
    const result = { warnings: [] };
    loader.call(
      {
        resourcePath: join(folder.path, "a.ts"),
        getOptions: () => options,
        addDependency() {},
        emitWarning: (warning) => result.warnings.push(warning),
        callback: (_, code, map) => Object.assign(result, { code, map }),
      },
      earlier.code,
      earlier.map,
    );
    return result;
  };
  const { code, map, warnings } = run({ warn: true });
  assert.equal(originOf(code, map), 9);
  assert.match(warnings[0].message, WARNING);
  assert.deepEqual(warnings.map(({ stack }) => stack), [""]);
  assert.deepEqual(run({ exclude: "**/a.ts" }), {
    code: earlier.code,
    map: earlier.map,
    warnings: [],
  });
  assert.throws(() => run({ wran: true }), /unknown option "wran"/);
});
