// deno-lint-ignore-file no-explicit-any require-await tenon/no-unended-chain -- these types and clauses are under test.
import assert from "node:assert/strict";
import {
  $,
  compile,
  destructure,
  isMatch,
  match,
  matcher,
  P,
} from "../../../match/mod.ts";
import {
  type BpmOptions,
  bpmPattern,
  type DynamicPattern,
  readSexp,
  type SchemeOptions,
  schemePattern,
  type SxmlCallback,
  sxmlMatcher,
  sxmlPattern,
} from "../../../match/sexp/mod.ts";
import { checkOnly, ok, same, some, typeOf } from "./_expect.ts";

const form = some<unknown>(readSexp("(let ((x 1)) x)"));
const text = some<string>("(a b)");

Deno.test("a handler gets the variables of a Scheme pattern, at their depths", () => {
  const count = match(form)
    .with(schemePattern("('let ((names values) ...) body)"), (bindings) => {
      typeOf(bindings).is<{ names: any[]; values: any[]; body: any }>(true);
      return bindings.names.length;
    })
    .with(schemePattern("((cells ...) ...)"), (bindings) => {
      typeOf(bindings).is<{ cells: any[][] }>(true);
      return 0;
    })
    // @ts-expect-error: the name is misspelt.
    .with(schemePattern("('if test then)"), ({ tset }) => tset)
    .orThrow();
  assert.equal(count, 1);
});

Deno.test("with no variable, a handler gets the value", () => {
  const length = match(some<unknown[] | string>([1]))
    .with(schemePattern("(1 _ ... 'a (not x))"), (value) => {
      typeOf(value).is<unknown[] | string>(true);
      return -1;
    })
    .with(bpmPattern("(_)"), (value) => value.length)
    .orThrow();
  assert.equal(length, 1);
});

Deno.test("a notation's variables join those of the pattern around it", () => {
  checkOnly(() => {
    const nested = destructure(form, {
      id: $("id", P.number),
      rows: [P.many(schemePattern("(x ...)"))],
    });
    typeOf(nested).is<{ id: number; x: any[][] }>(true);
    // @ts-expect-error: a notation covers nothing.
    match(form).with(schemePattern("x"), ok).exhaustive();
  });
});

Deno.test("a variable that may stay free is any", () => {
  checkOnly(() => {
    typeOf(destructure(form, schemePattern("(or (x ...) #(x ... y ...))")))
      .is<{ x: any[]; y: any }>(true);
    typeOf(destructure(form, schemePattern("((or (x ...) y) ...)")))
      .is<{ x: any[]; y: any[] }>(true);
    match(form).with(
      schemePattern("(x ... y ...)"),
      schemePattern("#(x ...)"),
      (bindings) => typeOf(bindings).is<{ x: any[]; y: any }>(true),
    );
  });
});

Deno.test("the checker follows the options that are literals", () => {
  checkOnly(() => {
    typeOf(
      destructure(form, schemePattern("(var x)", {}, { dialect: "guile" })),
    ).is<{ var: any; x: any }>(true);
    typeOf(destructure(form, schemePattern("(var x)", {}, {})))
      .is<{ x: any }>(true);
    typeOf(destructure(form, bpmPattern("(_a ?b #(?c))", { prefix: "?" })))
      .is<{ b: any; c: any }>(true);
    const whole = destructure(
      form,
      bpmPattern("(_a #(_b))", {
        destructureVectors: false,
        equals: (expected, actual) => expected === actual,
      }),
    );
    typeOf(whole).is<{ a: any }>(true);
    typeOf(destructure(form, schemePattern("(a struct b)")))
      .is<{ a: any; struct: any; b: any }>(true);
    const tail = destructure(
      form,
      schemePattern("(a . (object Error (message m)))", { Error }),
    );
    typeOf(tail).is<{ a: any; m: any }>(true);
    // @ts-expect-error: the option is misspelt.
    bpmPattern("_", { prefix: "?", equal: ok });
    // @ts-expect-error: there is no such dialect.
    schemePattern("_", {}, { dialect: "racket" });
  });
});

Deno.test("what the checker cannot follow gives a DynamicPattern", () => {
  checkOnly(() => {
    const guile = { dialect: "guile" } as const;
    const patterns = [
      schemePattern(text),
      schemePattern(some<any>(text)),
      schemePattern(some<"(a)" | "(b)">("(a)")),
      schemePattern(`(a ${text})`),
      schemePattern(some("(a)" as "(a)" & { brand: 1 })),
      schemePattern([Symbol.for("a")]),
      schemePattern("(a"),
      schemePattern("a b"),
      schemePattern(""),
      schemePattern("#!fold-case (A)"),
      schemePattern("(a object B)", some<object>({})),
      schemePattern("(var x)", {}, some<SchemeOptions>({})),
      schemePattern("(var x)", {}, some<any>({})),
      schemePattern("(var x)", {}, some<object>({})),
      schemePattern("(var x)", {}, text ? guile : undefined),
      schemePattern("(var x)", {}, some<Partial<typeof guile>>({})),
      sxmlPattern(text),
      bpmPattern("(_a)", some<BpmOptions>({})),
      bpmPattern("(_a)", { prefix: text }),
      bpmPattern("(_a)", { prefix: text ? "?" : undefined }),
      bpmPattern("(#:a)", { prefix: "#:" }),
      bpmPattern("(_A)", { dialect: "common-lisp" }),
      bpmPattern("(_a)", { isVariable: (name) => name.description === "a" }),
      bpmPattern("(_a)", { isWildcard: ok }),
      bpmPattern("#(_a)", { destructureVectors: some<boolean>(true) }),
    ] as const;
    same<typeof patterns[number], DynamicPattern>(true);
    same<ReturnType<typeof schemePattern>, DynamicPattern>(true);
    same<ReturnType<typeof bpmPattern>, DynamicPattern>(true);
    same<ReturnType<typeof sxmlPattern>, DynamicPattern>(true);
    const args: Parameters<typeof schemePattern> = [text, { ok }, guile];
    schemePattern(...args);
  });
});

Deno.test("arguments of a generic type give a DynamicPattern", () => {
  checkOnly(
    () =>
    <S extends string, T extends object, O extends SchemeOptions & BpmOptions>(
      source: S,
      scope: T,
      options: O,
    ) => {
      typeOf(schemePattern(source)).is<DynamicPattern>(true);
      typeOf(sxmlPattern(source)).is<DynamicPattern>(true);
      typeOf(bpmPattern(source)).is<DynamicPattern>(true);
      typeOf(bpmPattern("(_a)", options)).is<DynamicPattern>(true);
      typeOf(schemePattern("(a)", {}, options)).is<DynamicPattern>(true);
      match(form).with(schemePattern("(? ok? a)", scope), ({ a }) => a);
      match(form).with(schemePattern("(a struct b)", scope), ({ a }) => a);
      sxmlMatcher().with(source, ({ a }) => a);
    },
  );
});

Deno.test("patterns can be stored in each other's place", () => {
  checkOnly(() => {
    const stored: DynamicPattern = schemePattern("(a)");
    match(form).with(stored, ({ other }) => other);

    let current: DynamicPattern = schemePattern("(a)");
    current = schemePattern("(a ...)");
    current = schemePattern("(var a)", {}, { dialect: "guile" });
    current = bpmPattern("(_b)");
    current = sxmlPattern("(p)");
    current = stored;
    isMatch(form, current);

    const list = [
      schemePattern("(a)"),
      schemePattern("(a b)"),
      bpmPattern("_"),
    ];
    for (const pattern of list) {
      match(form).with(pattern, ({ b }) => b);
      compile(pattern)(form)?.b;
      destructure(form, pattern).b;
    }
    match(form).with(P.or(...list), ({ b }) => b);
    match(form).with(list, ({ b }) => b);
    match(form).with(text ? current : stored, ({ b }) => b);
    match(form).with(text ? stored : current, ({ b }) => b);
    match(form).with(text ? current : schemePattern("(a b)"), ({ b }) => b);
    const table = { one: schemePattern("(a)"), two: schemePattern("(b)") };
    Object.values(table).map((pattern) => destructure(form, pattern).b);
    some<(source: string) => DynamicPattern>(schemePattern);
    [text].map((source) => bpmPattern(source));
  });
});

Deno.test("a handler may annotate its variables", () => {
  checkOnly(() =>
    matcher<unknown>()
      .with(
        schemePattern("(f xs ...)"),
        ({ f, xs }: { f: symbol; xs: number[] }) => [f, xs],
      )
      .with(schemePattern("(f)"), (all: Record<string, unknown>) => all)
      // @ts-expect-error: `xs` is an array.
      .with(schemePattern("(xs ...)"), ({ xs }: { xs: number }) => xs)
  );
});

Deno.test("a guard that gives a promise or nothing is refused, but a view is not", () => {
  checkOnly(() => {
    const scope = { later: async () => true };
    // @ts-expect-error: a guard must not be async.
    sxmlMatcher().with("(p ,a)", async () => true, ok);
    // @ts-expect-error: a guard must give a result.
    sxmlMatcher().with("(p ,a)", "(q ,a)", ok, ({ a: _ }) => {}, ok);
    // @ts-expect-error: the same holds for any number of guards.
    sxmlMatcher().with("(p ,a)", ok, ok, async ({ a }) => a, ok);
    sxmlMatcher().with(
      "(p ,a)",
      "(q ,a)",
      ok,
      ({ a }) => a,
      () => 1,
      ({ a }) => a,
    );
    sxmlMatcher(scope).with("(p ,(later -> a))", async ({ a }) => await a);
  });
});

Deno.test("a predicate may use the pattern that names it", () => {
  const isTree = (value: unknown) =>
    isMatch(value, schemePattern("((? tree?) ...)", { "tree?": isTree }));
  function isNest(value: unknown) {
    return isMatch(
      value,
      schemePattern("((? nest?) ...)", { "nest?": isNest }),
    );
  }
  const tree = schemePattern("((? tree?) ...)", {
    "tree?": (value: unknown) => isMatch(value, tree),
  });
  const isBold = ({ child }: Record<string, unknown>) =>
    sxmlMatcher().with("(b ,child)", isBold, ok).otherwise(() => !!child)(
      child,
    );
  assert(isBold({ child: 1 }));
  assert(isTree([[]]) && isNest([[]]) && isMatch([[]], tree));
});

Deno.test("a clause of sxmlMatcher is typed from its patterns", () => {
  checkOnly(() =>
    sxmlMatcher<[depth: number]>()
      .with(
        '(a (@ (href (,url "#")) . ,more) ,(parts) ...)',
        (all, _, depth) => {
          typeOf(all).is<{ url: any; more: any; parts: any[] }>(true);
          typeOf(depth).is<number>(true);
        },
      )
      .with("(br)", (node) => typeOf(node).is<unknown>(true))
      .with(
        "(p ,k ,(f -> x y) ...)",
        (seen) => (typeOf(seen).is<{ k: any }>(true), true),
        (all) => typeOf(all).is<{ k: any; x: any[]; y: any[] }>(true),
      )
      .with(
        "(ul ,items ...)",
        "(ol ,start ,items ...)",
        (all) => typeOf(all).is<{ items: any[]; start: any }>(true),
      )
      .with(
        "(i ,a)",
        "(b ,a)",
        ({ a }) => a,
        ({ a }) => a > 0,
        (all) => typeOf(all).is<{ a: any }>(true),
      )
      // @ts-expect-error: the name is misspelt.
      .with("(em ,text)", ({ txet }) => txet)
      .with(text, (all) => typeOf(all).is<Record<string, unknown>>(true))
      .with($("n", P.number), ({ n }) => n)
      .with("(hr)", some<SxmlCallback<boolean>>(ok))
      .with(
        "(hr)",
        some<SxmlCallback<boolean>>(ok),
        some<SxmlCallback<boolean>>(ok),
      )
      .with<boolean>("(hr)", ok)
  );
});
