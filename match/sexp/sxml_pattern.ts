/**
 * Makes a pattern from the notation of Guile's `sxml-match`.
 * @module
 */
import { viewNode } from "../patterns/_callbacks.ts";
import { andNode, notNode } from "../patterns/_logic.ts";
import { ANY, bindNode } from "../patterns/_variables.ts";
import { PatternCache } from "./_notations/pattern_cache.ts";
import {
  checkScope,
  type MakeCall,
  NO_SCOPE,
  type Scope,
} from "./_notations/scope.ts";
import { datumOf } from "./_notations/source.ts";
import {
  ACTION,
  lowerSxml,
  malformed,
  valuesOf,
} from "./_notations/sxml_lowering.ts";
import type { SxmlPattern } from "./_types/signatures.ts";

const patterns = /* @__PURE__ */ new PatternCache("SXML");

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
 * | `,(f -> x)` | The result of `scope.f` for that node, once the rest has matched |
 *
 * @param source The pattern, as text (any string) or as data already read.
 * @param scope The functions that the pattern names.
 * @returns The pattern. If `source` is a string literal, its type names the
 * variables: each is `any`, or `any[]` under an ellipsis, `any[][]` under two,
 * and so on. Otherwise it is a `DynamicPattern`.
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
export function sxmlPattern<const Source, Call = unknown>(
  source: Source,
  scope?: object,
): SxmlPattern<Source, Call>;
export function sxmlPattern(
  source: unknown,
  scope: object = NO_SCOPE,
): unknown {
  if (scope !== NO_SCOPE) checkScope(ACTION, scope);
  return patterns.get(source, scope, [], (used) => lower(source, used));
}

/** Lowers a pattern that belongs to no matcher. Its catamorphisms become views. */
function lower(source: unknown, scope: Scope): unknown {
  const datum = datumOf(ACTION, source);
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
    const variables = names.map((name) =>
      name === "_" ? ANY : bindNode(name, ANY)
    );
    return scope.callOf(callee, make, variables, form);
  });
  if (!hasCalls) return pattern;
  // We first match without the catamorphisms, so that a mismatch calls none of
  // them. The two `not`s keep that match from binding anything.
  const mismatch = notNode(lowerSxml(datum, () => ANY));
  return andNode([notNode(mismatch), pattern]);
}
