// @ts-nocheck: these tests are about the run time, and use patterns freely.
// The rules of matching, written as plainly as possible, over sketches. It shares
// no code with the engines but `equal`, and cares nothing for speed.
import { equal } from "../../mod.ts";
import { CALLBACKS, tailOf } from "./_sketches.ts";

const isObject = (value) => typeof value === "object" && value !== null;
const isRecord = (value) => isObject(value) && value.constructor === Object;
const RANGES = {
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
};
const ANY = { kind: "any" };
const many = (p, lazy = false) => ({
  kind: "many",
  p,
  min: 0,
  slack: Infinity,
  lazy,
});

/** Each occurrence of a variable, with the number of runs around it. */
function occurrences(s, runs = 0) {
  if (s.kind === "not" || s.kind === "lazy") return [];
  const inner = runs + /^(many|arrayOf|set|map|record)$/.test(s.kind);
  const shape = s.shape?.map(([, p]) => p);
  const parts = [s.items, s.ps, shape, s.key, s.p].flat().filter(Boolean);
  return [
    ...s.name ? [[s.name, runs]] : [],
    ...parts.flatMap((part) => occurrences(part, inner)),
    ...s.through ? occurrences(s.through, runs + 1) : [],
  ];
}

const namesOf = (s) => occurrences(s).map(([name]) => name);

/** Where an environment says how many runs have collected a variable. */
const rankOf = (name) => `rank of ${name}`;

function bind(name, value, env, same, rank = 0) {
  if (!(name in env)) return { ...env, [name]: value, [rankOf(name)]: rank };
  return same(env[name], value) ? env : undefined;
}

/** The variables that a run of `p` collects: the free ones, and those of other runs. */
function collected(p, env) {
  return occurrences(p)
    .filter(([name], i) => namesOf(p).indexOf(name) === i)
    .filter(([name, runs]) => !(name in env) || env[rankOf(name)] > runs);
}

/** Matches one element of a run, in which the collected variables are free. */
function row(p, value, env, same) {
  const inner = { ...env };
  for (const [name] of collected(p, env)) delete inner[name];
  return run(p, value, inner, same);
}

function collect(p, rows, before, env, same) {
  for (const [name, runs] of collected(p, before)) {
    env &&= bind(name, rows.map((row) => row[name]), env, same, runs + 1);
  }
  return env;
}

function optional(s, value, env, same) {
  if (value !== undefined) return run(s.p, value, env, same);
  return s.fallback ? run(s.p, env.x ?? 1, env, same) : env;
}

function sequence(items, values, env, same) {
  if (!env) return undefined;
  if (items.length === 0) return values.length === 0 ? env : undefined;
  const [s, ...later] = items;
  if (s.kind === "rest") return run(s.p, values, env, same);
  if (s.kind === "optional") {
    const owed = later.reduce((sum, item) => sum + (item.min ?? 0), 0);
    const count = values.length > owed ? 1 : 0;
    const next = optional(s, count ? values[0] : undefined, env, same);
    return sequence(later, values.slice(count), next, same);
  }
  if (s.kind === "maybe") {
    const taken = values.length > 0 && run(s.p, values[0], env, same);
    return sequence(later, values.slice(1), taken, same) ??
      sequence(later, values, optional(s, undefined, env, same), same);
  }
  if (s.kind !== "many") {
    if (values.length === 0) return undefined;
    return sequence(later, values.slice(1), run(s, values[0], env, same), same);
  }
  const counts = [...Array(values.length + 1).keys()].filter((n) =>
    n >= s.min && n <= s.min + s.slack
  );
  for (const count of s.lazy ? counts : counts.reverse()) {
    const rows = values.slice(0, count).map((value) =>
      row(s.p, value, env, same)
    );
    if (rows.includes(undefined)) continue;
    const found = sequence(
      later,
      values.slice(count),
      collect(s.p, rows, env, env, same),
      same,
    );
    if (found) return found;
  }
}

function properties(shape, value, env, same) {
  if (!isObject(value)) return undefined;
  for (const [key, p] of shape) {
    env &&= p.kind === "optional"
      ? optional(p, value[key], env, same)
      : key in value
      ? run(p, value[key], env, same)
      : undefined;
  }
  return env;
}

function deep(s, node, rows, env, same) {
  const found = run(s.p, node, env, same);
  if (found) return { result: collect(s.through, rows, env, found, same) };
  const passed = (s.children || isObject(node)) &&
    row(s.through, node, env, same);
  if (!passed) return undefined;
  const children = s.children
    ? tailOf(node)
    : node.values?.() ?? Object.values(node);
  for (const child of children) {
    const hit = deep(s, child, [...rows, passed], env, same);
    if (hit) return hit;
  }
}

function run(s, value, env, same) {
  const when = (holds) => holds ? env : undefined;
  const on = (p, image, scope = env) => scope && run(p, image, scope, same);
  const all = (p, values) => sequence([many(p)], values, env, same);
  const pair = { kind: "array", items: [s.key, s.p] };
  const others = () =>
    Reflect.ownKeys({ ...value }).filter((key) =>
      !s.shape.some(([own]) => own === key)
    );
  switch (s.kind) {
    case "any":
    case "ref":
      return env;
    case "literal":
    case "value":
      return when(same(s.value, value));
    case "bind":
      return on(s.p, value, bind(s.name, value, env, same) ?? null) ??
        undefined;
    case "optional":
      return optional(s, value, env, same);
    case "arrayOf":
      return when(Array.isArray(value)) && all(s.p, value);
    case "range":
      return when(
        typeof value === typeof s.bound && RANGES[s.op](value, s.bound),
      );
    case "affix":
      return when(typeof value === "string" && value[s.op](s.text));
    case "type":
      if (s.type === "int") {
        return when(typeof value === "number" && value % 1 === 0);
      }
      if (s.type === "object") return when(isRecord(value));
      if (s.type === "nonNullable") return when(value != null);
      return when(s.type === (value == null ? "nullish" : typeof value));
    case "regexp":
      return when(typeof value === "string" && value.includes("a"));
    case "when":
      return when(CALLBACKS[s.test](value, env));
    case "view":
      return on(s.p, CALLBACKS[s.of](value));
    case "array":
      return when(Array.isArray(value)) && sequence(s.items, value, env, same);
    case "object":
      return properties(s.shape, value, env, same);
    case "or":
      return s.ps.map((p) => on(p, value)).find(Boolean);
    case "and":
      return s.ps.reduce((scope, p) => scope && on(p, value, scope), env);
    case "not":
      return when(!on(s.p, value));
    case "some":
      return on(
        { kind: "array", items: [many(ANY, true), s.p, many(ANY)] },
        value,
      );
    case "length":
      return when(typeof value === "string" || Array.isArray(value)) &&
        on(s.p, value.length);
    case "set":
      return when(value instanceof Set) && all(s.p, [...value]);
    case "map":
      return when(value instanceof Map) && all(pair, [...value]);
    case "record":
      return when(isRecord(value)) &&
        all(pair, Reflect.ownKeys(value).map((k) => [k, value[k]]));
    case "entry":
      return when(value instanceof Map && value.has("a")) &&
        on(s.p, value.get("a"));
    case "exact":
      return when(others().length === 0) &&
        properties(s.shape, value, env, same);
    case "withRest": {
      const scope = properties(s.shape, value, env, same);
      return scope &&
        on(s.p, Object.fromEntries(others().map((k) => [k, value[k]])), scope);
    }
    case "groups":
      return when(typeof value === "string") && on(s.p, /(a)?/.exec(value)[1]);
    case "instanceOf":
      return when(Array.isArray(value)) && on(s.p, value);
    case "schema":
      return when(value) && on(s.p, [value]);
    case "using":
      return run(s.p, value, env, CALLBACKS.loosely);
    case "lazy":
      return when(on(s.p, value, {}));
    case "deep":
      return deep(s, value, [], env, same)?.result;
  }
}

/** The bindings that the rules give, without those of `P.ref`. */
export function referenceMatch(sketch, value) {
  const env = run(sketch, value, {}, equal);
  return env &&
    Object.fromEntries(namesOf(sketch).map((name) => [name, env[name]]));
}
