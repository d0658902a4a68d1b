// A tuple that is made for the match, and a guard.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch, P as T } from "ts-pattern";
import { $, _, match, matcher } from "../../mod.ts";
import { sample } from "../_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";

type Cart = { role: "guest" | "member" | "staff"; total: number };
type Pair = [Cart["role"], number];

const random = new Random(10);
const carts = sample((): Cart => ({
  role: random.pick(["guest", "member", "staff"] as const),
  total: random.below(4) && random.below(100),
}));

const hoisted = matcher<Pair>()
  .with(["member", $("n")], ({ n }) => n > 50, ({ n }) => n - 10)
  .with(["member", _], () => 1)
  .with([_, 0], () => 0)
  .otherwise(() => 5);
const byArk = ark
  .case(["'member'", "number > 50"], (pair) => pair[1] - 10)
  .case(["'member'", "unknown"], () => 1)
  .case(["unknown", "0"], () => 0)
  .default(() => 5);
const byEffect = Match.type<Pair>().pipe(
  Match.when(["member", (n: number) => n > 50], (pair) => pair[1] - 10),
  Match.when(["member", Match.any], () => 1),
  Match.when([Match.any, 0], () => 0),
  Match.orElse(() => 5),
);

export default await compareMatching("tuple with a guard", carts, {
  "hand-written": ({ role, total }) => {
    if (role === "member") return total > 50 ? total - 10 : 1;
    return total === 0 ? 0 : 5;
  },
  matcher: ({ role, total }) => hoisted([role, total]),
  match: ({ role, total }) =>
    match([role, total])
      .with(["member", $("n")], ({ n }) => n > 50, ({ n }) => n - 10)
      .with(["member", _], () => 1)
      .with([_, 0], () => 0)
      .otherwise(() => 5),
  "ts-pattern": ({ role, total }) =>
    tsMatch([role, total])
      .with(["member", T._], (pair) => pair[1] > 50, (pair) => pair[1] - 10)
      .with(["member", T._], () => 1)
      .with([T._, 0], () => 0)
      .otherwise(() => 5),
  ArkType: ({ role, total }) => byArk([role, total]),
  Effect: ({ role, total }) => byEffect([role, total]),
}, { url: import.meta.url });
