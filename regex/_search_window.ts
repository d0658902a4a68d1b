import { literalOf } from "./_literal.ts";
import { eachPart, parse } from "./_regex_tree.ts";
import { probeOf } from "./_partial_match.ts";
import type { Separator } from "./_separator.ts";

/** How much of a text it takes to be sure of a separator, in code units. */
export interface Reach {
  /** More text can add or change a separator only this near the text's end. */
  readonly ahead: number;
  /** This much text before a separator can decide it. */
  readonly behind: number;
  /** Tells which matches near the end are certain. For a literal, all are. */
  readonly probe?: Separator;
  /** Whether it is one character or class under `+`, like `/\s+/`. */
  readonly isRun?: boolean;
}

/** The reach of a separator. Where a regex has no bound, `most` is taken. */
export function reachOf(separator: string | RegExp, most: number): Reach {
  const literal = typeof separator === "string"
    ? separator
    : literalOf(separator.source, separator.ignoreCase);
  if (literal) return { ahead: literal.length - 1, behind: 0 };

  const regex = typeof separator === "string" ? /(?:)/ : separator;
  const root = parse(regex);
  const [only, ...others] = root.body.length === 1 ? root.body[0]! : [];
  const isRun = only?.kind === "char" && only.quantifier === "+" &&
    others.length === 0;
  let lookbehinds = 0;
  eachPart(root, ({ kind, span }) => {
    if (kind === "lookbehind") lookbehinds += span;
  });
  // A character may be a pair.
  const units = (span: number): number => span < Infinity ? 2 * span : most;
  return {
    ahead: units(isRun ? 1 : root.span),
    // `^` and `\b` look at one more character.
    behind: units(lookbehinds) + units(1),
    probe: probeOf(regex, root),
    isRun,
  };
}
