import { refuse } from "../_arguments/checks.ts";
import { POST, PRE, type SubstitutionItem } from "../substitution_item.ts";

export const ACTION = "substitute";

/** Throws unless `items` suit a regex with this many capture groups. */
export function checkItems(
  items: readonly SubstitutionItem[],
  groups: number,
): void {
  if (!Array.isArray(items)) refuse(ACTION, "items", "an array", items);
  for (const [index, item] of items.entries()) {
    if (typeof item === "number") {
      if (Number.isInteger(item) && item >= 0 && item <= groups) continue;
      const expected = `a group's number from 0 to ${groups}`;
      refuse(ACTION, `items[${index}]`, expected, item, RangeError);
    }
    if (typeof item === "string" || typeof item === "function") continue;
    if (item === PRE || item === POST) continue;
    const expected = "a string, a group's number, a function, PRE or POST";
    refuse(ACTION, `items[${index}]`, expected, item);
  }
}

/**
 * Expands `items` for one match. Each `POST` ends a segment and starts the next,
 * and the caller joins the segments with the text that `POST` stands for. `PRE`
 * is the text from offset `since` up to the match.
 */
export function expand(
  items: readonly SubstitutionItem[],
  match: RegExpExecArray,
  since: number,
): string[] {
  const segments: string[] = [];
  let segment = "";
  for (const item of items) {
    if (item === POST) {
      segments.push(segment);
      segment = "";
    } else if (item === PRE) segment += match.input.slice(since, match.index);
    else if (typeof item === "string") segment += item;
    else if (typeof item === "number") segment += match[item] ?? "";
    else {
      const text = item(match);
      if (typeof text !== "string") {
        refuse(ACTION, "the result of a function item", "a string", text);
      }
      segment += text;
    }
  }
  segments.push(segment);
  return segments;
}
