// @ts-nocheck: `_build.ts` has no types.
// Which functions count as components, and which imports count as macros.
import assert from "node:assert/strict";
import { build, IMPORTS, test } from "./_build.ts";

function builtWhole(program) {
  const { code, sites } = build(IMPORTS + program, "tsx");
  assert.deepEqual(sites.map(({ compiled }) => compiled), ["whole"], program);
  return code;
}

/** Whether a site that needs a temporary gets an arrow, in a function with this line. */
function isWrapped(line) {
  const code = builtWhole(`function f(v) {
    ${line}
    return [match(v.a).with(1, () => 1).with(2, () => 2).orThrow()];
  }`);
  assert.notEqual(code.includes("((_$v) =>"), code.includes("let _$v"), code);
  return code.includes("((_$v) =>");
}

test("a function with JSX, a call of a hook or React's directive is a component", () => {
  const lines = [
    "const a = <br />;",
    "const a = <>text</>;",
    "const a = <b>text< /b>;",
    "const row = () => <br />;",
    "useEffect(g);",
    "useEffect /* once */ (g);",
    "React.useState<number>(0);",
    "use3d?.();",
    '"use memo";',
  ];
  assert.deepEqual(lines.filter(isWrapped), lines);
});

test("text that only looks like JSX or a hook makes no component", () => {
  const lines = [
    "/* <br/> */",
    "// useState(0)",
    'const html = "<b></b>";',
    "const html = `<br/> useState()`;",
    "const tag = /<b/>0;",
    "function useless() {} function useCount() {}",
    "const hook = useState, hooks = { useState() {} };",
    "user(); app.use(g); app[useKey]();",
    'log("use memo");',
  ];
  assert.deepEqual(lines.filter(isWrapped), []);
});

/** Whether a handler's parameter keeps its name, in a file with this line. */
function keepsName(line) {
  return builtWhole(`${line}
    (v) => match(v).with({ n: $("count") }, ({ count }) => plural(count)).orThrow()`)
    .includes("plural(count)");
}

test("a parameter keeps its name in a file that imports a macro", () => {
  const lines = [
    'import { plural } from "@lingui/core/macro";',
    'import plural from "plural.macro";',
    'import plural from "./plural.macro.js";',
    'import * as all from "plural/macro.cjs";',
    'import { plural } from "macro:./plural.ts";',
    'import { plural } from "./plural.ts" with { type: "macro" };',
    'import { plural } from "./plural.ts" with { "type": "macro" };',
  ];
  assert.deepEqual(lines.filter(keepsName), lines);
});

test("an import that only has the word in it is no macro", () => {
  const lines = [
    'import { plural } from "./macroeconomics.js";',
    'import { plural } from "./macro/plural.js";',
    'import { plural } from "./submacro.js";',
    'import { plural } from "macrotask";',
    'import plural from "./plural.json" with { type: "json" };',
    'import type { Plural } from "@lingui/core/macro";',
    '// import { plural } from "@lingui/core/macro";',
    `const text = 'from "plural.macro"';`,
  ];
  assert.deepEqual(lines.filter(keepsName), []);
});
