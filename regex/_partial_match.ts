// A probe tells whether more text could change a match. It is the regex, so
// rewritten as to search a text plus one character that stands for the rest.
//
// Each part that could read that character takes it instead, and after it every
// part matches. So the probe tries the same ways in the same order as the regex,
// and a match that leaves the extra character alone is the regex's own.
import { eachPart, type Part, sourceOf } from "./_regex_tree.ts";
import { copyRegex, nextMatch } from "./_search.ts";
import type { Separator } from "./_separator.ts";

const ANY = "[\\s\\S]";
const END = "(?![\\s\\S])";
/** Engines are slow to compile a probe of more parts, and then refuse to. */
const MAX_PARTS = 1000;

/** How many parts the probe of a group rewrites one by one. */
function sizeOf({ body }: Part): number {
  let size = 0;
  for (const parts of body) {
    for (const part of parts) {
      const inner = part.kind === "group" ? sizeOf(part) : 0;
      size += inner > MAX_PARTS ? 1 : 1 + inner;
    }
  }
  return size;
}

/** Matches one character, and at least those that `part` can take. */
function alphabetOf(part: Part): string {
  const chars = new Set<string>();
  eachPart(part, ({ kind, token }) => {
    if (kind === "char") chars.add(token);
    // A modifier, as in `(?i:a)`, changes what the tokens inside it match.
    else if (kind === "text" || /^\(\?[a-z-]/.test(token)) chars.add(ANY);
  });
  // A lookahead never backtracks among tokens that overlap.
  return chars.has(ANY) ? ANY : `(?:(?=${[...chars].join("|")})${ANY})`;
}

/** How many characters a part may read from its place on. */
function spanAhead(part: Part): number {
  if (part.kind !== "lookbehind") return part.span;
  let peeks = false;
  eachPart(part, ({ kind, token }) => {
    peeks ||= kind === "lookahead" || kind === "anchor" && token !== "^";
  });
  return peeks ? part.span : 0;
}

/** A part left whole: it takes the rest of the text if it might read it all. */
function guarded(part: Part): string {
  const span = spanAhead(part);
  const most = span < 2 ** 30 ? span - 1 : "";
  const lead = span > 1 ? `${alphabetOf(part)}{0,${most}}` : "";
  return `(?:${lead}${span ? `${ANY}?` : ""}${END}|${sourceOf(part)})`;
}

/** The source of the probe for a part. */
function rewritten(part: Part): string {
  const { kind, token, quantifier } = part;
  if (kind === "group" && sizeOf(part) <= MAX_PARTS) {
    return sourceOf(part, rewritten);
  }
  if (kind !== "char") return guarded(part);
  const one = `(?:${ANY}?${END}|${token})`;
  const loop = /^(?:[*+]|\{(\d+),\})$/.exec(quantifier);
  if (!loop) return one + quantifier;
  // The engine's own loop is faster on a long run, and needs no stack.
  const least = loop[1] ?? (quantifier === "+" ? 1 : 0);
  return `${one}{${least}}${token}*(?:${ANY}${END})?`;
}

/** The probe for a regex, whose syntax tree is `root`. */
export function probeOf(regex: RegExp, root: Part): Separator {
  const probe = copyRegex(regex, rewritten(root));
  return {
    end: 0,
    find(text, from, field): number {
      try {
        const match = nextMatch(probe, text, from, field);
        this.end = probe.lastIndex;
        return match?.index ?? -1;
      } catch {
        // It runs out of stack sooner than the regex does. Nothing is certain.
        this.end = text.length;
        return from;
      }
    },
  };
}
