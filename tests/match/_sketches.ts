// @ts-nocheck: these tests are about the run time, and use patterns freely.
// A sketch describes a pattern as data, so that fast-check can shrink it.
import * as fc from "fast-check";
import * as tenon from "../../mod.ts";

export const ATOMS = [
  0,
  -0,
  1,
  2,
  "a",
  "b",
  "",
  null,
  undefined,
  true,
  NaN,
  1n,
];
const KEYS = ["k", "m", "0", "length", Symbol.for("s")];

/** Callbacks that are pure but for the log. */
export const CALLBACKS = {
  truthy: (value) => !!value,
  notTwo: (value) => value !== 2,
  seesX: (value, bindings) => !tenon.equal(bindings.x, value),
  wrap: (value) => [value],
  kind: (value) => typeof value === "number" ? 1 : "a",
  loosely: (a, b) => typeof a === typeof b,
};

const from = (...choices) => fc.constantFrom(...choices);
const tagged = (kind, fields) =>
  fc.record({ kind: fc.constant(kind), ...fields });
const list = (item, maxLength, minLength = 0) =>
  fc.array(item, { minLength, maxLength });
const name = from("x", "y", "z", "w");
const literal = tagged("literal", { value: from(...ATOMS) });

/** A sketch with `_` for each `P.ref`, which may not refer into a copy. */
function withoutRefs(s) {
  if (Array.isArray(s)) return s.map(withoutRefs);
  if (s?.kind === undefined) return s;
  if (s.kind === "ref") return { kind: "any" };
  const parts = Object.entries(s).map(([key, p]) => [key, withoutRefs(p)]);
  return Object.fromEntries(parts);
}

export const { sketch, array: arraySketch } = fc.letrec((tie) => {
  const p = tie("sketch");
  const many = tagged("many", {
    p,
    min: from(0, 0, 0, 1, 2),
    slack: from(Infinity, Infinity, Infinity, 0, 1, 2),
    lazy: fc.boolean(),
  });
  const optional = tagged("optional", { p, fallback: fc.boolean() });
  const maybe = tagged("maybe", { p, fallback: fc.boolean() });
  const element = fc.oneof({ arbitrary: p, weight: 12 }, tagged("ref", {}));
  const shape = fc.uniqueArray(
    fc.tuple(from(...KEYS), fc.oneof(element, element, optional)),
    { maxLength: 3, selector: ([key]) => key },
  ).map((entries) =>
    Reflect.ownKeys(Object.fromEntries(entries))
      .map((key) => entries.find(([other]) => other === key))
  );
  const leaf = fc.oneof(
    literal,
    literal,
    tagged("any", {}),
    tagged("bind", { name, p: tagged("any", {}) }),
    tagged("bind", { name, p: tagged("any", {}) }),
    tagged("type", { type: from("string", "number", "nullish") }),
    tagged("when", { test: from("truthy", "notTwo", "seesX") }),
    tagged("or", { ps: list(literal, 9) }),
    tagged("regexp", {}),
    fc.oneof(
      tagged("range", {
        op: from("gt", "gte", "lt", "lte"),
        bound: from(0, 1, 1n),
      }),
      tagged("affix", {
        op: from("startsWith", "includes", "endsWith"),
        text: from("a", ""),
      }),
      tagged("type", { type: from("int", "nonNullable", "object") }),
    ),
  );
  const array = tagged("array", {
    items: fc.tuple(
      list(fc.oneof(element, element, element, many, maybe), 4),
      fc.oneof(fc.constant([]), fc.constant([]), list(optional, 2)),
      fc.oneof(
        fc.constant([]),
        list(fc.oneof(many, tagged("rest", { p: p.map(withoutRefs) })), 1),
      ),
    ).map((parts) => parts.flat()),
  });
  return {
    array,
    sketch: fc.oneof(
      { maxDepth: 3, depthIdentifier: "sketch" },
      { arbitrary: leaf, weight: 16 },
      { arbitrary: array, weight: 8 },
      { arbitrary: tagged("object", { shape }), weight: 4 },
      { arbitrary: tagged("or", { ps: list(p, 3) }), weight: 3 },
      tagged("and", { ps: list(p, 2) }),
      tagged("bind", { name, p }),
      // The `and` leaves it no key or element to be absent.
      tagged("and", { ps: fc.tuple(optional) }),
      tagged("view", { of: from("wrap", "kind"), p }),
      fc.oneof(
        ...["not", "some", "set", "lazy", "using", "entry", "arrayOf"].map((
          kind,
        ) => tagged(kind, { p })),
      ),
      fc.oneof(
        tagged("deep", { p, through: p, children: fc.boolean() }),
        tagged("exact", { shape }),
        tagged("withRest", { shape, p: p.map(withoutRefs) }),
        tagged("record", { key: leaf, p }),
        tagged("map", { key: leaf, p }),
        tagged("value", { value: from([1], { k: "a" }) }),
        tagged("groups", { p: leaf }),
        tagged("length", { p: leaf }),
        tagged("instanceOf", { p }),
        tagged("schema", { p }),
      ),
    ),
  };
});

const variable = tagged("bind", { name: from("x", "y"), p: tagged("any", {}) });

/** Arrays of two variables, which repeat across runs of several depths. */
export const { runs: runsSketch } = fc.letrec((tie) => {
  const item = tie("item");
  const many = tagged("many", {
    p: item,
    min: from(0, 0, 1),
    slack: from(Infinity),
    lazy: fc.boolean(),
  });
  const array = tagged("array", {
    items: list(fc.oneof(many, many, item), 2, 1),
  });
  return {
    runs: tagged("array", { items: list(array, 3, 2) }),
    item: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: variable, weight: 8 },
      { arbitrary: array, weight: 4 },
      tagged("or", { ps: list(item, 2, 2) }),
      tagged("not", { p: item }),
      tagged("arrayOf", { p: item }),
    ),
  };
});

/** A value for `runsSketch`. It has so few kinds of part that runs are often equal. */
export function valueOfRuns(s, random) {
  const of = (p) => valueOfRuns(p, random);
  const run = (p) =>
    Array.from({ length: random.pick([0, 1, 1, 1, 2]) }, () => of(p));
  if (s.kind === "array") {
    return s.items.flatMap((one) =>
      one.kind === "many" ? run(one.p) : [of(one)]
    );
  }
  if (s.kind === "or") return of(random.pick(s.ps));
  return s.kind === "arrayOf" ? run(s.p) : random.pick([0, 0, 0, 0, 1, [0]]);
}

/** The name that stands for `$()`. */
export const UNNAMED = "(unnamed)";

/** A sketch whose only variable is `$()`, wherever it had any. */
export function unnamed(s) {
  if (Array.isArray(s)) return s.map(unnamed);
  if (s?.kind === undefined) return s;
  if (s.kind === "ref") return { kind: "any" };
  const parts = Object.entries(s).map(([key, part]) => [
    key,
    key === "name" ? UNNAMED : unnamed(part),
  ]);
  return Object.fromEntries(parts);
}

export const tailOf = (node) => Array.isArray(node) ? node.slice(1) : [];

/** The pattern of a sketch. Each of its callbacks reports to `log`. */
export function patternOf(sketch, log, { $, _, P } = tenon) {
  let count = 0;
  const logged = (fn) => {
    const id = count++;
    return fn.length > 1
      ? (a, b) => (log(id, a, b), fn(a, b))
      : (a) => (log(id, a), fn(a));
  };
  const shapeOf = (shape) =>
    Object.fromEntries(shape.map(([key, p]) => [key, of(p)]));
  const of = (s) => builders[s.kind](s);
  const builders = {
    literal: (s) => s.value,
    any: () => _,
    bind: (s) => s.name === UNNAMED ? P.and($(), of(s.p)) : $(s.name, of(s.p)),
    range: (s) => P[s.op](s.bound),
    affix: (s) => P[s.op](s.text),
    arrayOf: (s) => P.array(of(s.p)),
    maybe: (s) =>
      P.maybe(of(s.p), s.fallback ? logged((b) => b.x ?? 1) : undefined),
    ref: () => P.ref(`ref${count++}`),
    type: (s) => P[s.type],
    regexp: () => /a/g,
    value: (s) => P.value(s.value),
    when: (s) => P.when(logged(CALLBACKS[s.test])),
    view: (s) => P.view(logged(CALLBACKS[s.of]), of(s.p)),
    array: (s) => s.items.map(of),
    object: (s) => shapeOf(s.shape),
    or: (s) => P.or(...s.ps.map(of)),
    and: (s) => P.and(...s.ps.map(of)),
    not: (s) => P.not(of(s.p)),
    many: (s) =>
      P.many(of(s.p), { min: s.min, max: s.min + s.slack, lazy: s.lazy }),
    rest: (s) => P.rest(of(s.p)),
    optional: (s) =>
      P.optional(of(s.p), s.fallback ? logged((b) => b.x ?? 1) : undefined),
    some: (s) => P.some(of(s.p)),
    length: (s) => P.length(of(s.p)),
    set: (s) => P.set(of(s.p)),
    entry: (s) => P.entry("a", of(s.p)),
    record: (s) => P.record(of(s.key), of(s.p)),
    map: (s) => P.map(of(s.key), of(s.p)),
    exact: (s) => P.exact(shapeOf(s.shape)),
    withRest: (s) => P.withRest(shapeOf(s.shape), of(s.p)),
    groups: (s) => P.regex(/(a)?/, [of(s.p)]),
    instanceOf: (s) => P.instanceOf(Array, of(s.p)),
    using: (s) => P.using(logged(CALLBACKS.loosely), of(s.p)),
    schema(s) {
      const validate = logged((v) =>
        v ? { value: [v] } : { issues: [{ message: "no" }] }
      );
      return P.schema({ "~standard": { validate } }, of(s.p));
    },
    lazy(s) {
      const inner = of(s.p);
      return P.lazy(() => inner);
    },
    deep: (s) =>
      P.deep(of(s.p), {
        through: P.and(of(s.through)),
        children: s.children ? logged(tailOf) : undefined,
      }),
  };
  return of(sketch);
}

/** A value that often matches a sketch, and often just fails to. */
export function valueNear(s, random, bound = {}) {
  const near = (p) => valueNear(p, random, bound);
  const some = (p, least = 0) =>
    Array.from({ length: least + random.below(4) }, () => near(p));
  if (random.below(14) === 0) {
    return random.pick([...ATOMS, [], [1], {}, { k: 1 }]);
  }
  switch (s.kind) {
    case "literal":
    case "value":
      return s.value;
    case "bind":
      return s.name in bound && random.below(2)
        ? bound[s.name]
        : bound[s.name] = near(s.p);
    case "type":
      return {
        string: "b",
        number: 2,
        nullish: null,
        int: 1,
        nonNullable: 0,
        object: {},
      }[s.type];
    case "array":
      return s.items.flatMap((item) => {
        if (item.kind === "many") {
          return some(item.p, item.min).slice(0, item.min + item.slack);
        }
        if (item.kind === "rest") return [near(item.p)].flat();
        return /optional|maybe/.test(item.kind) && random.below(2)
          ? []
          : [near(item)];
      });
    case "object":
    case "exact":
    case "withRest":
      return Object.fromEntries(
        s.shape.filter(() => random.below(6)).map(([key, p]) => [key, near(p)]),
      );
    case "or":
    case "and":
      return s.ps.length ? near(random.pick(s.ps)) : 0;
    case "some":
      return [random.pick(ATOMS), ...some(s.p)];
    case "length":
      return random.pick(["", "a", [], [0], { length: 1 }]);
    case "arrayOf":
      return some(s.p);
    case "set":
      return new Set(some(s.p));
    case "map":
    case "entry":
      return new Map(some(s.p).map((value, i) => ["abc"[i], value]));
    case "record":
      return Object.fromEntries(some(s.p).map((value, i) => ["abc"[i], value]));
    case "deep":
      return [near(s.through), [random.pick(ATOMS), near(s.p)]];
    default:
      return s.p ? near(s.p) : random.pick(ATOMS);
  }
}
