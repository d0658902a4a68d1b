// The patterns of Okasaki's rebalancing, with a handler that only adds three keys.
// Nothing is allocated, so the tests are all that there is to time.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch } from "ts-pattern";
import { $, match, matcher } from "../mod.ts";
import { compareMatching } from "./_matching.ts";
import { type Branch, type Parts, peerPatterns, trees } from "./_red_black.ts";

const sum = ({ x, y, z }: Parts): number => x + y + z;

// ArkType and Effect cannot bind, so their handlers read the parts themselves.
const leftLeft = (t: Branch): number => t.left!.left!.key + t.left!.key + t.key;
const leftRight = (t: Branch): number =>
  t.left!.key + t.left!.right!.key + t.key;
const rightLeft = (t: Branch): number =>
  t.key + t.right!.left!.key + t.right!.key;
const rightRight = (t: Branch): number =>
  t.key + t.right!.key + t.right!.right!.key;

const a = $("a"), b = $("b"), c = $("c"), d = $("d");
const x = $("x"), y = $("y"), z = $("z");
// The patterns are built once, so that the interpreters pay only for matching.
// deno-fmt-ignore
const ours = {
  ll: { color: "B", left: { color: "R", left: { color: "R", left: a, key: x, right: b }, key: y, right: c }, key: z, right: d },
  lr: { color: "B", left: { color: "R", left: a, key: x, right: { color: "R", left: b, key: y, right: c } }, key: z, right: d },
  rl: { color: "B", left: a, key: x, right: { color: "R", left: { color: "R", left: b, key: y, right: c }, key: z, right: d } },
  rr: { color: "B", left: a, key: x, right: { color: "R", left: b, key: y, right: { color: "R", left: c, key: z, right: d } } },
} as const;
const theirs = peerPatterns();

export default await compareMatching("red-black, adding keys", trees, {
  "hand-written": (t) => {
    if (t.color !== "B") return 0;
    const { left, right } = t;
    if (left !== null && left.color === "R") {
      if (left.left?.color === "R") return leftLeft(t);
      if (left.right?.color === "R") return leftRight(t);
    }
    if (right !== null && right.color === "R") {
      if (right.left?.color === "R") return rightLeft(t);
      if (right.right?.color === "R") return rightRight(t);
    }
    return 0;
  },
  matcher: matcher<Branch>()
    .with(ours.ll, sum)
    .with(ours.lr, sum)
    .with(ours.rl, sum)
    .with(ours.rr, sum)
    .otherwise(() => 0),
  match: (tree) =>
    match(tree)
      .with(ours.ll, sum)
      .with(ours.lr, sum)
      .with(ours.rl, sum)
      .with(ours.rr, sum)
      .otherwise(() => 0),
  "ts-pattern": (tree) =>
    tsMatch(tree)
      .with(theirs[0], sum as never)
      .with(theirs[1], sum as never)
      .with(theirs[2], sum as never)
      .with(theirs[3], sum as never)
      .otherwise(() => 0),
  ArkType: ark
    .case(
      { color: "'B'", left: { color: "'R'", left: { color: "'R'" } } },
      leftLeft as never,
    )
    .case(
      { color: "'B'", left: { color: "'R'", right: { color: "'R'" } } },
      leftRight as never,
    )
    .case(
      { color: "'B'", right: { color: "'R'", left: { color: "'R'" } } },
      rightLeft as never,
    )
    .case(
      { color: "'B'", right: { color: "'R'", right: { color: "'R'" } } },
      rightRight as never,
    )
    .default(() => 0),
  Effect: Match.type<Branch>().pipe(
    Match.when(
      { color: "B", left: { color: "R", left: { color: "R" } } },
      leftLeft,
    ),
    Match.when(
      { color: "B", left: { color: "R", right: { color: "R" } } },
      leftRight,
    ),
    Match.when(
      { color: "B", right: { color: "R", left: { color: "R" } } },
      rightLeft,
    ),
    Match.when(
      { color: "B", right: { color: "R", right: { color: "R" } } },
      rightRight,
    ),
    Match.orElse(() => 0),
  ),
}, { url: import.meta.url });
