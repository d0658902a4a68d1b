/**
 * The base class of `SplitStream`. Bundlers keep an unused class that extends a
 * global, so we read `TransformStream` in a call that is marked as pure. In a
 * runtime with no web streams, `Object` stands in, so that the library still loads.
 *
 * @internal
 */
export const Base: typeof TransformStream =
  /* @__PURE__ */ (() => globalThis.TransformStream ?? Object)();
