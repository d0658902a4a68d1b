// An algebraic simplifier on arrays, with repeated variables. The peers have
// none, so they compare in a guard or a handler.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch, P as T } from "ts-pattern";
import { $, _, match, matcher } from "../../mod.ts";
import { sample } from "../_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";

type Expr = number | string | ["neg", Expr] | [
  "+" | "-" | "*" | "/",
  Expr,
  Expr,
];

const random = new Random(5);
function grow(depth: number): Expr {
  if (depth === 0 || random.below(6) === 0) {
    return random.pick([0, 1, 2, "x", "y"]);
  }
  const operator = random.pick(["neg", "+", "-", "*", "/"] as const);
  const left = grow(random.below(depth));
  if (operator === "neg") return [operator, left];
  const twin = random.below(4) === 0;
  return [operator, left, twin ? copy(left) : grow(random.below(depth))];
}
function copy(e: Expr): Expr {
  return typeof e === "object" ? e.map((part) => copy(part)) as Expr : e;
}
const pool = Array.from({ length: 2000 }, () => grow(3));
const exprs = sample(() => random.pick(pool));

function same(a: Expr, b: Expr): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  return a[0] === b[0] && same(a[1], b[1]) &&
    (a.length === 2 || same(a[2], b[2]!));
}

export default await compareMatching("simplifier", exprs, {
  "hand-written": (e) => {
    if (typeof e !== "object") return e;
    switch (e[0]) {
      case "+":
        return e[1] === 0 ? e[2] : e[2] === 0 ? e[1] : e;
      case "*":
        return e[1] === 1 ? e[2] : e[1] === 0 ? 0 : e;
      case "-":
        return same(e[1], e[2]) ? 0 : e;
      case "/":
        return same(e[1], e[2]) ? 1 : e;
      case "neg": {
        const inner = e[1];
        return typeof inner === "object" && inner[0] === "neg" ? inner[1] : e;
      }
    }
  },
  matcher: matcher<Expr>()
    .with(["+", 0, $("x")], ({ x }) => x)
    .with(["+", $("x"), 0], ({ x }) => x)
    .with(["*", 1, $("x")], ({ x }) => x)
    .with(["*", 0, _], () => 0)
    .with(["-", $("x"), $("x")], () => 0)
    .with(["/", $("x"), $("x")], () => 1)
    .with(["neg", ["neg", $("x")]], ({ x }) => x)
    .otherwise((e) => e),
  match: (expr) =>
    match(expr)
      .with(["+", 0, $("x")], ({ x }) => x)
      .with(["+", $("x"), 0], ({ x }) => x)
      .with(["*", 1, $("x")], ({ x }) => x)
      .with(["*", 0, _], () => 0)
      .with(["-", $("x"), $("x")], () => 0)
      .with(["/", $("x"), $("x")], () => 1)
      .with(["neg", ["neg", $("x")]], ({ x }) => x)
      .otherwise((e) => e),
  "ts-pattern": (expr) =>
    tsMatch<unknown>(expr)
      .with(["+", 0, T.select()], (x) => x)
      .with(["+", T.select(), 0], (x) => x)
      .with(["*", 1, T.select()], (x) => x)
      .with(["*", 0, T._], () => 0)
      .with(["-", T._, T._], (e) => same(e[1] as Expr, e[2] as Expr), () => 0)
      .with(["/", T._, T._], (e) => same(e[1] as Expr, e[2] as Expr), () => 1)
      .with(["neg", ["neg", T.select()]], (x) => x)
      .otherwise((e) => e),
  ArkType: ark
    .case(["'+'", "0", "unknown"], (e) => e[2])
    .case(["'+'", "unknown", "0"], (e) => e[1])
    .case(["'*'", "1", "unknown"], (e) => e[2])
    .case(["'*'", "0", "unknown"], () => 0)
    .case(
      ["'-'", "unknown", "unknown"],
      (e) => same(e[1] as Expr, e[2] as Expr) ? 0 : e,
    )
    .case(
      ["'/'", "unknown", "unknown"],
      (e) => same(e[1] as Expr, e[2] as Expr) ? 1 : e,
    )
    .case(["'neg'", ["'neg'", "unknown"]], (e) => e[1][1])
    .default((e) => e),
  Effect: Match.type<Expr>().pipe(
    Match.when(["+", 0, Match.any], (e) => e[2]),
    Match.when(["+", Match.any, 0], (e) => e[1]),
    Match.when(["*", 1, Match.any], (e) => e[2]),
    Match.when(["*", 0, Match.any], () => 0),
    Match.when(["-", Match.any, Match.any], (e) => same(e[1], e[2]!) ? 0 : e),
    Match.when(["/", Match.any, Match.any], (e) => same(e[1], e[2]!) ? 1 : e),
    Match.when(["neg", ["neg", Match.any]], (e) => e[1][1]),
    Match.orElse((e) => e),
  ),
}, { url: import.meta.url });
