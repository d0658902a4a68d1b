// The rows of docs/coming_from.md that are about types. coming_from_test.ts runs them.
import assert from "node:assert/strict";
import * as theirs from "ts-pattern";
import {
  _,
  match,
  type MatchChain,
  matches,
  P,
  type P as Pattern,
  type PatternFor,
} from "../../../match/mod.ts";
import { checkOnly, ok, same, type Shape, some, typeOf } from "./_expect.ts";

const their = {
  kind: "square",
  side: theirs.P.number,
} satisfies theirs.P.Pattern<Shape>;
const our = { kind: "square", side: P.number } satisfies PatternFor<Shape>;
const square = some<Shape>({ kind: "square", side: 1 });
const letter = some<"a" | "b">("b");

/** A test for each row, by the start of the row. */
export const TYPE_ROWS = {
  "P.infer"() {
    same<P.infer<typeof our>, theirs.P.infer<typeof their>>(true);
  },
  "P.Pattern"() {
    assert.equal(matches(our)(square), theirs.isMatching(their)(square));
    // @ts-expect-error: no such kind
    ({ kind: "oval" }) satisfies theirs.P.Pattern<Shape>;
    // @ts-expect-error: no such kind
    ({ kind: "oval" }) satisfies PatternFor<Shape>;
  },
  "P.narrow"() {
    same<
      Extract<Shape, P.infer<typeof our>>,
      theirs.P.narrow<Shape, typeof their>
    >(true);
  },
  "Pattern`"() {
    assert.equal(theirs.Pattern, theirs.P);
    same<Pattern.infer<typeof our>, theirs.Pattern.infer<typeof their>>(true);
  },
  "ts-pattern/types"() {
    const chain: MatchChain<Shape> = match(square);
    assert(chain.with(our, ok).orThrow());
  },
  "A literal that"() {
    assert(theirs.match(letter).with(theirs.P.not("c"), ok).run());
    // @ts-expect-error: no such letter
    checkOnly(() => match(letter).with(P.not("c"), ok));
  },
  "A type guard"() {
    const isA = (x: string): x is "a" => x === "a";
    const their = theirs.match(letter).with(theirs.P._, isA, ok);
    their.otherwise((left) => typeOf(left).is<"b">(true));
    const our = match(letter).with(_, isA, ok);
    our.otherwise((left) => typeOf(left).is<"a" | "b">(true));
    assert(our.with("b", ok).exhaustive());
    match(letter).with(P.and(_, P.when(isA)), ok)
      .otherwise((left) => typeOf(left).is<"b">(true));
  },
};
