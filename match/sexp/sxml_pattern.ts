/**
 * Makes a pattern from the notation of Guile's `sxml-match`.
 * @module
 */
import { checkScope, NO_SCOPE } from "./_notations/scope.ts";
import { sxmlPatterns } from "./_notations/sxml_patterns.ts";
import type { SxmlPattern } from "./_types/signatures.ts";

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
  if (scope !== NO_SCOPE) checkScope("use SXML pattern", scope);
  return sxmlPatterns.get(source, scope);
}
