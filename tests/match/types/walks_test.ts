// deno-lint-ignore-file require-await tenon/valid-pattern
import {
  _,
  findAll,
  type FindAllOptions,
  isMatch,
  matcher,
  P,
  rewrite,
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

Deno.test("every other rule compiles", () => {
  checkOnly(() => {
    const tree = some<Expr>({ kind: "num", value: 0 });
    typeOf(rewrite(tree, () => {})).is<Expr>(true);
    typeOf(rewrite<Expr>(tree, (node) => node.kind)).is<Expr>(true);
    rewrite(tree, (node) => node.kind === "num" ? fetch("") : undefined);
    rewrite(tree, (node) => JSON.parse(node.kind));
    rewrite(tree, (node): unknown => Promise.resolve(node), { once: true });
    rewrite(tree, <T>(node: T) => node);
    rewrite(tree, () => ({ kind: "num", value: 1 }), { only });
    rewrite(tree, matcher<unknown>().with(1, () => 2).orUndefined());
    rewrite(tree, (node) => node, { children: function* () {} });
    const twice = <T, R>(tree: T, rule: (node: T) => R): T =>
      rewrite(rewrite(tree, rule), (node) => rule(node));
    const same = <T>(tree: T, only: (value: unknown) => value is T) =>
      rewrite(tree, (node) => node, { only });
    const pass = <F extends (node: Expr) => unknown>(rule: F) =>
      rewrite(tree, rule);
    return [twice, same, pass];
  });
});
