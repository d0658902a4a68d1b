// @ts-nocheck: these tests read the linters' output.
// Each linter, as a process, on a project in a temporary folder.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import config from "../../../deno.json" with { type: "json" };
import { lintPlugin } from "../../../plugin/lint.ts";
import { ignore } from "../../examples/_run.ts";

const urlOf = (path) => new URL(`../../../${path}`, import.meta.url).href;
const PLUGIN = urlOf("plugin/lint.ts");
const CONFIG = `--config=${fileURLToPath(urlOf("deno.json"))}`;

const FILES = {
  "app.js": `import { _, match as m, matcher, P } from "@tenon/tenon";
export const a = (v) => m(v, "é😀")
  .with([1n, null, \`t\`], () => 1)
  .with([0x1n, null, "t"], () => 2)
  .with([1], [1, , 2], () => 3)
  .with({ a: P.many(_) }, () => 4)
  .orUndefined();
export const b = (v) => matcher().with(1, () => 1).orThrow()(v);
export const c = (v) => Promise.all([m(v).with(P.any, async () => 1)]);
export const d = [P.regex(/(?<a>.)/, { b: _ }), (pattern) => matcher().with(pattern, c).orThrow()(1)];
export const e = (v) => m(v).with(_, async function may() {}, c).orThrow();
`,
  "view.tsx": `\uFEFFimport * as T from "tenon";
enum Kind { A, B }
export const view = (v: [Kind, Kind]) => T.match(v)
  .with([Kind.A, T._] as const, () => <b />)
  .with([Kind.A, Kind.B], () => <i />)
  .with([1], [1, , 2], () => null)
  .otherwise(() => null);
const x = 9;
namespace A.B { export const x = 1; }
namespace A { export namespace B { T.match(1).with(9, () => 9).with(x, () => 1).orThrow(); } }
export const list = <p>{T.match(x).with(1, () => <b />)}</p>;
import { P as Old } from "ts-pattern";
T.isMatch(1, [Old.string]);
`,
  "other.js": `import { match } from "ts-pattern";
export const c = (v) => match(v).with(1, () => 1).with(1, () => 2).run();
`,
};

const UNENDED =
  "This `match` has no ending, so its value is the chain and not a handler's result. " +
  "End it with `.exhaustive()`, `.otherwise(…)`, `.orThrow()` or `.orUndefined()`.";

const EXPECTED = [
  "app.js:4 no-unreachable-clause No value can reach this clause: line 3 covers it.",
  "app.js:6 valid-pattern Cannot use pattern: P.many must stand directly in an array",
  "app.js:8 no-rebuilt-matcher This `matcher` is compiled again on each call of the function around it. Build it once outside, or use `match`.",
  `app.js:9 no-unended-chain ${UNENDED}`,
  "app.js:10 valid-pattern Cannot use P.regex: the regex has no group named b; it has a",
  "app.js:11 valid-pattern This function gives a promise, where true or false is needed. Await the answer before matching.",
  `view.tsx:11 no-unended-chain ${UNENDED}`,
  "view.tsx:13 valid-pattern Cannot use pattern: ts-pattern built it; use P.when(isMatching(pattern))",
  "view.tsx:5 no-unreachable-clause No value can reach this clause: line 4 covers it.",
];

/** Runs Deno in a new project with some more files, and gives its JSON output. */
function run(args, files) {
  const cwd = Deno.makeTempDirSync();
  try {
    for (const [name, text] of Object.entries({ ...FILES, ...files })) {
      Deno.writeTextFileSync(`${cwd}/${name}`, text);
    }
    const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
      args: [...args, ...Object.keys(FILES)],
      cwd,
    }).outputSync();
    const [out, err] = [stdout, stderr].map((b) => new TextDecoder().decode(b));
    assert(code === 1 && /^\s*[[{]/.test(out), out + err);
    return JSON.parse(out);
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}

const fromNpm = (name) => ["run", "-A", CONFIG, config.imports[name]];

function assertReports(reports) {
  const lines = reports.filter(([, , rule]) => rule.startsWith("tenon")).map((
    [path, line, rule, message],
  ) =>
    `${path.match(/[\w.]+$/)}:${line} ${rule.match(/\w+-[\w-]+/)} ${message}`
  );
  assert.deepEqual(lines.sort(), EXPECTED.toSorted());
}

Deno.test("deno lint runs the rules", { ignore }, () => {
  const { diagnostics } = run(["lint", "--json"], {
    "deno.json": JSON.stringify({
      imports: {
        "@tenon/tenon/compiler": urlOf("match/compiler.ts"),
        "@tenon/tenon/match": urlOf("match/mod.ts"),
      },
      lint: { plugins: ["./rules.ts"] },
    }),
    "rules.ts": `import { lintPlugin } from "${PLUGIN}";
      export default lintPlugin({ from: ["tenon"] });`,
  });
  assertReports(
    diagnostics.map((d) => [d.filename, d.range.start.line, d.code, d.message]),
  );
});

Deno.test("ESLint runs the rules, on its own tree and TypeScript's", {
  ignore,
}, () => {
  const results = run([...fromNpm("eslint"), "--format=json"], {
    "eslint.config.mjs": `import tenon from "${PLUGIN}";
      import parser from "${config.imports["@typescript-eslint/parser"]}";
      export default [
        tenon.configs.recommended,
        { plugins: { tenon }, settings: { tenon: { from: ["tenon"] } } },
        { files: ["*.tsx"], languageOptions: { parser } },
      ];`,
  });
  assertReports(
    results.flatMap(({ filePath, messages }) =>
      messages.map((m) => [filePath, m.line, m.ruleId, m.message])
    ),
  );
});

Deno.test("oxlint runs the rules", { ignore }, () => {
  const { diagnostics } = run([...fromNpm("oxlint"), "--format=json"], {
    ".oxlintrc.json": JSON.stringify({
      jsPlugins: [fileURLToPath(PLUGIN)],
      settings: { tenon: { from: ["tenon"] } },
      rules: lintPlugin().configs.recommended.rules,
    }),
  });
  assertReports(
    diagnostics.map((
      d,
    ) => [d.filename, d.labels[0].span.line, d.code, d.message]),
  );
});

Deno.test("the rules load no package", { ignore }, () => {
  const { stdout } = new Deno.Command(Deno.execPath(), {
    args: ["info", "--json", CONFIG, PLUGIN],
  }).outputSync();
  const { modules } = JSON.parse(new TextDecoder().decode(stdout));
  // An `import type` is listed too, but it has no `code` and loads nothing.
  const loaded = modules.flatMap(({ dependencies = [] }) => dependencies)
    .filter(({ code }) => code).map(({ code }) => code.specifier);
  assert(loaded.length > 10);
  for (const specifier of loaded) assert.match(specifier, /^(file|node):/);
});

Deno.test("the rules know their own copy of the library by its path", () => {
  const reports = (specifier) =>
    Deno.lint.runPlugin(
      lintPlugin(),
      fileURLToPath(urlOf("examples/new.ts")),
      `import { $ } from "${specifier}"; $(1);`,
    ).length;
  assert.deepEqual(
    ["../mod.ts", "../match/mod.ts", "./mod.ts"].map(reports),
    [1, 1, 0],
  );
});

Deno.test("wrong options are refused with their cause", () => {
  assert.throws(
    () => lintPlugin(null),
    /options must be an object, received null/,
  );
  assert.throws(() => lintPlugin({ form: [] }), /unknown option "form"/);
  assert.throws(
    () => lintPlugin({ from: "a" }),
    /an array of specifiers, received "a"/,
  );
});
