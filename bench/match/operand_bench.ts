// A chain as an operand in a loop, with several patterns in a clause and members
// of an imported enum in objects. The hoisted entrants leave the rate to the loop.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch, P as T } from "ts-pattern";
import { $, match, matcher } from "../../mod.ts";
import { sample } from "../_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";
import { Status } from "./_status.ts";

type Order = { status: Status; total: number; paid: number };
type Account = { rate: number; orders: Order[] };

const random = new Random(12);
const order = (): Order => ({
  status: random.pick(Object.values(Status)),
  total: random.below(1000),
  paid: random.below(1000),
});
const accounts = sample((): Account => ({
  rate: 1 + random.below(3),
  orders: [order(), order(), order()],
}));

const hoisted = matcher<Order>()
  .with({ status: Status.Open }, { status: Status.Paid }, (o) => o.total)
  .with({ status: Status.Refunded, paid: $("paid") }, ({ paid }) => 0 - paid)
  .exhaustive();
const byArk: (order: Order) => number = ark.in<Order>().at("status").match({
  "'open' | 'paid'": (o: Order) => o.total,
  "'refunded'": (o: Order) => 0 - o.paid,
  default: "assert",
} as never) as never;
const byEffect = Match.type<Order>().pipe(
  Match.when({ status: Match.is(Status.Open, Status.Paid) }, (o) => o.total),
  Match.orElse((o) => 0 - o.paid),
);

export default await compareMatching("operand in a loop", accounts, {
  "hand-written": ({ rate, orders }) => {
    let sum = 0;
    for (const o of orders) {
      switch (o.status) {
        case Status.Open:
        case Status.Paid:
          sum += o.total * rate;
          break;
        case Status.Refunded:
          sum -= o.paid * rate;
      }
    }
    return sum;
  },
  matcher: ({ rate, orders }) => {
    let sum = 0;
    for (const o of orders) sum += hoisted(o) * rate;
    return sum;
  },
  match: ({ rate, orders }) => {
    let sum = 0;
    for (const o of orders) {
      sum += match(o)
        .with(
          { status: Status.Open },
          { status: Status.Paid },
          (o) => o.total * rate,
        )
        .with(
          { status: Status.Refunded, paid: $("paid") },
          ({ paid }) => 0 - paid * rate,
        )
        .exhaustive();
    }
    return sum;
  },
  "ts-pattern": ({ rate, orders }) => {
    let sum = 0;
    for (const o of orders) {
      sum += tsMatch(o)
        .with(
          { status: Status.Open },
          { status: Status.Paid },
          (o) => o.total * rate,
        )
        .with(
          { status: Status.Refunded, paid: T.select("paid") },
          ({ paid }) => 0 - paid * rate,
        )
        .exhaustive();
    }
    return sum;
  },
  ArkType: ({ rate, orders }) => {
    let sum = 0;
    for (const o of orders) sum += byArk(o) * rate;
    return sum;
  },
  Effect: ({ rate, orders }) => {
    let sum = 0;
    for (const o of orders) sum += byEffect(o) * rate;
    return sum;
  },
}, { url: import.meta.url });
