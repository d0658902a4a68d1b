import type { Tape } from "./tape.ts";

/** After this many scans of the tape, an index would have been cheaper. */
const MAX_SCANS = 16;

/**
 * Finds the nodes of lists and vectors by their identity. Most edits ask for
 * only a few, so we scan the tape for each, which allocates nothing. When more
 * are asked for, we index them all.
 */
export class Finder {
  readonly #tape: Tape;
  #index: Map<unknown, number> | undefined;
  /** The results of the scans. It is weak, as it also holds users' new lists. */
  readonly #found = new WeakMap<object, number>();
  #scans = 0;

  constructor(tape: Tape) {
    this.#tape = tape;
  }

  /** The node of a list or a vector that was read, or -1. */
  find(compound: object): number {
    if (this.#index === undefined && !this.#found.has(compound)) {
      if (this.#scans++ < MAX_SCANS) {
        this.#found.set(compound, this.#tape.indexOf(compound));
      } else this.#index = indexOfAll(this.#tape);
    }
    return (this.#index ?? this.#found).get(compound) ?? -1;
  }
}

function indexOfAll(tape: Tape): Map<unknown, number> {
  const index = new Map<unknown, number>();
  for (let node = 0; node < tape.size; node++) {
    const value = tape.value(node);
    if (typeof value === "object" && value !== null) index.set(value, node);
  }
  return index;
}
