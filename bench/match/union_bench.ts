// An 8-way tagged union.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch } from "ts-pattern";
import { match, matcher } from "../../mod.ts";
import { sample } from "../_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";

type Shape =
  | { kind: "dot" }
  | { kind: "line"; length: number }
  | { kind: "square"; side: number }
  | { kind: "circle"; radius: number }
  | { kind: "box"; w: number; h: number }
  | { kind: "wedge"; base: number; h: number }
  | { kind: "ring"; outer: number; inner: number }
  | { kind: "text"; text: string };

const random = new Random(1);
const n = (): number => random.below(100);
const shapes = sample(() =>
  random.pick<() => Shape>([
    () => ({ kind: "dot" }),
    () => ({ kind: "line", length: n() }),
    () => ({ kind: "square", side: n() }),
    () => ({ kind: "circle", radius: n() }),
    () => ({ kind: "box", w: n(), h: n() }),
    () => ({ kind: "wedge", base: n(), h: n() }),
    () => ({ kind: "ring", outer: n(), inner: n() }),
    () => ({ kind: "text", text: String(n()) }),
  ])()
);

type Of<Kind> = Extract<Shape, { kind: Kind }>;

export default await compareMatching("tagged union", shapes, {
  "hand-written": (s) => {
    switch (s.kind) {
      case "dot":
        return 0;
      case "line":
        return s.length;
      case "square":
        return s.side * s.side;
      case "circle":
        return 3 * s.radius * s.radius;
      case "box":
        return s.w * s.h;
      case "wedge":
        return s.base * s.h >> 1;
      case "ring":
        return s.outer - s.inner;
      case "text":
        return s.text.length;
    }
  },
  matcher: matcher<Shape>()
    .with({ kind: "dot" }, () => 0)
    .with({ kind: "line" }, (s) => s.length)
    .with({ kind: "square" }, (s) => s.side * s.side)
    .with({ kind: "circle" }, (s) => 3 * s.radius * s.radius)
    .with({ kind: "box" }, (s) => s.w * s.h)
    .with({ kind: "wedge" }, (s) => s.base * s.h >> 1)
    .with({ kind: "ring" }, (s) => s.outer - s.inner)
    .with({ kind: "text" }, (s) => s.text.length)
    .exhaustive(),
  match: (shape) =>
    match(shape)
      .with({ kind: "dot" }, () => 0)
      .with({ kind: "line" }, (s) => s.length)
      .with({ kind: "square" }, (s) => s.side * s.side)
      .with({ kind: "circle" }, (s) => 3 * s.radius * s.radius)
      .with({ kind: "box" }, (s) => s.w * s.h)
      .with({ kind: "wedge" }, (s) => s.base * s.h >> 1)
      .with({ kind: "ring" }, (s) => s.outer - s.inner)
      .with({ kind: "text" }, (s) => s.text.length)
      .exhaustive(),
  "ts-pattern": (shape) =>
    tsMatch(shape)
      .with({ kind: "dot" }, () => 0)
      .with({ kind: "line" }, (s) => s.length)
      .with({ kind: "square" }, (s) => s.side * s.side)
      .with({ kind: "circle" }, (s) => 3 * s.radius * s.radius)
      .with({ kind: "box" }, (s) => s.w * s.h)
      .with({ kind: "wedge" }, (s) => s.base * s.h >> 1)
      .with({ kind: "ring" }, (s) => s.outer - s.inner)
      .with({ kind: "text" }, (s) => s.text.length)
      .exhaustive(),
  ArkType: ark.in<Shape>().at("kind").match({
    "'dot'": () => 0,
    "'line'": (s: Of<"line">) => s.length,
    "'square'": (s: Of<"square">) => s.side * s.side,
    "'circle'": (s: Of<"circle">) => 3 * s.radius * s.radius,
    "'box'": (s: Of<"box">) => s.w * s.h,
    "'wedge'": (s: Of<"wedge">) => s.base * s.h >> 1,
    "'ring'": (s: Of<"ring">) => s.outer - s.inner,
    "'text'": (s: Of<"text">) => s.text.length,
    default: "assert",
  }),
  Effect: Match.type<Shape>().pipe(
    Match.discriminatorsExhaustive("kind")({
      dot: () => 0,
      line: (s) => s.length,
      square: (s) => s.side * s.side,
      circle: (s) => 3 * s.radius * s.radius,
      box: (s) => s.w * s.h,
      wedge: (s) => s.base * s.h >> 1,
      ring: (s) => s.outer - s.inner,
      text: (s) => s.text.length,
    }),
  ),
}, { url: import.meta.url });
