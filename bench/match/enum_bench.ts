// Three members of an imported enum, with handlers that use local variables. The
// hoisted entrants have no such variables, so they match the whole order.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch } from "ts-pattern";
import { match, matcher } from "../../mod.ts";
import { sample } from "../_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";
import { Status } from "./_status.ts";

type Order = { status: Status; total: number; paid: number };

const random = new Random(9);
const orders = sample((): Order => ({
  status: random.pick(Object.values(Status)),
  total: random.below(1000),
  paid: random.below(1000),
}));

export default await compareMatching("three enum members", orders, {
  "hand-written": ({ status, total, paid }) => {
    switch (status) {
      case Status.Open:
        return total;
      case Status.Paid:
        return total - paid;
      case Status.Refunded:
        return 0 - paid;
    }
  },
  matcher: matcher<Order>()
    .with({ status: Status.Open }, (o) => o.total)
    .with({ status: Status.Paid }, (o) => o.total - o.paid)
    .with({ status: Status.Refunded }, (o) => 0 - o.paid)
    .exhaustive(),
  match: ({ status, total, paid }) =>
    match(status)
      .with(Status.Open, () => total).with(Status.Paid, () => total - paid)
      .with(Status.Refunded, () => 0 - paid).exhaustive(),
  "ts-pattern": ({ status, total, paid }) =>
    tsMatch(status)
      .with(Status.Open, () => total).with(Status.Paid, () => total - paid)
      .with(Status.Refunded, () => 0 - paid).exhaustive(),
  ArkType: ark.in<Order>().at("status").match({
    "'open'": (o: Order) => o.total,
    "'paid'": (o: Order) => o.total - o.paid,
    "'refunded'": (o: Order) => 0 - o.paid,
    default: "assert",
  } as never) as never,
  Effect: Match.type<Order>().pipe(
    Match.when({ status: Status.Open }, (o) => o.total),
    Match.when({ status: Status.Paid }, (o) => o.total - o.paid),
    Match.orElse((o) => 0 - o.paid),
  ),
}, { url: import.meta.url });
