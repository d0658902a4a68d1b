import { probeOf } from "./_probe.ts";
import type { Separator } from "./_separator.ts";
import { tokenize } from "./_syntax.ts";

/** How much of a text it takes to be sure of a separator in it. */
export interface Reach {
  /** A match is certain once this many characters follow it. */
  readonly after: number;
  /** A match may yet start among this many characters at the text's end. */
  readonly partial: number;
  /** This many characters before a match can decide it. */
  readonly behind: number;
  /** Decides sooner than `after` and `partial` do. */
  readonly probe?: Separator;
  /** Whether it is one character or class under `+`, like `/\s+/`. */
  readonly isRun?: boolean;
}

/** The reach of a separator. What a regex does not tell is taken as `most`. */
export function reachOf(separator: string | RegExp, most: number): Reach {
  if (separator === "") separator = /(?:)/;
  if (typeof separator === "string") {
    return { after: 0, partial: separator.length - 1, behind: 0 };
  }
  // `^` and `\b` look at one more character, which may be a pair.
  const anchor = 2;
  const probe = probeOf(separator);
  if (!probe) return { after: most, partial: most, behind: most + anchor };
  if (tokenize(separator).slice(1).join("") === "+") {
    return { after: 1, partial: 0, behind: anchor, isRun: true };
  }
  return { after: most, partial: most, behind: anchor, probe };
}
