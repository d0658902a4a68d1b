import { $, _, matcher, P } from "../../match/mod.ts";
import { bpmPattern, schemePattern } from "../../match/sexp/mod.ts";
import { compare } from "../_harness.ts";
import { Random } from "../../tests/_random.ts";

const s = Symbol.for;
const random = new Random(5);

const name = () => s(random.pick(["a", "b", "c"]));
const some = <T>(make: () => T) =>
  Array.from({ length: random.below(4) }, make);

/** Scheme forms, some of them of the wrong shape for every pattern. */
function form(depth = 0): unknown {
  if (depth > 1 || depth > 0 && random.below(2) === 0) {
    return random.below(2) ? name() : random.below(3);
  }
  const part = () => form(depth + 1);
  return random.pick([
    () => [s("+"), part(), part()],
    () => [s("-"), part(), part()],
    () => [s("if"), part(), part(), ...some(part)],
    () => [s("let"), some(() => [name(), part()]), ...some(part)],
    () => [s("define"), [name(), ...some(name)], ...some(part)],
    () => [name(), ...some(part)],
  ])();
}

const forms = Array.from({ length: 20_000 }, () => form());

type Classify = (form: unknown) => unknown;

function classifier(patterns: unknown[]): Classify {
  // deno-lint-ignore no-explicit-any
  let chain: any = matcher();
  for (const pattern of patterns) {
    chain = chain.with(pattern, (bindings: unknown) => bindings);
  }
  return chain.orUndefined();
}

/** Each row is one pattern: written with arrays, and in the notation. */
function compareNotation(
  group: string,
  lower: (source: string) => unknown,
  rows: [arrays: unknown, source: string][],
): Promise<void> {
  const arrays = classifier(rows.map(([pattern]) => pattern));
  const notation = classifier(rows.map(([, source]) => lower(source)));
  return compare(group, {
    "array patterns": () => forms.map(arrays),
    "notation": () => forms.map(notation),
  });
}

await compareNotation("Scheme: fixed lists", schemePattern, [
  [[s("+"), 0, $("x")], "('+ 0 x)"],
  [[s("-"), $("x"), $("x")], "('- x x)"],
  [[s("if"), _, $("yes"), $("no")], "`(if ,_ ,yes ,no)"],
]);
await compareNotation("Scheme: nested runs", schemePattern, [[
  [
    s("let"),
    [P.many([$("names"), $("values")])],
    P.many($("body"), { min: 1 }),
  ],
  "('let ((names values) ...) body ..1)",
]]);
await compareNotation("Scheme: predicates", schemePattern, [[
  [$("f", P.symbol), P.many($("ns", P.or(P.number, P.bigint)))],
  "((? symbol? f) (? number? ns) ...)",
]]);
await compareNotation("Scheme: one tail", schemePattern, [
  [[$("head"), P.rest($("tail"))], "(head . tail)"],
]);
await compareNotation("Scheme: clauses with tails", schemePattern, [
  [
    [s("define"), [$("name"), P.rest($("formals"))], P.rest($("body"))],
    "('define (name . formals) . body)",
  ],
  [[s("let"), $("pairs"), P.rest($("body"))], "('let pairs . body)"],
  [[s("if"), $("test"), P.rest(_)], "('if test . _)"],
  [[s("+"), P.rest($("terms"))], "('+ . terms)"],
  [[s("-"), $("from"), P.rest($("terms"))], "('- from . terms)"],
]);
await compareNotation(
  "Scheme: 24 special forms with tails",
  schemePattern,
  ("quote lambda set! begin cond case and or when unless do delay let* letrec " +
    "guard assert include import export + - if let define").split(" ").map((
      keyword,
    ) => [
      [s(keyword), $("first"), P.rest($("others"))],
      `('${keyword} first . others)`,
    ]),
);
await compareNotation("Scheme: lists and tails in turn", schemePattern, [
  [[s("+"), 0, $("x")], "('+ 0 x)"],
  [[s("+"), P.rest($("terms"))], "('+ . terms)"],
  [[s("if"), _, $("yes"), $("no")], "('if _ yes no)"],
  [[s("let"), [], P.rest($("body"))], "('let () . body)"],
]);
await compareNotation("BPM: lists and tails", bpmPattern, [
  [[s("+"), 0, $("x")], "(+ 0 _x)"],
  [[s("if"), _, $("yes"), $("no")], "(if _ _yes _no)"],
  [[s("let"), $("pairs"), P.rest($("body"))], "(let _pairs . _body)"],
]);
