/** How one language's `split` differs from the others'. */
export interface Dialect {
  /**
   * Where an empty match does not count as a separator: at the start of any
   * `"field"`, only at the start of the `"text"`, or `"nowhere"`. In every
   * dialect, an empty match cuts at most once at the same offset.
   */
  readonly skipsEmptyAt: "field" | "text" | "nowhere";
  /** Whether a skipped empty match makes the regex try a longer one there. */
  readonly backtracks: boolean;
  /** Whether text is UTF-16 code units, so that an empty match cuts a pair. */
  readonly cutsPairs: boolean;
  /** Which capture groups follow each field. */
  readonly captures: "all" | "matched" | "none";
  /**
   * What a positive limit counts. A limit of 0 means no limit, and for
   * `"fields"` it also drops the empty fields at the end. A negative limit means
   * no limit for `"fields"`, and no cuts for `"cuts"`.
   */
  readonly limitCounts: "fields" | "cuts";
  /** Whether the empty text has no field, rather than one. */
  readonly dropsEmptyText: boolean;
  /** What the separator `" "` stands for. A run at the start is skipped. */
  readonly awk?: {
    readonly spaces: RegExp;
    /** Whether that run is dropped even from a blank text, or with a limit of 1. */
    readonly trimsFirst: boolean;
  };
  /** What the separator `/^/` stands for. */
  readonly caret?: RegExp;
}

const LINE_START = /(?<=\n)(?!$)/;

export const DIALECTS: Readonly<Record<string, Dialect>> = {
  perl: {
    skipsEmptyAt: "field",
    backtracks: true,
    cutsPairs: false,
    captures: "all",
    limitCounts: "fields",
    dropsEmptyText: true,
    awk: { spaces: /\p{White_Space}+/u, trimsFirst: true },
    caret: LINE_START,
  },
  ruby: {
    skipsEmptyAt: "field",
    backtracks: false,
    cutsPairs: false,
    captures: "matched",
    limitCounts: "fields",
    dropsEmptyText: true,
    awk: { spaces: /[\t-\r ]+/, trimsFirst: false },
    caret: LINE_START,
  },
  python: {
    skipsEmptyAt: "nowhere",
    backtracks: true,
    cutsPairs: false,
    captures: "all",
    limitCounts: "cuts",
    dropsEmptyText: false,
  },
  java: {
    skipsEmptyAt: "text",
    backtracks: false,
    cutsPairs: true,
    captures: "none",
    limitCounts: "fields",
    dropsEmptyText: false,
  },
};
