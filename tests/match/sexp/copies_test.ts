// deno-lint-ignore-file tenon/no-rebuilt-matcher -- a test may build a function for one call.
import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import * as T from "../../../mod.ts";
// A query makes a module of its own, with classes of its own.
import { Char } from "../../../match/sexp/char.ts?copy";
import { Dotted } from "../../../match/sexp/dotted.ts?copy";
import { Vector } from "../../../match/sexp/vector.ts?copy";
import { testEngines } from "./_engines.ts";

const TEXT = "(#\\a #(1) . 2)";
const foreign = () => new Dotted([new Char("a"), new Vector([1])], 2);

Deno.test("data of another copy are written, and are instances", () => {
  ok(Dotted !== T.Dotted);
  strictEqual(T.writeSexp(foreign()), TEXT);
  strictEqual(T.readSexpDocument(` ${TEXT}`).write([foreign()]), ` ${TEXT}`);
  strictEqual(
    T.writeSexp(new T.Dotted<unknown>([0], foreign())),
    "(0 #\\a #(1) . 2)",
  );
  ok(foreign() instanceof T.Dotted && !(foreign() instanceof T.Vector));
});

Deno.test("data of another copy are compared", () => {
  ok(
    T.equal(foreign(), T.readSexp(TEXT)) &&
      T.equal(T.readSexp(TEXT), foreign()),
  );
  ok(!T.equal(foreign(), T.readSexp(TEXT.replace("1", "0"))));
});

testEngines("data of another copy are matched", (run) => {
  const pattern = T.schemePattern("((? char?) #(x) . y)");
  deepStrictEqual(run(pattern, foreign()), { x: 1, y: 2 });
});

Deno.test("a subclass has only its own instances", () => {
  class Row extends T.Vector {}
  ok(new Row([]) instanceof T.Vector && new Row([]) instanceof Row);
  ok(
    !(new T.Vector([]) instanceof Row) && !({ items: [] } instanceof T.Vector),
  );
});

Deno.test("no text reads as one of the library's markers", () => {
  const dialects = ["scheme", "common-lisp", "kicad"] as const;
  for (const name of ["NEXT", "PRE", "noImage", "node", "text.NEXT", "x"]) {
    const marker = Symbol.for(`tenon.${name}`);
    const texts = [`tenon.${name}`, `|tenon.${name}|`, `#{tenon.${name}}#`];
    for (const text of texts) {
      const symbol = T.readSexp(text);
      ok(typeof symbol === "symbol" && symbol !== marker);
      strictEqual(T.writeSexp(symbol), texts[0]);
      for (const dialect of dialects) {
        const written: string = T.writeSexp(symbol, { dialect });
        strictEqual(T.readSexp(written, { dialect }), symbol);
      }
    }
  }
  for (const marker of [T.NEXT, T.PRE, T.POST]) {
    throws(() => T.writeSexp(marker), /TypeError.*keeps for its markers/);
  }
});

testEngines("such text is an ordinary symbol to a pattern", (run) => {
  const form = T.readSexp("(tenon.noImage tenon.NEXT)");
  const second = T.matcher<unknown>()
    .with(T.schemePattern("(and (= car 'tenon.noImage) (_ x))"), ({ x }) => x)
    .orThrow();
  strictEqual(T.writeSexp(second(form)), "tenon.NEXT");
  deepStrictEqual(run(T.schemePattern("tenon.unnamed"), 1), {
    "tenon.unnamed": 1,
  });
});
