// Reads the source of a notation's pattern, and shows its parts in errors.
import { checkNesting, partsOf } from "../../_core/syntax.ts";
import { SOURCE, type Sourced } from "../../_explain/describe.ts";
import { wrong } from "../../_values/errors.ts";
import { show } from "../../_values/show.ts";
import { isCompound, itemsOf } from "../_data/pairs.ts";
import type { SexpDialect } from "../_data/types.ts";
import { SCHEME } from "../_dialects/scheme.ts";
import { abbreviating } from "../_text/abbreviations.ts";
import type { Dialect } from "../_text/dialect.ts";
import { print } from "../_text/print.ts";
import { Dotted } from "../dotted.ts";
import { readSexp } from "../read_sexp.ts";
import { Vector } from "../vector.ts";

/**
 * The datum of a pattern that is given as text or as data. We check how deep it
 * nests, so that the recursive lowering cannot overflow the stack.
 */
export function datumOf(
  action: string,
  source: unknown,
  dialect: SexpDialect = "scheme",
): unknown {
  const datum = typeof source === "string"
    ? readSexp(source, { dialect })
    : source;
  const check = (part: unknown, depth: number): void => {
    checkNesting(depth);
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

/**
 * Notes the datum that a pattern was lowered from on the arrays that match its
 * elements, so that `explain` can speak Scheme. The arrays of inner data have
 * their notes already.
 */
export function withSource(pattern: unknown, datum: unknown): unknown {
  if (Array.isArray(pattern)) {
    // What such an array is matched against is the `items` of a vector.
    const list = datum instanceof Vector ? datum.items : datum;
    (pattern as Sourced)[SOURCE] ??= { list, show: showDatum };
  } else for (const part of partsOf(pattern)) withSource(part, datum);
  return pattern;
}

/** The error for a malformed sub-pattern of a notation. */
export function malformedIn(
  notation: string,
  form: unknown,
  cause: string,
): TypeError {
  return new TypeError(
    `Cannot use ${notation} pattern ${showDatum(form, SCHEME)}: ${cause}`,
  );
}

/** The text of a datum for a message, even if it holds values that Scheme lacks. */
function showDatum(
  datum: unknown,
  dialect: Dialect = abbreviating(SCHEME),
): string {
  const text = print(datum, dialect, { unprintable: (part) => show(part) });
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
