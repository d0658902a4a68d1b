import { isCompound, itemsOf } from "../_data/pairs.ts";
import type { Tape } from "./tape.ts";

/** The first searches are for one list each, which is many times as fast. */
const SINGLE_SEARCHES = 16;
/** How many lists a later search looks for. */
const SOUGHT = 2000;
/** How many searches are made before all lists are indexed. */
const SEARCHES = 20;

/**
 * Finds the nodes of lists and vectors by their identity. An index of them all
 * takes as long as reading did, and most edits ask for only a few.
 */
export class Finder {
  readonly #tape: Tape;
  #index: Map<unknown, number> | undefined;
  /** Weak, as these are also the user's new lists. */
  readonly #found = new WeakMap<object, number>();
  #searches = 0;

  constructor(tape: Tape) {
    this.#tape = tape;
  }

  /** The node of a list or a vector that was read, or -1. */
  find(compound: object): number {
    if (this.#index === undefined && !this.#found.has(compound)) {
      const searches = this.#searches++;
      if (searches < SINGLE_SEARCHES) {
        this.#found.set(compound, this.#tape.indexOf(compound));
      } else if (searches < SEARCHES) this.#search(compound);
      else {
        const index = this.#index = new Map();
        this.#forEach((value, node) => index.set(value, node));
      }
    }
    return (this.#index ?? this.#found).get(compound) ?? -1;
  }

  /** Looks for a list, and for those in it, which will be asked for next. */
  #search(compound: object): void {
    const sought = new Set([compound]);
    for (const part of sought) {
      this.#found.set(part, -1);
      for (const item of itemsOf(part as unknown[])) {
        if (sought.size === SOUGHT) break;
        if (isCompound(item)) sought.add(item);
      }
    }
    this.#forEach((value, node) => {
      if (sought.has(value)) this.#found.set(value, node);
    });
  }

  #forEach(visit: (value: object, node: number) => void): void {
    const tape = this.#tape;
    for (let node = 0; node < tape.size; node++) {
      const value = tape.value(node);
      if (typeof value === "object" && value !== null) visit(value, node);
    }
  }
}
