// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Built code is the third engine: a random program must do the same built as not.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../_random.ts";
import { clauseLists, snapshot } from "../match/_clause_lists.ts";
import { arraySketch, sketch, valueNear } from "../match/_sketches.ts";
import { build, IMPORTS, load, test } from "./_build.ts";
import { Printer } from "./_printer.ts";

// `deno test -A tests/plugin/engines_test.ts -- SEED RUNS` makes a longer run.
const [seed = 1, numRuns = 50] = Deno.args.map(Number);

/** A function that reports its arguments and gives `result`, spelt in any way. */
function functionOf(printer, label, result) {
  const { random } = printer;
  const parameters = random.pick([
    "",
    "a",
    "a, b",
    "a, b, c",
    "{ x }",
    "{ x, y: z }, b",
    "...a",
  ]);
  const seen = parameters.replace(/y: |[{}.]/g, "");
  const note = `note(${label}, ${seen})`;
  return printer.disguise(random.pick([
    `(${parameters}) => (${note}, ${result})`,
    `(${parameters}) => (${note}, ${result})`,
    `(${parameters}) => { ${note}; return ${result}; }`,
    `(${parameters}) => { if (${note}) return ${result}; }`,
    `(${parameters}) => match(${note}).with(0, () => 0).otherwise(() => ${result})`,
    `function (${parameters}) { note(${label}, ...arguments); return ${result}; }`,
  ]));
}

function chainOf(clauses, printer, note) {
  const links = clauses.map(({ pattern, alternatives, guard, declines }, i) => {
    const log = (...args) => note(i, ...args);
    const args = [pattern, ...alternatives].map((p) => printer.pattern(p, log));
    if (guard !== "none") {
      args.push(functionOf(printer, `"guard ${i}"`, guard === "passes"));
    }
    args.push(functionOf(printer, i, declines ? "NEXT" : i));
    return `\n.with(${args.join(", ")})`;
  });
  const last = functionOf(printer, `"last"`, -1);
  return links.join("") + printer.random.pick([
    ".orUndefined()",
    ".exhaustive()",
    `.otherwise(${last})`,
    `.exhaustive(${last})`,
  ]);
}

const WAYS = {
  match: (chain) => `(v) => match(v)${chain}`,
  "match as an operand": (chain) => `(v) => [match(v)${chain}]`,
  "match as an operand, among its locals": (chain, { declarations }) =>
    `(v) => { ${
      declarations.splice(0).join("\n")
    } return [match(v)${chain}]; }`,
  "match in a declaration": (chain) =>
    `(v) => { const r = match(v)${chain}; return [r]; }`,
  matcher: (chain) =>
    `((f) => (v) => [f(v), f(v, "extra")])(matcher()${chain})`,
  overload: (chain) =>
    `((f) => (v) => [f(...[v].flat()), f.arities])(overload()${chain})`,
};

const READS_MISSING = /^Cannot (destructure property|read properties of)/;

function outcomeOf(run) {
  try {
    return snapshot(run());
  } catch (error) {
    if (error.name === "MatchError") {
      return snapshot([error.message, error.value]);
    }
    // A handler may take apart a missing argument. The engine words that error in
    // two ways. Any other error is a fault, even if both programs throw it.
    if (!READS_MISSING.test(error.message)) throw error;
    return error.name;
  }
}

/** Asserts that a random expression for a function does the same unbuilt and built. */
async function assertSame(sketches, valueSeed, expressionOf, tally) {
  const random = new Random(valueSeed), log = [];
  const note = (...args) => log.push(snapshot(args, true));
  const effect = (id, value) => (note("effect", id), value);
  const printer = new Printer(random, random.pick([4, 12, 1e9]));
  const expression = expressionOf(printer, note);
  const program = `${IMPORTS}let callbacks, note, effect;
  export function make(...given) {
    [callbacks, note, effect] = given;
    ${printer.declarations.join("\n")}
    return ${expression};
  }`;
  const { code, sites } = build(program, "js");
  tally[
    sites.findLast((site) => site.compiled !== "whole")?.compiled ?? "whole"
  ]++;
  const values = Array.from(
    { length: 30 },
    () => valueNear(random.pick(sketches), random),
  );
  const texts = [program, code];
  const histories = [];
  for (const text of texts) {
    const fn = (await load(text, "js")).make(printer.callbacks, note, effect);
    const made = log.splice(0);
    histories.push([
      made,
      ...values.map((v) => [v, outcomeOf(() => fn(v)), log.splice(0)]),
    ]);
  }
  histories.forEach((history, k) =>
    histories[0].forEach((expected, i) =>
      assert.deepEqual(
        history[i],
        expected,
        `${snapshot([history[i], expected])}\n${program}\n${texts[k]}`,
      )
    )
  );
}

async function assertAlways(arbitrary, check) {
  const tally = { whole: 0, part: 0, none: 0 };
  await fc.assert(
    fc.asyncProperty(
      arbitrary,
      fc.nat(),
      (input, valueSeed) => check(input, valueSeed, tally),
    ),
    // Shrinking would import thousands of modules.
    { seed, numRuns, endOnFailure: true },
  );
  assert(tally.whole > numRuns / 4, JSON.stringify(tally));
}

for (const [way, expressionOf] of Object.entries(WAYS)) {
  test(`built ${way} agrees on the clause, its bindings and the order of effects`, () =>
    assertAlways(
      clauseLists(way === "overload" ? fc.oneof(arraySketch, sketch) : sketch),
      (clauses, valueSeed, tally) =>
        assertSame(
          clauses.map(({ pattern }) => pattern),
          valueSeed,
          (printer, note) =>
            expressionOf(chainOf(clauses, printer, note), printer),
          tally,
        ),
    ));
}

for (
  const call of [
    "(v) => isMatch(v, …)",
    "(v) => [destructure(v, …)]",
    "(v) => destructure(v, …)",
    "matches(…)",
  ]
) {
  test(`built ${call} agrees on the result and the order of effects`, () =>
    assertAlways(
      fc.oneof(arraySketch, sketch),
      (one, valueSeed, tally) =>
        assertSame(
          [one],
          valueSeed,
          (printer, note) =>
            call.replace("…", () => printer.pattern(one, note)),
          tally,
        ),
    ));
}
