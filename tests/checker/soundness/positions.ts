// Every constructor in every position. The engine runs each line first: one that
// throws `TypeError` must not compile, and one that matches its value must.
import { $, _, matcher, P } from "../../../match/mod.ts";

/** A pattern, an input type, and a value of that type which it should match. */
type Case = readonly [pattern: string, type: string, value: string];

/** What the cases use, in the part of TypeScript that is JavaScript. */
const PRELUDE = `const schema = {
  "~standard": { validate: (value = JSON.parse("0")) => ({ value }) },
};`;

const numeric = (pattern: string): Case => [pattern, "number | null", "1"];
const textual = (pattern: string): Case => [pattern, '"ab" | "c" | 0', '"ab"'];
const listed = (pattern: string): Case => [pattern, "number[] | 0", "[1]"];
const keyed = (pattern: string): Case => [pattern, "{ a: 1 } | 0", "{ a: 1 }"];
const mapped = (
  pattern: string,
): Case => [pattern, "Map<1, 1>", "new Map([[1, 1]])"];

const CONSTRUCTORS: readonly Case[] = [
  ...[
    "1",
    "_",
    "$()",
    '$("x")',
    '$("x", 1)',
    "P.any",
    'P.bind("x")',
    "P.or(0, 1, 2, 3, 4, 5, 6, 7, 8)",
    'P.ref("x")',
    "P.number",
    "P.nonNullable",
    "P.gt(0)",
    "P.gte(1)",
    "P.lt(2)",
    "P.lte(1)",
    "P.int",
    "P.value(1)",
    "P.and(1, _)",
    "P.or(null, 1)",
    "P.not(null)",
    "P.optional(1)",
    "P.optional(1, () => 1)",
    "P.many(1)",
    "P.rest(_)",
    "P.maybe(1)",
    "P.maybe(1, () => 1)",
    "P.when(Boolean)",
    'P.when(Boolean, { expected: "a true value" })',
    'P.view(String, "1")',
    "P.schema(schema)",
    "P.using(Object.is, 1)",
    "P.lazy(() => 1)",
    "Boolean",
  ].map(numeric),
  ...[
    "P.string",
    "/a/",
    "P.regex(/(a)/, [_])",
    'P.startsWith("a")',
    'P.endsWith("b")',
    'P.includes("a")',
    "P.length(2)",
  ].map(textual),
  ...["[1]", "P.array()", "P.array(1)", "P.some(1)", "P.length(1)", "P.deep(1)"]
    .map(listed),
  ...[
    "{ a: 1 }",
    "P.object",
    "P.exact({ a: 1 })",
    "P.withRest({}, { a: 1 })",
    'P.record("a", 1)',
  ].map(keyed),
  ...["P.map(1, 1)", "P.entry(1, 1)", "P.instanceOf(Map)"].map(mapped),
  ["P.set(1)", "Set<number>", "new Set([1])"],
  ["P.boolean", "boolean | 0", "true"],
  ["P.bigint", "bigint | 0", "1n"],
  ["P.symbol", "symbol | 0", "Symbol()"],
  ["P.nullish", "null | 0", "null"],
];

/** In each part of a position, `@` stands for that part of a constructor's case. */
const POSITIONS: readonly Case[] = [
  ...[
    "@",
    "@, P.not(_)",
    "P.not(_), @",
    '$("y", @)',
    "P.and(@, _)",
    "P.or(@, P.not(_))",
    "P.not(P.not(@))",
    "P.optional(@)",
    "P.using(Object.is, @)",
    "P.deep(@)",
    "P.deep(_, { through: @ })",
    "P.view((x) => x, @)",
    "P.schema(schema, @)",
  ].map((pattern): Case => [pattern, "@", "@"]),
  ...[
    "[@]",
    "[P.many(@)]",
    "[P.maybe(@)]",
    "[P.optional(@)]",
    "[P.rest([@])]",
    "[P.maybe(_), @]",
    "[P.optional(_), @]",
    "P.array(@)",
    "P.some(@)",
  ].map((pattern): Case => [pattern, "(@)[]", "[@]"]),
  ["[@, 0]", "[@, 0]", "[@, 0]"],
  ['[$("y"), @]', "[0, @]", "[0, @]"],
  ["[P.rest(@)]", "unknown", "[]"],
  ...[
    "{ k: @ }",
    "{ k: P.or(@) }",
    "P.exact({ k: @ })",
    "P.withRest({}, { k: @ })",
    "P.record(_, @)",
  ].map((pattern): Case => [pattern, "{ k: @ }", "{ k: @ }"]),
  [
    '{ t: P.not("b"), k: @ }',
    '{ t: "a"; k: @ } | { t: "b" }',
    '{ t: "a", k: @ }',
  ],
  ["P.instanceOf(Object, @)", "unknown", "@"],
  ["P.set(@)", "Set<@>", "new Set([@])"],
  ["P.map(@, _)", "Map<@, 0>", "new Map([[@, 0]])"],
  ["P.map(_, @)", "Map<0, @>", "new Map([[0, @]])"],
  ["P.entry(0, @)", "Map<0, @>", "new Map([[0, @]])"],
];

/** What the engine makes of a case. */
function verdictOn([pattern, , value]: Case): "matches" | "fails" | "throws" {
  const run = new Function(
    "$",
    "_",
    "matcher",
    "P",
    `${PRELUDE} return matcher().with(${pattern}, () => true).orUndefined()(${value});`,
  );
  try {
    return run($, _, matcher, P) ? "matches" : "fails";
  } catch (error) {
    if (error instanceof TypeError) return "throws";
    throw error;
  }
}

/** The lines of a program that compiles only if the types agree with the engine. */
export function positionLines(): string[] {
  const untried = Object.keys(P).filter((name) =>
    !CONSTRUCTORS.some(([pattern]) => pattern.split("(")[0] === `P.${name}`)
  );
  if (untried.length > 0) {
    throw new Error(
      `Cannot try every constructor: add a case for P.${untried[0]}`,
    );
  }
  const lines = POSITIONS.flatMap((position) =>
    CONSTRUCTORS.flatMap((inner) => {
      const whole = position.map((part, i) =>
        part.replaceAll("@", () => inner[i]!)
      );
      const verdict = verdictOn(whole as unknown as Case);
      const line = `matcher<${whole[1]}>().with(${whole[0]}, () => 0);`;
      if (verdict === "throws") return ["// @ts-expect-error: it throws", line];
      return verdict === "matches" ? [line] : [];
    })
  );
  return [PRELUDE, ...lines];
}
