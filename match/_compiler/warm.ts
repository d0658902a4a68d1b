// Interpreting a pattern until compiling it pays.

/** Compiling a small pattern costs about as much as this many interpreted uses. */
const INTERPRETED_USES = 2000;

/** A function that starts as `interpreted`, and turns into what `compile` gives. */
export function compiledWhenHot<Result>(
  interpreted: (value: unknown) => Result,
  compile: () => ((value: unknown) => Result) | undefined,
): (value: unknown) => Result {
  let uses = 0;
  let compiled: typeof interpreted | undefined;
  return (value) => {
    if (compiled !== undefined) return compiled(value);
    if (++uses === INTERPRETED_USES) {
      try {
        compiled = compile();
      } catch {
        // The pattern is malformed. The interpreter throws if it reaches that part.
      }
    }
    return interpreted(value);
  };
}
