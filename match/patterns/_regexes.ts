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
