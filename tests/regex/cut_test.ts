import * as fc from "fast-check";
import { deepEqual, equal, throws } from "node:assert/strict";
import { cut } from "../../regex/mod.ts";
import * as any from "./_inputs.ts";
import { errorOffset, modelSplit } from "./_model.ts";

Deno.test("cut gives the text before and after a separator", () => {
  deepEqual(cut("k=v=w", "="), ["k", "v=w"]);
  deepEqual(cut("k=v=w", "=", { from: "end" }), ["k=v", "w"]);
  deepEqual(cut("k : v", /\s*(:)\s*/), ["k", "v"]);
  deepEqual(cut("=", "="), ["", ""]);
  deepEqual(cut("😀b", ""), ["😀", "b"]);
  deepEqual(cut("a,,,b", ",,", { from: "end" }), ["a", ",b"]);
});

Deno.test("cut gives undefined if there is no separator", () => {
  for (const from of ["start", "end"] as const) {
    equal(cut("key", "=", { from }), undefined);
    equal(cut("", "", { from }), undefined);
    equal(cut('"k=v"', "=", { from, quotes: '"' }), undefined);
  }
});

Deno.test("cut gives a pair that a Map takes", () => {
  const lines = ["a=1", "b"];
  const map: Map<string, string> = new Map(
    lines.map((line) => cut(line, "=") ?? [line, ""]),
  );
  deepEqual([...map], [["a", "1"], ["b", ""]]);
});

Deno.test("cut reports an open quote that its search meets", () => {
  const quotes = "'";
  deepEqual(cut("x # don't", "#", { quotes }), ["x ", " don't"]);
  throws(() => cut("don't # x", "#", { quotes }), { offset: 3 });
  throws(() => cut("x # don't", "#", { quotes, from: "end" }), SyntaxError);
});

Deno.test("cut agrees with a plain scanner", () => {
  const text = fc.oneof(any.quotedText, any.longText);
  const options = fc.option(
    fc.tuple(fc.constantFrom("start", "end", undefined), any.quoting)
      .map(([from, quoting]) => ({ from, ...quoting })),
    { nil: undefined },
  );
  return fc.assert(
    fc.property(text, any.separator, options, (t, s, o) => {
      const pieces = modelSplit(t, s, { ...o, limit: 2 });
      const errorAt = errorOffset(t, s, o ?? {});
      if (
        errorAt !== undefined && (o?.from === "end" || pieces.length < 2)
      ) {
        throws(() => cut(t, s, o), { name: "SyntaxError", offset: errorAt });
      } else deepEqual(cut(t, s, o), pieces.length === 2 ? pieces : undefined);
    }),
    any.seeded(5000),
  );
});

Deno.test("cut names a wrong argument", () => {
  throws(() => cut(1 as never, "="), /^TypeError: Cannot cut text: text must/);
  throws(() => cut("", 1 as never), /^TypeError: Cannot cut text: separator/);
  throws(() => cut("", "=", [] as never), /^TypeError.*must be an object/);
  throws(() => cut("", "=", { limit: 2 } as never), /^TypeError.*"limit"/);
  throws(
    () => cut("", "=", { from: "last" as never }),
    /^RangeError: Cannot cut text: from must be one of "start", "end", received "last"$/,
  );
});
