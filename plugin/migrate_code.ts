import { migrateText } from "./_migrate/migrate_file.ts";
import { checkFile, checkOptions } from "./_shared/syntax/options.ts";

/** The options of `migrate`. */
export interface MigrateOptions {
  /** The specifier that the new code imports. The default is `"@tenon/tenon"`. */
  readonly to?: string | undefined;
}

/** A place that `migrate` cannot move, or that the user should check. */
export interface Note {
  /** The line in the text that was given, counted from 1. */
  readonly line: number;
  /** The column, counted from 1. */
  readonly column: number;
  /** What to do there. It starts with "Cannot migrate" if the place cannot move. */
  readonly message: string;
}

/** What `migrate` gives. */
export interface Migrated {
  /** The new text, or the old one if some place cannot move. */
  readonly code: string;
  /** The notes, in the order of the source. */
  readonly notes: Note[];
}

const OPTIONS = {
  to: {
    expected: "a specifier",
    accepts: (value: unknown) => typeof value === "string" && value !== "",
  },
};

/**
 * Turns a module that uses ts-pattern 5 into one that uses Tenon. Comments and
 * layout stay. If Tenon cannot keep the meaning of some place, nothing changes, and
 * a note says what to mend. A syntax error is a `SyntaxError`.
 *
 * This function sees one file. The command `@tenon/plugin/migrate` also looks
 * into imported patterns and tests, and lists the patterns that it cannot see.
 *
 * @param code The text of a module in JS, JSX, TS or TSX.
 * @param filename Its name, whose extension tells the language.
 * @param options Where the new code imports Tenon from.
 * @returns The new text, and the notes.
 * @example
 * ```ts
 * import { migrate } from "@tenon/plugin";
 * import assert from "node:assert/strict";
 *
 * const { code, notes } = migrate(
 *   `import { isMatching, P } from "ts-pattern";
 *    isMatching(P.union(1, 2), n);`,
 *   "small.ts",
 * );
 * assert.equal(
 *   code,
 *   `import { isMatch, P } from "@tenon/tenon";
 *    isMatch(n, P.or(1, 2));`,
 * );
 * assert.deepEqual(notes, []);
 * ```
 */
export function migrate(
  code: string,
  filename: string,
  options: MigrateOptions = {},
): Migrated {
  checkFile("migrate file", code, filename);
  checkOptions("migrate file", options, OPTIONS);
  const { to = "@tenon/tenon" } = options;
  return migrateText(code, filename, to);
}
