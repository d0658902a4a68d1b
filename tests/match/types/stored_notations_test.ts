// deno-lint-ignore-file no-explicit-any tenon/no-unended-chain -- these types and clauses are under test.
import {
  $,
  destructure,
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

Deno.test("a stored pattern has its own variables, and may have any other", () => {
  checkOnly(() => {
    const stored = schemePattern("(f xs ...)");
    typeOf(destructure(form, stored))
      .is<{ [name: string]: any; f: any; xs: any[] }>(true);
    const inside = { rows: [P.many(P.or(bpmPattern("(_x)")))] } as const;
    typeOf(destructure(form, inside)).is<{ [name: string]: any; x: any[] }>(
      true,
    );
  });
});

Deno.test("a stored pattern with no variable gives the value, which may have any key", () => {
  checkOnly(() => {
    const pair = schemePattern("(_ _)");
    match([1, 2]).with(pair, (value) => value.map((n) => n + value.other));
    match(form).with(pair, (value) => value as number);
    match(some<[number, unknown]>([1, 2]))
      .with([$(), pair], (first) => typeOf(first).is<number>(true));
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
