/**
 * S-expressions: read, write, edit and build them, and match them in the notations of
 * Scheme, `sxml-match` and BPM.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { destructure, readSexp, schemePattern, writeSexp } from "@tenon/tenon";
 *
 * const form = readSexp("(let ((x 1) (y 2)) (+ x y))");
 * const { names } = destructure(form, schemePattern("('let ((names _) ...) _)"));
 * strictEqual(writeSexp(names), "(x y)");
 * ```
 *
 * @module
 */

export type { Matcher } from "../_types/api/functions.ts";
export type { DynamicPattern, Pattern } from "../_types/pattern.ts";
export { type BpmOptions, bpmPattern } from "./bpm_pattern.ts";
export { Char } from "./char.ts";
export { Dotted } from "./dotted.ts";
export { Numeral } from "./numeral.ts";
export { readSexp } from "./read_sexp.ts";
export { readSexpDocument, type SexpDocument } from "./read_sexp_document.ts";
export { readSexps } from "./read_sexps.ts";
export { type SchemeOptions, schemePattern } from "./scheme_pattern.ts";
export { schemeRule } from "./scheme_rule.ts";
export {
  type ReadSexpOptions,
  type Sexp,
  sexp,
  type SexpDialect,
  type SexpLocation,
} from "./sexp.ts";
export { SexpSyntaxError } from "./sexp_syntax_error.ts";
export {
  type SxmlCallback,
  type SxmlChain,
  sxmlMatcher,
} from "./sxml_matcher.ts";
export { sxmlPattern } from "./sxml_pattern.ts";
export { Vector } from "./vector.ts";
export { writeSexp, type WriteSexpOptions } from "./write_sexp.ts";
