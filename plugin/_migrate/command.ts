// The command: it migrates many files, and keeps together those that share a pattern.
import { realpathSync } from "node:fs";
import { dirname, relative } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { locator } from "../_shared/syntax/positions.ts";
import { File, type Open } from "./file.ts";
import {
  type Fail,
  findFiles,
  readSource,
  replaceFile,
  SCRIPT,
} from "./files.ts";
import {
  migrateFile,
  NOT_THROWN,
  notesOf,
  type Outcome,
} from "./migrate_file.ts";
import { manifestOf, nextSteps } from "./next_steps.ts";
import { moduleOf, textAt } from "./project.ts";
import { OLD_ERROR } from "./survey.ts";

const HELP = `Rewrites code that uses ts-pattern 5 so that it uses Tenon.

Usage: npx tenon-migrate [OPTION]... FILE_OR_FOLDER...
       deno run -A jsr:@tenon/plugin/migrate [OPTION]... FILE_OR_FOLDER...

  --check         Write nothing, and exit with 1 if a file would change.
  --to SPECIFIER  Import Tenon from there. The default is @tenon/tenon.
  -h, --help      Print this text.

Files are changed in place. In a folder, node_modules, links and what git
ignores are skipped. Give the whole project at once, so that files which share
a pattern move together. A chain whose meaning Tenon cannot keep stays on
ts-pattern, with a note.

The exit code is 2 if an argument is wrong, or if a file cannot be read, parsed
or written. Such a file is left as it was.`;

interface Migration {
  readonly path: string;
  readonly before: string;
  outcome: Outcome;
}

function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

/** Makes the function that shows a line of progress, or clears it, on a terminal. */
function progressLine(): (text?: string) => void {
  let shownAt = 0;
  return (text = "") => {
    if (!process.stderr.isTTY || (text && Date.now() - shownAt < 100)) return;
    shownAt = Date.now();
    process.stderr.write(`\r\x1b[K${text}`);
  };
}

/** Makes the function that opens imported modules. It finds and parses each only once. */
function opener(to: string): Open {
  const paths = new Map<string, string | undefined>();
  const files = new Map<string, File | undefined>();
  const open: Open = (specifier, { filename }) => {
    const key = `${specifier}\0${filename}`;
    if (!paths.has(key)) paths.set(key, moduleOf(specifier, filename));
    const path = paths.get(key);
    if (path === undefined) return undefined;
    try {
      if (!files.has(path)) {
        files.set(path, new File(textAt(path)!, path, to, open));
      }
    } catch {
      // A module that does not parse shows nothing about its exports.
      files.set(path, undefined);
    }
    return files.get(path);
  };
  return open;
}

/** For each module, a place that imports it and reads the `input` of a caught error. */
function catchersOf(
  migrations: readonly Migration[],
): Map<string | undefined, string> {
  return new Map(
    migrations.flatMap(({ path, outcome: { caughtInput, specifiers } }) =>
      [...caughtInput ? specifiers : []].map((specifier) =>
        [moduleOf(specifier, path), `${path}:${caughtInput!.line}`] as const
      )
    ),
  );
}

/**
 * Keeps code on ts-pattern if another file relies on its error or shares its pattern.
 * Each round migrates the affected files again, which may hold back further patterns.
 */
function keepTogether(
  migrations: readonly Migration[],
  to: string,
  open: Open,
): void {
  const pinned = new Set<string>(), catchers = catchersOf(migrations);
  const redo = (migration: Migration): void => {
    const { before, path } = migration;
    const surroundings = {
      open,
      pinned,
      catcher: catchers.get(realpathSync(path)),
    };
    migration.outcome = migrateFile(before, path, to, surroundings);
  };
  for (const migration of migrations) {
    if (catchers.has(realpathSync(migration.path))) redo(migration);
  }
  while (true) {
    const carriers = new Set(migrations.flatMap((m) => m.outcome.carriers));
    const names = [...new Set(migrations.flatMap((m) => m.outcome.held))]
      .filter((name) => carriers.has(name) && !pinned.has(name));
    if (names.length === 0) return;
    for (const name of names) pinned.add(name);
    for (const migration of migrations) {
      const { before } = migration;
      if (names.some((name) => name === "default" || before.includes(name))) {
        redo(migration);
      }
    }
  }
}

/**
 * The notes for files that the command was not given, but which name the old error
 * in a package whose chains now throw the new one.
 */
function notesOutside(
  migrations: readonly Migration[],
  given: readonly string[],
): string[] {
  const folders = migrations.filter(({ outcome }) => outcome.throwsNewError)
    .map(({ path }) => dirname(manifestOf(path) ?? path));
  const known = new Set(given.map((path) => realpathSync(path)));
  return findFiles([...new Set(folders)], () => {}).files.flatMap((path) => {
    const text = known.has(realpathSync(path)) ? "" : textAt(path) ?? "";
    const offset = text.search(OLD_ERROR);
    if (offset < 0) return [];
    const { line, column } = locator(text)(offset);
    return `${relative(".", path)}:${line}:${column}: ${NOT_THROWN}`;
  });
}

/** Prints the notes, and gives their number. */
function printNotes(
  migrations: readonly Migration[],
  given: readonly string[],
): number {
  const notes = notesOf(migrations.map(({ outcome }) => outcome));
  const lines = migrations.flatMap(({ path }, i) =>
    notes[i]!.map((note) =>
      `${path}:${note.line}:${note.column}: ${note.message}`
    )
  ).concat(notesOutside(migrations, given));
  for (const line of lines) console.log(line);
  return lines.length;
}

function migrateAll(paths: string[], to: string, isCheck: boolean): number {
  const show = progressLine(), migrations: Migration[] = [];
  let failures = 0, changed = 0, moved = 0, stayed = 0;
  const fail: Fail = (path, error) => {
    const { message, code } = error as Error & { code?: string };
    const cause = code === "ENOENT"
      ? "there is no such file or folder"
      : message;
    show();
    console.error(
      error instanceof SyntaxError
        ? message
        : `Cannot migrate ${path}: ${cause}`,
    );
    failures++;
  };

  show("Looking for files");
  const { files, manifests } = findFiles(paths, fail);
  const surroundings = { open: opener(to), pinned: new Set<string>() };
  files.forEach((path, i) => {
    show(`Reading file ${i + 1} of ${files.length}`);
    let isBystander = false;
    try {
      const source = readSource(path);
      if (!source) return;
      const before = source.text;
      isBystander = !source.namesTsPattern;
      if (!SCRIPT.test(path)) {
        throw new Error("only JavaScript and TypeScript files are rewritten");
      }
      const outcome = migrateFile(before, path, to, surroundings);
      migrations.push({ path, before, outcome });
    } catch (error) {
      // A file that never names ts-pattern needs no change, so nothing has failed.
      if (!isBystander) fail(path, error);
    }
  });
  keepTogether(migrations, to, surroundings.open);

  const outcomes = new Map<string, Outcome>();
  migrations.forEach(({ path, before, outcome }, i) => {
    show(`Writing file ${i + 1} of ${migrations.length}`);
    try {
      if (outcome.code !== before) {
        if (isCheck) {
          show();
          console.log(`${path} would change.`);
        } else replaceFile(path, outcome.code);
        changed++;
      }
      outcomes.set(realpathSync(path), outcome);
      moved += outcome.moved;
      stayed += outcome.stayed;
    } catch (error) {
      fail(path, error);
    }
  });
  show();
  const notes = printNotes(migrations, files);
  console.log(
    `${count(changed, "file")} of ${files.length} ` +
      `${isCheck ? "would change" : "changed"}: ${count(moved, "chain")} ` +
      `moved to Tenon, ${stayed} left on ts-pattern, ${count(notes, "note")}` +
      (failures > 0 ? `, ${count(failures, "error")}.` : "."),
  );
  const steps = nextSteps(outcomes, manifests, to);
  if (steps.length > 0) {
    console.log(`\n${isCheck ? "After a run without --check" : "Next"}:`);
    steps.forEach((step, i) => console.log(`${i + 1}. ${step}`));
  }
  return failures > 0 ? 2 : Number(isCheck && changed > 0);
}

const OPTIONS = {
  check: { type: "boolean", default: false },
  to: { type: "string", default: "@tenon/tenon" },
  help: { type: "boolean", short: "h" },
} as const;

/** Reports a wrong argument, and gives the exit code for that. */
function refuse(cause: string): number {
  console.error(`Cannot migrate: ${cause}\n\n${HELP}`);
  return 2;
}

/** Runs the command, and gives its exit code. */
export function run(args: string[]): number {
  let parsed;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
  const { values: { check, to, help }, positionals: paths } = parsed;
  if (to === "") return refuse("--to needs a specifier");
  if (help) {
    console.log(HELP);
    return 0;
  }
  if (paths.length === 0) return refuse("name a file or a folder");
  return migrateAll(paths, to, check);
}
