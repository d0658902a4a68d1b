// The library's functions that take one pattern. None changes it or hands it on.

/** What becomes of a pattern's variables, which decides where `$()` may stand. */
export type Use = "returned" | "passed" | "dropped";

/** Where each function takes its pattern, and its use. */
export const TAKERS: ReadonlyMap<string | undefined, [number, Use]> = new Map([
  ["compile", [0, "returned"]],
  ["destructure", [1, "returned"]],
  ["explain", [1, "dropped"]],
  ["findAll", [1, "returned"]],
  ["isMatch", [1, "passed"]],
  ["matches", [0, "passed"]],
]);
