// A file that is being migrated: its tree, its edits, and what the user must be told.
import { Source } from "../_shared/reading/source.ts";
import {
  keyOf,
  type Span,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import { isTsPattern } from "../_shared/syntax/specifiers.ts";
import { type Code, joined } from "../_shared/syntax/edits.ts";
import { parse } from "../_shared/syntax/parse.ts";
import type { Facts } from "./facts.ts";
import { Imports } from "./imports.ts";
import { type Survey, survey } from "./survey.ts";

/** What the files of one migration have in common. */
export interface Project {
  /** The specifier that the new code imports. */
  readonly to: string;
  /** The module that `importer` imports as `specifier`, if it can be found and parsed. */
  open(specifier: string, importer: File): File | undefined;
  /** Whether a file is one of those that the migration rewrites. */
  has(file: File): boolean;
}

/** A message about an offset in the old text. */
export interface Remark {
  readonly start: number;
  readonly message: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

/** The texts and spans of some code, in order. */
function piecesOf(code: Code): (string | Span)[] {
  const isPiece = typeof code === "string" || "start" in code;
  return isPiece ? [code] : code.flatMap(piecesOf);
}

/** The state of one file's migration. */
export class File {
  readonly code: string;
  readonly filename: string;
  readonly project: Project;
  readonly isTypeScript: boolean;
  readonly source: Source;
  readonly survey: Survey;
  readonly imports: Imports;
  /** The facts of each expression that has been read as a pattern. */
  readonly patterns: Map<Syntax, Facts> = new Map();
  /** The mentions of ts-pattern, and the calls of it, that the edits take care of. */
  readonly claimed: Set<Syntax> = new Set();
  /** The edits. Of two that have the same span, the later goes around the earlier. */
  readonly edits: [Span, Code][] = [];
  /** The places that stop the migration. */
  readonly obstacles: Remark[] = [];
  /** The places that move, but which the user must check. */
  readonly notes: Remark[] = [];
  /** The patterns whose value only the run time knows. */
  readonly unseen: Syntax[] = [];
  chains: number = 0;
  /** Whether a pattern is kept outside a chain, from where another file may get it. */
  storesPatterns: boolean = false;

  constructor(code: string, filename: string, project: Project) {
    const program = parse(code, filename);
    this.code = code;
    this.filename = filename;
    this.project = project;
    this.isTypeScript = /\.[cm]?tsx?$/.test(filename);
    this.source = new Source(program, isTsPattern);
    this.survey = survey(program);
    this.imports = new Imports(this.survey, this.source, project.to);
  }

  /** Stops the migration. `reason` says what the user must change at `node`. */
  stop({ start }: Span, reason: string): void {
    this.obstacles.push({ start, message: `Cannot migrate: ${reason}.` });
  }

  /** The text of a span. */
  textOf({ start, end }: Span): string {
    return this.code.slice(start, end);
  }

  /** The start of a span's text, short enough for a message. */
  excerptOf({ start, end }: Span): string {
    const [line] = /.{0,50}/.exec(this.code.slice(start, end))!;
    return start + line.length < end ? `${line}…` : line;
  }

  /**
   * The export of ts-pattern that a path names, in code or in a type, such as `match`
   * or `P.string`. `Pattern` counts as `P`, and the whole module is an empty string.
   */
  mentionOf(expression: Syntax): string | undefined {
    const keys: (string | undefined)[] = [];
    let root = unwrap(expression);
    for (; root.type === "TSQualifiedName"; root = root.left) {
      keys.push(root.right.name);
    }
    for (; root.type === "MemberExpression"; root = unwrap(root.object)) {
      keys.push(keyOf(root));
    }
    const imported = this.imports.references.get(root);
    if (imported === undefined || keys.includes(undefined)) return undefined;
    const name = [imported, ...keys.reverse()].filter(Boolean).join(".");
    return name.replace(/^Pattern\b/, "P");
  }

  /** A member of Tenon's `P`, as this file spells it. With arguments, it is called. */
  P(member: string, ...args: Code[]): Code {
    const name = `${this.imports.use("P")}.${member}`;
    return args.length > 0 ? [`${name}(`, joined(args, ", "), ")"] : name;
  }

  /** Tenon's `_` or `$`. If the file or Svelte has taken that name, it is `P.any` or `P.bind`. */
  sign(name: "_" | "$"): Code {
    const isReserved = name === "$" && /\.svelte\b/.test(this.filename);
    return !isReserved && this.imports.isAvailable(name)
      ? this.imports.use(name)
      : this.P(name === "_" ? "any" : "bind");
  }

  /** The line ending that the file uses. */
  get newline(): string {
    return /\r\n?|\n/.exec(this.code)?.[0] ?? "\n";
  }

  /**
   * The comments in a span, ready to be inserted. The span must hold no regex or
   * template, because a `//` in one would be taken for a comment.
   */
  commentsIn(span: Span): string {
    return (this.textOf(span).match(COMMENT) ?? []).map((text) =>
      text[0] !== "/" ? "" : ` ${text}${text[1] === "/" ? this.newline : ""}`
    ).join("");
  }

  /** Replaces an expression, and keeps the comments that the new code leaves out. */
  rewrite(node: Span | Syntax, code: Code): void {
    const pieces = piecesOf(code);
    const kept = pieces.filter((piece) => typeof piece !== "string")
      .sort((a, b) => a.start - b.start);
    let comments = "";
    let { start } = node;
    for (const span of [...kept, { start: node.end, end: node.end }]) {
      comments += this.commentsIn({ start, end: span.start });
      start = span.end;
    }
    // The comments go inside parentheses, where the line break after a `//`
    // cannot end the statement.
    if (pieces.at(-1) === ")") pieces.splice(-1, 0, comments);
    else if (comments) {
      pieces.unshift("(");
      pieces.push(`${comments})`);
    }
    const parent = "type" in node ? node.parent : undefined;
    if (parent?.type === "Property" && parent.shorthand) {
      pieces.unshift(`${keyOf(parent)}: `);
    }
    this.edits.push([node, pieces]);
  }
}
