// The migration of one file, from its text to its new text and notes.
import { nameOf, parentOf, type Syntax, wrapped } from "../_syntax/ast.ts";
import { isInside } from "../_syntax/nesting.ts";
import { parse } from "../_syntax/parse.ts";
import { locator, type Position } from "../_syntax/positions.ts";
import { readChain, readIsMatching } from "./chains.ts";
import { readErrors } from "./errors.ts";
import { File, type Mention } from "./file.ts";
import { readOtherPatterns } from "./flow.ts";
import {
  type Channel,
  type Move,
  spreadObstacles,
  THROWN,
  UNTRACED,
} from "./moves.ts";
import { linkTypes, readType } from "./types.ts";
import { writeImports } from "./write_imports.ts";

/** What became of a file, with what the command needs to relate it to others. */
export interface Outcome {
  readonly code: string;
  readonly notes: (Position & { readonly message: string })[];
  /** How many chains moved to Tenon, and how many stay. */
  readonly moved: number;
  readonly stayed: number;
  /** The names by which patterns leave the file: its exports, and the functions it calls. */
  readonly carriers: readonly string[];
  /** The names that code which stays on ts-pattern imports or exports. */
  readonly held: readonly string[];
  /** Whether a chain that stays can throw `NonExhaustiveError`. */
  readonly throwsOldError: boolean;
  /** The first place where that class was renamed to `MatchError`. */
  readonly newError: Position | undefined;
}

/**
 * The whole name that starts at an import, such as `P.string` or `all.match`. Only
 * `P` and the module have members that count, so `match.length` gives `match`.
 */
function pathFrom(file: File, root: Syntax): Syntax {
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
    const path = pathFrom(file, root);
    const mention = file.mentionOf(path)!, { name } = mention;
    const callee = wrapped(path), call = parentOf(callee);
    const isCalled = call.type === "CallExpression" && call.callee === callee;
    if (name === "NonExhaustiveError") errors.push([path, mention]);
    else if (isInType(path)) readType(file, path, mention);
    else if (isCalled && (name === "match" || name === "isMatching")) {
      const move = file.add(name === "match" ? "chain" : "call", call);
      file.claim(move, mention);
      const read = name === "match" ? readChain : readIsMatching;
      read({ file, move, isPattern: true }, call);
    }
  }
  readErrors(file, errors);
}

/** Whether a move gets a note if it stays. Code that never names ts-pattern gets none. */
function isReported({ references }: Move): boolean {
  return references.length > 0;
}

/** Of some channels, those that are names of imports or exports. */
function namesIn(channels: Iterable<Channel>): string[] {
  return [...channels].filter((channel) => typeof channel === "string");
}

/**
 * Migrates a file. Code that imports or exports a name in `pinned` stays on
 * ts-pattern, because that name carries a pattern to or from code that stays in
 * another file.
 */
export function migrateFile(
  code: string,
  filename: string,
  to: string,
  pinned: ReadonlySet<string> = new Set(),
): Outcome {
  const file = new File(code, parse(code, filename), filename, to);
  const locate = locator(code), { moves } = file;
  // Several patterns may lead to one export, which needs only one note.
  const notes = new Map<string, Outcome["notes"][number]>();
  const note = (node: Syntax, message: string): void =>
    void notes.set(node.start + message, { ...locate(node.start), message });

  readMentions(file);
  readOtherPatterns(file);
  linkTypes(file);
  for (const node of file.survey.otherLoads) {
    const reason = "only an import statement of its main entry is rewritten";
    note(node, `This use of ts-pattern stays: ${reason}.`);
    const move = file.add("pattern", node);
    move.block({ node, reason });
    file.carry(move, UNTRACED);
    for (const one of "specifiers" in node ? node.specifiers : []) {
      file.carry(move, nameOf("exported" in one ? one.exported : one.local)!);
    }
  }
  for (const move of moves) {
    const name = namesIn(move.channels).find((name) => pinned.has(name));
    if (name === undefined) continue;
    const reason = `through ${name} it shares a pattern with code that stays ` +
      "in another file";
    move.block({ node: move.node, reason });
  }
  spreadObstacles(moves, file.carriers, ({ start }) => locate(start).line);

  const moving = moves.filter(({ obstacle }) => !obstacle);
  const staying = moves.filter(({ obstacle }) => obstacle);
  for (const { kind, node, obstacle } of staying.filter(isReported)) {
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
  writeImports(file, new Set(moving.flatMap((move) => move.references)), to);

  const isChain = ({ kind }: Move): boolean => kind === "chain";
  const error = moving.find(({ kind }) => kind === "error class");
  return {
    code: file.edits.apply().toString(),
    notes: [...notes.values()].sort((a, b) =>
      a.line - b.line || a.column - b.column
    ),
    moved: moving.filter(isChain).length,
    stayed: staying.filter(isChain).length,
    carriers: namesIn(file.carriers),
    held: staying.flatMap(({ channels }) => namesIn(channels)),
    throwsOldError: staying.some(({ channels }) => channels.has(THROWN)),
    newError: error && locate(error.node.start),
  };
}
