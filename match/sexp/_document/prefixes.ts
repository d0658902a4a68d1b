// The lists that a dialect spells with a prefix, and never element by element.
import { nameOf } from "../_data/symbols.ts";
import type { Prefix } from "../_text/dialect.ts";
import { startsForm } from "../_text/print.ts";
import type { Context, Source } from "./source.ts";

/** The prefix that stands for a symbol, if any. */
export function prefixOf(
  { dialect }: Source,
  head: unknown,
): Prefix | undefined {
  return dialect.prefixOf?.(nameOf(head) ?? "");
}

/**
 * Where a list turns into a form that only a prefix can spell, or -1. It is 0
 * if no element of it can be written by itself.
 */
export function formIn(
  source: Source,
  items: readonly unknown[],
  node: number,
  { backquotes }: Context,
): number {
  const { tape, dialect } = source, dot = Symbol.for(".");
  if (dialect.conditionals && items.includes(dot)) {
    const at = items.indexOf(dot);
    const stays = prefixOf(source, dot)!.fits(items, at) &&
      at === items.lastIndexOf(dot) &&
      tape.children(node).some((child) => tape.value(child) === dot);
    return stays ? -1 : 0;
  }
  for (let at = Math.max(0, items.length - 3); at < items.length; at++) {
    const prefix = prefixOf(source, items[at]);
    if (prefix === undefined || prefix.text.endsWith("'")) continue;
    if (startsForm(prefix, items, at, backquotes)) return at;
  }
  return -1;
}
