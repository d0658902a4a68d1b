// Compares each function with a scanner that takes one character at a time, on
// texts with brackets. For a longer run, give a seed and a count after `--`.
import * as fc from "fast-check";
import { deepEqual } from "node:assert/strict";
import {
  cut,
  fields,
  shatter,
  split,
  splitIter,
  type SplitOptions,
  splitter,
} from "../../regex/mod.ts";
import * as any from "./_inputs.ts";
import { errorOffset, modelSplit } from "./_model.ts";
import { chunked, type Separator, taken, written } from "./_streams.ts";

const [seed = 1, numRuns = 3000] = Deno.args.map(Number);
const runs = { seed, numRuns };

/** Most of its quotes and brackets have partners. */
const { text } = fc.letrec<{ text: string; part: string }>((tie) => ({
  text: fc.array(tie("part"), { maxLength: 6 }).map((parts) => parts.join("")),
  part: fc.oneof(
    { maxDepth: 3 },
    { weight: 20, arbitrary: fc.constantFrom(..."aaK,,,,;  =\n\n😀") },
    { weight: 2, arbitrary: any.text },
    { weight: 1, arbitrary: fc.constantFrom(...`()[]"\\🌜🌛`) },
    {
      weight: 2,
      arbitrary: fc.constantFrom('"(,"', "\\)", "\\,", "\\ ", '"]"'),
    },
    {
      weight: 8,
      arbitrary: fc.tuple(
        fc.constantFrom("()", "()", "[]", "🌜🌛"),
        tie("text"),
      )
        .map(([[open, close], inside]) => open + inside + close),
    },
  ),
}));

/** Regexes with loops, whose match just before a mark may or may not be empty. */
const { source } = fc.letrec<{ source: string; term: string }>((tie) => ({
  source: fc.array(tie("term"), { minLength: 1, maxLength: 3 })
    .map((terms) => terms.join("")),
  term: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      ..."\\W* \\W+ .*? ,* \\(? [^a]{0,99} \\W{2,} a ,".split(" "),
    ),
    fc.constantFrom(
      ..."| | \\b $ (?=\\() (?!,) (?<=\\W) (?!.*a) \\1".split(" "),
    ),
    fc.tuple(tie("source"), fc.constantFrom("", "?", "*", "+", "{2}", "??"))
      .map(([body, quantifier]) => `(${body})${quantifier}`),
  ),
}));

const separator = fc.oneof(
  any.separator,
  fc.constantFrom<Separator>(",", ",", "\n", "", ",(", ")", /,\s*/, /[(,]*;/),
  fc.constantFrom<Separator>(
    /\s*[,;]\s*/,
    / ?,,/,
    /[ ,]+/,
    /\s+/,
    /[)a]*,/,
    "\udf1c",
  ),
  // A loop in a loop takes exponential time if something after it can fail.
  source.filter((source) => !/[*+}].*\)[*+]./.test(source))
    .map((source) => new RegExp(source)),
);

const marks: fc.Arbitrary<SplitOptions> = fc.record({
  brackets: fc.constantFrom("()", "()[]", "()[]🌜🌛", "()[]🌜🌛", "k;", ""),
  quotes: fc.constantFrom('"', '"', "😀", " ", undefined),
  escape: fc.constantFrom("\\", "\\", "=", undefined),
}, { requiredKeys: ["brackets"] });
const options = fc.tuple(fc.oneof(fc.constant({}), any.options), marks)
  .map(([options, marks]): SplitOptions => ({ ...options, ...marks }));

/** The result, or the offset of the mark that has no partner. */
function result<T>(run: () => T): T | number {
  try {
    return run();
  } catch (error) {
    if (error instanceof SyntaxError && "offset" in error) {
      return error.offset as number;
    }
    throw error;
  }
}

/** What the scanner expects. A limit may end the search before an error. */
function expected(text: string, separator: Separator, options: SplitOptions) {
  const errorAt = errorOffset(text, separator, options);
  return errorAt === undefined || stopsEarly(text, separator, options)
    ? modelSplit(text, separator, options)
    : errorAt;
}

/** Whether the search has all the separators that it needs before the text ends. */
function stopsEarly(text: string, separator: Separator, options: SplitOptions) {
  const { limit = Infinity, from, trim = "none", keep = "none" } = options;
  const trimsRest = keep === "none" && /end|both|last/.test(trim);
  if (from === "end" || trimsRest) return false;
  const all = {
    ...options,
    limit: Infinity,
    trim: "none",
    keep: "none",
  } as const;
  const found = modelSplit(text, separator, all);
  if (!/start|both/.test(trim)) return found.length >= limit;
  // To trim the start, the search must find the end of a piece that stays.
  while (keep === "none" && found[0] === "") found.shift();
  const dropsFirst = keep === "prefix" && found[0] === "" && limit > 1;
  return found.length >= Math.max(limit, dropsFirst ? 3 : 2);
}

Deno.test("split, splitter and splitIter agree with the scanner", () => {
  return fc.assert(
    fc.property(text, separator, options, (t, s, o) => {
      const want = expected(t, s, o);
      deepEqual(result(() => split(t, s, o)), want);
      deepEqual(result(() => splitter(s, o)(t)), want);
      deepEqual(result(() => [...splitIter(t, s, o)]), want);
    }),
    runs,
  );
});

Deno.test("a stream agrees with the scanner, wherever its chunks end", () => {
  return fc.assert(
    fc.property(text, any.sizes, separator, options, (t, n, s, all) => {
      const { from: _, ...o } = all;
      // Bounds that surely hold for this text, or none.
      const most = n.length % 2 ? t.length + 1 : undefined;
      const bounds = { maxFieldLength: most, maxSeparatorLength: most };
      const actual = result(() => {
        const stream = written(chunked(t, n), s, { ...o, ...bounds });
        stream.end();
        return taken(stream);
      });
      deepEqual(actual, expected(t, s, o));
    }),
    runs,
  );
});

Deno.test("fields, shatter and cut agree with the scanner", () => {
  return fc.assert(
    fc.property(text, separator, any.options, marks, (t, s, o, m) => {
      deepEqual(
        result(() => fields(t, { ...o, ...m })),
        expected(t, /\s+/, { trim: "both", ...o, ...m }),
      );
      deepEqual(
        result(() => shatter(t, s, m)),
        expected(t, s, { ...m, keep: "between" }),
      );
      const two = expected(t, s, { ...m, from: o.from, limit: 2 });
      deepEqual(
        result(() => cut(t, s, { ...m, from: o.from })),
        Array.isArray(two) && two.length < 2 ? undefined : two,
      );
    }),
    runs,
  );
});
