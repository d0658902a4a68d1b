// What a `MatchError` shows of a value. An error ends up in logs, so it shows only
// the value's tags: the parts that a pattern compares with a literal.
import { showBriefly } from "../_values/checks.ts";
import { isKeyed, type Keyed } from "../_values/objects.ts";
import { isElastic, isNode } from "./syntax.ts";

/** Whether a pattern is a literal that makes a tag. `{ password: "" }` and `null` make none. */
export function isTag(pattern: unknown): boolean {
  return pattern === 0 || (!!pattern && !isKeyed(pattern));
}

/** The patterns other than nodes that a pattern tries on the value itself. */
export function plainPartsOf(pattern: unknown): unknown[] {
  return isNode(pattern) ? pattern.tried().flatMap(plainPartsOf) : [pattern];
}

/** The text of a value's tags, or the empty string if it has none. */
function tagsIn(value: unknown, patterns: readonly unknown[]): string {
  const parts = patterns.flatMap(plainPartsOf) as Keyed[];
  if (!isKeyed(value)) return parts.some(isTag) ? showBriefly(value) : "";
  const isArray = Array.isArray(value);
  const byKey: Record<string, unknown[]> = Object.create(null);
  for (const part of parts) {
    if (part?.constructor !== (isArray ? Array : Object)) continue;
    for (const key in part) {
      if (isArray && isElastic(part[key])) break;
      if (key in value) (byKey[key] ??= []).push(part[key]);
    }
  }
  const shown: string[] = [];
  // The order must not depend on the clauses, which the plugin merges.
  for (const key of Object.keys(byKey).sort()) {
    const text = tagsIn(value[key], byKey[key]!);
    if (text && isArray) shown[+key] = text;
    else if (text) shown.push(`${key}: ${text}`);
  }
  const list = [...shown].map((text) => `${text ?? "…"}, `).join("");
  return list && (isArray ? `[${list}…]` : `{ ${list}… }`);
}

/** The text of a value, with only the tags that some patterns test. It never throws. */
export function showTags(value: unknown, patterns: readonly unknown[]): string {
  try {
    return tagsIn(value, patterns) ||
      (isKeyed(value) || value == null
        ? showBriefly(value)
        : `a ${typeof value}`);
  } catch {
    return "a value";
  }
}
