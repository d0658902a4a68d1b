import type { Dialect } from "../_text/dialect.ts";
import type { Tape } from "./tape.ts";

/** A text, and what was read from it. */
export interface Source {
  readonly text: string;
  readonly dialect: Dialect;
  readonly tape: Tape;
  readonly find: Find;
}

/** Gives the node of a list or a vector that was read, or -1. */
type Find = (compound: object) => number;

/** The text of a node. */
export function textOf({ text, tape }: Source, node: number): string {
  return text.slice(tape.start(node), tape.end(node));
}

/** The opening bracket of a list or a vector. A form such as `'a` has none. */
export function openerOf({ text, tape }: Source, node: number): string {
  const start = tape.start(node);
  if (text.startsWith("#(", start)) return "#(";
  return "([".includes(text[start]!) ? text[start]! : "";
}

/** After this many scans of the whole tape, an index would have been cheaper. */
const MAX_SCANS = 16;

/**
 * Finds lists by their identity. Callers mostly ask in the order of the text, so we
 * scan on from the last one found. Only if that proves slow do we index them all.
 */
export function finder(tape: Tape): Find {
  let index: Map<unknown, number> | undefined;
  let last = 0;
  let scans = 0;
  return (compound) => {
    if (scans < MAX_SCANS) {
      let node = tape.indexOf(compound, last);
      if (node < 0) {
        scans++;
        node = tape.indexOf(compound, 0);
      }
      if (node >= 0) last = node;
      return node;
    }
    if (index === undefined) {
      index = new Map();
      for (let node = 0; node < tape.size; node++) {
        if (tape.isList(node)) index.set(tape.value(node), node);
      }
    }
    return index.get(compound) ?? -1;
  };
}
