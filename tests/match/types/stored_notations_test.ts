// deno-lint-ignore-file no-explicit-any tenon/no-unended-chain -- these types and clauses are under test.
import {
  destructure,
  type DynamicPattern,
  match,
  matcher,
  overload,
  P,
} from "../../../match/mod.ts";
import {
  bpmPattern,
  schemePattern,
  sxmlPattern,
} from "../../../match/sexp/mod.ts";
import { checkOnly, some, typeOf } from "./_expect.ts";

const form = some<unknown>([]);

Deno.test("a stored pattern has its own variables, and no other", () => {
  checkOnly(() => {
    const stored = schemePattern("(f xs ...)");
    typeOf(destructure(form, stored))
      .is<{ f: any; xs: any[] }>(true);
    const inside = { rows: [P.many(P.or(bpmPattern("(_x)")))] } as const;
    typeOf(destructure(form, inside)).is<{ x: any[] }>(true);
    // @ts-expect-error: misspelt
    match(form).with(stored, ({ x }) => x);
  });
});

Deno.test("a place for patterns of several texts must be a DynamicPattern", () => {
  checkOnly(() => {
    let one = schemePattern("(a)");
    // @ts-expect-error: its handlers would read `a`
    one = schemePattern("(b)");
    let any: DynamicPattern = one;
    any = schemePattern("(b)");
    match(form).with(any, ({ a, b }) => a ?? b);
  });
});

Deno.test("a misspelt variable is an error wherever a clause holds the text", () => {
  checkOnly(() => {
    matcher<unknown>()
      // @ts-expect-error: in a constructor.
      .with(P.or(schemePattern("(a b)"), 1), ({ c }) => c)
      // @ts-expect-error: under a key.
      .with({ form: schemePattern("(a b)") }, ({ c }) => c)
      // @ts-expect-error: in a run.
      .with([P.many(schemePattern("(a b)"))], ({ c }) => c)
      // @ts-expect-error: in a guard.
      .with(schemePattern("(a b)"), ({ c }) => c, () => 0)
      // @ts-expect-error: among several patterns.
      .with(schemePattern("(a b)"), schemePattern("(a)"), ({ c }) => c)
      // @ts-expect-error: in SXML.
      .with(sxmlPattern("(p ,a)"), ({ c }) => c)
      // @ts-expect-error: in BPM.
      .with(bpmPattern("(_a)"), ({ c }) => c);
    match(some<{ form: unknown[] }>({ form: [] }))
      // @ts-expect-error: in an input of a known type.
      .with({ form: [schemePattern("(a b)")] }, ({ c }) => c);
    // @ts-expect-error: among the arguments.
    overload().with([schemePattern("(a b)")], ({ c }) => c);
  });
});
