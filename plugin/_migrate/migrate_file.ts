// The migration of one file, from its text to its new text and notes.
import { parentOf, type Syntax } from "../_shared/syntax/ast.ts";
import { callOf, lastNameOf, memberAfter } from "../_shared/syntax/calls.ts";
import { Edits } from "../_shared/syntax/edits.ts";
import { locator, type Position } from "../_shared/syntax/positions.ts";
import { readChain, readIsMatching } from "./chains.ts";
import { unsupported } from "./constructors.ts";
import { errorNotes, readError } from "./errors.ts";
import { File, type Remark } from "./file.ts";
import { readStored } from "./stored.ts";
import { writeImports } from "./write_imports.ts";

/** A message about a place in the old text. */
type Note = Position & { readonly message: string };

/** What may differ in a pattern whose value only the run time knows. */
export const UNSEEN: string = "A pattern that cannot be seen may match " +
  "differently in Tenon if it holds an instance (ts-pattern compares its " +
  "keys), a regex, a function, an optional element or a further selection.";

/**
 * The whole name that starts at an import, such as `P.string` or `all.match`. Only
 * `P` and the module have members that count, so `match.length` gives `match`.
 */
function pathFrom(file: File, root: Syntax): Syntax {
  let path = root;
  while (/^P?$/.test(file.mentionOf(path)!)) {
    const parent = parentOf(path);
    const next = parent.type === "TSQualifiedName" ? parent : memberAfter(path);
    if (!next || file.mentionOf(next) === undefined) break;
    path = next;
  }
  return path;
}

/** The nodes that hold the name of a type, or a name after `typeof` in a type. */
const TYPE = /^TS(TypeReference|TypeQuery|InterfaceHeritage|ClassImplements)$/;

/** Reads the name of a type such as `P.infer<typeof p>`. */
function readType(file: File, path: Syntax, name: string): void {
  if (name === "P.infer") {
    file.edits.push([path, `${file.imports.use("P", true)}.infer`]);
  } else if (name === "P.Pattern") {
    file.edits.push([path, file.imports.use("PatternFor", true)]);
  } else {
    const reason = `the type ${name} has no counterpart. Write it with ` +
      "P.infer, as in Extract<T, P.infer<typeof pattern>>";
    file.stop(path, reason);
  }
}

/** Reads a `require`, a re-export, a mock or the like. */
function readOtherLoad(file: File, node: Syntax): void {
  const callee = node.type === "CallExpression" && lastNameOf(node.callee);
  if (callee && /mock|^module$|Actual$/i.test(callee)) {
    const message = "A mock of ts-pattern no longer applies. Mock Tenon, or " +
      "remove the mock.";
    file.notes.push({ start: node.start, message });
  } else {
    const reason = 'only `import … from "ts-pattern"` is rewritten, and ' +
      "Tenon is ESM only. Write that in each file that uses ts-pattern";
    file.stop(node, reason);
  }
}

/** Reads every use of ts-pattern in a file. This may add edits to the files that it imports. */
export function readFile(file: File): void {
  const roots = [...file.imports.references.keys()]
    .sort((a, b) => a.start - b.start);
  const others: Syntax[] = [];
  for (const root of roots) {
    const path = pathFrom(file, root);
    const name = file.mentionOf(path)!;
    const call = callOf(path);
    if (name === "NonExhaustiveError") readError(file, path);
    else if (TYPE.test(parentOf(path).type)) readType(file, path, name);
    else if (call && name === "match") readChain(file, call);
    else if (call && name === "isMatching") readIsMatching(file, call);
    else others.push(root);
  }
  readStored(file, others);
  for (const root of others) {
    if (!file.claimed.has(root)) unsupported(file, pathFrom(file, root));
  }
  for (const node of file.survey.otherLoads) readOtherLoad(file, node);
}

/** The new text of a file that has been read, and has no obstacle. */
export function newTextOf(file: File): string {
  writeImports(file);
  const edits = new Edits(file.code);
  // Of two edits that have the same span, `Edits` puts the earlier around the later.
  for (const [span, code] of file.edits.toReversed()) edits.replace(span, code);
  return edits.apply().toString();
}

/** What the user must check in a file that moves, without the places that are mended. */
export function notesOf(file: File): Remark[] {
  const mended = new Set(file.edits.map(([{ end }]) => end));
  const imports = file.imports.statements.at(-1)?.end ?? 0;
  const errors = errorNotes(file.code).filter(({ end }) =>
    end > imports && !mended.has(end)
  );
  return [...file.notes, ...errors];
}

/** Some remarks with their lines and columns, in the order of the source. */
export function located(code: string, remarks: Remark[]): Note[] {
  if (remarks.length === 0) return [];
  const locate = locator(code);
  return remarks.toSorted((a, b) => a.start - b.start)
    .map(({ start, message }) => ({ ...locate(start), message }));
}

/** Migrates a file by itself, with no look at those that it imports. */
export function migrateText(
  code: string,
  filename: string,
  to: string,
): { code: string; notes: Note[] } {
  const project = { to, open: () => undefined, has: () => true };
  const file = new File(code, filename, project);
  readFile(file);
  const { obstacles, unseen } = file;
  if (obstacles.length > 0) return { code, notes: located(code, obstacles) };
  const more = unseen.map(({ start }) => ({ start, message: UNSEEN }));
  const notes = located(code, [...notesOf(file), ...more]);
  return { code: newTextOf(file), notes };
}
