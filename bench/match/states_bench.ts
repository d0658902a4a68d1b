// A state machine on [state, event].
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch, P as T } from "ts-pattern";
import { _, match, matcher, P } from "../../mod.ts";
import { sample } from "../_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";

const STATES = ["idle", "loading", "ready", "failed"] as const;
const EVENTS = ["fetch", "resolve", "reject", "cancel", "reset"] as const;
type Step = [typeof STATES[number], { type: typeof EVENTS[number] }];

const random = new Random(3);
const steps = sample(
  (): Step => [random.pick(STATES), { type: random.pick(EVENTS) }],
);

export default await compareMatching("state machine", steps, {
  "hand-written": (step) => {
    const state = step[0], { type } = step[1];
    switch (state) {
      case "idle":
      case "failed":
        if (type === "fetch") return "loading";
        break;
      case "loading":
        if (type === "resolve") return "ready";
        if (type === "reject") return "failed";
        if (type === "cancel") return "idle";
        break;
      case "ready":
        if (type === "fetch") return "loading";
    }
    return type === "reset" ? "idle" : state;
  },
  matcher: matcher<Step>()
    .with([P.or("idle", "failed"), { type: "fetch" }], () => "loading")
    .with(["loading", { type: "resolve" }], () => "ready")
    .with(["loading", { type: "reject" }], () => "failed")
    .with(["loading", { type: "cancel" }], () => "idle")
    .with(["ready", { type: "fetch" }], () => "loading")
    .with([_, { type: "reset" }], () => "idle")
    .otherwise((step) => step[0]),
  match: (step) =>
    match(step)
      .with([P.or("idle", "failed"), { type: "fetch" }], () => "loading")
      .with(["loading", { type: "resolve" }], () => "ready")
      .with(["loading", { type: "reject" }], () => "failed")
      .with(["loading", { type: "cancel" }], () => "idle")
      .with(["ready", { type: "fetch" }], () => "loading")
      .with([_, { type: "reset" }], () => "idle")
      .otherwise((step) => step[0]),
  "ts-pattern": (step) =>
    tsMatch(step)
      .with([T.union("idle", "failed"), { type: "fetch" }], () => "loading")
      .with(["loading", { type: "resolve" }], () => "ready")
      .with(["loading", { type: "reject" }], () => "failed")
      .with(["loading", { type: "cancel" }], () => "idle")
      .with(["ready", { type: "fetch" }], () => "loading")
      .with([T._, { type: "reset" }], () => "idle")
      .otherwise((step) => step[0]),
  ArkType: ark
    .case(["'idle' | 'failed'", { type: "'fetch'" }], () => "loading")
    .case(["'loading'", { type: "'resolve'" }], () => "ready")
    .case(["'loading'", { type: "'reject'" }], () => "failed")
    .case(["'loading'", { type: "'cancel'" }], () => "idle")
    .case(["'ready'", { type: "'fetch'" }], () => "loading")
    .case(["unknown", { type: "'reset'" }], () => "idle")
    .default((step) => (step as Step)[0]),
  Effect: Match.type<Step>().pipe(
    Match.when(
      [Match.is("idle", "failed"), { type: "fetch" }],
      () => "loading",
    ),
    Match.when(["loading", { type: "resolve" }], () => "ready"),
    Match.when(["loading", { type: "reject" }], () => "failed"),
    Match.when(["loading", { type: "cancel" }], () => "idle"),
    Match.when(["ready", { type: "fetch" }], () => "loading"),
    Match.when([Match.any, { type: "reset" }], () => "idle"),
    Match.orElse((step) => step[0]),
  ),
}, { url: import.meta.url });
