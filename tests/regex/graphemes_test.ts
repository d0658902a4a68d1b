import * as fc from "fast-check";
import { deepEqual, equal, throws } from "node:assert/strict";
import { graphemes } from "../../regex/mod.ts";
import { seeded } from "./_inputs.ts";

const segmenter = new Intl.Segmenter();

function segments(text: string) {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

Deno.test("accents, flags, joined emoji and CRLF each stay whole", () => {
  const whole = [
    ..."a\u0301 e\u0300 c\u0327 テ ス ト ト\u3099 🇳🇿 🇯🇵 👩‍👩‍👧 👍🏽 1️⃣".split(" "),
    "\r\n",
    "\n",
    "\r",
  ];
  deepEqual(graphemes(whole.join("")), whole);
  deepEqual(graphemes("é\r\r\n\n\r\n\r"), [
    "é",
    "\r",
    "\r\n",
    "\n",
    "\r\n",
    "\r",
  ]);
  deepEqual(graphemes(""), []);
});

Deno.test("graphemes equals Intl.Segmenter on the whole text", () => {
  // One or two characters of each class that the rules of segmentation name.
  const char = fc.constantFrom(
    ..."ab \r\n\0©é\u0301\u200d\ufe0f\u0600\u0903क\u094d\u1100\u1161\u11a8가각",
    ..."я漢か\u3099🇳🇿👩🏽\u{e0067}",
    "\ude00",
    "\ud83d",
  );
  const run = fc.tuple(char, fc.constantFrom(1, 1, 1, 1, 2, 3, 127, 254, 600))
    .map(([char, count]) => char.repeat(count));
  return fc.assert(
    fc.property(fc.array(run, { maxLength: 12 }), (runs) => {
      const text = runs.join("");
      deepEqual(graphemes(text), segments(text));
    }),
    seeded(400),
  );
});

Deno.test("a cluster stays whole wherever a slice ends", () => {
  for (const cluster of ["👍🏽", "🇳🇿", "👩‍👩‍👧", "\r\n", "क्षि"]) {
    for (let before = 240; before < 260; before++) {
      const text = "ก".repeat(before) + cluster.repeat(3);
      deepEqual(graphemes(text), segments(text));
    }
  }
});

Deno.test("no character that joins a neighbour takes the fast path", () => {
  for (let code = 0; code < 0x10000; code++) {
    const char = String.fromCharCode(code);
    const text = `a${char}${char}a`;
    equal(graphemes(text).length, segments(text).length, code.toString(16));
  }
});

Deno.test("graphemes takes long texts, and one huge cluster", () => {
  const mixed = ["a", "e\u0301", "🇳🇿", "漢", "ก"];
  const long = Array.from({ length: 200_000 }, (_, i) => mixed[i % 5]);
  deepEqual(graphemes(long.join("")), long);
  const huge = "a" + "\u0301".repeat(100_000);
  deepEqual(graphemes(`${huge}กb`), [huge, "ก", "b"]);
});

Deno.test("graphemes refuses what is no string", () => {
  throws(() => graphemes(["a"] as never), /must be a string, received Array/);
});
