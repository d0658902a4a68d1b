import { deepStrictEqual, strictEqual, throws } from "node:assert/strict";
import { readSexp, schemePattern, writeSexp } from "../../../match/sexp/mod.ts";
import { type Run, testEngines } from "./_engines.ts";

class Person {
  constructor(public name: string, public friends: unknown = []) {}

  get initial() {
    return this.name[0];
  }
}

class Student extends Person {}

const scope = { Person, Student, force: (thunk: () => unknown) => thunk() };

testEngines(
  "$ and struct match an instance by the order of its fields",
  (run) => {
    const pattern = schemePattern(
      '($ Person name (= force (($ Person "Bob"))))',
      scope,
    );
    const knows = (name: string) =>
      new Student("Ann", () => [new Person(name)]);
    deepStrictEqual(run(pattern, knows("Bob")), { name: "Ann" });
    strictEqual(run(pattern, knows("Eve")), undefined);
    strictEqual(run(pattern, { ...knows("Bob") }), undefined);

    const ann = new Person("Ann");
    deepStrictEqual(run(schemePattern("(struct Person)", scope), ann), {});
    strictEqual(
      run(schemePattern("(struct Student _)", scope), ann),
      undefined,
    );
    strictEqual(run(schemePattern("($ Person _ _ _)", scope), ann), undefined);
  },
);

testEngines("object matches an instance by the names of its fields", (run) => {
  const match = (fields: string) =>
    run(schemePattern(`(object Person ${fields})`, scope), new Person("Ann"));
  deepStrictEqual(match("(friends ()) (initial i)"), { i: "A" });
  deepStrictEqual(match('(name n) (name "Ann")'), { n: "Ann" });
  strictEqual(match('(name "Bob") (name n)'), undefined);
  strictEqual(match("(age _)"), undefined);
  strictEqual(match("(age (get! g))"), undefined);
});

type Accessor = (value?: unknown) => unknown;

/** The bindings of `pattern` on `value`, for tests that know their kinds. */
function places(run: Run, pattern: string, value: unknown) {
  return run(schemePattern(pattern, scope), value) as {
    get: Accessor;
    set: Accessor;
    sets: Accessor[];
  };
}

testEngines("get! and set! read and write an element", (run) => {
  const both = "(and (? number?) (get! get) (set! set))";
  for (
    const [pattern, before, after] of [
      [`(_ ${both})`, "(1 2)", "(1 9)"],
      [`(_ ... ${both} _)`, "(1 1 2 3)", "(1 1 9 3)"],
      [`(_ ${both} . _)`, "(1 2 . 3)", "(1 9 . 3)"],
      [`(#(${both}))`, "(#(2))", "(#(9))"],
      [`\`(a ,${both})`, "(a 2)", "(a 9)"],
      [`((or (? string? (set! set)) ${both}))`, "(2)", "(9)"],
      [`(_ *** ('x ${both}))`, "(a (b (x 2)))", "(a (b (x 9)))"],
      [`(_ . ${both})`, "(1 . 2)", "(1 . 9)"],
    ] as const
  ) {
    const datum = readSexp(before);
    const { get, set } = places(run, pattern, datum);
    deepStrictEqual([get(), writeSexp(datum)], [2, before]);
    set(9);
    deepStrictEqual([get(), writeSexp(datum)], [9, after]);
  }
  strictEqual(places(run, "((get! get))", "x"), undefined);
});

testEngines("set! in a run binds a function for each place", (run) => {
  const datum = readSexp("(a b c)");
  places(run, "(_ (set! sets) ...)", datum).sets.forEach((set, i) => set(i));
  strictEqual(writeSexp(datum), "(a 0 1)");
});

testEngines("get! and set! read and write a field", (run) => {
  for (
    const pattern of [
      "($ Person (and (get! get) (set! set)) ())",
      "(object Person (name (get! get)) (name (set! set)))",
    ]
  ) {
    const person = new Person("Ann");
    const { get, set } = places(run, pattern, person);
    set("Bob");
    deepStrictEqual([get(), person], ["Bob", new Person("Bob")]);
  }
});

testEngines(
  "set! replaces a tail, unless the list would change kind",
  (run) => {
    const setTail = (datum: unknown, tail: unknown) => {
      places(run, "(_ . (set! set))", datum).set(tail);
      return writeSexp(datum);
    };
    strictEqual(setTail([1, 2], [3, 4]), "(1 3 4)");
    strictEqual(setTail(readSexp("(1 2 . 3)"), 4), "(1 . 4)");
    strictEqual(setTail(readSexp("(1 . 2)"), readSexp("(3 . 4)")), "(1 3 . 4)");
    const list = [1, 2];
    throws(() => setTail(list, 3), /proper list must be an array, received 3/);
    throws(
      () => setTail(readSexp("(1 . 2)"), []),
      /dotted list must be no array/,
    );
    strictEqual(setTail(list, list), "(1 1 2)");
  },
);
