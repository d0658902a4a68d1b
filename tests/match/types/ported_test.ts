// Chains as applications write them for ts-pattern, with the names changed.
// deno-lint-ignore-file tenon/no-unended-chain -- some chains are only for the checker.
import assert from "node:assert/strict";
import * as theirs from "ts-pattern";
import { $, _, match, matches, P } from "../../../match/mod.ts";
import { ok, some, typeOf } from "./_expect.ts";

enum Role {
  Admin = "ADMIN",
  Member = "MEMBER",
  Guest = "GUEST",
}

const Status = { Draft: "DRAFT", Sent: "SENT", Done: "DONE" } as const;

interface Doc {
  status: typeof Status[keyof typeof Status];
  role: Role;
  deletedAt: Date | null;
  owner?: { name: string | null; email: string };
}

interface Element {
  tag: string;
}

type Query<T> =
  | { status: "pending"; data: undefined; error: null }
  | { status: "error"; data: T | undefined; error: Error }
  | { status: "success"; data: T; error: null };

const doc = some<Doc>({ status: "SENT", role: Role.Guest, deletedAt: null });
const element = (tag: string): Element => ({ tag });

Deno.test("handlers see what they saw in ts-pattern", () => {
  const T = theirs.P;
  const their = theirs.match(doc)
    .with({ deletedAt: T.not(null) }, (x) => [x.deletedAt] as const)
    .with({ owner: { name: T.string } }, (x) => [x.owner.name, 1] as const)
    .with({ owner: T.select(T.nonNullable) }, (x) => [x.email, 2] as const)
    .with({ role: Role.Admin }, { role: Role.Member }, (x) => x.role)
    .with({ status: T.select("s", T.union("DRAFT", "SENT")) }, (x) => x.s)
    .otherwise(() => null);
  const our = match(doc)
    .with({ deletedAt: P.not(null) }, (x) => [x.deletedAt] as const)
    .with({ owner: { name: P.string } }, (x) => [x.owner.name, 1] as const)
    .with({ owner: P.and(P.nonNullable, $()) }, (x) => [x.email, 2] as const)
    .with({ role: Role.Admin }, { role: Role.Member }, (x) => x.role)
    .with({ status: $("s", P.or("DRAFT", "SENT")) }, (x) => x.s)
    .otherwise(() => null);
  typeOf(our).is<typeof their>(true);
  assert.equal(our, their);
});

Deno.test("handlers may give elements, promises or nothing, or throw", () => {
  const view = match(doc.status)
    .with(Status.Draft, Status.Sent, () => element("a"))
    .with(Status.Done, () => null)
    .exhaustive();
  typeOf(view).is<Element | null>(true);
  const later = match(doc.role)
    .with(Role.Admin, Role.Member, async (role) => await role.length)
    .with(Role.Guest, () => {
      if (doc.deletedAt) throw new Error();
    })
    .exhaustive();
  typeOf(later).is<Promise<number> | void>(true);
  assert.deepEqual([view, later], [{ tag: "a" }, undefined]);
});

Deno.test("a tuple or an object written in place, with a fixed result", () => {
  const size = match([doc.role, doc.status]).returns<{ size: "s" | "l" }>()
    .with([Role.Admin, _], () => ({ size: "l" }))
    .with([_, "DRAFT"], [Role.Guest, "SENT"], () => ({ size: "s" }))
    .with([P.not(Role.Admin), _], () => ({ size: "l" }))
    .exhaustive();
  const [isOwner, isOpen] = [some<boolean>(true), some<boolean>(false)];
  const rank = match({ isOwner, isOpen, doc })
    .with({ isOwner: true, isOpen: true }, () => 0)
    .with({ isOpen: false, doc: { role: Role.Guest } }, ({ doc }) => doc.role)
    .with({ isOwner: false }, { doc: { role: P.not(Role.Guest) } }, () => 2)
    .exhaustive();
  assert.deepEqual([size, rank], [{ size: "s" }, Role.Guest]);
});

Deno.test("a query's result, generic or not", () => {
  const show = <T>(query: Query<T>, render: (data: T) => string) =>
    match(query)
      .with({ status: "pending" }, { status: "error" }, () => "")
      .with({ status: "success" }, ({ data }) => render(data))
      .exhaustive();
  const query = some<Query<Doc[]>>({
    status: "success",
    data: [doc],
    error: null,
  });
  const named = match(query)
    .with({ error: P.instanceOf(Error) }, ({ error }) => error.message)
    .with({ data: P.nullish }, { data: [] }, () => "none")
    .with(
      { data: $() },
      (docs) =>
        docs.filter(matches({ owner: { name: P.string } }))
          .map(({ owner }) => owner.name.trim()).join(),
    )
    .exhaustive();
  assert.deepEqual([named, show(query, (docs) => `${docs.length}`)], ["", "1"]);
});

Deno.test("a key of a string enum may be spelt by its value", () => {
  const rights = some<Record<Role, boolean>>(
    { ADMIN: false, MEMBER: true, GUEST: true },
  );
  const chain = match(rights).with({ [Role.Admin]: true }, () => "all");
  // @ts-expect-error: the enum has no such value
  chain.with({ OWNER: false }, ok);
  assert.equal(chain.with({ ADMIN: false }, () => "some").exhaustive(), "some");
});
