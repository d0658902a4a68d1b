// The library's functions that take one pattern. None of them changes the pattern
// or passes it to the user's code.

/**
 * What a function does with a pattern's variables. That decides where `$()` is
 * allowed.
 */
export type Use = "returned" | "passed" | "dropped";

/** For each function, the index of its pattern argument and its `Use`. */
export const PATTERN_ARGUMENTS: ReadonlyMap<string | undefined, [number, Use]> =
  new Map([
    ["compile", [0, "returned"]],
    ["destructure", [1, "returned"]],
    ["explain", [1, "dropped"]],
    ["findAll", [1, "returned"]],
    ["isMatch", [1, "passed"]],
    ["matches", [0, "passed"]],
  ]);
