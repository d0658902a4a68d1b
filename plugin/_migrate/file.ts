// A file that is being migrated: its tree, its moves and its edits.
import { Constants } from "../_shared/reading/constants.ts";
import { Source } from "../_shared/reading/source.ts";
import {
  type FunctionSyntax,
  isFunction,
  keyOf,
  nameOf,
  parentOf,
  type Span,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import { type Code, Edits } from "../_shared/syntax/edits.ts";
import { resultsOf } from "../_shared/syntax/nesting.ts";
import { parse } from "../_shared/syntax/parse.ts";
import { type Binding, namesIn } from "../_shared/syntax/scopes.ts";
import type { Facts } from "./facts.ts";
import { Imports } from "./imports.ts";
import { type Channel, Move, UNTRACED } from "./moves.ts";
import { isParameter, lastNameOf, memoized, rootOf } from "./nodes.ts";
import { isTsPattern, type Survey, survey } from "./survey.ts";

/** A name or a path that stands for an export of ts-pattern. */
export interface Mention {
  /** Such as `match` or `P.string`. `Pattern` counts as `P`. */
  readonly name: string;
  /** The imported identifier at the start of the path. */
  readonly root: Syntax;
}

/** A pattern that has been read, and the move that holds its edits. */
export interface Read {
  readonly facts: Facts;
  readonly move: Move;
}

/** Gives the module that `importer` imports as `specifier`, if it can be found and parsed. */
export type Open = (specifier: string, importer: File) => File | undefined;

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
  readonly open: Open;
  readonly isTypeScript: boolean;
  readonly source: Source;
  readonly constants: Constants;
  readonly survey: Survey;
  readonly imports: Imports;
  readonly edits: Edits;
  readonly moves: Move[] = [];
  /** The channels that are known to carry a pattern of ts-pattern. */
  readonly carriers: Set<Channel> = new Set();
  /** Each expression that has been read as a pattern. */
  readonly patterns: Map<Syntax, Read> = new Map();
  /** The identifiers, and the reads of an error's `input`, that have been read as part of some move. */
  readonly seen: Set<Syntax> = new Set();
  /** The constants, such as `P.string`, that the new code leaves out and must not import. */
  readonly omitted: Set<Span> = new Set();
  /** The expressions that a function returns. */
  readonly resultsOf: typeof resultsOf = memoized(resultsOf);
  /** How many patterns are being read, each inside the one before. */
  depth: number = 0;
  /** Whether some pattern is `-0`, which shows that the sign of zero matters. */
  hasNegativeZero: boolean = false;
  /** Whether a `P.optional` stands outside a chain. If so, any variable may hold one. */
  hasStoredOptional: boolean = false;
  /** Whether a selection goes into a parameter, or another variable whose value we cannot read. */
  hasLooseSelection: boolean = false;

  constructor(code: string, filename: string, to: string, open: Open) {
    const program = parse(code, filename);
    this.code = code;
    this.filename = filename;
    this.open = open;
    this.isTypeScript = /\.[cm]?tsx?$/.test(filename);
    this.source = new Source(program, isTsPattern);
    this.constants = new Constants(this.source);
    this.survey = survey(program);
    this.imports = new Imports(program, this.source, this.survey, filename, to);
    this.edits = new Edits(code);
  }

  /** Starts a move. */
  add(kind: Move["kind"], node: Syntax): Move {
    const move = new Move(kind, node);
    this.moves.push(move);
    return move;
  }

  /** The text of a span. */
  textOf({ start, end }: Span): string {
    return this.code.slice(start, end);
  }

  /** The function that an expression is, or that a name always refers to. */
  functionOf(expression: Syntax): FunctionSyntax | undefined {
    const definition = this.source.definitionOf(expression);
    return definition && isFunction(definition) ? definition : undefined;
  }

  /** The export of ts-pattern that a path names, in code or in a type. */
  mentionOf(expression: Syntax): Mention | undefined {
    const keys: (string | undefined)[] = [];
    let root = unwrap(expression);
    for (; root.type === "TSQualifiedName"; root = root.left) {
      keys.push(root.right.name);
    }
    for (; root.type === "MemberExpression"; root = unwrap(root.object)) {
      keys.push(keyOf(root));
    }
    const imported = this.imports.references.get(root)?.imported;
    if (imported === undefined || keys.includes(undefined)) return undefined;
    const name = [imported, ...keys.reverse()].filter(Boolean).join(".");
    return { name: name.replace(/^Pattern\b/, "P"), root };
  }

  /** Makes a move responsible for a mention of ts-pattern. */
  claim(move: Move, { root }: Mention): void {
    this.seen.add(root);
    move.references.push(root);
    move.isReported = true;
  }

  /** The channels through which `a.b` or `a.b()` gets its value: those of `a`. */
  channelsOf(path: Syntax): Channel[] {
    const root = rootOf(path), binding = this.source.bindingOf(root);
    if (!binding) return [UNTRACED];
    const { declaration } = binding;
    switch (declaration.type) {
      case "ImportSpecifier":
        return [nameOf(declaration.imported)!];
      case "ImportDefaultSpecifier":
        return ["default"];
      case "ImportNamespaceSpecifier": {
        const member = parentOf(root);
        const isRead = member.type === "MemberExpression" &&
          member.object === root;
        return [isRead && keyOf(member) || "default"];
      }
    }
    if (!isFunction(declaration) || !isParameter(binding)) return [binding];
    // A parameter gets its value from the callers. Those in other files know the
    // function by its name, so that name is a channel too.
    const holder = parentOf(declaration);
    const id = declaration.id ??
      (holder.type === "VariableDeclarator" ? holder.id : undefined);
    const name = id && lastNameOf(id);
    return name ? [binding, name] : [binding];
  }

  /** Records that a move gives a pattern to the variables that `target` declares. */
  carryInto(move: Move, target: Syntax | null | undefined): Binding[] {
    const bindings = namesIn(target)
      .flatMap((id) => this.source.bindingOf(id) ?? []);
    for (const binding of bindings) this.carry(move, binding);
    return bindings;
  }

  /** Records that a move gives a pattern to a channel, or takes one from it. */
  carry(move: Move, channel: Channel): void {
    move.channels.add(channel);
    this.carriers.add(channel);
  }

  /** A global's name, spelt so that no declaration in the file hides it. */
  global(name: string): string {
    return this.source.scopes.declared.has(name) ? `globalThis.${name}` : name;
  }

  /** A member of Tenon's `P`, as this file spells it. */
  P(member: string): string {
    return `${this.imports.use("P")}.${member}`;
  }

  /** Tenon's `_` or `$`. If the file has taken that name, it is `P.any` or `P.bind`. */
  sign(name: "_" | "$"): string {
    return this.imports.isAvailable(name)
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

  /**
   * Replaces an expression if the move goes ahead. The comments in the text that
   * the new code does not reuse are kept.
   */
  rewrite(move: Move, node: Span | Syntax, write: () => Code): void {
    move.edits.push(() => {
      if (this.omitted.has(node)) return;
      const pieces = piecesOf(write());
      const kept = pieces.filter((piece) => typeof piece !== "string")
        .sort((a, b) => a.start - b.start);
      let comments = "", start = node.start;
      for (const span of [...kept, { start: node.end, end: node.end }]) {
        comments += this.commentsIn({ start, end: span.start });
        start = span.end;
      }
      // The comments go inside parentheses, where the line break after a `//`
      // cannot end the statement.
      const last = pieces.at(-1);
      if (typeof last === "string" && last.endsWith(")")) {
        pieces.splice(-1, 1, last.slice(0, -1), `${comments})`);
      } else if (comments) {
        pieces.unshift("(");
        pieces.push(`${comments})`);
      }
      const parent = "type" in node ? node.parent : undefined;
      if (parent?.type === "Property" && parent.shorthand) {
        pieces.unshift(`${keyOf(parent)}: `);
      }
      this.edits.replace(node, pieces);
    });
  }
}
