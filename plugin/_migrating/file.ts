// A file that is being migrated: its tree, its moves and its edits.
import { Source } from "../_reading/source.ts";
import { keyOf, type Span, type Syntax, unwrap } from "../_syntax/ast.ts";
import { type Code, Edits } from "../_syntax/edits.ts";
import { type Binding, namesIn } from "../_syntax/scopes.ts";
import type { Facts } from "./facts.ts";
import { Imports } from "./imports.ts";
import { type Channel, Move, UNTRACED } from "./moves.ts";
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

const COMMENT = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

/** The start of a path of members and calls: `a` in `a.b(c).d`. */
export function rootOf(expression: Syntax): Syntax {
  for (let node = expression;;) {
    node = unwrap(node);
    const inner = node.type === "ChainExpression"
      ? node.expression
      : node.type === "CallExpression"
      ? node.callee
      : node.type === "MemberExpression" && node.object;
    if (!inner) return node;
    node = inner;
  }
}

/** The state of one file's migration. */
export class File {
  readonly code: string;
  readonly isTypeScript: boolean;
  readonly source: Source;
  readonly survey: Survey;
  readonly imports: Imports;
  readonly edits: Edits;
  readonly moves: Move[] = [];
  /** The channels that are known to carry a pattern of ts-pattern. */
  readonly carriers: Set<Channel> = new Set();
  /** Each expression that has been read as a pattern. */
  readonly patterns: Map<Syntax, Read> = new Map();
  /** The identifiers that some move accounts for. */
  readonly seen: Set<Syntax> = new Set();
  /** Whether some pattern is `-0`, which shows that the sign of zero matters. */
  hasNegativeZero: boolean = false;
  /** Whether an optional pattern is written outside a chain, so that any variable may hold it. */
  hasStoredOptional: boolean = false;

  constructor(code: string, program: Syntax, filename: string, to: string) {
    this.code = code;
    this.isTypeScript = /\.[cm]?tsx?$/.test(filename);
    this.source = new Source(program, isTsPattern);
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

  /** What an expression or a type's name is, if it comes straight from ts-pattern. */
  mentionOf(expression: Syntax): Mention | undefined {
    const keys: (string | undefined)[] = [];
    let root = unwrap(expression);
    while (/^(MemberExpression|TSQualifiedName)$/.test(root.type)) {
      keys.push(root.right?.name ?? keyOf(root));
      root = unwrap(root.object ?? root.left);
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
  }

  /** The channels by which the value of a path, or of a call of one, arrives. */
  channelsOf(path: Syntax): Channel[] {
    const root = rootOf(path), binding = this.source.bindingOf(root);
    if (!binding) return [UNTRACED];
    const { declaration } = binding;
    if (declaration.type.startsWith("Import")) {
      const { imported, type } = declaration;
      const member = root.parent.object === root && keyOf(root.parent);
      const name = type === "ImportNamespaceSpecifier" && member;
      return [name || (imported?.name ?? imported?.value ?? "default")];
    }
    if (!declaration.params || declaration.id === binding.id) return [binding];
    // A parameter gets its value from the callers, which may be in other files.
    const name = (declaration.id ?? declaration.parent.id)?.name;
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

  /** Tenon's `_` or `$`, or the member of `P` that stands in where it is taken. */
  sign(name: "_" | "$"): string {
    return this.imports.isAvailable(name)
      ? this.imports.use(name)
      : this.P(name === "_" ? "any" : "bind");
  }

  /** The line ending that the file uses. */
  get newline(): string {
    return /\r\n?|\n/.exec(this.code)?.[0] ?? "\n";
  }

  /** The comments in a span that holds no regex or template, ready to be inserted. */
  commentsIn(span: Span): string {
    return (this.textOf(span).match(COMMENT) ?? []).map((text) =>
      text[0] !== "/" ? "" : ` ${text}${text[1] === "/" ? this.newline : ""}`
    ).join("");
  }

  /**
   * Replaces an expression if the move goes ahead. The comments in the text that
   * the new code does not reuse are kept.
   */
  rewrite(move: Move, node: Span, write: () => Code): void {
    move.edits.push(() => {
      const pieces = [write() as unknown].flat(Infinity) as (string | Span)[];
      const kept = pieces.filter((piece) => typeof piece !== "string")
        .sort((a, b) => a.start - b.start);
      let comments = "", start = node.start;
      for (const span of [...kept, { start: node.end, end: node.end }]) {
        comments += this.commentsIn({ start, end: span.start });
        start = span.end;
      }
      // Inside parentheses, a line comment cannot end the statement.
      const last = pieces.at(-1);
      if (typeof last === "string" && last.endsWith(")")) {
        pieces.splice(-1, 1, last.slice(0, -1), `${comments})`);
      } else if (comments) {
        pieces.unshift("(");
        pieces.push(`${comments})`);
      }
      const { parent } = node as Syntax;
      if (parent?.shorthand) pieces.unshift(`${parent.key.name}: `);
      this.edits.replace(node, pieces);
    });
  }
}
