// A pattern that is written inline in `match` is made again on each call. This
// cache lowers a text again only if that could give a different pattern.
import { rescope } from "./rescope.ts";
import { Scope } from "./scope.ts";

/** How many characters of text a cache holds: about 1,500 usual patterns. */
const CAPACITY = 131_072;

/** What an entry costs besides its text, in characters. */
const OVERHEAD = 32;

/** The last pattern of a text, with all that it depends on besides that text. */
interface Entry {
  readonly pattern: unknown;
  readonly settings: readonly unknown[];
  readonly scope: Scope;
}

/**
 * The patterns of one notation, by their text. Errors are not cached, and
 * neither is a source that is data, because data can change.
 */
export class PatternCache {
  readonly #notation: string;
  readonly #entries = new Map<unknown, Entry>();
  #size = 0;

  constructor(notation: string) {
    this.#notation = notation;
  }

  /**
   * The pattern that `lower` makes. It must depend on nothing but `source`, the
   * user's scope `object`, and the values in `settings`.
   */
  get(
    source: unknown,
    object: object,
    settings: readonly unknown[],
    lower: (scope: Scope) => unknown,
  ): unknown {
    const last = this.#entries.get(source);
    if (last?.settings.every((setting, at) => setting === settings[at])) {
      const cached = rescope(last.pattern, last.scope, object);
      if (cached !== undefined) return cached;
    }
    const scope = new Scope(this.#notation, object), pattern = lower(scope);
    if (typeof source !== "string" || source.length > CAPACITY) return pattern;
    if (last === undefined) this.#size += source.length + OVERHEAD;
    if (this.#size > CAPACITY) {
      this.#entries.clear();
      this.#size = source.length;
    }
    this.#entries.set(source, { pattern, settings, scope });
    return pattern;
  }
}
