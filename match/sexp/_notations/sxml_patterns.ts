// The patterns of `sxmlPattern`, and the texts that it and `sxmlMatcher` have
// read.
import { viewNode } from "../../patterns/_callbacks.ts";
import { andNode, notNode } from "../../patterns/_logic.ts";
import { ANY, bindNode } from "../../patterns/_variables.ts";
import { nameOf } from "../_data/symbols.ts";
import { PatternCache } from "./pattern_cache.ts";
import type { MakeCall, Scope } from "./scope.ts";
import { lowerSxml, malformed, valuesOf } from "./sxml_lowering.ts";

/** SXML patterns by their text. */
export const sxmlPatterns: PatternCache = /* @__PURE__ */ new PatternCache(
  "use SXML pattern",
  lowerStandalone,
  { escapes: hasQuotedObject },
);

/** Lowers a pattern that belongs to no matcher. Its catamorphisms become views. */
function lowerStandalone(datum: unknown, scope: Scope): unknown {
  let hasCalls = false;
  const pattern = lowerSxml(datum, (catamorphism) => {
    const { callee, names, form } = catamorphism;
    if (callee === undefined) {
      throw malformed(form, "only sxmlMatcher has a matcher for it to call");
    }
    hasCalls = true;
    const make: MakeCall = (callback, variables) => {
      const of = (input: unknown) => valuesOf(catamorphism, callback(input));
      return viewNode({ of, pure: false }, variables);
    };
    return scope.callOf(
      { name: callee, make },
      names.map((name) => name === "_" ? ANY : bindNode(name, ANY)),
      (cause) => malformed(form, cause),
    );
  });
  if (!hasCalls) return pattern;
  // We first match without the catamorphisms, so that a mismatch calls none of
  // them. The two `not`s keep that match from binding anything.
  const mismatch = notNode(lowerSxml(datum, () => ANY));
  return andNode([notNode(mismatch), pattern]);
}

/**
 * Whether a pattern may have a default such as `'()`, which a handler can
 * change.
 */
function hasQuotedObject(datum: unknown): boolean {
  if (!Array.isArray(datum)) return false;
  const [head, quoted] = datum;
  return nameOf(head) === "quote" && typeof quoted === "object" ||
    datum.some(hasQuotedObject);
}
