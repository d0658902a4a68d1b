// What the two notations do with their source before they lower it.
import { wrong } from "../../_values/errors.ts";
import { MAX_NESTING, tooDeep } from "../../_core/syntax.ts";
import { isList, itemsOf } from "../_data/pairs.ts";
import { Dotted } from "../dotted.ts";
import { readSexp } from "../read_sexp.ts";
import { Vector } from "../vector.ts";

/**
 * The datum of a pattern that is given as text or as data. It nests within the
 * limit for patterns, so that lowering it may recur.
 */
export function datumOf(action: string, source: unknown): unknown {
  const datum = typeof source === "string" ? readSexp(source) : source;
  const check = (part: unknown, depth: number): void => {
    if (depth > MAX_NESTING) throw tooDeep();
    if (part === undefined || typeof part === "function") {
      const name = depth === 0 ? "source" : "each part of source";
      throw wrong(action, name, "text or an S-expression", part);
    }
    if (!isList(part) && !(part instanceof Vector)) return;
    const items = part instanceof Vector ? part.items : itemsOf(part);
    for (const item of items) check(item, depth + 1);
    if (part instanceof Dotted) check(part.tail, depth + 1);
  };
  check(datum, 0);
  return datum;
}
