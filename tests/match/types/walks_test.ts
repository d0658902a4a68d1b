// deno-lint-ignore-file require-await tenon/valid-pattern
import {
  $,
  _,
  define,
  findAll,
  type FindAllOptions,
  isMatch,
  matcher,
  NEXT,
  P,
  rewrite,
  type RewriteOptions,
} from "../../../mod.ts";
import { checkOnly, some, typeOf } from "./_expect.ts";

type Expr = { kind: "num"; value: number } | { kind: "neg"; of: Expr };
type Nested = number | Nested[];

const only = (value: unknown): value is Expr => isMatch(value, { kind: _ });

Deno.test("enter's parameter has the type of a node", () => {
  checkOnly(() => {
    const tree = some<unknown>(0);
    findAll(tree, _, { only, enter: (node) => node.kind === "neg" });
    findAll(tree, _, { enter: (node) => node.kind === "neg", only });
    isMatch(tree, P.deep(_, { only, enter: (node) => node.kind === "neg" }));
    rewrite(tree, (n) => n, { only, enter: (node) => node.kind === "neg" });
    findAll(some<Nested>([]), 1, { enter: (list) => list.length > 1 });
    findAll(tree, 1, { enter: Array.isArray });
    rewrite(some<Expr>({ kind: "num", value: 0 }), (n) => n, {
      enter: (node: unknown) => node !== 1,
    });
    // @ts-expect-error: without only, a node may be any object.
    findAll(tree, _, { enter: (node) => node.kind === "neg" });
    findAll(
      tree,
      _,
      some<FindAllOptions<unknown, never, Expr>>({}) satisfies FindAllOptions,
    );
  });
});

Deno.test("an async callback of a walk does not compile", () => {
  checkOnly(() => {
    const tree = some<unknown>(0), later = async (node: unknown) => node;
    // @ts-expect-error: an async rule.
    rewrite(tree, async (node) => node);
    // @ts-expect-error: an async rule, by name.
    rewrite(some<Expr>({ kind: "num", value: 0 }), later, { once: true });
    // @ts-expect-error: a rule that always returns a promise.
    rewrite(tree, (node) => later(node));
    // @ts-expect-error: an async rule with only.
    rewrite(tree, async (node) => node, { only });
    // @ts-expect-error: a generator.
    rewrite(tree, function* () {});
    // @ts-expect-error: an async generator.
    rewrite(tree, async function* () {});
    // @ts-expect-error: an async only.
    rewrite(tree, (node) => node, { only: async () => true });
    // @ts-expect-error: an async enter.
    rewrite(tree, (node) => node, { enter: async () => true });
    // @ts-expect-error: an async children.
    rewrite(tree, (node) => node, { children: async () => [] });
    // @ts-expect-error: an async enter.
    findAll(tree, _, { enter: async () => true });
    // @ts-expect-error: an async children.
    findAll(tree, _, { children: async function* () {} });
    // @ts-expect-error: an async enter.
    P.deep(_, { enter: async () => true });
    // @ts-expect-error: an async children.
    P.deep(_, { children: async () => [] });
  });
});

Deno.test("without only, a rule's parameter is every value in the tree", () => {
  checkOnly(() => {
    const tree = some<Expr>({ kind: "num", value: 0 });
    // @ts-expect-error: it would spread the strings too.
    rewrite(tree, (node) => ({ ...node }), { once: true });
    // @ts-expect-error: a number has no kind.
    rewrite(tree, (node) => node.kind);
    // @ts-expect-error: the rule does not take every value.
    rewrite(tree, (node: Expr) => node);
    // @ts-expect-error: nor does it when the tree's type is given.
    rewrite<Expr>(tree, (node: Expr) => node);
    rewrite(tree, (node) => node === "neg" ? "num" : undefined);
    rewrite(
      tree,
      (node) => typeOf(node).is<Expr | Expr["kind"] | number>(true),
    );
    rewrite(some<unknown>(0), (node) => typeOf(node).is<unknown>(true));
    rewrite(tree, (node) => typeOf(node).is<Expr>(true), {
      children: (node) => node.kind === "neg" ? [node.of] : [],
    });
  });
});

Deno.test("a matcher for the nodes alone is a rule if it may give undefined", () => {
  checkOnly(() => {
    const tree = some<Expr>({ kind: "num", value: 0 });
    const chain = matcher<Expr>()
      .with(
        { kind: "num", value: $("n") },
        ({ n }) => ({ kind: "num", value: n }),
      )
      .with({ kind: "neg" }, (node) => node.of);
    typeOf(rewrite(tree, chain.orUndefined(), { once: true })).is<Expr>(true);
    typeOf(rewrite<Expr>(tree, chain.orUndefined())).is<Expr>(true);
    rewrite(tree, define<Expr, Expr>());
    // @ts-expect-error: it would throw on a string.
    rewrite(tree, chain.exhaustive());
    // @ts-expect-error: its last handler would get a string.
    rewrite(tree, matcher<Expr>().otherwise((node) => ({ ...node })));
    rewrite(tree, matcher<unknown>().otherwise((node) => node));
    rewrite(tree, matcher<Expr>().with(_, (e) => e).exhaustive(), { only });
  });
});

Deno.test("the result is unknown if the rule gives what the tree cannot hold", () => {
  checkOnly(() => {
    const tree = some<Expr>({ kind: "num", value: 0 });
    typeOf(rewrite([1], (n) => n === 1 ? "one" : n)).is<unknown>(true);
    typeOf(rewrite(tree, (n) => n === 1 ? fetch("") : NEXT)).is<unknown>(true);
    typeOf(rewrite([1], (n) => n === 1 ? 2 : NEXT)).is<number[]>(true);
    typeOf(rewrite(tree, () => ({ kind: "num", value: 1 }))).is<Expr>(true);
    typeOf(rewrite(tree, (node: unknown) => node)).is<Expr>(true);
    typeOf(rewrite(tree, () => {})).is<Expr>(true);
  });
});

Deno.test("every other rule compiles", () => {
  checkOnly(() => {
    const tree = some<Expr>({ kind: "num", value: 0 });
    rewrite(tree, (node) => JSON.parse(`${node}`));
    rewrite(tree, (node): unknown => Promise.resolve(node), { once: true });
    rewrite(tree, <T>(node: T) => node);
    rewrite(tree, () => ({ kind: "num", value: 1 }), { only });
    rewrite(tree, (node) => node, { children: function* () {} });
    rewrite(tree, (node) => node, some<RewriteOptions>({}));
    const twice = <T, R>(tree: T, rule: (node: unknown) => R): T =>
      rewrite(rewrite(tree, rule), (node) => rule(node));
    const same = <T>(tree: T, only: (value: unknown) => value is T) =>
      rewrite(tree, (node) => node, { only });
    const pass = <F extends (node: unknown) => unknown>(rule: F) =>
      rewrite(tree, rule);
    return [twice, same, pass];
  });
});
