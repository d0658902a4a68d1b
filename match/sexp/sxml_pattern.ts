import { ANY, node } from "../_core/node.ts";
import type { DynamicPattern } from "../_types/pattern.ts";
import { checkScope } from "./_notations/scope.ts";
import { datumOf } from "./_notations/source.ts";
import { lowerSxml, malformed, valuesOf } from "./_notations/sxml_lowering.ts";

/**
 * Makes a pattern from the notation of Guile's `sxml-match`, for elements of the
 * form `(tag (@ (name value) ...) child ...)`. It compiles, and nests in other
 * patterns, like any other.
 *
 * | Notation | Meaning |
 * | --- | --- |
 * | `,x`, `,_` | A variable; anything |
 * | `"s"`, `1`, `#\a`, `#t` | A literal |
 * | `(tag p ...)` | An element with these children, whatever its attributes |
 * | `(tag (@ (name p) ...) p ...)` | One that also has these attributes |
 * | `(name (,x default))` | An attribute that may be absent |
 * | `(@ ... . ,rest)`, `(tag ... . ,rest)` | The other attributes; children |
 * | `p ...`, `(list p ...)` | A run; a list of nodes |
 * | `,(f -> x)` | What `scope.f` makes of the place, once the rest has matched |
 *
 * @param source The pattern, as text (any string) or as data already read.
 * @param scope The functions that the pattern names.
 * @returns A pattern whose variables the type checker sees as `unknown`.
 * @throws {SexpSyntaxError} If the text is not one S-expression.
 * @throws {TypeError} If a sub-pattern is malformed, or a name is not in scope.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { destructure, readSexp, sxmlPattern } from "@tenon/tenon";
 *
 * const link = sxmlPattern('(a (@ (href ,url) (rel (,rel "none"))) ,text)');
 * deepStrictEqual(
 *   destructure(readSexp('(a (@ (id "x") (href "/")) "Home")'), link),
 *   { url: "/", rel: "none", text: "Home" },
 * );
 * ```
 */
export function sxmlPattern(
  source: unknown,
  scope: object = {},
): DynamicPattern {
  const action = "use SXML pattern";
  checkScope(action, scope);
  const datum = datumOf(action, source);
  let hasCalls = false;
  const pattern = lowerSxml(datum, scope, (catamorphism) => {
    const { of, names, form } = catamorphism;
    if (of === undefined) {
      throw malformed(form, "only sxmlMatcher has a matcher for it to call");
    }
    hasCalls = true;
    return node(
      "view",
      { of: (place) => valuesOf(catamorphism, of(place)), pure: false },
      names.map((name) => name === "_" ? ANY : node("bind", name, ANY)),
    );
  });
  if (!hasCalls) return pattern as DynamicPattern;
  // A trial that binds nothing comes first, so that a mismatch calls nothing.
  const trial = node("not", undefined, lowerSxml(datum, scope, () => ANY));
  return node("and", [
    node("not", undefined, trial),
    pattern,
  ]) as unknown as DynamicPattern;
}
