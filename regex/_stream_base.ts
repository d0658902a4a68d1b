/**
 * `TransformStream`, read in a pure call: bundlers keep a class that extends a
 * global. On a host with no web streams, the rest of the library still loads.
 *
 * @internal
 */
export const Base: typeof TransformStream =
  /* @__PURE__ */ (() => globalThis.TransformStream ?? Object)();
