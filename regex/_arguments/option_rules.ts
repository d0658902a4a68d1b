// The options of the functions that split, for `checkOptions`. The tables are
// written out, because a bundler keeps a top level that spreads or reads one.
import type { OptionRules } from "./checks.ts";

const FROM = ["start", "end"];
const TRIM = ["none", "start", "end", "both", "last"];
const KEEP = ["none", "between", "suffix", "prefix"];

export const SHATTER_RULES: OptionRules = {
  quotes: "string",
  escape: "string",
  brackets: "string",
};

export const CUT_RULES: OptionRules = {
  from: FROM,
  quotes: "string",
  escape: "string",
  brackets: "string",
};

export const SPLIT_RULES: OptionRules = {
  limit: "positive",
  from: FROM,
  quotes: "string",
  escape: "string",
  brackets: "string",
  trim: TRIM,
  keep: KEEP,
};
