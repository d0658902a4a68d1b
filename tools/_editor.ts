// What an editor shows, asked of the language service: completions and errors.
import ts from "typescript";
import { ROOT, serviceOf } from "./_checker.ts";

const PRELUDE = `
import { $, _, define, destructure, isMatch, match, matcher, P } from "@tenon/tenon";
type Suit = "hearts" | "spades";
type Card = { suit: Suit; rank: number };
type Move =
  | { kind: "play"; card: Card }
  | { kind: "draw"; cards: Card[] }
  | { kind: "swap"; pair: [Suit, Card] };
declare const move: Move;
`;

const KINDS = ["draw", "play", "swap"];
const SUITS = ["hearts", "spades"];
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
  [`define<Card, number>().add({ | }, () => 0)`, CARD],
  [`isMatch(move, { kind: "|" })`, KINDS],
  [`destructure(move, { card: { | } })`, CARD],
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
  [
    `match(move).with(|{ card: { suit: "hearts", rnak: 1 } }, () => 0)`,
    `'CannotMatch<UnknownKey<"rnak", keyof Card>>'`,
  ],
  [
    `match(move).with(|{ card: { suit: "harts" } }, () => true, () => 0)`,
    `'CannotMatch<NeverMatches<"harts", Suit>>'`,
  ],
];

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

/** A line for each mistake whose error is misplaced, or lacks the right words. */
export function wrongMessages(): string[] {
  return probe(MISTAKES, (service, path, cursor, words) => {
    const errors = service.getSemanticDiagnostics(path);
    const said = errors.map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, " ")
    ).join(" ");
    if (errors.length !== 1 || errors[0]!.start !== cursor) {
      return `expected one error at the mark: ${said}`;
    }
    if (!said.includes(words)) return `expected ${words} in: ${said}`;
  });
}
