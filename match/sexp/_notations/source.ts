// Reads the source of a notation's pattern, and shows its parts in errors.
import { show, wrong } from "../../_values/errors.ts";
import { MAX_NESTING, tooDeep } from "../../_core/syntax.ts";
import { isCompound, itemsOf } from "../_data/pairs.ts";
import { SCHEME } from "../_dialects/scheme.ts";
import { print } from "../_text/print.ts";
import type { SexpDialect } from "../_data/types.ts";
import { Dotted } from "../dotted.ts";
import { readSexp } from "../read_sexp.ts";

/**
 * The datum of a pattern that is given as text or as data. We check how deep it
 * nests, so that the recursive lowering cannot overflow the stack.
 */
export function datumOf(
  action: string,
  source: unknown,
  dialect?: SexpDialect,
): unknown {
  const datum = typeof source === "string"
    ? readSexp(source, { dialect })
    : source;
  const check = (part: unknown, depth: number): void => {
    if (depth > MAX_NESTING) throw tooDeep();
    if (part === undefined || typeof part === "function") {
      const name = depth === 0 ? "source" : "each part of source";
      throw wrong(action, name, "text or an S-expression", part);
    }
    if (!isCompound(part)) return;
    for (const item of itemsOf(part)) check(item, depth + 1);
    if (part instanceof Dotted) check(part.tail, depth + 1);
  };
  check(datum, 0);
  return datum;
}

/** The error for a malformed sub-pattern of a notation. */
export function malformedIn(
  notation: string,
  form: unknown,
  cause: string,
): TypeError {
  return new TypeError(
    `Cannot use ${notation} pattern ${showDatum(form)}: ${cause}`,
  );
}

/** The text of a datum for a message, even if it holds values that Scheme lacks. */
function showDatum(datum: unknown): string {
  const text = print(datum, SCHEME, { unprintable: (part) => show(part) });
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
