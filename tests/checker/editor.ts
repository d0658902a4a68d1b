// What an editor shows, asked of the language service: completions and errors.
import ts from "typescript";
import { ROOT, serviceOf } from "./checker.ts";

const PRELUDE = `
import { $, _, define, destructure, explain, isMatch, match, matcher, matches, NEXT, overload, P, type PatternFor, whereNot } from "@tenon/tenon";
import { P as Old } from "ts-pattern";
declare const isAllowed: (move: Move) => Promise<boolean>;
type Suit = "hearts" | "spades";
type Card = { suit: Suit; rank: number };
type Move =
  | { kind: "play"; card: Card }
  | { kind: "draw"; cards: Card[] }
  | { kind: "swap"; pair: [Suit, Card] };
type Command = ["go", Suit] | ["stop"] | ["say", ...string[]];
declare const move: Move, card: Card, command: Command;
`;

const KINDS = ["draw", "play", "swap"];
const SUITS = ["hearts", "spades"];
const COMMANDS = ["go", "say", "stop"];
const CARD = ["rank", "suit"];

/** Code with `|` at the cursor, and all that must be offered there. */
const PROBES: readonly [code: string, offers: string[]][] = [
  [`match(move).with({ | }, () => 0)`, ["card", "cards", "kind", "pair"]],
  [`match(move).with({ kind: "|" }, () => 0)`, KINDS],
  [`match(move).with({ kind: "|" })`, KINDS],
  [`match(move).with({ kind: "play", | }, () => 0)`, ["card"]],
  [`match(move).with({ kind: "play", ca| })`, ["card"]],
  [`match(move.kind).with("draw", () => 0).with("|")`, ["play", "swap"]],
  [`matcher<Move>().with({ card: { | } }, () => 0)`, CARD],
  [`matcher<Move>().with({ card: { suit: "|" } }, () => 0, () => 0)`, SUITS],
  [`matcher<Move>().with({ pair: ["|", _] }, () => 0)`, SUITS],
  [`matcher<Move>().with({ pair: [_, { | }] }, () => 0)`, CARD],
  [`matcher<Move>().with({ card: $("c", { | }) }, () => 0)`, CARD],
  [`matcher<Move>().with($("m", { kind: "|" }), () => 0)`, KINDS],
  [`matcher<Move>().with({ cards: [P.many({ | })] }, () => 0)`, CARD],
  [`matcher<Move>().with({ cards: P.some({ suit: "|" }) }, () => 0)`, SUITS],
  [`matcher<Move>().with({ kind: P.or("draw", "|") }, () => 0)`, KINDS],
  [`matcher<Move>().with({ kind: P.not("|") }, () => 0)`, KINDS],
  [`match(move.kind).with("play", "|", () => 0)`, KINDS],
  [`match(move).with({ kind: "draw" }, { card: { | } }, () => 0)`, CARD],
  [`matcher<Move>().with({ cards: P.array({ | }) }, () => 0)`, CARD],
  [`[move].filter(matches({ kind: "|" }))`, KINDS],
  [`({ card: { | } }) satisfies PatternFor<Move>`, CARD],
  [`({ kind: "|" }) satisfies PatternFor<Move>`, KINDS],
  [`define<Card, number>().add({ | }, () => 0)`, CARD],
  [`isMatch(move, { kind: "|" })`, KINDS],
  [`destructure(move, { card: { | } })`, CARD],
  // In an array that is the whole pattern.
  [`match([move, card]).with([{ kind: "|" }, _], () => 0)`, KINDS],
  [`match([move, card]).with([{ kind: "pl|" }, _])`, KINDS],
  [`match([move, card]).with([{ kind: "play", | }, _], () => 0)`, ["card"]],
  [`match([move, card]).with([_, { | }], () => 0)`, CARD],
  [`match([move, card]).with([_, { ra| }], () => 0)`, CARD],
  [`match([move, card]).with([_, { suit: "|" }], () => true, () => 0)`, SUITS],
  [`match([move, card]).with([_, _], [{ kind: "|" }, _], () => 0)`, KINDS],
  [`match(command).with(["|"], () => 0)`, COMMANDS],
  [`match(command).with(["go", "|"], () => 0)`, SUITS],
  [`match(command).with(["stop"], () => 0).with(["|"])`, ["go", "say"]],
  [`match(command).with(["stop"], ["stop"], ["|"], () => 0)`, COMMANDS],
  [`match(command).with(P.or(["stop"], ["|"]), () => 0)`, COMMANDS],
  [`match(command).with($("c", ["|"]), () => 0)`, COMMANDS],
  [`matcher<Card[]>().with([P.many(_), { | }], () => 0)`, CARD],
  [`matcher<[[Suit, Card], 1]>().with([["|", _], _], () => 0)`, SUITS],
  [`overload<[Suit, Card]>().with(["|", _], () => 0)`, SUITS],
  [`overload<[Suit, Card?]>().with([_, { | }], () => 0)`, CARD],
  [`define<Command, number>().add(["|"], () => 0)`, COMMANDS],
  [`isMatch(command, ["|"])`, COMMANDS],
  [`isMatch([move, card] as const, [_, { | }])`, CARD],
  [`destructure(command, ["|"])`, COMMANDS],
  [`explain(command, ["|"])`, COMMANDS],
  [`[command].filter(matches(["|"]))`, COMMANDS],
  // On a generic input.
  [`<M extends Move>(m: M) => match(m).with({ kind: "|" }, () => 0)`, KINDS],
  [`<M extends Move>(m: M) => match([m]).with([{ kind: "|" }])`, KINDS],
  [`<C extends Command>(c: C) => match(c).with(["|"], () => 0)`, COMMANDS],
];

/** Code with `|` where its one error must start, and words that it must hold. */
const MISTAKES: readonly [code: string, words: string][] = [
  [
    `match(move.kind).with("play", () => 0).|exhaustive()`,
    `'MissingCases<"draw" | "swap">'`,
  ],
  [
    `matcher<Card>().with({ suit: "hearts" }, () => 0).|exhaustive()`,
    `'MissingCases<{ suit: "spades"; rank: number; }>'`,
  ],
  [
    `matcher<[Suit, boolean]>().with([_, true], () => 0).|exhaustive()`,
    `'MissingCases<[Suit, false]>'`,
  ],
  // A misspelt key, and a misspelt literal, are underlined where they stand.
  [
    `match({ move }).with({ move: { card: { suit: "hearts", |rnak: 1 } } }, () => 0)`,
    `'CannotMatch<UnknownKey<"rnak", keyof Card>>'`,
  ],
  [
    `match(move).with({ pair: [_, { |rnak: $("r") }] }, () => 0)`,
    `'CannotMatch<UnknownKey<"rnak", keyof Card>>'`,
  ],
  [
    `match(move).with({ card: { |suit: "harts" } }, () => true, () => 0)`,
    `'CannotMatch<NeverMatches<"harts", Suit>>'`,
  ],
  [
    `match(move.kind).with("play", |"darw", () => 0)`,
    `'CannotMatch<NeverMatches<"darw", "play" | "draw" | "swap">>'`,
  ],
  [
    `matcher<Card>().with({ |rank: P.string }, () => 0)`,
    `'CannotMatch<NeverMatches<string, number>>'`,
  ],
  // A test without `P.when`.
  [
    `matcher<Card>().with({ |rank: Number.isInteger }, () => 0)`,
    `'Malformed<"a function is no pattern: use P.when or P.instanceOf">'`,
  ],
  [
    `matcher<Card[]>().with(|P.many(_), () => 0)`,
    `'Malformed<"P.many must stand directly in an array">'`,
  ],
  [
    `matcher<Card>().with({ |suit: $(), rank: $("rank") }, () => 0)`,
    `'Malformed<"$() cannot stand beside a named variable">'`,
  ],
  // The first line names the cause, even for a function that is declared elsewhere.
  [
    `match(move).with(_, |isAllowed, () => 0)`,
    `parameter of type 'RefusedPredicate<"a promise is no answer`,
  ],
  [
    `const |name: string = match(card).with(_, () => "any")`,
    `Type 'ChainWithoutEnding<`,
  ],
  [
    `match(card.rank).with(1, |"one")`,
    `Argument of type 'string' is not assignable to parameter of type 'HandlerFunction<`,
  ],
  [
    `match(move).with(|P.when((m: unknown): m is string => !m), () => 0)`,
    `Argument of type 'TypeGuardThatNeverPasses<`,
  ],
  [
    `<M extends Move>(m: M) => match(m).with({ kind: P.not("play") }, () => 0).|exhaustive()`,
    `'MissingCases<M & { kind: "play"; card: Card; }>'`,
  ],
  // Reading the value where the bindings are.
  [
    `matcher<Card>().with({ rank: $("rank") }, (card) => card.|suit)`,
    `Property 'suit' does not exist on type '{ rank: number; }'`,
  ],
  // An import that does not resolve is the only error.
  [
    `import { user, type Role } from |"./lost.ts";
    match(user.role).with("A", (role) => role).with("B", "C", () => 0)
      .with({ id: $("id") }, ({ id }) => id, ({ id }) => id).exhaustive();
    match({ role: user.role, move }).with({ role: "A" }, ({ move }) => move).exhaustive();
    match([user.role, 1]).with(["A", _], () => 0).exhaustive();
    matcher<{ role: Role }>().with({ role: "A" }, ({ role }) => role).exhaustive();
    match(move).with({ kind: user.kind }, () => 0).with(user.p, user.q, () => 0);
    isMatch(move, { kind: user.kind });
    isMatch(user, { role: "A" })`,
    `Cannot find module './lost.ts'`,
  ],
];

const PROMISE = "a promise is no answer";

/** Code with `|` where its one error must start, and the cause that opens the error. */
const CAUSES: readonly [code: string, cause: string][] = [
  [
    `match(move).with({ |kind: P.or("play", "darw") }, () => 0)`,
    "the input never holds darw here",
  ],
  [
    `match(move).with({ |card: P.not({ rnak: 1 }) }, () => 0)`,
    "the input has no key rnak",
  ],
  [
    `matcher<Card>().with({ |rank: P.when((n: string) => n) }, () => 0)`,
    "the callback does not take the value at this place",
  ],
  [
    `matcher<Card>().with({ |rank: P.many(_) }, () => 0)`,
    "P.many must stand directly in an array",
  ],
  [
    `match(move).with({ |kind: Old.union("play", "draw") }, () => 0)`,
    "a pattern of ts-pattern never matches here",
  ],
  [
    `isMatch(move, { |kind: Old.union("play", "draw") })`,
    "a pattern of ts-pattern never matches here",
  ],
  [
    `isMatch(move, { |kind: P.or("play", "darw") })`,
    "the input never holds darw here",
  ],
  [
    `isMatch(new Error(), { |code: P.string })`,
    "the input has no key code: if it may have, check with the in operator first",
  ],
  [`match(move).with(_, (m) => |isAllowed(m), () => 0)`, PROMISE],
  [`match(move).with(_, whereNot((m) => |isAllowed(m)), () => 0)`, PROMISE],
  [`match(move).with(P.when(async (m) => |m.kind), () => 0)`, PROMISE],
  [`P.using(async (a, b) => |a === b, 1)`, PROMISE],
  [
    `match(move).with(_, async () => |NEXT)`,
    "an async handler cannot return NEXT",
  ],
];

/** The most letters that the text of one error may have. */
const LONGEST = 400;

/** Opens each piece of code as a file, and asks what is wrong at its `|`. */
function probe<Expected>(
  probes: readonly [code: string, expected: Expected][],
  ask: (
    service: ts.LanguageService,
    path: string,
    cursor: number,
    expected: Expected,
  ) => string | undefined,
): string[] {
  const pathOf = (index: number) => `${ROOT}probe_${index}.ts`;
  const service = serviceOf(Object.fromEntries(
    probes.map(([code], i) => [pathOf(i), PRELUDE + code.replace("|", "")]),
  ));
  return probes.flatMap(([code, expected], i) => {
    const cursor = PRELUDE.length + code.indexOf("|");
    const fault = ask(service, pathOf(i), cursor, expected);
    return fault === undefined ? [] : [`${code}: ${fault}`];
  });
}

/** A line for each place where an editor offers the wrong things. */
export function wrongCompletions(): string[] {
  return probe(PROBES, (service, path, cursor, expected) => {
    const offered =
      (service.getCompletionsAtPosition(path, cursor, {})?.entries ?? [])
        .filter(({ name, kind }) =>
          name && kind !== ts.ScriptElementKind.warning
        )
        .map(({ name }) => name).sort();
    if (`${offered}` !== `${expected}`) {
      return `offers [${offered}], not [${expected}]`;
    }
  });
}

/** The text of the one error, which must start at the cursor. */
function errorAt(
  service: ts.LanguageService,
  path: string,
  cursor: number,
): { said: string; isInPlace: boolean } {
  const errors = service.getSemanticDiagnostics(path);
  return {
    said: errors.map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, " ")
    ).join(" "),
    isInPlace: errors.length === 1 && errors[0]!.start === cursor,
  };
}

/** A line for each mistake whose error is misplaced, or lacks the right words. */
export function wrongMessages(): string[] {
  return [
    ...probe(MISTAKES, (service, path, cursor, words) => {
      const { said, isInPlace } = errorAt(service, path, cursor);
      if (!isInPlace) return `expected one error at the mark: ${said}`;
      if (said.length > LONGEST) return `too long: ${said}`;
      if (!said.includes(words)) return `expected ${words} in: ${said}`;
    }),
    ...probe(CAUSES, (service, path, cursor, cause) => {
      const { said, isInPlace } = errorAt(service, path, cursor);
      if (!isInPlace) return `expected one error at the mark: ${said}`;
      if (!said.startsWith(`Property '"${cause}`)) {
        return `expected ${cause} first in: ${said}`;
      }
    }),
  ];
}
