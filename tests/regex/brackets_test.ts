import { deepEqual, equal, throws } from "node:assert/strict";
import {
  cut,
  fields,
  shatter,
  split,
  splitIter,
  type SplitOptions,
  SplitStream,
  splitter,
} from "../../regex/mod.ts";
import {
  chunked,
  outcome,
  repeated,
  type Separator,
  taken,
  written,
} from "./_streams.ts";

const round = { brackets: "()" };
const code = { brackets: "()[]{}", quotes: `"'`, escape: "\\" };

function inChunks(size: number) {
  return (text: string, separator: Separator, options: SplitOptions = {}) => {
    const stream = written(chunked(text, [size]), separator, options);
    stream.end();
    return taken(stream);
  };
}

const ways: Record<string, typeof split> = {
  split,
  splitter: (text, separator, options) => splitter(separator, options)(text),
  splitIter: (...args) => [...splitIter(...args)],
  "a stream": (text, ...args) =>
    inChunks(text.length < 100 ? 1 : 100_000)(text, ...args),
};

for (const [name, way] of Object.entries(ways)) {
  Deno.test(`${name} does not cut inside brackets`, () => {
    deepEqual(way("Map<K, V>, [A, B]", ", ", { brackets: "<>[]" }), [
      "Map<K, V>",
      "[A, B]",
    ]);
    deepEqual(way("rgb(0, 0, 0), url(a,b), red", /,\s*/, round), [
      "rgb(0, 0, 0)",
      "url(a,b)",
      "red",
    ]);
    deepEqual(way("f(g(a,b),[c,{}]),d", ",", code), ["f(g(a,b),[c,{}])", "d"]);
    deepEqual(way("a(b)()c", "", round), ["a", "(b)", "()", "c"]);
    deepEqual(way("«a,🌜b🌛»,c", ",", { brackets: "«»🌜🌛" }), [
      "«a,🌜b🌛»",
      "c",
    ]);
    deepEqual(way("(a,b", ",", { brackets: "" }), ["(a", "b"]);
  });

  Deno.test(`${name} lets quotes and escapes hide brackets`, () => {
    deepEqual(way(`"(",f(')',a),b`, ",", code), [`"("`, "f(')',a)", "b"]);
    deepEqual(way("\\(,(\\),),\\]", ",", code), ["\\(", "(\\),)", "\\]"]);
  });

  Deno.test(`${name} takes no escaped space for a separator's padding`, () => {
    deepEqual(way("a\\  , b\\ ;c", /\s*[,;]\s*/, code), ["a\\ ", "b\\ ", "c"]);
  });

  Deno.test(`${name} takes no bracket as regex syntax`, () => {
    for (const [open, close] of ["[]", "][", "^$", "\\-", "|*", "{}"]) {
      const cell = `${open}a,b${close}`;
      const brackets = open! + close;
      deepEqual(way(`${cell},c`, /,+/, { brackets }), [cell, "c"]);
    }
  });

  Deno.test(`${name} reports a bracket that has no partner`, () => {
    const faults: [string, number, string][] = [
      ["a,(b,c", 2, "the bracket ( at offset 2 is never closed"],
      ["([()", 1, "the bracket [ at offset 1 is never closed"],
      ["a,b),c", 3, "the bracket ) at offset 3 closes nothing"],
      ["a,(b],c)", 4, "] at offset 4 does not close the bracket ( at offset 2"],
      ['(")', 1, 'the quote " at offset 1 is never closed'],
    ];
    for (const [text, offset, words] of faults) {
      for (const separator of [",", /,\s*/]) {
        throws(() => way(text, separator, code), {
          name: "SyntaxError",
          message: new RegExp(RegExp.escape(words)),
          offset,
        });
      }
    }
  });

  Deno.test(`${name} does not read the brackets in the rest that a limit leaves`, () => {
    deepEqual(way("a,:-)", ",", { ...round, limit: 2 }), ["a", ":-)"]);
  });

  Deno.test(`${name} takes brackets of any depth`, () => {
    const deep = "(,".repeat(200_000) + ")".repeat(200_000);
    deepEqual(way(`${deep},a`, ",", round), [deep, "a"]);
  });

  Deno.test(`${name} with trim "last" drops one empty field, at the end`, () => {
    const last = { trim: "last" } as const;
    deepEqual(way("a\n\n", "\n", last), ["a", ""]);
    deepEqual(way("\na\r\n\r\nb", /\r?\n/, last), ["", "a", "", "b"]);
    deepEqual(way("\n", "\n", last), [""]);
    deepEqual(way("", "\n", last), []);
    deepEqual(way("a\n\n", "\n", { ...last, keep: "suffix" }), ["a\n", "\n"]);
    deepEqual(way("a\nb\n\n", "\n", { ...last, limit: 2 }), ["a", "b\n"]);
    deepEqual(way("a\n\n", "\n", { ...last, limit: 2 }), ["a", ""]);
  });
}

Deno.test("a splitter takes linear time when a regex can run far into protected text", () => {
  // A search that is quadratic in any of these takes many minutes.
  const count = 400_000;
  const cases: [unit: string, Separator, pieces: number][] = [
    ["<>", /\W+/, 1],
    ["<#>", /#(?!!).*/, 1],
    ["<>", /(\W)\1?\W*/, 1],
    ["<>", /["()]*,/, 1],
    ["<,>", /,["(),]*/, 1],
    ["<#>", /#.*|/, count],
    ["<#>,", /#.*|,/, count + 1],
    ["<#>", /#.*x/, 1],
  ];
  for (const [open, close] of ['""', "()"]) {
    const options = open === close ? { quotes: open } : round;
    for (const [unit, separator, pieces] of cases) {
      const text = unit.replace("<", open!).replace(">", close!).repeat(
        count,
      );
      equal(splitter(separator, options)(text).length, pieces, `${separator}`);
    }
    const spaces = open + " ".repeat(count * 2) + close;
    deepEqual(splitter(/\s*,/, options)(`${spaces} ,a`), [spaces, "a"]);
  }
});

Deno.test("cut, fields and shatter know brackets", () => {
  deepEqual(cut("f(a=1)=g(b=2)", "=", round), ["f(a=1)", "g(b=2)"]);
  deepEqual(cut("a.b.c(d.e)", ".", { ...round, from: "end" }), [
    "a.b",
    "c(d.e)",
  ]);
  deepEqual(fields(" a (b c) d", round), ["a", "(b c)", "d"]);
  deepEqual(shatter("(1+2)-3", /[+-]/, round), ["(1+2)", "-", "3"]);
});

Deno.test("shatter takes quotes and an escape, and no option that breaks the turns", () => {
  deepEqual(shatter('a,"b,c"', ",", { quotes: '"' }), ["a", ",", '"b,c"']);
  deepEqual(shatter("a\\,b,", ",", { escape: "\\" }), ["a\\,b", ",", ""]);
  throws(
    () => shatter("a", ",", { trim: "end" } as never),
    /^TypeError: .*"quotes", "escape", "brackets", received "trim"$/,
  );
});

Deno.test("each function says what is wrong with its brackets", () => {
  const calls: ((options: never) => unknown)[] = [
    (options) => cut("", ",", options),
    (options) => fields("", options),
    (options) => shatter("", ",", options),
    (options) => split("", ",", options),
    (options) => splitIter("", ",", options),
    (options) => splitter(",", options),
    (options) => new SplitStream(",", options),
  ];
  const faults: [object, RegExp][] = [
    [{ brackets: ["()"] }, /^TypeError.*brackets must be a string.* Array$/],
    [{ brackets: "()[" }, /^RangeError.*brackets must be pairs.*"\(\)\["$/],
    [{ brackets: "😀" }, /^RangeError.*brackets must be pairs/],
    [{ brackets: "(\ud83d" }, /^RangeError.*must be whole characters/],
    [{ brackets: "||" }, /^RangeError.*pairs of different characters/],
    [{ brackets: "()(]" }, /^RangeError.*brackets must be pairs of different/],
    [{ brackets: "`'", quotes: "'" }, /^RangeError.*none a quote/],
    [{ brackets: "\\/", escape: "\\" }, /^RangeError.*or escape/],
  ];
  for (const call of calls) {
    for (const [options, error] of faults) {
      throws(() => call(options as never), error);
    }
  }
});

Deno.test("a stream that ends inside a quote or a bracket numbers the piece, and shows no text", () => {
  for (const [mark, kind] of [['"', "quote"], ["(", "bracket"]]) {
    const row = `1000001,${mark}Ada`;
    const stream = written(
      [
        ...repeated("1,a\n".repeat(1000), 1000),
        ...chunked(`${row}\n${"2,b\n".repeat(1000)}`, [5]),
      ],
      /\r?\n/,
      code,
    );
    throws(() => stream.end(), {
      name: "SyntaxError",
      message: `Cannot split text: the ${kind} ${mark} at offset 4000008 is ` +
        "never closed, in piece 1000001",
      offset: 4_000_008,
    });
    equal(taken(stream).length, 1_000_000);
  }
});

Deno.test("the number of a piece counts the empty ones that trim holds back", () => {
  const stream = written([",a,,,(b"], ",", { ...code, trim: "both" });
  throws(() => stream.end(), /in piece 4$/);
});

Deno.test("a wrong bracket fails a stream that never ends, after the pieces before it", async () => {
  function* endless() {
    yield "(a\n)\nb\nc]";
    for (;;) yield "\nd";
  }
  for (const separator of ["\n", /\s+/]) {
    const { pieces, error } = await outcome(endless(), separator, code);
    deepEqual(pieces, ["(a\n)", "b"]);
    equal(
      String(error),
      "SyntaxError: Cannot split text: the bracket ] at offset 8 closes " +
        "nothing, in piece 3",
    );
  }
});

Deno.test('with trim "last", a blank line leaves a stream at once', () => {
  deepEqual(taken(written(["a\n\n"], "\n", { trim: "last" })), ["a", ""]);
});

Deno.test("an escape works inside every kind of quote, unlike a shell's", () => {
  deepEqual(fields("'a\\' b'", code), ["'a\\' b'"]);
  deepEqual(fields("'a\\' 'b\\'", { quotes: `"'` }), ["'a\\'", "'b\\'"]);
});
