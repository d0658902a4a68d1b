// The host's engine tries `/\s*,/` at each space of a run, and reads to the run's
// end each time, which is quadratic. But a match that starts after a space could
// have started at that space. So the first match never starts inside a run, unless
// the search itself does, and `/(?<!\s)\s*,/` finds that match in linear time.
import { copyRegex, mayMatchEmpty, stickyTest } from "../_regexes/search.ts";
import { parse, type RegexNode } from "../_regexes/tree.ts";
import { regexSeparator, type Separator } from "../_separators/separator.ts";

/** A lookbehind for an alternative that has more after a leading run, or `""`. */
function guardOf([first, second]: RegexNode[]): string {
  const isRun = first?.kind === "char" && first.maxLength === Infinity;
  return isRun && second ? `(?<!${first.token})` : "";
}

/** A separator for `rewrite(regex)` that tries a leading run only at its start. */
export function skippingRuns(
  regex: RegExp,
  rewrite = (form: RegExp): RegExp => form,
): Separator {
  const plain = regexSeparator(rewrite(regex));
  const { body } = parse(regex);
  // After an empty match that does not count, a search goes on inside the run.
  if (!body.some(guardOf) || mayMatchEmpty(regex)) return plain;
  const source = body.map((nodes) =>
    guardOf(nodes) + nodes.map((node) => node.source + node.quantifier).join("")
  ).join("|");
  const guarded = regexSeparator(rewrite(copyRegex(regex, source)));
  const startsAt = stickyTest(plain.regex!);
  return {
    end: 0,
    regex,
    find(text, from, fieldStart): number {
      const separator = startsAt(text, from) ? plain : guarded;
      const start = separator.find(text, from, fieldStart);
      this.end = separator.end;
      return start;
    },
  };
}
