// Writes the parts of a plan. A comment that finds no place beside its part goes
// above the form that held it, so none is lost when a form is replaced.
import { print, printName } from "../_text/print.ts";
import { Comments } from "./comments.ts";
import { Gaps } from "./gaps.ts";
import { marginOf, MAX_MARGIN, Output, type Shift } from "./output.ts";
import { type Part, Plan } from "./plan.ts";
import { type Source, textOf } from "./source.ts";
import { DOT, type Span } from "./tape.ts";

/** The text of a document, changed so that it holds `data`. */
export function edit(source: Source, data: readonly unknown[]): string {
  const plan = new Plan(source, data);
  // Only a first draft can tell which comments find no place.
  const draft = new Writer(source, plan, new Map());
  const text = draft.write(), strays = draft.strays();
  return strays.size === 0 ? text : new Writer(source, plan, strays).write();
}

/** The steps of writing a list. Each yields an element, so nesting needs no call stack. */
type Steps = Generator<[Part, Shift], void>;

/** Writes one draft of the text. */
export class Writer {
  readonly source: Source;
  readonly out: Output;
  readonly comments: Comments;
  readonly #plan: Plan;
  /** By node, the comments from inside it that go above whatever replaces it. */
  readonly #strays: Map<number, Span[]>;
  /** The nodes whose text is not copied, and whether their inner comments stay. */
  readonly #opened = new Map<number, boolean>();

  constructor(source: Source, plan: Plan, strays: Map<number, Span[]>) {
    this.source = source;
    this.out = new Output(source.text, source.dialect);
    this.comments = new Comments(source, this.out);
    this.#plan = plan;
    this.#strays = strays;
  }

  write(): string {
    const stack = [this.#list(this.#plan.root, undefined)];
    while (stack.length > 0) {
      const step = stack.at(-1)!.next();
      if (step.done) stack.pop();
      else stack.push(this.#list(...step.value));
    }
    return /^\ufeff?/.exec(this.source.text)![0] + this.out.finish();
  }

  /** Gives each unwritten comment to the innermost opened node around it. */
  strays(): Map<number, Span[]> {
    const { tape } = this.source, missing = this.comments.missing();
    const strays = new Map<number, Span[]>();
    // In the order of the tape, a node comes after the nodes inside it.
    const passed: Span[] = [];
    let next = 0;
    for (const [node, keeps] of [...this.#opened].sort(([a], [b]) => a - b)) {
      const start = tape.start(node), end = tape.end(node);
      while (missing[next]?.start! < end) passed.push(missing[next++]!);
      const last = passed.findLastIndex((comment) => comment.start < start);
      const inside = passed.splice(last + 1);
      if (keeps && inside.length > 0) strays.set(node, inside);
    }
    return strays;
  }

  /** Whether the comments beside the node of a part go with that part. */
  readonly owns = ({ node, isHeir }: Part): boolean =>
    isHeir || node >= 0 && this.#plan.taken[node] === 0;

  /** Writes the comments of an old element that no part of its list has. */
  drop(list: Part, node: number, space: string, isRemoval: boolean): void {
    const { comments, out, source: { tape } } = this, { taken } = this.#plan;
    if (taken[node] === 1) return;
    comments.writeAll(comments.startOf(node), tape.start(node), () => space);
    if (isRemoval || list.parent === undefined) {
      const isReused = taken.subarray(tape.first(node), node).includes(1);
      this.#opened.set(node, isReused || !isRemoval);
      for (const comment of this.#strays.get(node) ?? []) {
        out.space = space;
        comments.write(comment);
      }
    }
    comments.writeAll(tape.end(node), comments.endOf(node), () => space);
  }

  *#list(list: Part, shift: Shift): Steps {
    const { out, comments, source: { tape } } = this;
    const children = list.children!, { opener, prefix } = list.form!;
    const gaps = new Gaps(this, list, shift);
    if (opener !== "") out.token(opener);
    for (let at = 0; at < children.length; at++) {
      const first = at, part = children[at]!, isIntact = gaps.isIntact(at);
      gaps.before(at);
      const hasStrays = !part.isSame && this.#open(part);
      const own = isIntact && !hasStrays ? shift : this.#shiftOf(part);
      if (at === 0 && prefix !== undefined) {
        out.prefix(prefix, children.length > 1);
      } else if (part.form !== undefined) yield [part, own];
      else if (part.isSame && (isIntact || this.#canMove(part))) {
        while (isIntact && children[at + 1]?.isSame && gaps.isIntact(at + 1)) {
          at++;
        }
        comments.copy(part.node, children[at]!.node, own);
      } else out.token(this.#print(part));
      gaps.pass(first, at);
      const last = children[at]!;
      if (this.owns(last)) {
        comments.writeAll(
          tape.end(last.node),
          comments.endOf(last.node),
          (old) => old,
        );
      }
    }
    gaps.close(opener === "[" ? "]" : opener && ")");
  }

  /** Writes the strays of a part that replaces or changes a node, if it has any. */
  #open({ node }: Part): boolean {
    if (node < 0) return false;
    this.#opened.set(node, true);
    const { out } = this, strays = this.#strays.get(node);
    if (strays === undefined) return false;
    const lineBreak = out.newline + marginOf(out.line);
    if (/\S/.test(out.line)) out.space = lineBreak;
    for (const comment of strays) {
      this.comments.write(comment);
      out.space = lineBreak;
    }
    return true;
  }

  #shiftOf({ node }: Part): Shift {
    const { text, tape } = this.source;
    if (node < 0 || !tape.isList(node)) return undefined;
    const start = tape.start(node);
    const from = marginOf(text.slice(Math.max(0, start - MAX_MARGIN), start));
    const to = marginOf(this.out.line);
    return from === to ? undefined : [from, to];
  }

  /** Whether the old text of a part reads the same in a new place. */
  #canMove({ value, node, parent }: Part): boolean {
    const { tape, dialect } = this.source;
    if (tape.isList(node)) return true;
    // Under a head such as `pad`, KiCad takes `1.10` for a name.
    const head = parent!.children![0]!.value;
    if (typeof value === "number" && dialect.nameHeads?.has(head)) return false;
    // Neither a prefix nor the `:lib` of Guix's `#$gcc:lib` is a token of its own.
    const text = textOf(this.source, node);
    return !(text in dialect.quotes ||
      typeof value === "string" && text[0] === ":" ||
      dialect.prefixOf?.(text.toLowerCase())?.text === text.toLowerCase());
  }

  #print({ value, parent }: Part): string {
    const { dialect } = this.source;
    if (value === DOT || dialect.conditionals && value === Symbol.for(".")) {
      return ".";
    }
    return printName(value, parent!.children![0]!.value, dialect) ??
      print(value, dialect).replaceAll("\n", this.out.newline);
  }
}
