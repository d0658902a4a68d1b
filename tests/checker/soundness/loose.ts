// Patterns whose types may prove less than they match.
import { call, constant, literal, WILDCARD, type Written } from "./written.ts";

const written = (pattern: unknown, text = String(pattern)): Written => ({
  pattern,
  text,
});

/** Tests, some of which `value` may pass. */
export function looseTests(value: unknown): Written[] {
  const ranges = (["gt", "gte", "lt", "lte"] as const)
    .map((name) => call(name, literal(2)));
  return [
    ...ranges,
    constant("int"),
    constant("object"),
    call("not", constant("object")),
    call("length", WILDCARD),
    call("length", literal(1)),
    call("not", call("length", literal(2))),
    written(/[ab]/),
    call("regex", written(/(b)|c/)),
    call("when", written(Boolean, "(x) => Boolean(x)")),
    call("value", literal(value)),
    call("instanceOf", written(Array, "Array")),
    call("array"),
    call("array", constant("nonNullable")),
    call("some", WILDCARD),
    call("record", constant("string"), WILDCARD),
    call("exact", literal({})),
    call("withRest", literal({}), WILDCARD),
  ];
}

/** Patterns that hand their value, or a part of it, on to `inner`. */
export function looseWrappers(inner: Written): Written[] {
  const view = (of: (x: unknown) => unknown, text: string, pattern: Written) =>
    call("view", written(of, `(x: unknown) => ${text}`), pattern);
  const inMap = (pattern: Written) =>
    view((x) => new Map([[0, x]]), "new Map([[0, x]])", pattern);
  return [
    call("using", written(Object.is, "Object.is"), inner),
    call("deep", inner),
    call("lazy", written(() => inner.pattern, `() => P.and(${inner.text})`)),
    view((x) => x, "x", inner),
    view((x) => new Set([x]), "new Set([x])", call("set", inner)),
    inMap(call("map", WILDCARD, inner)),
    inMap(call("entry", literal(0), inner)),
  ];
}
