// Common Lisp has lists that can only be written with a prefix, such as `,a`.
import { nameOf } from "../_data/symbols.ts";
import type { Prefix } from "../_text/dialect.ts";
import { startsForm } from "../_text/print.ts";
import type { Destination, Source } from "./source.ts";

/** The prefix that stands for a symbol, if any. */
export function prefixOf(
  { dialect }: Source,
  head: unknown,
): Prefix | undefined {
  return dialect.prefixOf?.(nameOf(head) ?? "");
}

/** Whether a datum is a prefix such as `#3`, which a parenthesis must follow at once. */
export function isBeforeList(datum: unknown): boolean {
  return /^#\d+$/.test(nameOf(datum) ?? "");
}

/**
 * The index from which a list must be written with a prefix, or -1. It is 1 for
 * `(a . ,b)`. With 0, the list cannot be edited element by element.
 *
 * @param written The elements as the node's brackets would hold them, with any dot.
 */
export function startOfPrefixForm(
  source: Source,
  items: readonly unknown[],
  written: readonly unknown[],
  node: number,
  { backquotes }: Destination,
): number {
  const { tape, dialect } = source, dot = Symbol.for(".");
  if (dialect.conditionals && items.includes(dot)) {
    const at = items.indexOf(dot);
    // In `(a . (b . #+c d))`, it is the inner list that must write this dot.
    const isInTail = !written.includes(dot) && at > written.length - 2;
    const stays = prefixOf(source, dot)!.fits(items, at) &&
      at === items.lastIndexOf(dot) &&
      (isInTail ||
        tape.children(node).some((child) => tape.value(child) === dot));
    return stays ? -1 : 0;
  }
  for (let at = Math.max(0, items.length - 3); at < items.length; at++) {
    const prefix = prefixOf(source, items[at]);
    if (prefix === undefined || prefix.text.endsWith("'")) continue;
    if (startsForm(prefix, items, at, backquotes)) return at;
  }
  return -1;
}
