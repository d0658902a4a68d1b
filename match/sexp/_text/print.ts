import { show } from "../../_values/show.ts";
import { isBytevector, isCharacter, isNumber } from "../_data/atoms.ts";
import { isCompound, itemsOf, type List } from "../_data/pairs.ts";
import { nameOf, symbolOf } from "../_data/symbols.ts";
import { Char } from "../char.ts";
import { Dotted } from "../dotted.ts";
import { Numeral } from "../numeral.ts";
import { Vector } from "../vector.ts";
import type { Dialect, Prefix } from "./dialect.ts";
import type { Layout } from "./layout.ts";
import { type Tables, tablesOf } from "./tables.ts";
import { TextBuilder } from "./text_builder.ts";

/** What a caller may add to printing. */
export interface PrintOptions {
  /** Records each list and space, so that lines can be broken afterwards. */
  readonly layout?: Layout | undefined;
  /** Gives the text for a part that cannot be written. Without it, printing throws. */
  readonly unprintable?: (part: unknown) => string;
}

const SPACE = 0x20, OPEN = 0x28, CLOSE = 0x29;

/** A list or vector that is being printed. One object is reused for each depth. */
class OpenList {
  datum: List | Vector = [];
  items: readonly unknown[] = [];
  /** The index of the element that is being printed. */
  index = 0;
  /** The prefix that replaces one of the elements, and the index of that element. */
  prefix: Prefix | undefined = undefined;
  prefixAt = 0;
  mark = 0;
}

/** The text of `value`, on one line. It uses no call stack for nesting. */
export function print(
  value: unknown,
  dialect: Dialect,
  options: PrintOptions = {},
): string {
  return new Printer(dialect, options).print(value);
}

class Printer {
  readonly #dialect: Dialect;
  readonly #options: PrintOptions;
  readonly #tables: Tables;
  readonly #out = new TextBuilder();
  readonly #open: OpenList[] = [];
  #depth = 0;

  constructor(dialect: Dialect, options: PrintOptions) {
    this.#dialect = dialect;
    this.#options = options;
    this.#tables = tablesOf(dialect);
  }

  print(value: unknown): string {
    const out = this.#out, { layout } = this.#options;
    this.#begin(value);
    while (this.#depth > 0) {
      const last = this.#open[this.#depth - 1]!;
      const { items, prefix } = last;
      const index = ++last.index;
      if (index < items.length) {
        if (prefix !== undefined && index === last.prefixAt + 1) {
          this.#afterPrefix(prefix, items[index]);
          continue;
        }
        if (index > 0) {
          layout?.space(out.length);
          out.byte(SPACE);
        }
        this.#begin(items[index]);
      } else if (
        index === items.length && items !== last.datum &&
        last.datum instanceof Dotted
      ) {
        layout?.space(out.length);
        out.text(" . ");
        this.#begin(last.datum.tail);
      } else {
        if (prefix === undefined || last.prefixAt > 0) out.byte(CLOSE);
        layout?.close(out.length, last.mark);
        this.#depth--;
      }
    }
    return out.finish();
  }

  /** Prints an atom, or opens a list or a vector. */
  #begin(value: unknown): void {
    const out = this.#out, dialect = this.#dialect;
    let text: string | undefined;
    if (typeof value === "symbol") {
      const spelling = this.#tables.spellings[value] ?? this.#spell(value);
      if (typeof spelling === "string") return out.text(spelling);
      text = spelling ? this.#head(spelling, value) : this.#name(value);
    } else if (typeof value === "number") {
      if (out.plainNumber(value, dialect.hasSingleFloats)) return;
      text = dialect.printNumber(value);
    } else if (typeof value === "string") {
      if (out.plainString(value)) return;
      text = dialect.printString(value);
    } else if (Array.isArray(value)) return this.#enter(value, value);
    else if (typeof value === "bigint") text = `${value}`;
    else if (whyMalformed(value)) text = undefined;
    else if (value instanceof Numeral) {
      text = isNumberIn(dialect, value.text) ? value.text : undefined;
    } else if (!isCompound(value)) text = dialect.printOther?.(value);
    else if (dialect.macros.includes(value instanceof Vector ? "#" : ".")) {
      return this.#enter(value, (value as Vector).items);
    }
    out.text(text ?? this.#refuse(value, whyUnprintable(value, dialect)));
  }

  /** The text of a symbol that looks like a number, where KiCad takes it for a name. */
  #name(symbol: symbol): string | undefined {
    const list = this.#open[this.#depth - 1]?.items;
    return list && printName(symbol, list[0], this.#dialect);
  }

  #enter(datum: List | Vector, items: readonly unknown[]): void {
    const out = this.#out, { layout } = this.#options;
    const depth = this.#depth;
    // Brent's test: a walk that is caught in a cycle soon meets the ancestor
    // whose depth is the last power of two, so that is the only one to look at.
    if (
      depth > 0 &&
      this.#open[(1 << 31 - Math.clz32(depth)) - 1]!.datum === datum
    ) {
      return out.text(this.#refuse(datum, "contains itself"));
    }
    const isVector = datum !== items && datum instanceof Vector;
    if (items.length === 0) return out.text(isVector ? "#()" : "()");
    const mark = layout?.open(out.length) ?? 0;
    this.#push(datum, items, mark);
    if (isVector) out.byte(0x23 /* # */);
    out.byte(OPEN);
  }

  #push(
    datum: List | Vector,
    items: readonly unknown[],
    mark: number,
  ): OpenList {
    const open = this.#open[this.#depth++] ??= new OpenList();
    open.datum = datum;
    open.items = items;
    open.index = -1;
    open.prefix = undefined;
    open.mark = mark;
    return open;
  }

  #spell(symbol: symbol): string | Prefix | undefined {
    const name = nameOf(symbol)!;
    if (symbolOf(name) !== symbol) return undefined;
    const dialect = this.#dialect;
    const spelling = dialect.prefixOf?.(name) ?? dialect.printSymbol(name);
    if (spelling !== undefined) this.#tables.remember(symbol, spelling);
    return spelling;
  }

  /** The text of a symbol that may turn the rest of its list into a prefix form. */
  #head(prefix: Prefix, symbol: symbol): string | undefined {
    const open = this.#open[this.#depth - 1];
    if (
      open === undefined || open.datum !== open.items || open.prefix ||
      !prefix.fits(open.items, open.index)
    ) {
      return this.#dialect.printSymbol(nameOf(symbol)!);
    }
    open.prefix = prefix;
    open.prefixAt = open.index;
    if (open.index > 0) return `. ${prefix.text}`;
    this.#out.retract();
    return prefix.text;
  }

  /** Prints the datum that follows a prefix with no space between. */
  #afterPrefix(prefix: Prefix, value: unknown): void {
    const out = this.#out;
    // Without the space, `, @a` would read as `,@a`.
    const first = nameOf(value)?.[0];
    if (first && prefix.text && prefix.text + first in this.#dialect.quotes) {
      out.byte(SPACE);
    }
    if (prefix.beforeList) {
      // The elements are a vector's, so they take no prefix of their own.
      const items = value as unknown[];
      const mark = this.#options.layout?.open(out.length) ?? 0;
      this.#push(new Vector(items), items, mark);
      out.byte(OPEN);
    } else if (
      Array.isArray(value) && value.length === 0 &&
      this.#dialect.conditionals?.includes(prefix.text)
    ) {
      out.text(this.#dialect.tokens!.nil);
    } else this.#begin(value);
  }

  #refuse(part: unknown, problem: string): string {
    const { unprintable } = this.#options;
    if (unprintable) return unprintable(part);
    const open = this.#open.slice(Math.max(0, this.#depth - 16), this.#depth);
    const steps = open.map(({ datum, items, index }) => {
      if (datum === items) return `[${index}]`;
      return index < items.length ? `.items[${index}]` : ".tail";
    });
    const path = (steps.length < this.#depth ? "…" : "") + steps.join("");
    throw unwritable(part, (path && `at ${path} `) + problem);
  }
}

function isNumberIn({ parseAtom, tokens }: Dialect, token: string): boolean {
  return isNumber(parseAtom(tokens?.fold(token) ?? token));
}

/** The text of a KiCad name such as `1.10`, if it reads back as one under `head`. */
export function printName(
  value: unknown,
  head: unknown,
  dialect: Dialect,
): string | undefined {
  const name = nameOf(value);
  if (name === undefined || !dialect.nameHeads?.has(head)) return undefined;
  const number = dialect.parseAtom(name);
  const isRespelt = isNumber(number) && print(number, dialect) !== name;
  return isRespelt ? name : undefined;
}

/** The error for a part that has no text. */
export function unwritable(part: unknown, problem: string): TypeError {
  return new TypeError(`Cannot write S-expression: ${show(part)} ${problem}`);
}

/** The error for a symbol that would be read as a comment where it must stand. */
export function startsComment(name: string, { title }: Dialect): TypeError {
  return unwritable(
    symbolOf(name),
    `has no spelling in ${title} as the first token of a text, where it starts a comment`,
  );
}

/**
 * What is wrong with a `Char`, a `Dotted` or a `Vector`, if anything. `rewrite`
 * copies them without their constructors, so they can be malformed.
 */
export function whyMalformed(value: unknown): string | undefined {
  if (value instanceof Char && !isCharacter(value.value)) {
    return "does not hold one code point";
  }
  if (!isCompound(value)) return undefined;
  const items = itemsOf(value);
  if (!Array.isArray(items)) return "has no array of items";
  const isBare = items.length === 0 && value instanceof Dotted;
  return isBare ? "has no item before its dot" : undefined;
}

function whyUnprintable(value: unknown, { title }: Dialect): string {
  const problem = whyMalformed(value);
  if (problem) return problem;
  if (typeof value === "symbol" && symbolOf(nameOf(value)!) !== value) {
    return Symbol.keyFor(value) === undefined
      ? "is not from Symbol.for, so it would not read back"
      : "has a name that the library keeps for its markers";
  }
  const isDatum = Object(value) !== value && value !== undefined ||
    isCompound(value) || value instanceof Char || value instanceof Numeral ||
    isBytevector(value);
  return isDatum
    ? `has no spelling in ${title}`
    : "is no list, vector, bytevector, string, symbol, number, character, boolean or null";
}
