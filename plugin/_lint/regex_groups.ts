// Whether the pattern of a `P.regex` fits the groups of its regex.
import { extentOf, isNode, partsOf } from "@tenon/tenon/compiler";
import {
  isShape,
  isUnknownPattern,
  passesValueOn,
  type Reading,
} from "./reader.ts";

function counted(count: number): string {
  return `${count} group${count === 1 ? "" : "s"}`;
}

/** Why a pattern cannot match the groups that a regex gives, or else nothing. */
export function groupsFault(
  regex: RegExp,
  { pattern, operands }: Reading,
): string | undefined {
  // With an empty alternative every regex matches, and so lists all its groups.
  const found = new RegExp(`|${regex.source}`, regex.flags).exec("")!;
  const numbered = found.slice(1), names = Object.keys(found.groups ?? {});

  const mayBeAbsent = (part: unknown): boolean =>
    isUnknownPattern(operands.get(part)) ||
    (isNode(part) && part.kind === "optional");

  const causeIn = (part: unknown): string | undefined => {
    if (Array.isArray(part)) {
      const { min, max } = extentOf(part), { length } = numbered;
      if (min <= length && length <= max) return undefined;
      const bound = min === max ? "" : length < min ? "at least " : "at most ";
      return `the regex has ${counted(length)}, but the array takes ` +
        `${bound}${length < min ? min : max}. An array lists every group`;
    }
    if (isNode(part)) {
      if (!passesValueOn(part)) return undefined;
      return partsOf(part).map(causeIn).find(Boolean);
    }
    if (!isShape(part)) return undefined;
    // Inside another pattern, an object sees the numbered groups as well.
    const others = part === pattern ? {} : numbered;
    const unknown = Object.keys(part).find((key) =>
      !names.includes(key) && !(key in others) && !mayBeAbsent(part[key])
    );
    if (unknown === undefined) return undefined;
    const known = names.map((name) => `"${name}"`).join(", ");
    return `the regex has no group named ${JSON.stringify(unknown)}` +
      (known && `, only ${known}`);
  };

  const cause = causeIn(pattern);
  return cause && `This pattern never matches: ${cause}.`;
}
