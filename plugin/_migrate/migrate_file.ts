// The migration of one file, from its text to its new text and notes.
import { nameOf, parentOf, type Syntax } from "../_shared/syntax/ast.ts";
import { isInside } from "../_shared/syntax/nesting.ts";
import { locator, type Position } from "../_shared/syntax/positions.ts";
import { readChain } from "./chains.ts";
import { caughtInputs, readErrors } from "./errors.ts";
import { File, type Mention, type Open } from "./file.ts";
import { readOtherPatterns } from "./flow.ts";
import { readIsMatching } from "./is_matching.ts";
import {
  type Channel,
  channelsBehind,
  type Move,
  spreadObstacles,
  THROWN,
  UNTRACED,
} from "./moves.ts";
import { callOf, lastNameOf } from "./nodes.ts";
import { linkTypes, readType } from "./types.ts";
import { writeImports } from "./write_imports.ts";

/** A message about a place in the old text. */
export interface Note extends Position {
  readonly message: string;
}

/** What the other files of a project mean for this one. */
export interface Surroundings {
  readonly open: Open;
  /** The names that carry a pattern to or from code that stays in another file. */
  readonly pinned: ReadonlySet<string>;
  /** The place in another file that may read the `input` of this file's errors. */
  readonly catcher?: string | undefined;
}

const STILL_THROWN = "This is now MatchError, but chains that stay in other " +
  "files still throw NonExhaustiveError.";

/** The note for code that relies on the error of a chain that moves. */
export const NOT_THROWN: string =
  "This may expect a NonExhaustiveError, but the chains " +
  "that move throw a MatchError, which has another message, and value in " +
  "place of input.";

const ALONE: Surroundings = { open: () => undefined, pinned: new Set() };

/** What became of a file, with what the command needs to relate it to others. */
export interface Outcome {
  readonly code: string;
  readonly notes: Note[];
  /** How many chains moved to Tenon, and how many stay. */
  readonly moved: number;
  readonly stayed: number;
  /** The names by which patterns leave the file: its exports, and the functions it calls. */
  readonly carriers: readonly string[];
  /** The names that code which stays on ts-pattern imports or exports. */
  readonly held: readonly string[];
  /** The modules that the old text loads. */
  readonly specifiers: ReadonlySet<string>;
  /** Whether the new text imports Tenon in place of ts-pattern. */
  readonly needsTenon: boolean;
  /** Whether the new text still loads ts-pattern. */
  readonly needsTsPattern: boolean;
  /** Whether a chain that stays can throw, and whether one that moves can. */
  readonly throwsOldError: boolean;
  readonly throwsNewError: boolean;
  /** The notes that apply if a chain of any file throws `NonExhaustiveError`. */
  readonly ifOldError: readonly Note[];
  /** The notes that apply if a chain of any file throws `MatchError`. */
  readonly ifNewError: readonly Note[];
  /** The first place that reads the `input` of a caught error of unknown class. */
  readonly caughtInput: Position | undefined;
}

/**
 * The whole name that starts at an import, such as `P.string` or `all.match`. Only
 * `P` and the module have members that count, so `match.length` gives `match`.
 */
function mentionFrom(file: File, root: Syntax): Syntax {
  for (let path = root;; path = parentOf(path)) {
    const parent = parentOf(path);
    const isHolder = parent.type === "TSQualifiedName" ||
      (parent.type === "MemberExpression" && parent.object === path);
    const hasMembers = /^(P\b|$)/.test(file.mentionOf(path)!.name);
    if (!isHolder || !hasMembers || !file.mentionOf(parent)) return path;
  }
}

/** Whether a path is the name of a type, or follows `typeof` in a type. */
function isInType(path: Syntax): boolean {
  const { type } = parentOf(path);
  return type === "TSTypeReference" || type === "TSTypeQuery" ||
    type === "TSInterfaceHeritage" || type === "TSClassImplements";
}

/** Reads the chains, the calls of `isMatching`, the types and the error class. */
function readMentions(file: File): void {
  const errors: [Syntax, Mention][] = [];
  const roots = [...file.imports.references.keys()];
  for (const root of roots.sort((a, b) => a.start - b.start)) {
    const path = mentionFrom(file, root);
    const mention = file.mentionOf(path)!, { name } = mention;
    const call = callOf(path);
    if (name === "NonExhaustiveError") errors.push([path, mention]);
    else if (isInType(path)) readType(file, path, mention);
    else if (call && (name === "match" || name === "isMatching")) {
      const move = file.add(name === "match" ? "chain" : "call", call);
      file.claim(move, mention);
      const read = name === "match" ? readChain : readIsMatching;
      read({ file, move, isPattern: true }, call);
    }
  }
  readErrors(file, errors);
}

/** Of some channels, those that are names of imports or exports. */
function namesAmong(channels: Iterable<Channel>): string[] {
  return [...channels].filter((channel) => typeof channel === "string");
}

/** Keeps on ts-pattern what a `require`, a re-export or the like may share a pattern with. */
function readOtherLoad(file: File, node: Syntax): string {
  const callee = node.type === "CallExpression" && lastNameOf(node.callee);
  if (callee && /mock|^module$/i.test(callee)) {
    return "This mock of ts-pattern does not apply to code that moves to Tenon.";
  }
  const reason = "only an import statement of its main entry is rewritten";
  const move = file.add("pattern", node);
  move.block({ node, reason });
  file.carry(move, UNTRACED);
  for (const one of "specifiers" in node ? node.specifiers : []) {
    file.carry(move, nameOf("exported" in one ? one.exported : one.local)!);
  }
  return `This use of ts-pattern stays: ${reason}.`;
}

/** Blocks the moves that other code relies on, through a name or through their error. */
function holdBack(file: File, { pinned, catcher }: Surroundings): void {
  for (const move of file.moves) {
    const { kind, node, channels } = move;
    const name = namesAmong(channels).find((name) => pinned.has(name));
    if (name !== undefined) {
      const reason = `through ${name} it shares a pattern with code that ` +
        "stays in another file";
      move.block({ node, reason });
    } else if (catcher && kind === "chain" && channels.has(THROWN)) {
      const reason = `${catcher} may read the input of its error; put that ` +
        "read under a test of the error's class with instanceof";
      move.block({ node, reason });
    }
  }
}

/** Migrates a file. */
export function migrateFile(
  code: string,
  filename: string,
  to: string,
  surroundings: Surroundings = ALONE,
): Outcome {
  const file = new File(code, filename, to, surroundings.open);
  const locate = locator(code), { moves, survey } = file;
  const noteAt = (node: Syntax, message: string): Note => ({
    ...locate(node.start),
    message,
  });
  // Several patterns may lead to one export, which needs only one note.
  const notes = new Map<string, Note>();
  const note = (node: Syntax, message: string): void =>
    void notes.set(node.start + message, noteAt(node, message));

  readMentions(file);
  readOtherPatterns(file);
  linkTypes(file);
  for (const node of survey.otherLoads) note(node, readOtherLoad(file, node));
  const inputs = caughtInputs(file).filter((read) => !file.seen.has(read));
  const caughtInput = inputs[0] && locate(inputs[0].start);
  const catcher = caughtInput
    ? `line ${caughtInput.line}`
    : surroundings.catcher;
  holdBack(file, { ...surroundings, catcher });
  spreadObstacles(moves, file.carriers, ({ start }) => locate(start).line);

  const moving = moves.filter(({ obstacle }) => !obstacle);
  const staying = moves.filter(({ obstacle }) => obstacle);
  for (
    const { kind, node, obstacle } of staying.filter((move) => move.isReported)
  ) {
    const isElsewhere = kind === "pattern" && !isInside(obstacle!.node, node);
    const message = `This ${kind} stays on ts-pattern: ${obstacle!.reason}.`;
    note(isElsewhere ? node : obstacle!.node, message);
  }
  // A move lists its inner edits first. They run in reverse, because `Edits` puts
  // the earlier of two edits of the same span around the later.
  for (const { edits, warnings } of moving) {
    for (const edit of edits.toReversed()) edit();
    for (const { node, reason } of warnings) note(node, reason);
  }
  const moved = new Set(moving.flatMap((move) => move.references));
  writeImports(file, moved, to);

  const isChain = ({ kind }: Move): boolean => kind === "chain";
  const error = moving.find(({ kind }) => kind === "error class");
  const canThrow = (move: Move): boolean =>
    isChain(move) && move.channels.has(THROWN);
  // In `all.NonExhaustiveError`, the mention is the parent of the name.
  const isRenamed = (node: Syntax): boolean =>
    moved.has(
      (file.mentionOf(node) ?? file.mentionOf(parentOf(node)))?.root ?? node,
    );
  const reliant = [
    ...inputs,
    ...survey.oldErrors.filter((node) => !isRenamed(node)),
  ];
  return {
    code: file.edits.apply().toString(),
    notes: [...notes.values()],
    moved: moving.filter(isChain).length,
    stayed: staying.filter(isChain).length,
    carriers: namesAmong(file.carriers),
    held: namesAmong(channelsBehind(staying)),
    specifiers: survey.specifiers,
    needsTenon: file.imports.added.size > 0 || moving.some(isChain),
    needsTsPattern: survey.otherLoads.length > 0 ||
      moved.size < file.imports.references.size,
    throwsOldError: staying.some(canThrow),
    throwsNewError: moving.some(canThrow),
    ifOldError: error ? [noteAt(error.node, STILL_THROWN)] : [],
    ifNewError: reliant.map((node) => noteAt(node, NOT_THROWN)),
    caughtInput,
  };
}

/** The notes of each file, in the order of its source, given what all the files throw. */
export function notesOf(outcomes: readonly Outcome[]): Note[][] {
  const hasOld = outcomes.some(({ throwsOldError }) => throwsOldError);
  const hasNew = outcomes.some(({ throwsNewError }) => throwsNewError);
  return outcomes.map(({ notes, ifOldError, ifNewError }) =>
    [...notes, ...hasOld ? ifOldError : [], ...hasNew ? ifNewError : []]
      .sort((a, b) => a.line - b.line || a.column - b.column)
  );
}
