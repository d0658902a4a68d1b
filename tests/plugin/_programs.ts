// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Random programs whose chains stand in every kind of place. The patterns are
// small, because `engines_test.ts` varies those.

/** A module that assigns a name which the random programs import. */
const NEIGHBOUR = `let count = 0;
export let imported;
export function reassign() { const n = ++count; return imported = () => ["imported", n]; }
export function reset() { count = 0; reassign(); }`;

/** The names that every random program may use. */
export const PRELUDE = `
import { imported, reassign, reset } from ${
  JSON.stringify(`data:text/javascript,${encodeURIComponent(NEIGHBOUR)}`)
};
class Box { constructor(k) { this.k = k; } }
export const VALUES = () => [
  "a", "b", 1, 3, null, undefined, [1, 2], ["a", [3]], new Box("a"),
  ...["a", "b", "c", "h", 0, 1, 5, 9].flatMap((k) => [{ k }, { k, x: 1, y: { k } }]),
];
export let Kinds = { A: "a", One: 1, Any: $("x"), Absent: P.optional("c") }, Class = Box;
export let log = [];
const show = (...args) => JSON.stringify(args);
const note = (...args) => (log.push(show(...args)), args[0]);
const same = (x) => x;
const retag = (o, k) => { if (o?.k !== undefined) o.k = k; };
`;

const PATTERNS = [
  `"a"`,
  `1, 3`,
  `null, undefined`,
  `_`,
  `P.string`,
  `/^[ab]/`,
  `{ k: "a" }`,
  `{ k: "b" }, { k: 1 }`,
  `{ k: P.string, x: $("x") }`,
  `{ y: { k: $("x") }, k: $("x") }`,
  `{ k: $(), x: P.optional(1) }`,
  `{ x: P.optional($("x")), y: P.optional($("y")) }`,
  `{ k: P.when((k) => k > 0), x: P.nonNullable }`,
  `P.record(P.string, P.string)`,
  `[$("x"), _]`,
  `[_, P.array($("x"))]`,
  `Kinds.A`,
  `Kinds.One, Kinds.Any`,
  `{ k: Kinds.A }`,
  `{ k: Kinds.Any }`,
  `{ z: Kinds.Absent, x: $("x") }`,
  `P.instanceOf(Class)`,
  `same({ k: "c" })`,
];

/** Writes the parts of one program. With `isPure`, they have no side effects. */
export class Programs {
  #count = 0;

  constructor(random, isPure = false) {
    Object.assign(this, { random, isPure });
  }

  /** One of some choices, of which those in `impure` count only where effects may. */
  #pick(pure, impure = []) {
    const choice = this.random.pick(this.isPure ? pure : [...pure, ...impure]);
    return typeof choice === "function" ? choice() : choice;
  }

  /** `pause` wraps an expression in an `await` or a `yield`, where one may stand. */
  #value(depth, pause) {
    return this.#pick([
      "v",
      "v",
      "same(v)",
      "v?.y",
      "v?.k ?? v?.[0]",
      "[v?.k, v?.x]",
      "{ k: v?.k, x: v }",
      () => depth > 0 ? `${this.site(depth - 1, pause)}?.[1]` : "v",
    ], ["current", () => pause("v")]);
  }

  /** An expression that reads `seen` last, after whatever may have disturbed it. */
  #result(seen, depth) {
    const id = this.#count++, own = `[${id}, ${seen}]`;
    const inner = () => depth > 0 ? this.site(depth - 1) : "0";
    return this.#pick([
      own,
      `${id}`,
      `show(${id}, ${seen})`,
      `show(v?.x ?? 0, v?.k ? 1 : 2, ${seen})`,
      `same(v?.x ? NEXT : ${own})`,
      () => `[${inner()}, ${seen}]`,
      () => inner(),
      `[${id}].map((id) => [id, ${seen}])`,
    ], [
      `[again(), ${seen}]`,
      `(later.push(() => ${own}), ${id})`,
      `(move(), note(${id}, current, ${seen}), NEXT)`,
      `(retag(v, "c"), retag(v?.y, 9), note(${id}), NEXT)`,
      `(retag(v, 9), note(${id}), NEXT)`,
      `[count++, count, ${seen}]`,
      `(later.push(() => ${own}), ${id})`,
      `[reenter(), ${seen}]`,
    ]);
  }

  #function(bodyOf) {
    const parameters = this.#pick([
      "",
      "",
      "a",
      "a, b",
      "{ x }",
      "{ x, y: z }",
    ]);
    const seen = parameters.replace(/y: |[{}]/g, "") || "0";
    return `(${parameters}) => ${bodyOf(seen)}`;
  }

  #handler(depth, pause) {
    const arrow = this.#function((seen) => {
      const result = () => this.#result(seen, depth);
      return this.#pick([
        () => `(${result()})`,
        () => `(${result()})`,
        () => `{ return ${result()}; }`,
        () =>
          `{ const w = v?.x; if (w) return ${result()}; return [w, ${seen}]; }`,
        () => `{ for (const v of [7]) return [v, ${seen}]; }`,
        () => `{ if (v?.k === 5) throw new RangeError("five"); }`,
      ], [
        () =>
          `{ try { return ${result()}; } finally { note("left", ${seen}); } }`,
        () => `{ try { return ${result()}; } finally { ${this.site(0)}; } }`,
        () =>
          `{ try { return ${result()}; } finally { if (v?.y) return NEXT; } }`,
        () =>
          `{ for (const i of [1]) { try { return ${result()}; } catch { } } }`,
      ]);
    });
    return this.#pick([arrow, arrow, arrow, arrow, arrow, "show"], [
      arrow,
      () => pause(arrow),
      "imported",
    ]);
  }

  #guard() {
    return this.#function((seen) =>
      this.#pick([
        `v?.x === 1`,
        `same(v?.x ?? v?.y) || show(${seen}).length % 2`,
      ], [
        `(retag(v, "b"), note(false, ${seen}))`,
        `reassign()`,
      ])
    );
  }

  #patterns() {
    const { random } = this,
      some = (length, make) => Array.from({ length }, make);
    const tags = random.pick([[..."abcdefgh"].map((k) => `"${k}"`), [
      ..."012345679",
    ]]);
    const tagged = (shape) => () =>
      tags.map((tag) =>
        random.below(12) ? shape.replace("…", tag) : random.pick(PATTERNS)
      );
    const short = () => some(1 + random.below(3), () => random.pick(PATTERNS));
    return this.#pick([
      short,
      short,
      short,
      short,
      tagged("…"),
      tagged("{ k: … }"),
      tagged(`{ k: …, x: $("x") }`),
      () => some(7, () => random.pick(PATTERNS)),
    ]);
  }

  /** A chain of `match`, with an ending unless `isEnded` is false. */
  site(depth = 2, pause = (text) => text, isEnded = true) {
    const patterns = this.#patterns(), inner = patterns.length > 3 ? 0 : depth;
    const links = patterns.map((pattern) => {
      const guards = this.random.below(5) ? [] : [this.#guard()];
      const handler = this.#handler(
        inner,
        patterns.length > 3 ? (t) => t : pause,
      );
      if (!this.random.below(12)) {
        return `\n.when(${this.#guard()}, ${handler})`;
      }
      return `\n.with(${[pattern, ...guards, handler].join(", ")})`;
    });
    // Without a last clause for every value, most handlers would never run.
    if (this.random.below(2)) {
      links.push(`.with($("x"), ${this.#handler(inner, pause)})`);
    }
    const ending = this.#pick([
      ".orUndefined()",
      ".exhaustive()",
      () => `.otherwise(${this.#handler(inner, pause)})`,
      () => `.otherwise(${this.#handler(inner, pause)})`,
    ]);
    return `match(${this.#value(depth, pause)})${links.join("")}${
      isEnded ? ending : ""
    }`;
  }

  /** Statements that add to `results`, and may return. */
  statement(pause) {
    const site = () => this.site(2, pause), plain = () => this.site(1);
    const unended = () => this.site(2, pause, false);
    const reentered = () =>
      `.with(${this.#pick(PATTERNS)}, (a) => [reenter(), a])
       .otherwise((a) => [reenter(), a])`;
    return this.#pick([
      () => `results.push(${site()}, ${site()});`,
      () => `{ const r = ${site()}; results.push(r); }`,
      () => `if (${site()}) results.push(1); else if (v?.x) return ${site()};`,
      () => `results.push(show(${site()}, ${site()}) ? ${site()} : 0);`,
      () => `results.push(${site()} || ${site()}?.length);`,
      () => `for (const v of [first, second]) results.push(${site()});`,
      () =>
        `try { results.push(${site()}); } catch { results.push("caught"); }`,
      () => `results.push([first, second].map((v) => ${plain()}));`,
      () => `results.push(((a = ${plain()}) => a)());`,
      () =>
        `switch (${site()}) { case 1: break; default: results.push(${site()}); }`,
    ], [
      () => `${site()};`,
      () => `${unended()};`,
      () => `v?.x ? ${unended()} : void ${unended()};`,
      () =>
        `{ results.push(attempt(() => { const r = match(v).with(${
          this.#pick(PATTERNS)
        }, late).orUndefined();
            const late = () => 0; return r; }), attempt(() => typeof matcher().with(1, last).orThrow()));
          const last = () => 0; }`,
      () => `for (const v of [first, second, first]) results.push(${plain()});`,
      () =>
        `{ let v = first; class A { a = match(v)${reentered()}; }
          inner = () => (v = second, new A().a);
          results.push(new A().a, ${plain()}); }`,
      () => `for (const v of [first, second]) later.push(() => ${plain()});`,
      () => `try { if (v?.y) return ${site()}; } finally { note(${site()}); }`,
      () =>
        `{ const f = (v, n, a = ${plain()}, b = n && f(second, 0)) => [a, b];
          results.push(f(v, 1)); }`,
      () =>
        `{ class A { a = ${plain()}; static b = ${plain()}; static { note(${plain()}); } }
          later.push(() => [new A().a, A.b]); }`,
    ]);
  }
}
