// @ts-nocheck: these tests are about the run time, and use patterns freely.
// deno-lint-ignore-file tenon/valid-pattern -- some patterns are malformed on purpose.
import assert from "node:assert/strict";
import {
  $,
  _,
  compile,
  define,
  destructure,
  loop,
  match,
  matcher,
  MatchError,
  NEXT,
  overload,
  P,
  recur,
  whereNot,
} from "../../mod.ts";
import { interpreted, testBoth } from "./_engines.ts";

/** Both kinds of chain, as functions from a way to finish one to `value => result`. */
const CHAINS = [
  (finish) => finish(matcher()),
  (finish) => (value) => finish(match(value)),
];
const all = (...args) => args;

testBoth(
  "a handler gets the bindings, or else the value; then the value",
  () => {
    for (const chain of CHAINS) {
      const f = chain((c) =>
        c.returns().with([$("x")], all).with(P.not($("y", 1)), all).otherwise(
          all,
        )
      );
      assert.deepEqual([f([5]), f(2), f(1)], [[{ x: 5 }, [5]], [2, 2], [1]]);
    }
  },
);

testBoth(
  "guards short-circuit, whereNot negates one, and NEXT passes the value on",
  () => {
    for (const chain of CHAINS) {
      const f = chain((c) =>
        c.with(_, () => false, assert.fail, assert.fail)
          .with(
            $("n"),
            whereNot(({ n }) => n < 0),
            ({ n }) => n > 9 ? NEXT : "digit",
          )
          .with(P.number, () => undefined)
          .otherwise(assert.fail)
      );
      assert.deepEqual([f(3), f(10), f(-1)], ["digit", undefined, undefined]);
    }
  },
);

testBoth("each end of a chain has its answer when nothing matches", () => {
  for (const chain of CHAINS) {
    for (const end of ["exhaustive", "orThrow", "orUndefined"]) {
      const f = chain((c) => c.with(1, () => "one")[end]());
      assert.equal(f(1), "one");
      if (end === "orUndefined") assert.equal(f(2), undefined);
      else assert.throws(() => f(2), { name: "MatchError", value: 2 });
    }
  }
});

testBoth(
  "a callback's exception passes through, and later clauses never run",
  () => {
    const error = new Error("mine");
    for (const chain of CHAINS) {
      const f = chain((c) =>
        c.with(1, () => "one").with(
          P.when(() => {
            throw error;
          }),
          all,
        ).orThrow()
      );
      assert.equal(f(1), "one");
      assert.throws(() => f(2), (thrown) => thrown === error);
    }
  },
);

testBoth("a chain is immutable", () => {
  const base = matcher().with(1, () => "one");
  const [a, b] = [base.with(2, () => "a"), base.with(2, () => "b")];
  assert.deepEqual([a, b, base].map((c) => c.orUndefined()(2)), [
    "a",
    "b",
    undefined,
  ]);
  const inline = match(2).with(1, all);
  assert.equal(inline.with(2, () => "a").orUndefined(), "a");
  assert.equal(inline.orUndefined(), undefined);
});

testBoth(
  "any number of extra arguments reach guards, handlers and otherwise",
  () => {
    const f = matcher().with([$("x")], (...args) => args.at(-1) !== "stop", all)
      .otherwise(all);
    for (let count = 0; count < 9; count++) {
      const extra = Array(count).fill(undefined);
      assert.deepEqual(f([1], ...extra), [{ x: 1 }, [1], ...extra]);
      assert.deepEqual(f([1], ...extra, "stop"), [[1], ...extra, "stop"]);
    }
  },
);

Deno.test("the source is the same whether or not it may run", () => {
  const build = () =>
    matcher().with({ a: 1 }, all).with({ a: 2 }, all).orThrow();
  assert.match(build().source, /switch/);
  assert.equal(interpreted(build).source, build().source);
});

testBoth("overload sums none, one, two or more numbers", () => {
  const sum = overload()
    .with([], () => 0)
    .with([$("a")], ({ a }) => a)
    .with([$("a"), $("b")], ({ a, b }) => a + b)
    .with(
      [$("a"), $("b"), P.rest($("more"))],
      ({ a, b, more }) => sum(a + b, ...more),
    )
    .orThrow();
  assert.deepEqual([sum(), sum(1), sum(1, 2), sum(...Array(20).fill(1))], [
    0,
    1,
    3,
    20,
  ]);
  assert.deepEqual(sum.arities.map(Object.values), [
    [0, 0, false],
    [1, 0, false],
    [2, 0, false],
    [2, 0, true],
  ]);
});

testBoth("overload tells no argument from an undefined one", () => {
  let total = 0;
  const account = overload().with([], () => total).with(
    [$("n", P.number)],
    ({ n }) => total += n,
  ).orThrow();
  assert.deepEqual([account(2), account(3), account()], [2, 5, 5]);
  assert.throws(() => account(undefined), {
    name: "MatchError",
    value: [undefined],
  });
});

testBoth(
  "overload has defaults, and keywords that refuse or collect unknown keys",
  () => {
    const box = overload().with([$("w"), P.optional($("h"), ({ w }) => w)], all)
      .orThrow();
    assert.deepEqual(box(2), [{ w: 2, h: 2 }, [2]]);
    assert.deepEqual(box.arities, [{ required: 1, optional: 1, rest: false }]);
    const keywords = { port: P.optional($("port"), () => 80) };
    const open = (options) =>
      overload().with([P.optional(options, () => ({}))], (b) => b).orThrow();
    assert.deepEqual(open(P.exact(keywords))(), { port: 80 });
    assert.throws(
      () => open(P.exact(keywords))({ prot: 1 }),
      /MatchError/,
    );
    assert.deepEqual(open(P.withRest(keywords, $("more")))({ tls: 1 }), {
      port: 80,
      more: { tls: 1 },
    });
  },
);

Deno.test("arities look through bindings, and count bounded runs", () => {
  const f = overload().with($("all", [P.many(_, { min: 1, max: 3 })]), all)
    .with(_, all).orThrow();
  assert.deepEqual(f.arities.map(Object.values), [[1, 2, false], [0, 0, true]]);
});

testBoth("define gains clauses at any time, and starts over", () => {
  const f = define("size");
  assert.deepEqual([f.name, f(1)], ["size", undefined]);
  f.add(P.number, (n) => n > 0, all).add(
    P.string,
    () => (f.add(_, () => "late"), NEXT),
  );
  assert.deepEqual([f(1, "extra"), f("a"), f(null)], [
    [1, 1, "extra"],
    undefined,
    "late",
  ]);
  assert.throws(() => f.add(P.rest(_), all), /^TypeError: Cannot (?!read )/);
  assert.equal(f(0), "late");
  assert.equal(f.clear()(1), undefined);
});

Deno.test("define compiles once for 1,000 clauses, and configure stops the attempt", () => {
  const original = Function;
  let attempts = 0;
  // A stand-in that needs no code generation, so the test runs on any host.
  globalThis.Function = function () {
    attempts++;
    throw new RangeError("counted");
  };
  try {
    const f = interpreted(define);
    for (let i = 0; i < 1000; i++) f.add(i, () => -i);
    assert.equal(attempts, 0);
    assert.deepEqual([f(999), f(1), attempts], [-999, -1, 1]);
    assert.deepEqual([interpreted(() => compile(1))(1), attempts], [{}, 1]);
  } finally {
    globalThis.Function = original;
  }
});

testBoth(
  "compile compares the variables in bound with the values given",
  () => {
    const f = compile([$("y"), P.many($("x"))], { bound: ["x", "unused"] });
    assert.deepEqual(f.variables, ["x", "unused", "y"]);
    assert.deepEqual(f([0, [1]], { x: [1], unused: 2, y: 9 }), {
      x: [1],
      unused: 2,
      y: 0,
    });
    assert.equal(f([0, 2], { x: 1, unused: 2 }), undefined);
    assert.throws(() => f([0], { x: 1 }), /TypeError.*"unused"/);
    assert.throws(() => f([0]), /TypeError.*boundValues/);
  },
);

Deno.test("destructure gives the bindings, or a MatchError", () => {
  assert.deepEqual(destructure([1], [$("x")]), { x: 1 });
  assert.deepEqual(destructure(1, 1), {});
  assert.throws(() => destructure([1], [2]), MatchError);
});

Deno.test("loop recurs in constant stack", () => {
  const step = matcher().with([0, $("sum")], ({ sum }) => sum).otherwise((
    [n, sum],
  ) => recur([n - 1, sum + n]));
  assert.equal(loop([1e6, 0], step), 500_000_500_000);
});

Deno.test("loop refuses an async step, whose promise would hide recur", () => {
  const step = async (n) => await n < 3 ? recur(n + 1) : n;
  assert.throws(() => loop(0, step), /TypeError: Cannot loop: an async step/);
});
