// What the reader and the printer work out from a dialect, once, at first use.
import type { Dialect, Prefix } from "./dialect.ts";

// What an ASCII character does, as bits.
/** The character ends a token. */
export const DELIMITER = 1;
/** The character starts a quoted part of a token. */
export const ESCAPE = 2;
/** The character is syntax, such as a quote, when it starts a token. */
export const MACRO = 4;

export const CACHE_SIZE = 1 << 15;
const MAX_SPELLINGS = 1 << 16;

/** A dialect's tables. Caching symbols leaks nothing: registered ones are never freed. */
export class Tables {
  readonly classes: Uint8Array = new Uint8Array(128).fill(DELIMITER, 0, 0x21);
  /**
   * `Symbol.for` costs several times what scanning a token does, so the symbols
   * read last are kept by the hash of their tokens. A collision overwrites.
   */
  readonly tokens: string[] = Array(CACHE_SIZE).fill("");
  readonly symbols: symbol[] = Array(CACHE_SIZE).fill(null);
  /** How the symbols printed last are spelt. With a `Map`, printing takes a third longer. */
  spellings: Record<symbol, string | Prefix> = Object.create(null);
  #printed = 0;

  constructor({ delimiters, macros, tokens }: Dialect) {
    const mark = (characters: string, bit: number): void => {
      for (const c of characters) this.classes[c.charCodeAt(0)]! |= bit;
    };
    mark(`()${delimiters}`, DELIMITER);
    mark(tokens?.escapes ?? "", ESCAPE);
    mark(macros, MACRO);
  }

  /** Adds a spelling. A table that is full starts afresh. */
  remember(symbol: symbol, spelling: string | Prefix): void {
    if (++this.#printed % MAX_SPELLINGS === 0) {
      this.spellings = Object.create(null);
    }
    this.spellings[symbol] = spelling;
  }
}

let known: WeakMap<Dialect, Tables> | undefined;

/** The tables of a dialect. */
export function tablesOf(dialect: Dialect): Tables {
  let tables = (known ??= new WeakMap()).get(dialect);
  if (tables === undefined) known.set(dialect, tables = new Tables(dialect));
  return tables;
}
