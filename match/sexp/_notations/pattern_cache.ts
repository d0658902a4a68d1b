// A pattern that is written inline in `match` is made again on each call. This
// cache reads each text once, and lowers it again only if that could give a
// different pattern.
import type { SexpDialect } from "../_data/types.ts";
import { rescope } from "./rescope.ts";
import { Scope } from "./scope.ts";
import { datumOf } from "./source.ts";

/** How many characters of text a cache holds: about 1,500 usual patterns. */
const CAPACITY = 131_072;

/** What an entry costs besides its text, in characters. */
const OVERHEAD = 32;

/** A text's datum, and the last pattern that was lowered from it. */
interface Entry<Settings> {
  readonly datum: unknown;
  last: Lowered<Settings> | undefined;
}

/** A pattern, with all that it depends on besides its text. */
interface Lowered<Settings> {
  readonly pattern: unknown;
  readonly settings: Settings;
  readonly scope: Scope;
}

/** Makes a pattern. The result must depend on nothing but the arguments. */
type Lower<Settings> = (
  datum: unknown,
  scope: Scope,
  settings: Settings,
) => unknown;

/** The options of a cache. */
interface Options<Settings> {
  readonly dialect?: SexpDialect | undefined;
  /** Whether two settings give the same pattern. The default is `===`. */
  readonly areAlike?: (a: Settings, b: Settings) => boolean;
  /** Whether the user could get hold of a part of this datum, and change it. */
  readonly escapes?: (datum: unknown) => boolean;
}

/**
 * The patterns of one notation, by their text. Errors are not cached, and
 * neither is a source that is data, because data can change.
 */
export class PatternCache<Settings = void> {
  readonly #action: string;
  readonly #lower: Lower<Settings>;
  readonly #options: Options<Settings>;
  readonly #entries = new Map<unknown, Entry<Settings>>();
  #size = 0;

  constructor(
    action: string,
    lower: Lower<Settings>,
    options: Options<Settings> = {},
  ) {
    this.#action = action;
    this.#lower = lower;
    this.#options = options;
  }

  /**
   * The pattern for a source, which is text or data. `object` is the user's
   * scope.
   */
  get(source: unknown, object: object, settings: Settings): unknown {
    const entry = this.#entries.get(source) ?? this.#read(source);
    const { last } = entry;
    const { areAlike } = this.#options;
    const isAlike = last !== undefined &&
      (areAlike?.(last.settings, settings) ?? last.settings === settings);
    const cached = isAlike
      ? rescope(last.pattern, last.scope, object)
      : undefined;
    if (cached !== undefined) return cached;
    const scope = new Scope(object);
    const pattern = this.#lower(entry.datum, scope, settings);
    entry.last = { pattern, settings, scope };
    return pattern;
  }

  /** The datum of a source, for a caller that lowers it in another way. */
  datumOf(source: unknown): unknown {
    return (this.#entries.get(source) ?? this.#read(source)).datum;
  }

  #read(source: unknown): Entry<Settings> {
    const { dialect, escapes } = this.#options;
    const isCacheable = typeof source === "string" &&
      source.length + OVERHEAD <= CAPACITY;
    const text = isCacheable ? detached(source) : undefined;
    const datum = datumOf(this.#action, text ?? source, dialect);
    const entry = { datum, last: undefined };
    if (text === undefined || escapes?.(datum)) return entry;
    const cost = text.length + OVERHEAD;
    if (this.#size + cost > CAPACITY) {
      this.#entries.clear();
      this.#size = 0;
    }
    this.#entries.set(text, entry);
    this.#size += cost;
    return entry;
  }
}

/**
 * Copies a string, by making it a property key. A sliced string in the cache
 * would keep the whole of its original in memory.
 */
function detached(text: string): string {
  return Object.keys({ [text]: 0 })[0]!;
}
