// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { assertRewrites, OLD } from "./_rows.ts";
import { migrated, migrateProject, test } from "./_run.ts";

test("a chain that needs only a new import does not change", () => {
  assertRewrites([
    'import { isText } from "x"; match(v).when(isText, h).exhaustive()',
    "match(v).when(rules.test, h).when(once(), h).when((a, b) => b, h)",
    "match(v).with(Status.Open, () => isLate, h)",
    "(other: string | null) => match(v).with(1, other, h).otherwise(h)",
    "match(v).with({ a: P.any }, h).otherwise(h)",
  ].map((line) => [line, line]));
});

test("a clause that is one test becomes when, which needs no wrapper", () => {
  assertRewrites([
    ["match(v).with(P.when(isOk), h)", "match(v).when(isOk, h)"],
    ["match(v).with<A, B>(P.when(isOk), h)", "match(v).when(isOk, h)"],
    [
      "match(v).with(P.when(/* why */ a.b), h)",
      "match(v).when((a.b /* why */), h)",
    ],
  ]);
});

test("no unused name is imported", () => {
  for (
    const [line, names] of [
      ["isMatching(P.string.regex(/^y/), v)", "isMatch"],
      ["isMatching({ a: P.select() })", "$, matches"],
      ["match(v).with(P.when(isOk), h)", "match"],
    ]
  ) {
    const [first] = migrated(OLD + line).code.split("\n");
    assert.equal(first, `import { ${names} } from "@tenon/tenon";`);
  }
  assert.equal(migrated(`${OLD}export {};`).code, "export {};");
});

const CHECKS = `export const isText = (x) => typeof x === "string";
export function isShort(x, limit = 2) { return x.length < limit; }
export const isLate = async (x) => x;
export let isOpen = (x) => x;
export const close = () => isOpen = () => false;
export default function (x) { return x; }`;

/** What becomes of a line that imports `names`, in a project that has `CHECKS`. */
function withImport(names, from, line) {
  const { texts, output } = migrateProject({
    "tsconfig.json": '{ "extends": "./base.json" }',
    "base.json":
      '{ // aliases\n"compilerOptions": { "paths": { "@/*": ["./lib/*"], } } }',
    "node_modules/checks/package.json": '{ "exports": "./dist/a.js" }',
    "node_modules/checks/dist/a.js": CHECKS,
    "node_modules/@app/lib/checks.ts": CHECKS,
    "lib/checks.ts": CHECKS,
    "lib/index.ts":
      'export * from "./index.ts"; export * from "./checks.js";\n' +
      'export { isText as isWord } from "./checks";',
    "lib/broken.ts": "export const isText = (",
    "src/a.ts": `${OLD}import ${names} from "${from}";\n${line}`,
  }, ["src"]);
  return { line: texts["src/a.ts"].split("\n").at(-1), output };
}

test("an imported test is not wrapped if its module shows that it takes one argument", () => {
  for (
    const [names, from, name = "isText"] of [
      ["{ isText }", "../lib/checks.ts"],
      ["{ isText }", "../lib"],
      ["{ isText }", "@/checks"],
      ["{ isText }", "checks"],
      ["{ isText }", "@app/lib/checks"],
      ["{ isWord as isText }", "../lib/index.js"],
      ["isText", "../lib/checks"],
      ["* as all", "../lib", "all.isText"],
    ]
  ) {
    const line = `match(v).with([P.when(${name})], ${name}, h).exhaustive()`;
    assert.equal(withImport(names, from, line).line, line, from);
  }
});

test("any other imported test is wrapped, or refused", () => {
  const made = (name, from, line = `const p = P.when(${name})`) =>
    withImport(`{ ${name} }`, from, line);
  assert.equal(
    made("isShort", "@/checks").line,
    "const p = P.when((value) => isShort(value))",
  );
  // The variable may be assigned again before the pattern is used.
  for (
    const [name, from] of [["isOpen", "@/checks"], ["isText", "@/broken"], [
      "isText",
      "absent",
    ]]
  ) {
    assert.match(made(name, from).line, /P\.when\(\(\(test\) =>/, from);
  }
  assert.match(made("isLate", "@/checks").output, /async test/);
  assert.match(
    made("isOpen", "@/checks", "match(v).with(1, isOpen, h)").output,
    /a guard or a pattern/,
  );
});
