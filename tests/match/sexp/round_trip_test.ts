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

const RUNS = { seed: 5, numRuns: 1000 };

const syntax = fc.constantFrom(
  ..."()[]{}\"|\\#;'`,@.:!+-/019aeftux \t\r\n\0\ufeff\ud800😀",
  ...["#;", "#|", "|#", "#\\", "#u8(", " . ", "inf.0", "#e", "#x"],
);
const codePoint = fc.integer({ min: 0, max: 0x10ffff })
  .map((code) => String.fromCodePoint(code));
const text = fc.array(fc.oneof(syntax, syntax, codePoint), { maxLength: 5 })
  .map((parts) => parts.join(""));
const atom = fc.oneof(
  text,
  text.map((name) => Symbol.for(name)),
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

Deno.test("every value reads back as it was written", () => {
  fc.assert(
    fc.property(datum(3), (value) => {
      deepStrictEqual(readSexp(writeSexp(value)), value);
    }),
    RUNS,
  );
});

Deno.test("a damaged text either reads or throws SexpSyntaxError", () => {
  const damage = fc.tuple(fc.nat(), fc.nat(3), text);
  fc.assert(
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
        return;
      }
      deepStrictEqual(readSexp(writeSexp(data)), data);
    }),
    RUNS,
  );
});

Deno.test("a decimal reads as the number nearest to it", () => {
  const decimal = fc.stringMatching(/^-?\d{1,12}\.\d{0,12}(e-?\d{1,2})?$/);
  fc.assert(
    fc.property(decimal, (token) => {
      deepStrictEqual(readSexp(token), Number(token));
      deepStrictEqual(readSexp(`#d${token}`), Number(token));
    }),
    RUNS,
  );
});
