// What patterns need to know about a regex.

/** A regex that matches as `regex` does from index 0, and keeps no state. */
export function stateless(regex: RegExp): RegExp {
  if (!regex.global && !regex.sticky) return regex;
  const { source, flags, sticky } = regex;
  return new RegExp(
    sticky ? `(?<![^])(?:${source})` : source,
    flags.replace(/[gy]/g, ""),
  );
}

/** The counts of recent regexes, by their sources. An inline pattern asks on each call. */
const counts = /* @__PURE__ */ new Map<string, number>();

/** How many groups a regex has. */
export function groupsIn({ source, flags }: RegExp): number {
  if (!counts.has(source)) {
    if (counts.size === 100) counts.clear();
    // With an empty alternative every regex matches, and so shows all its groups.
    counts.set(source, new RegExp(`|${source}`, flags).exec("")!.length - 1);
  }
  return counts.get(source)!;
}

/** Throws unless an array pattern of `min` to `max` elements fits `count` groups. */
export function checkGroups(count: number, min: number, max: number): void {
  if (count >= min && count <= max) return;
  throw new TypeError(
    `Cannot use P.regex: the regex has ${count} groups, but the array lists ` +
      `${
        count < min ? min : max
      }; list every group, with _ for one that is not needed`,
  );
}
