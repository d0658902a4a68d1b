// @ts-nocheck: the programs are text.
import { assertMarks } from "./_lint.ts";

const check = (...programs) => assertMarks("no-rebuilt-matcher", programs);
const BUILD = "matcher().with(1, () => 1).orThrow()";

Deno.test("a matcher that a function builds and calls at once is reported", () => {
  check(
    `(v) => »${BUILD}(v);`,
    `class C { m(v) { return (»${BUILD} as F).call(this, v); } }`,
    "function f(...a) { return »overload().with([], g).otherwise(g)(...a); }",
    '(v) => »compile([$("x")])(v)?.x;',
    `function f(v) { const m = »${BUILD}; return v ? m(v) : m(0); }`,
    "const base = matcher().with(1, g); (v) => base.»otherwise(g)(v);",
  );
});

Deno.test("a matcher that is kept, handed on or used many times is not", () => {
  check(
    `${BUILD}(v); (() => ${BUILD}(v))();`,
    `() => ${BUILD};`,
    `(v) => { const m = ${BUILD}; m(v); return m; };`,
    `() => { const m = ${BUILD}; return (v) => m(v); };`,
    `(all) => { const m = ${BUILD}; for (const v of all) m(v); };`,
    `(all) => all.map(${BUILD});`,
    `let m; (v) => (m ??= ${BUILD})(v);`,
    `test(() => { const m = ${BUILD}; m(1); });`,
    "(v) => match(v).with(1, () => g).orThrow()(v);",
    `(matcher, v) => ${BUILD}(v);`,
  );
});
