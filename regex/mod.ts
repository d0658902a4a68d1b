/**
 * The splitting that JavaScript lacks: limits that keep the rest, quotes, escapes
 * and brackets, trimming, kept separators, streams, graphemes, other languages'
 * rules, and lists of matches with substitution.
 *
 * @example
 * ```ts
 * import { fields, split } from "@tenon/tenon/regex";
 * import { deepEqual } from "node:assert/strict";
 *
 * deepEqual(split("key=a=b", /=/, { limit: 2 }), ["key", "a=b"]);
 * deepEqual(fields("  one  two "), ["one", "two"]);
 * ```
 *
 * @module
 */
export { cut, type CutOptions } from "./cut.ts";
export { fields } from "./fields.ts";
export { foldMatches } from "./fold_matches.ts";
export { graphemes } from "./graphemes.ts";
export { listMatches } from "./list_matches.ts";
export type { RegexMatchOptions } from "./regex_match_options.ts";
export { shatter } from "./shatter.ts";
export { split } from "./split.ts";
export { splitIter } from "./split_iter.ts";
export { type SplitDialect, splitLike } from "./split_like.ts";
export type { SplitOptions } from "./split_options.ts";
export { SplitStream } from "./split_stream.ts";
export type { SplitStreamOptions } from "./split_stream_options.ts";
export { splitter } from "./splitter.ts";
export { substitute } from "./substitute.ts";
export { substituteAll } from "./substitute_all.ts";
export { POST, PRE, type SubstitutionItem } from "./substitution_item.ts";
