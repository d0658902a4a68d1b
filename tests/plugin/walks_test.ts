// @ts-nocheck: these tests are about the run time, and use patterns freely.
import { assertBuilds, LIBRARY, test } from "./_build.ts";

test("built P.deep knows dotted lists, vectors and characters", () =>
  assertBuilds(
    `import { readSexp } from "${LIBRARY}";
    export const main = () =>
      ["(1 . 2)", "#(1)", "#\\\\a", "#((1))", '(1 . "a")']
        .map((text) => isMatch(readSexp(text), P.deep(P.or([1], "a"))));`,
    [false, false, false, true, true],
  ));

test("built P.deep takes a Numeral for an atom", () =>
  assertBuilds(
    `import { Numeral } from "${LIBRARY}";
    export const main = () =>
      [new Numeral("5.0"), { text: "5.0" }].map((v) => isMatch(v, P.deep("5.0")));`,
    [false, true],
  ));

test("the option enter of P.deep is compiled", () =>
  assertBuilds(
    `const unquoted = (node) => node[0] !== "quote";
    const heads = (tree, enter) => match(tree)
      .with(P.deep(1, { enter, through: [$("heads"), P.rest(_)] }), (b) => b.heads)
      .orUndefined();
    const failure = (enter) => {
      try { heads([0, 1], enter); } catch (error) { return error.message.split("; ")[1]; }
    };
    export const main = () => [
      heads(["f", ["quote", 1], ["g", 1]], unquoted),
      isMatch(["quote", 1], P.deep(1, { enter: unquoted })),
      isMatch([[1]], P.deep(1, { enter: (node) => node.length })),
      failure(async () => true),
      failure(() => Promise.resolve(true)),
    ];`,
    [
      ["f", "g"],
      false,
      true,
      "await it first",
      "await it first",
    ],
  ));
