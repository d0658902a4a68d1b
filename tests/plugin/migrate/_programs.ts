// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Random programs that use ts-pattern, with values that come close to matching.
import { Random } from "../../_random.ts";

const ATOMS = [0, 1, 2, -1, 1.5, NaN, Infinity, 0n, 2n, true, null, undefined]
  .concat("", "a", "ab", "ba", "1");

const CONSTANTS = ["_", "any", "unknown", "string", "number", "bigint"]
  .concat("boolean", "nullish", "nonNullable");

const REFINEMENTS = {
  string: [
    ...['startsWith("a")', 'endsWith("a")', 'includes("b")', "includes(text)"],
    ...["regex(/^a/)", "regex(/b/g)", 'regex("a$")', "length(1)"],
    ...["minLength(1)", "maxLength(1)", "includes(rules.word)"],
    ...["regex(/(?<x>a)/)", "regex(rules.word)", "startsWith(rules.word)"],
  ],
  number: [
    ...["gt(0)", "gte(1)", "lt(2)", "lte(one)", "between(0, 1)", "int()"],
    ...["finite()", "positive()", "negative()", "gt(rules.bound)"],
  ],
  bigint: [
    ...["gt(0n)", "lte(0n)", "between(1n, 2n)", "positive()", "negative()"],
    "gt(itself(1))",
  ],
};

const PRELUDE = `
export const log = [];
const text = "a", one = 1, some = (value) => ({ a: value });
const note = (label, ...args) => (log.push([label, ...args]), true);
const isTruthy = (value, ...more) => more.length === 0 && !!value;
const isShort = (value, limit = 2) => String(value?.length) < String(limit);
const above = (bound) => (...args) => args.length === 1 && args[0] > bound;
const yes = true, no = false, itself = (x) => x, other = (a, b) => b;
const rules = { test: (x) => !!x, word: "a", bound: 0 };
const checks = { isFree(x) { return !this && !x; } };
let changing = (x) => !!x;
`;

/** Runs after the constants have their patterns, and before any match. */
const CHANGES = `
Object.assign(rules, { test: (x, more) => !x && !more, word: "b", bound: 1 });
changing = rules.test;
`;

const TESTS = ["isTruthy", "isShort", "Boolean", "(x) => !x"]
  .concat("rules.test", "checks.isFree", "changing");

function literal(value) {
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? `"${value}"` : String(value);
}

/** One program. A pattern is `{ code, sample }`, where `sample()` makes a value. */
export class Program {
  #random;
  #constants = [];
  #samples = [];
  #labels = 0;

  constructor(seed) {
    const random = this.#random = new Random(seed);
    this.P = random.pick(["P", "P", "P", "Pattern", "T", "all.P"]);
    const imports = {
      P: "{ isMatching, match, P }",
      Pattern: "{ Pattern, isMatching, match }",
      T: "{\n  isMatching,\n  match,\n  P as T,\n}",
      "all.P": '* as all from "ts-pattern";\nimport { isMatching, match }',
    }[this.P];
    const taken = random.pick([
      "",
      "",
      "const _ = 1, $ = 2, matches = 3, Infinity = 1;",
    ]);
    const results = this.#several(1, 2, () => this.#use()).join(",\n");
    this.code = `import ${imports} from "ts-pattern";${PRELUDE}${taken}
${this.#constants.map(({ declaration }) => declaration).join("\n")}${CHANGES}
export const f = (v) => [${results}];`;
    // Only a value can show that `P.record` differs on an instance, as its note says.
    const hasInstance = (value) =>
      /\b(Set|Map)\(/.test(Deno.inspect(value, { depth: 20 }));
    this.values = this.#several(24, 24, () => random.pick(this.#samples)())
      .filter((value) =>
        !this.code.includes(".record(") || !hasInstance(value)
      );
  }

  #chance(n) {
    return this.#random.below(n) === 0;
  }

  #several(min, max, make) {
    return Array.from(
      { length: min + this.#random.below(max - min + 1) },
      make,
    );
  }

  #atom = () => this.#random.pick(ATOMS);

  /** Mostly a value that matches, and sometimes one that does not. */
  #near({ sample }) {
    return this.#chance(8) ? this.#atom() : sample();
  }

  #callback(result) {
    const parameters = this.#random.pick(["", "a", "a, b", "...a", "...a"]);
    return `(${parameters}) => note(${this
      .#labels++}, ${parameters}) && ${result}`;
  }

  #test() {
    return this.#random.pick(TESTS);
  }

  #use() {
    const random = this.#random;
    const top = () => {
      const pattern = this.#pattern(random.below(4));
      this.#samples.push(() => this.#near(pattern));
      return pattern.code;
    };
    if (this.#chance(6)) {
      return `isMatching(${top()}${random.pick([", v)", ")(v)"])}`;
    }
    const clauses = this.#several(1, 3, () => {
      const handler = this.#callback(this.#labels), first = top();
      const guard = () =>
        this.#chance(3) ? this.#test() : this.#callback("!!v");
      return random.pick([
        () => `.with(${first}, ${handler})`,
        () => `.with(${first}, ${handler})`,
        () => `.with(${first}, ${handler})`,
        () => `.with(${first}, ${handler}).narrow()`,
        () =>
          `.with(${first}, ${
            this.#chance(10) ? "no ? 1 : isTruthy, " : ""
          }${handler})`,
        () => `.with(${first}, ${guard()}, ${handler})`,
        () => `.with(${first}, ${guard()}, ${handler})`,
        () => `.with(${first}, ${this.#several(1, 2, top)}, ${handler})`,
        () => `.when(${guard()}, ${handler})`,
      ])();
    });
    const start = ["(v)", "(v)", "<any, any>(v)", "(v).returnType<unknown>()"];
    const fallback = this.#callback('"else"');
    const end = [".run()", ".exhaustive()", `.exhaustive(${fallback})`]
      .concat(Array(5).fill(`.otherwise(${fallback})`));
    return ["match" + random.pick(start), ...clauses, random.pick(end)]
      .join("\n  ");
  }

  #name() {
    return this.#random.pick(["", '"x"', '"x"', '"y"', '"z"']);
  }

  #pattern(depth) {
    const random = this.#random;
    if (this.#constants.length > 0 && this.#chance(20)) {
      return random.pick(this.#constants);
    }
    let pattern = depth > 0 ? this.#compound(depth - 1) : this.#leaf();
    if (pattern.hasMethods && this.#chance(4)) {
      const [method, sample] = random.pick([
        ["optional()", () => undefined],
        [`select(${this.#name()})`, pattern.sample],
        [`or(${literal(this.#atom())})`, this.#atom],
        [`and(${this.P}.nonNullable)`, pattern.sample],
      ].slice(0, pattern.isArray ? 2 : 4));
      const samples = [pattern.sample, sample];
      pattern = {
        code: `${pattern.code}.${method}`,
        sample: () => random.pick(samples)(),
      };
    }
    if (!this.#chance(/rules|changing/.test(pattern.code) ? 3 : 12)) {
      return pattern;
    }
    const code = `p${this.#constants.length}`;
    const declaration = `const ${code} = ${pattern.code};`;
    this.#constants.push({ code, sample: pattern.sample, declaration });
    return { ...pattern, code };
  }

  #leaf() {
    const random = this.#random, { P } = this, sample = this.#atom;
    const value = sample(), type = random.pick(Object.keys(REFINEMENTS));
    const refinements = this.#several(
      1,
      2,
      () => random.pick(REFINEMENTS[type]),
    );
    const hasMethods = true;
    return random.pick([
      { code: literal(value), sample: () => value },
      { code: literal(value), sample: () => value },
      { code: `${P}.${random.pick(CONSTANTS)}`, sample, hasMethods },
      { code: `${P}.${type}.${refinements.join(".")}`, sample, hasMethods },
      { code: `${P}.select(${this.#name()})`, sample },
      { code: `${P}.select(${this.#name()})`, sample },
      random.pick([
        { code: `${P}.when(${this.#test()})`, sample },
        { code: `${P}.when(above(0))`, sample },
        { code: `${P}.instanceOf(Set)`, sample: () => new Set(), hasMethods },
        { code: `${P}.array()`, sample: () => [sample()] },
        { code: `${P}.set()`, sample: () => new Set([sample()]) },
        { code: `${P}.map()`, sample: () => new Map([[1, sample()]]) },
      ]),
    ]);
  }

  #compound(depth) {
    const random = this.#random, { P } = this;
    const part = () => this.#pattern(random.below(depth + 1));
    const p = part(), near = () => this.#near(p);
    const many = () => this.#several(0, 2, near);
    const call = (name, code, sample) => ({
      code: `${P}.${name}(${code})`,
      sample,
      hasMethods: name !== "select",
      isArray: name === "array",
    });
    const logic = (name) => {
      const parts = [p, ...this.#several(1, 2, part)];
      const codes = parts.map(({ code }) => code).join(", /* or */ ");
      return call(name, codes, () => this.#near(random.pick(parts)));
    };
    const object = () => {
      const keys = random.pick([["a"], ["a", "b"], ["b", "a", "c"], ["a", 0]]);
      const parts = keys.map((key, i) => [key, i > 0 ? part() : p]);
      return {
        code: `{ ${parts.map(([key, { code }]) => `${key}: ${code}`)} }`,
        sample: () =>
          Object.fromEntries(
            parts.filter(() => !this.#chance(8))
              .map(([key, pattern]) => [key, this.#near(pattern)]),
          ),
      };
    };
    const array = (hasRun) => {
      const parts = this.#several(0, 2, part).map((pattern) => ({
        code: pattern.code,
        sample: () => this.#chance(8) ? [] : [this.#near(pattern)],
      }));
      const inner = this.#chance(3) ? "" : p.code;
      const select = this.#chance(2) ? "" : `.select(${this.#name()})`;
      const run = { code: `...${P}.array(${inner})${select}`, sample: many };
      const own = hasRun ? run : { code: p.code, sample: () => [near()] };
      parts.splice(random.below(parts.length + 1), 0, own);
      return {
        code: `[${parts.map(({ code }) => code).join(", ")}]`,
        sample: () => parts.flatMap(({ sample }) => sample()),
      };
    };
    // Some of these forms leave `p` out of the pattern that is matched.
    const doubtful = () => {
      const q = part(), flag = random.pick(["yes", "no"]);
      const sample = () => this.#near(random.pick([p, q]));
      const keyed = () => ({ a: sample(), b: sample() });
      const [code, make = keyed] = random.pick([
        [`(${flag} ? ${p.code} : ${q.code})`, sample],
        [`other(${p.code}, ${q.code})`, sample],
        [`{ ...{ a: ${p.code} }, a: ${q.code} }`],
        [`{ a: ${p.code}, ...(${flag} && { a: ${q.code} }) }`],
        [`{ a: ${p.code}, [${flag} ? "a" : "b"]: ${q.code} }`],
      ]);
      if (this.#chance(2)) return { code, sample: make };
      // A selection beside the form shows whether one inside it counts as certain.
      return {
        code: `{ b: ${P}.select(${this.#name()}), a: ${code} }`,
        sample: () => ({ a: make(), b: this.#atom() }),
      };
    };
    const entries = () => many().map((x) => [random.pick(["a", "1", ""]), x]);
    const key = random.pick(
      ["", '"a", ', "1, ", `${P}.number, `, `${P}.number.gt(0), `],
    );
    return random.pick([
      object,
      object,
      object,
      doubtful,
      () => array(false),
      () => array(true),
      () => logic("union"),
      () => logic("intersection"),
      () => call("not", p.code, near),
      () => call("shape", p.code, near),
      () => call("optional", p.code, () => random.pick([undefined, near()])),
      () =>
        call("select", `${random.pick(["", '"x", ', '"y", '])}${p.code}`, near),
      () => call("array", p.code, many),
      () => ({ code: `some(${p.code})`, sample: () => ({ a: near() }) }),
      random.pick([
        () => call("set", p.code, () => new Set(many())),
        () => call("map", `"a", ${p.code}`, () => new Map(entries())),
        () => call("record", key + p.code, () => Object.fromEntries(entries())),
      ]),
    ])();
  }
}
