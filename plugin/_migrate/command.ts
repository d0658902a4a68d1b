// The command: it moves a project whole, or writes nothing.
import { readFileSync, realpathSync } from "node:fs";
import { relative } from "node:path";
import { parseArgs } from "node:util";
import { isImported } from "../_shared/reading/source.ts";
import { nameOf } from "../_shared/syntax/ast.ts";
import { rootOf } from "../_shared/syntax/calls.ts";
import { isRefusal } from "../_shared/syntax/parse.ts";
import { errorNotes } from "./errors.ts";
import type { File, Remark } from "./file.ts";
import { filesAt, namesTsPattern, readSource, replaceAll } from "./files.ts";
import {
  located,
  newTextOf,
  notesOf,
  readFile,
  UNSEEN,
} from "./migrate_file.ts";
import { nextSteps, workspaceOf } from "./next_steps.ts";
import { DiskProject } from "./project.ts";

const HELP = `Rewrites a project that uses ts-pattern 5 so that it uses Tenon.

Usage: npx tenon-migrate [OPTION]... FILE_OR_FOLDER...
       deno run -A jsr:@tenon/plugin/migrate [OPTION]... FILE_OR_FOLDER...

  --check         Write nothing, and exit with 1 if a file would change.
  --to SPECIFIER  Import Tenon from there. The default is @tenon/tenon.
  -h, --help      Print this text.

Give the whole project. In a folder, node_modules, links and what .gitignore
names are skipped. Files are changed in place: all of them, or none.

The exit code is 1 if some code must first be changed by hand, and 2 if an
argument is wrong, or if a file cannot be read, parsed or written.`;

type Text = Pick<File, "filename" | "code">;

function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

/** One line of output for each remark about a file. */
function linesOf({ filename, code }: Text, remarks: Remark[]): string[] {
  return located(code, remarks).map(({ line, column, message }) =>
    `${relative(".", filename)}:${line}:${column}: ${message}`
  );
}

/** The given `files` that name ts-pattern, the others that are `left`, and lines to print. */
type Findings =
  & { files: File[] }
  & Record<"left" | "notes" | "errors", string[]>;

/** Reads the files at some paths, and looks through the rest of their workspace. */
function readProject(paths: readonly string[], to: string): Findings {
  const files: File[] = [];
  const left: string[] = [];
  const notes: string[][] = [];
  const errors: string[] = [];
  const given = new Set(paths.flatMap(filesAt));
  const project = new DiskProject(given, to);
  const roots = new Set(paths.flatMap((path) => workspaceOf(path) ?? []));
  for (const path of paths) roots.delete(realpathSync(path));
  for (const path of new Set([...given, ...[...roots].flatMap(filesAt)])) {
    const name = relative(".", path);
    try {
      const code = given.has(path)
        ? readSource(path)
        : readFileSync(path, "utf8");
      if (!namesTsPattern(code)) {
        notes.push(linesOf({ filename: path, code }, errorNotes(code)));
      } else if (given.has(path)) files.push(project.load(path, code));
      else left.push(name);
    } catch (error) {
      const message = (error as Error).message.replace(path, () => name);
      errors.push(
        isRefusal(error) ? message : `Cannot migrate ${name}: ${message}`,
      );
    }
  }
  for (const file of files) readFile(file);
  return { files, left, notes: notes.flat(), errors };
}

/** The lines that list the unseen patterns. Of the uses of one import, the first is listed. */
function unseenLines(files: readonly File[]): string[] {
  const listed = new Set<unknown>();
  return files.flatMap((file) => {
    const remarks = file.unseen.flatMap((node) => {
      const binding = file.source.bindingOf(rootOf(node));
      const key = isImported(binding) ? nameOf(binding!.id) : node;
      if (listed.has(key)) return [];
      listed.add(key);
      const rest = key === node ? "" : `, and any other use of ${key}`;
      return { start: node.start, message: file.excerptOf(node) + rest };
    });
    return linesOf(file, remarks);
  });
}

function migrateAll(paths: string[], to: string, isCheck: boolean): number {
  const { files, left, notes, errors } = readProject(paths, to);
  const obstacles = files.flatMap((file) => linesOf(file, file.obstacles));
  // Neither library can read the other's patterns.
  const mayShare = files.some((file) => file.storesPatterns);
  for (const path of left) {
    const line = `${path}: This file uses ts-pattern, and may share a ` +
      "pattern with those that move. Give the command this file too.";
    (mayShare ? obstacles : notes).push(line);
  }
  if (errors.length + obstacles.length > 0) {
    const places = count(errors.length + obstacles.length, "place");
    for (const line of errors) console.error(line);
    for (const line of obstacles) console.log(line);
    console.log(`No file was changed. Mend ${places}, and run this again.`);
    return errors.length > 0 ? 2 : 1;
  }
  const moved = files.filter((file) => file.imports.statements.length > 0);
  const names = moved.map(({ filename }) => relative(".", filename));
  for (const name of isCheck ? names : []) console.log(`${name} would change.`);
  if (!isCheck) replaceAll(moved, moved.map(newTextOf));
  const chains = files.reduce((sum, file) => sum + file.chains, 0);
  const verb = isCheck ? "would change" : "changed";
  const changed = `${count(moved.length, "file")} ${verb}`;
  console.log(`${changed}: ${count(chains, "chain")} moved to Tenon.`);
  if (moved.length === 0) return 0;
  const own = files.flatMap((file) => linesOf(file, notesOf(file)));
  for (const line of [...own, ...notes]) console.log(line);
  const unseen = unseenLines(files);
  if (unseen.length > 0) console.log(`\n${[UNSEEN, ...unseen].join("\n   ")}`);
  console.log(`\nNext:\n${nextSteps(names, left, to)}`);
  return isCheck ? 1 : 0;
}

/** Runs the command, and gives its exit code. */
export function run(args: string[]): number {
  try {
    const { values: { check, to, help }, positionals: paths } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        check: { type: "boolean", default: false },
        to: { type: "string", default: "@tenon/tenon" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (help) console.log(HELP);
    else if (to === "") throw new Error("--to needs a specifier");
    else if (!paths[0]) throw new Error(`name a file or a folder\n\n${HELP}`);
    return help ? 0 : migrateAll(paths, to, check);
  } catch (error) {
    console.error(`Cannot migrate: ${(error as Error).message}`);
    return 2;
  }
}
