// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Random lists of clauses, and the log by which engines are compared on them.
import { inspect } from "node:util";
import * as fc from "fast-check";
import { unnamed } from "./_sketches.ts";

/** Text that tells values apart, in which a `P.ref` shows what it points at. */
export function snapshot(value, sorted = false) {
  const plain = (v) => {
    if (Array.isArray(v)) return v.map(plain);
    if (v?.constructor !== Object) return v;
    if (v.get && v.set) return { ref: plain(v.get()) };
    return Object.fromEntries(Reflect.ownKeys(v).map((k) => [k, plain(v[k])]));
  };
  return inspect(plain(value), { depth: null, sorted });
}

/** Lists of clauses, each with sketches from `pattern`. */
export function clauseLists(pattern) {
  const clause = fc.record({
    pattern,
    alternatives: fc.oneof(
      { arbitrary: fc.constant([]), weight: 4 },
      fc.array(pattern, { maxLength: 2 }),
    ),
    guard: fc.constantFrom("none", "none", "passes", "fails"),
    declines: fc.constantFrom(false, false, true),
  });
  const withUnnamed = clause.map((c) => ({
    ...c,
    pattern: unnamed(c.pattern),
    alternatives: unnamed(c.alternatives),
  }));
  return fc.array(fc.oneof({ arbitrary: clause, weight: 4 }, withUnnamed), {
    minLength: 1,
    maxLength: 6,
  });
}
