import { deepStrictEqual, ok } from "node:assert/strict";
import * as fc from "fast-check";
import {
  Char,
  Dotted,
  readSexp,
  readSexps,
  SexpSyntaxError,
  Vector,
  writeSexp,
} from "../../../match/sexp/mod.ts";

const RUNS = { seed: 5, numRuns: Number(Deno.args[1] ?? 1000) };

const syntax = fc.constantFrom(
  ..."()[]{}\"|\\#;'`,@.:!+-/019aeftux \t\r\n\0\ufeff\ud800😀",
  ...["#;", "#|", "|#", "#\\", "#u8(", " . ", "inf.0", "#e", "#x"],
  ...["#+", "#.", "#1", "#*", "nil", "A", "É", "ß", "quote", "tenon.", "1/2"],
  ...["#~", "#$", "(.", "#!/"],
);
const DIALECTS = ["scheme", "guile", "common-lisp", "kicad"] as const;
const dialect = fc.constantFrom(...DIALECTS);
const codePoint = fc.integer({ min: 0, max: 0x10ffff })
  .map((code) => String.fromCodePoint(code));
const text = fc.array(fc.oneof(syntax, syntax, codePoint), { maxLength: 5 })
  .map((parts) => parts.join(""));
const atom = fc.oneof(
  text,
  text.map((name) => Symbol.for(name.replace(/^tenon\./, "$&text."))),
  fc.oneof(syntax, codePoint).map((part) => new Char([...part][0]!)),
  fc.integer(),
  fc.double(),
  fc.bigInt().filter((n) => n > 2 ** 53 || n < -(2 ** 53)),
  fc.constantFrom(true, false, null),
  fc.uint8Array({ maxLength: 3 }),
);

function datum(depth: number): fc.Arbitrary<unknown> {
  if (depth === 0) return atom;
  const part = datum(depth - 1);
  const items = fc.array(part, { maxLength: 4 });
  const vector = items.map((items) => new Vector(items));
  const dotted = fc.tuple(part, items, fc.oneof(atom, vector))
    .map(([first, others, tail]) => new Dotted([first, ...others], tail));
  return fc.oneof(atom, items, vector, dotted);
}

Deno.test("every value reads back as it was written", async () => {
  await fc.assert(
    fc.property(datum(3), (value) => {
      deepStrictEqual(readSexp(writeSexp(value)), value);
    }),
    RUNS,
  );
});

Deno.test("in any dialect and width, a value reads back or is refused", async () => {
  const written = new Set();
  await fc.assert(
    fc.property(
      datum(2),
      dialect,
      fc.integer({ min: 1, max: 60 }),
      (value, dialect, width) => {
        let text;
        try {
          text = writeSexp(value, { dialect, width });
        } catch (error) {
          ok(dialect !== "scheme" && /has no spelling/.test(`${error}`));
          return;
        }
        deepStrictEqual(readSexp(text, { dialect }), value);
        written.add(dialect);
      },
    ),
    { ...RUNS, numRuns: 5 * RUNS.numRuns },
  );
  deepStrictEqual(written, new Set(DIALECTS), "a dialect refused every value");
});

Deno.test("a value with prefixes reads back when it is abbreviated", async () => {
  const head = fc.constantFrom(..."'`,", ",@", "#'", "#,", "#~", "#$", "#+@")
    .map((prefix) => (readSexp(`${prefix}a`) as symbol[])[0]);
  const form = (part: fc.Arbitrary<unknown>) =>
    fc.oneof(
      fc.tuple(head, part),
      fc.array(fc.oneof(head, part), { maxLength: 3 }),
    );
  await fc.assert(
    fc.property(form(form(datum(1))), fc.nat(30), (value, width) => {
      const text = writeSexp(value, { abbreviate: true, width: width + 1 });
      deepStrictEqual(readSexp(text), value);
    }),
    RUNS,
  );
});

Deno.test("whatever text a dialect reads, it also writes", async () => {
  const texts = fc.array(syntax, { maxLength: 8 }).map((parts) =>
    parts.join("")
  );
  const read = new Set();
  await fc.assert(
    fc.property(texts, dialect, (text, dialect) => {
      let data;
      try {
        data = readSexps(text, { dialect });
      } catch (error) {
        return ok(error instanceof SexpSyntaxError);
      }
      if (/\p{Cs}/u.test(text)) return;
      if (data.length > 0) read.add(dialect);
      for (const abbreviate of [false, true]) {
        const written: string = writeSexp(data, { dialect, abbreviate });
        deepStrictEqual(readSexp(written, { dialect }), data);
      }
    }),
    { ...RUNS, numRuns: 10 * RUNS.numRuns },
  );
  deepStrictEqual(read, new Set(DIALECTS), "a dialect refused every text");
});

Deno.test("a number is written as JavaScript spells it, where Scheme can", async () => {
  await fc.assert(
    fc.property(fc.integer(), fc.nat(7), (digits, places) => {
      const value = digits / 10 ** places;
      deepStrictEqual(writeSexp(value), String(value));
    }),
    RUNS,
  );
});

Deno.test("a damaged text either reads or throws SexpSyntaxError", async () => {
  const damage = fc.tuple(fc.nat(), fc.nat(3), text);
  const outcomes = new Set();
  await fc.assert(
    fc.property(datum(3), damage, (value, [place, cut, insert]) => {
      const whole = writeSexp(value);
      const at = place % whole.length;
      const damaged = whole.slice(0, at) + insert + whole.slice(at + cut);
      let data;
      try {
        data = readSexps(damaged);
      } catch (error) {
        ok(error instanceof SexpSyntaxError);
        ok(error.offset >= 0 && error.offset < damaged.length);
        outcomes.add("refused");
        return;
      }
      deepStrictEqual(readSexp(writeSexp(data)), data);
      outcomes.add("read");
    }),
    RUNS,
  );
  deepStrictEqual(outcomes, new Set(["read", "refused"]));
});

Deno.test("a decimal reads as the number nearest to it", async () => {
  const decimal = fc.stringMatching(/^-?\d{1,12}\.\d{0,12}(e-?\d{1,2})?$/);
  await fc.assert(
    fc.property(decimal, (token) => {
      deepStrictEqual(Number(readSexp(token)), Number(token));
      deepStrictEqual(Number(readSexp(`#d${token}`)), Number(token));
    }),
    RUNS,
  );
});
