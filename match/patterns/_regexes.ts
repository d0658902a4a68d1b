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

/** The results of `groupsIn` for recent sources. An inline pattern asks on each call. */
const recent = /* @__PURE__ */ new Map<string, RegExpExecArray>();

/** A match of a regex that lists all its groups. */
export function groupsIn({ source, flags }: RegExp): RegExpExecArray {
  if (!recent.has(source)) {
    if (recent.size === 100) recent.clear();
    // With an empty alternative every regex matches.
    recent.set(source, new RegExp(`|${source}`, flags).exec("")!);
  }
  return recent.get(source)!;
}

/** Throws unless each key of an object pattern names one of a match's groups. */
export function checkNames(
  { groups = {} }: RegExpExecArray,
  pattern: object,
): void {
  for (const name of Object.keys(pattern)) {
    if (Object.hasOwn(groups, name)) continue;
    const names = Object.keys(groups).join(", ") || "none";
    throw new TypeError(
      `Cannot use P.regex: the regex has no group named ${name}; it has ${names}`,
    );
  }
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
