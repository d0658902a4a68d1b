// The other compiled functions: overload, define, and a matcher with an extra
// argument.
import { $, define, matcher, overload, P } from "../../mod.ts";
import { compareOver, sample } from "../_each.ts";
import { compare } from "../_harness.ts";
import { Random } from "../../tests/_random.ts";

const random = new Random(8);
const counts = sample(() => random.below(1000));

function sumByHand(a?: number, b?: number, c?: number): number {
  switch (arguments.length) {
    case 0:
      return 0;
    case 1:
      return a!;
    case 2:
      return a! + b!;
    case 3:
      return a! + b! + c!;
  }
  let sum = 0;
  for (let i = 0; i < arguments.length; i++) sum += arguments[i];
  return sum;
}
const byHand: (...terms: number[]) => number = sumByHand;

const sum = overload<number[]>()
  .with([], () => 0)
  .with([$("a")], ({ a }) => a)
  .with([$("a"), $("b")], ({ a, b }) => a + b)
  .with([$("a"), $("b"), $("c")], ({ a, b, c }) => a + b + c)
  .otherwise((terms) => {
    let sum = 0;
    for (let i = 0; i < terms.length; i++) sum += terms[i]!;
    return sum;
  });

await compareOver("overload, 0 to 5 arguments", counts, {
  "by hand": (n) =>
    n < 200
      ? byHand()
      : n < 400
      ? byHand(n)
      : n < 600
      ? byHand(n, 1)
      : n < 800
      ? byHand(n, 1, 2)
      : byHand(n, 1, 2, 3, 4),
  Tenon: (n) =>
    n < 200
      ? sum()
      : n < 400
      ? sum(n)
      : n < 600
      ? sum(n, 1)
      : n < 800
      ? sum(n, 1, 2)
      : sum(n, 1, 2, 3, 4),
});

type Action = { type: "add" | "scale" | "set"; by: number } | { type: "reset" };
const actions = sample((): Action => {
  const type = random.pick(["add", "scale", "set", "reset"] as const);
  return type === "reset" ? { type } : { type, by: random.below(100) };
});

const reduce = matcher<Action, [state: number]>()
  .with({ type: "add", by: $("n") }, ({ n }, _action, state) => state + n)
  .with({ type: "scale", by: $("n") }, ({ n }, _action, state) => state * n)
  .with({ type: "set", by: $("n") }, ({ n }) => n)
  .with({ type: "reset" }, () => 0)
  .exhaustive();

function reduceByHand(action: Action, state: number): number {
  switch (action.type) {
    case "add":
      return state + action.by;
    case "scale":
      return state * action.by;
    case "set":
      return action.by;
    case "reset":
      return 0;
  }
}

await compareOver("matcher with an extra argument", actions, {
  "by hand": (action) => reduceByHand(action, 7),
  Tenon: (action) => reduce(action, 7),
});

// A program has several open functions, and they share the code that calls on.
for (let i = 0; i < 8; i++) {
  const other = define<number, number>().add(P.number, (n) => n + i);
  counts.forEach((n) => other(n));
}

const weigh = matcher<Action>()
  .with({ type: "add", by: $("n") }, ({ n }) => n + 1)
  .with({ type: "reset" }, () => 0)
  .otherwise(() => 2);

await compare("matcher as the callback of map", {
  "by hand": () =>
    actions.map((action) =>
      action.type === "add" ? action.by + 1 : action.type === "reset" ? 0 : 2
    ),
  Tenon: () => actions.map(weigh),
});

await compareOver("define", actions, {
  "the same matcher": matcher<Action>()
    .with({ type: "add", by: $("n") }, ({ n }) => n + 1)
    .with({ type: "scale", by: $("n") }, ({ n }) => n * 2)
    .with({ type: "set", by: $("n") }, ({ n }) => n)
    .orUndefined(),
  define: define<Action, number>()
    .add({ type: "add", by: $("n") }, ({ n }) => n + 1)
    .add({ type: "scale", by: $("n") }, ({ n }) => n * 2)
    .add({ type: "set", by: $("n") }, ({ n }) => n),
});
