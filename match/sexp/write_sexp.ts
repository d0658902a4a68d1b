/**
 * Writes a value as an S-expression.
 * @module
 */
import { checkBoolean, checkCount, checkOptions } from "../_values/errors.ts";
import { dialectOf } from "./_dialects/by_name.ts";
import { abbreviating } from "./_text/abbreviations.ts";
import { TextBuilder } from "./_text/text_builder.ts";
import { Layout } from "./_text/layout.ts";
import { print, startsComment } from "./_text/print.ts";
import type { SexpDialect } from "./_data/types.ts";

/**
 * The options of `writeSexp`.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { writeSexp, type WriteSexpOptions } from "@tenon/tenon";
 *
 * const narrow: WriteSexpOptions = { width: 8 };
 * strictEqual(writeSexp([[1, 2], [3, 4]], narrow), "((1 2)\n (3 4))");
 * ```
 */
export interface WriteSexpOptions {
  /** The syntax to write. The default is `"scheme"`. */
  readonly dialect?: SexpDialect | undefined;
  /**
   * A list that does not fit in lines this long is broken and indented. The
   * default is `Infinity`, but 80 for KiCad, which refuses very long lines.
   */
  readonly width?: number | undefined;
  /**
   * Writes `'a` for `(quote a)`, and likewise every other prefix that the dialect
   * reads. The default is `false`. It matters only to Scheme: Common Lisp is
   * always written with its prefixes, and KiCad has none.
   */
  readonly abbreviate?: boolean | undefined;
}

/**
 * Prints a value as an S-expression, so that it reads back `equal`. The
 * exceptions are a small bigint, and a `Numeral` such as `#xFF` whose spelling does
 * not matter: those read back as numbers. Nesting has no limit.
 *
 * @param value Any value that the reader can give.
 * @param options The dialect, the width of a line, and whether to write prefixes
 * such as `'`.
 * @returns Its text. In Scheme, that is R7RS but for `#nil`, `#:keywords`, and
 * names such as `a'b` and `1+`, which have no bars so that Guile can read them.
 * A whole number is exact. In Common Lisp, any other is a single float if that
 * holds all its digits, and else a double.
 * @throws {TypeError} If the value contains itself, or holds something that the
 * dialect cannot spell: `undefined`, an object, a symbol that is not from
 * `Symbol.for`, a boolean outside Scheme.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert/strict";
 * import { Dotted, writeSexp } from "@tenon/tenon";
 *
 * const entry = [Symbol.for("two words"), "text", new Dotted([1], true)];
 * strictEqual(writeSexp(entry), '(|two words| "text" (1 . #t))');
 * ```
 */
export function writeSexp(value: unknown, options?: WriteSexpOptions): string;
/** As a callback, as in `values.map(writeSexp)`, it ignores the index. */
export function writeSexp(value: unknown): string;
export function writeSexp(
  value: unknown,
  options: WriteSexpOptions = {},
): string {
  const action = "write S-expression";
  if (typeof options === "number") options = {};
  checkOptions(action, options, ["dialect", "width", "abbreviate"]);
  const plain = dialectOf(action, options.dialect);
  const { width = plain.width, abbreviate = false } = options;
  checkCount(action, "width", width, 1);
  checkBoolean(action, "abbreviate", abbreviate);
  const dialect = abbreviate ? abbreviating(plain) : plain;

  const layout = width === Infinity ? undefined : new Layout();
  const text = print(value, dialect, { layout });
  if (text[0] === dialect.commentLine) throw startsComment(text, dialect);
  if (layout === undefined || text.length <= width) return text;
  const out = new TextBuilder();
  let start = 0;
  layout.breaks(text, dialect, width, (offset, indent) => {
    out.text(text, start, offset);
    out.newline(indent);
    start = offset + 1;
  });
  out.text(text, start);
  return out.finish();
}
