import { deepStrictEqual, strictEqual, throws } from "node:assert/strict";
import { equal } from "../../../match/mod.ts";
import { bpmPattern, readSexp, Vector } from "../../../match/sexp/mod.ts";
import { testCases, testEngines } from "./_engines.ts";

testCases("BPM: variables, wildcards and literals", bpmPattern, [
  ["(1 _1 #(_1 _2) _2)", "(1 one #(one two) two)", { 1: "one", 2: "two" }],
  ["#(_a _a _b _b)", "#(x x x x)", { a: "x", b: "x" }],
  ["#(_a _a _b _b)", "#(x y y y)", null],
  ["#(_a)", "(x)", null],
  ["(_ _ __)", "(1 2 3)", { _: "3" }],
  ["(and x ... '_y #\\a)", "(and x ... '1 #\\a)", { y: "1" }],
  ["(x)", "(y)", null],
  ['"_x"', "1", null],
]);

testCases("BPM: a tail takes what is left", bpmPattern, [
  ["(foo . _rest)", "(foo)", { rest: "()" }],
  ["(foo . _rest)", "(foo 1 2)", { rest: "(1 2)" }],
  ["(foo . _rest)", "(foo . z)", { rest: "z" }],
  ["(foo . _rest)", "()", null],
  ["(_a . z)", "(1 . z)", { a: "1" }],
  ["(_a . z)", "(1 z)", null],
]);

testCases("BPM: atoms compare by value, lists by identity", bpmPattern, [
  ["(_a _a)", '("s" "s")', { a: '"s"' }],
  ["(_a _a)", "(#\\a #\\a)", { a: "#\\a" }],
  ["(_a _a)", "(+nan.0 +nan.0)", { a: "+nan.0" }],
  ["(_a _a)", "(() ())", { a: "()" }],
  ["(_a _a)", "((1) (1))", null],
  ["(_a _a)", "((1 . 2) (1 . 2))", null],
  ["(_a _a)", "(#(1) #(1))", null],
]);

testEngines("BPM: a list or a vector is the same as itself", (run) => {
  for (const a of [[1], new Vector([1])]) {
    strictEqual(run(bpmPattern("(_a _a)"), [a, a])?.a, a);
  }
});

testCases(
  "BPM: equals compares literals and repeated variables",
  (source) =>
    bpmPattern(source, {
      equals: (expected, actual) =>
        typeof expected === "string" && typeof actual === "string"
          ? expected.toLowerCase() === actual.toLowerCase()
          : equal(expected, actual),
    }),
  [
    ['("get" _p)', '("GET" "/")', { p: '"/"' }],
    ['("get" _p)', '("PUT" "/")', null],
    ['(_a #(_a) . "z")', '("x" #("X") . "Z")', { a: '"x"' }],
    ["(_a _a)", "((1) (1))", { a: "(1)" }],
  ],
);

testCases(
  "BPM: prefix marks the variables and the wildcard",
  (source) => bpmPattern(source, { prefix: "?:" }),
  [
    ["(?:x ?: ?: _ _y)", "(1 2 3 _ _y)", { x: "1" }],
    ["_", "1", null],
  ],
);

testCases(
  "BPM: isVariable and isWildcard replace the prefix",
  (source) =>
    bpmPattern(source, {
      isVariable: (symbol) => /^_?[A-Z*]/.test(symbol.description!),
      isWildcard: (symbol) => symbol === Symbol.for("*"),
    }),
  [
    ["(X _Y * * _ _z)", "(1 2 3 4 _ _z)", { X: "1", Y: "2" }],
    ["_", "1", null],
  ],
);

testCases(
  "BPM: without destructureVectors a vector is an atom",
  (source) => bpmPattern(source, { destructureVectors: false }),
  [
    ["#(_a)", "#(1)", null],
    ["#(1 2)", "#(1 2)", null],
    ["(_a _a)", "(#(1) #(1))", null],
  ],
);

testEngines("BPM: such an atom matches itself, or by equals", (run) => {
  const vector = new Vector([1]), options = { destructureVectors: false };
  deepStrictEqual(run(bpmPattern([vector], options), [vector]), {});
  deepStrictEqual(
    run(bpmPattern("#(1)", { ...options, equals: equal }), vector),
    {},
  );
});

testCases("BPM: nil is also the empty list", bpmPattern, [
  ["(a . nil)", "(a)", {}],
  ["(a . nil)", "(a b)", null],
  ["(nil nil)", "(() nil)", {}],
  ["nil", "#f", null],
]);

testEngines("BPM: the text may be Common Lisp", (run) => {
  const options = { dialect: "common-lisp" } as const;
  const form = readSexp("(DEFUN F () #'CAR)", options);
  deepStrictEqual(run(bpmPattern("(Defun _NAME NIL #'_F)", options), form), {
    name: Symbol.for("f"),
    f: Symbol.for("car"),
  });
});

testEngines("BPM: a pattern may be data", (run) => {
  deepStrictEqual(run(bpmPattern([Symbol.for("_x"), "_x"]), [1, "_x"]), {
    x: 1,
  });
});

Deno.test("bpmPattern names a wrong option", () => {
  const wrong = (options: object, message: RegExp) =>
    throws(() => bpmPattern("_", options), message);
  wrong({ prefx: "?" }, /unknown option "prefx"/);
  wrong({ prefix: "" }, /prefix must be a non-empty string/);
  wrong({ destructureVectors: 0 }, /destructureVectors must be a boolean/);
  wrong({ dialect: "lisp" }, /BPM pattern: dialect must be/);
  wrong({ equals: true }, /equals must be a function/);
});
