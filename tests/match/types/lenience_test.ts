// Patterns that look faulty and are not.
// deno-lint-ignore-file tenon/no-unreachable-clause tenon/no-unended-chain -- some uses are wrong or only for the checker.
import assert from "node:assert/strict";
import { $, _, isMatch, match, matcher, P } from "../../../match/mod.ts";
import { checkOnly, ok, some, typeOf } from "./_expect.ts";

type State =
  | { status: "idle" }
  | { status: "loading" }
  | { status: "done"; data: string };

const done = some<State>({ status: "done", data: "a" });

Deno.test("a part may name the members that the whole rules out", () => {
  const status = match(done)
    .with({ status: P.not("loading") }, (state) => {
      typeOf(state).is<Exclude<State, { status: "loading" }>>(true);
      return state.status;
    })
    .with({ status: "loading" }, () => null)
    .exhaustive();
  assert.equal(status, "done");
  assert(isMatch(some(done), { status: P.not(P.or("idle", "loading")) }));
  assert(isMatch(some(done), { status: P.or("idle", "done"), data: _ }));
  assert(isMatch({ done }, { done: P.not({ status: P.not("done") }) }));
  assert(isMatch(some<["a", 1] | ["b", 2]>(["b", 2]), [P.not("a"), _]));
  matcher<State>().with({ status: "idle" }, ok)
    .with({ status: P.not("idle") }, ok).exhaustive();
  matcher<"a" | "b">().with("a", ok).with("a", P.when((b) => b.length > 0), ok);
  // @ts-expect-error: but a slip of the pen is still one
  checkOnly(() => isMatch(done, { status: P.not("laoding") }));
});

Deno.test("P.optional takes undefined where nothing can be absent", () => {
  const text = some<string | undefined>(undefined);
  assert(match(text).with(P.optional(P.string), ok).exhaustive());
  match(text).with(
    P.optional($(), () => ""),
    (s) => typeOf(s).is<string>(true),
  );
  matcher<1 | "a" | undefined>().with(P.or(1, P.optional("a")), ok)
    .exhaustive();
  matcher<(1 | undefined)[]>().with(P.array(P.optional(1)), ok).exhaustive();
  match({ text }).with({ text: P.optional(P.when((s) => s.length > 0)) }, ok);
  checkOnly(() => {
    // @ts-expect-error: under a variable, it needs the key
    matcher<{ a?: 1 }>().with({ a: $("a", P.optional(1)) }, ok).exhaustive();
    // @ts-expect-error: in a run, it needs the element
    matcher<1[]>().with([P.many(P.optional(1), { min: 1 })], ok).exhaustive();
  });
});

Deno.test("a test for null is allowed where the type has none", () => {
  const name = match(some<"a" | "b">(JSON.parse("null")))
    .with("a", "b", (letter) => letter)
    .with(P.nullish, (none) => {
      typeOf(none).is<null | undefined>(true);
      return "none";
    })
    .exhaustive();
  const user = some<{ id: number; name: string }>(
    JSON.parse('{"id":1,"name":null}'),
  );
  const id = match(user)
    .with(null, undefined, () => 0)
    .with({ name: P.nullish }, ({ id }) => id)
    .with({ name: null, id: $("id") }, ({ id }) => id + 1)
    .orThrow();
  assert(isMatch(user, { name: P.nullish }));
  assert.deepEqual([name, id], ["none", 1]);
});

Deno.test("a generic type guard narrows", () => {
  type Result = { t: "ok"; value: number } | { t: "error"; why: string };
  // deno-lint-ignore no-explicit-any
  const isOk = <T>(x: any): x is { t: "ok"; value: T } => x.t === "ok";
  const isError = <R extends Result>(x: R): x is R & { t: "error" } => !isOk(x);
  const isSome = <T>(x: T): x is NonNullable<T> => x !== null;
  const result = some<Result>({ t: "ok", value: 1 });
  const value = match(result)
    .with(P.when(isOk), (ok) => ok.value + 1)
    .with(P.when(isError), ({ why }) => why)
    .exhaustive();
  match({ result }).with({ result: P.when(isOk) }, (x) => x.result.value + 1);
  match(result).with(_, isOk, (ok) => ok.value + 1);
  match(some<string | null>("")).with(P.when(isSome), (text) => text.length);
  match(some<string | 1[]>("")).with(P.when(Array.isArray), (list) => list[0]);
  assert(
    isMatch(value, P.when<string | number>((x) => `${x.valueOf()}` === "2")),
  );
});

Deno.test("a place whose type is a type parameter takes any test", () => {
  const isDone = <T extends State>(state: T) =>
    match(state).with({ status: "done" }, ok).otherwise(() => false);
  const isEmpty = <T>(box: { held: T | null }) =>
    match(box).with({ held: null }, ok).otherwise(() => false);
  assert(isDone(done) && isEmpty({ held: null }));
});

Deno.test("a class may have only optional fields, or none", () => {
  class Tree {}
  class Leaf extends Tree {
    label?: string;
  }
  class Fork extends Tree {
    left?: Tree;
  }
  const label = match(some<Tree>(new Leaf()))
    .with(P.instanceOf(Fork), (fork) => fork.left)
    .with(P.instanceOf(Leaf, { label: "a" }), (leaf) => leaf.label)
    .with(P.instanceOf(Leaf), (leaf) => leaf.label ?? "leaf")
    .otherwise((tree) => typeOf(tree).is<Tree>(true));
  match(some<{ root: Tree | null }>({ root: null }))
    .with({ root: P.instanceOf(Leaf) }, ({ root }) => root.label);
  // @ts-expect-error: a tree need not be a leaf
  checkOnly(() => matcher<Tree>().with(P.instanceOf(Leaf), ok).exhaustive());
  assert.equal(label, "leaf");
});
