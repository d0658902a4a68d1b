// @ts-nocheck: the programs are text.
import { assertMarks } from "./_lint.ts";

/** In a program, `LOST` is a chain that must be reported and `KEPT` one that must not. */
function check(...programs) {
  assertMarks(
    "no-unended-chain",
    programs.map((program) =>
      program.replaceAll("LOST", "match(v).with(0, f).»with(1, f)")
        .replaceAll("KEPT", "match(v).with(0, f).with(1, f)")
    ),
  );
}

Deno.test("a chain is reported where no ending can follow", () => {
  check(
    "await Promise.all([LOST, a ? LOST : b]); Promise.race([LOST as T] as const);",
    "Promise.allSettled(all.map((v) => LOST)); all.forEach(function (v) { return LOST; });",
    "LOST; a && LOST; (LOST, b); async () => await LOST; LOST.returns();",
    "if (LOST) f(); LOST ? a : b; !LOST; LOST === 1; `${LOST}`; o[LOST]; [...LOST];",
    "LOST.run(); LOST.then(f); LOST.length;",
    "<p title={LOST}>{LOST}</p>; <>{LOST}</>;",
    "const r = LOST; if (r) f(`${r}`);",
    "matcher().»with(1, f)(v); const base = overload().with([], f); base.»with([1], f);",
  );
});

Deno.test("a chain that may be ended elsewhere is not reported", () => {
  check(
    "KEPT.orThrow(); (a ? KEPT : KEPT).otherwise(f); (a ?? KEPT).exhaustive();",
    "() => KEPT; function g() { return KEPT; } all.map((v) => KEPT); function* h() { yield KEPT; }",
    "end(KEPT); new Ender(KEPT); tag`${KEPT}`; <End chain={KEPT}>{KEPT}</End>; <a.b c={KEPT} />;",
    "const c = KEPT; if (c) c.orThrow(); const unused = KEPT; export const d = KEPT; !d;",
    "let c = KEPT; c = c.with(2, f); o.c = KEPT; [KEPT]; ({ c: KEPT }); export default KEPT;",
    "const c = KEPT, d = c; f(d); (c = KEPT) => c; class C { c = KEPT; }",
    "KEPT[ending](); KEPT?.orThrow(); KEPT.returns().orThrow(); (await KEPT).orThrow();",
    "(Promise) => Promise.all([KEPT]); define().add(1, f); [1].with(0, 2);",
  );
});
