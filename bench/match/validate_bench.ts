// Testing the shape of unknown data, beside a check by hand and two validators.
import { type as ark } from "arktype";
import { isMatching, P as T } from "ts-pattern";
import * as v from "valibot";
import { compile, matches, P } from "../../mod.ts";
import { Random } from "../../tests/_random.ts";
import { compareOver, sample } from "../_each.ts";

const random = new Random(11);
const ROLES = ["admin", "user", "guest"] as const;

const pool = Array.from({ length: 1000 }, (_, id) => ({
  id,
  role: random.pick([...ROLES, "robot"]),
  tags: Array.from({ length: random.below(4) }, () => "new"),
  address: { city: random.below(10) ? "Oslo" : null },
}));

const compiled = compile({
  id: P.number,
  role: P.or(...ROLES),
  tags: P.array(P.string),
  address: { city: P.string },
});
const byValibot = v.object({
  id: v.number(),
  role: v.picklist(ROLES),
  tags: v.array(v.string()),
  address: v.object({ city: v.string() }),
});

await compareOver("validating a record", sample(() => random.pick(pool)), {
  "by hand": (user) =>
    typeof user?.id === "number" &&
    (user.role === "admin" || user.role === "user" || user.role === "guest") &&
    Array.isArray(user.tags) &&
    user.tags.every((tag) => typeof tag === "string") &&
    typeof user.address?.city === "string",
  compile: (user) => compiled(user) !== undefined,
  matches: matches({
    id: P.number,
    role: P.or(...ROLES),
    tags: P.array(P.string),
    address: { city: P.string },
  }),
  "ts-pattern": isMatching({
    id: T.number,
    role: T.union(...ROLES),
    tags: T.array(T.string),
    address: { city: T.string },
  }),
  Valibot: (user) => v.is(byValibot, user),
  ArkType: ark({
    id: "number",
    role: "'admin' | 'user' | 'guest'",
    tags: "string[]",
    address: { city: "string" },
  }).allows,
});
