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

Deno.test("a matcher whose patterns vary from call to call is not reported", () => {
  check(
    "(pattern, x) => compile(pattern)(x);",
    "(n, x) => { const p = [P.when((m) => m > n)]; return compile({ p })(x); };",
    "(n, x) => matcher().with(P.gt(n), g).orThrow()(x);",
    "(all, x) => overload().with(...all).orThrow()(x);",
    "class C { m(x) { return compile(this.pattern)(x); } }",
    "let p; const set = (q) => p = q; (x) => compile(p)(x);",
    "(x) => { const p = [P.when((m) => m > 1), A]; return »compile(p)(x); };",
    "(pattern) => (x) => »compile(pattern)(x);",
    "(k, x) => »matcher().with(1, (n) => n > k, () => k).orThrow()(x);",
  );
});
