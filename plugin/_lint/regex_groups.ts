// Whether an object pattern names only groups that its regex has. `P.regex` itself
// counts the groups for an array pattern.
import { isShape, mayBeAbsent, type Reading } from "./reader.ts";

/** Why a pattern cannot match the groups that a regex gives, or else nothing. */
export function groupsFault(
  regex: RegExp,
  reading: Reading,
): string | undefined {
  const { pattern } = reading;
  if (!isShape(pattern)) return undefined;
  // With an empty alternative every regex matches, and so lists all its groups.
  const { groups = {} } = new RegExp(`|${regex.source}`, regex.flags).exec("")!;
  const names = Object.keys(groups);
  const unknown = Object.keys(pattern).find((key) =>
    !names.includes(key) && !mayBeAbsent(pattern[key], reading)
  );
  if (unknown === undefined) return undefined;
  const known = names.map((name) => `"${name}"`).join(", ");
  return "This pattern never matches: the regex has no group named " +
    `${JSON.stringify(unknown)}${known && `, only ${known}`}.`;
}
