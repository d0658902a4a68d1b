import { isCompound } from "../_data/pairs.ts";
import { nameOf } from "../_data/symbols.ts";
import { isFirstOnLine } from "../_text/lines.ts";
import { respelling } from "../_text/numbers.ts";
import { startsForm } from "../_text/print.ts";
import { Vector } from "../vector.ts";
import type { Editor, Task } from "./editor.ts";
import { lineBreaks } from "./gap.ts";
import type { NewPart } from "./new_parts.ts";
import { spanOfGap } from "./old_parts.ts";
import { isAlike } from "./origins.ts";
import { marginOf } from "./output.ts";
import { isBeforeList, prefixOf } from "./prefixes.ts";
import { openerOf, shifted, type Source, textOf } from "./source.ts";

/** How much of the text between two parts is searched for a line break. */
const NEARBY = 200;

const RULE_PREFIXES = ["'", "`", ",", ",@"];

const LAST_LINE = /(?:\r\n?|\n)?[ \t]*$/;

/** Writes the parts of a new form, laid out as their origins suggest. */
export class FormWriter {
  readonly #editor: Editor;
  readonly #source: Source;
  /** The first and the last node of the old form. */
  readonly #range: [number, number];

  constructor(editor: Editor, node: number) {
    this.#editor = editor;
    this.#source = editor.source;
    this.#range = [editor.source.tape.first(node), node];
  }

  /** Writes a part with its comments. */
  *part(part: NewPart, backquotes: number): Task {
    const editor = this.#editor, { out } = editor, source = this.#source;
    const { value, origin, kept, spelling } = part;
    this.#above(part);
    // A line break before the part is still waiting to be written.
    const lines = isCompound(value)
      ? out.lines + Number(out.startsLine)
      : Infinity;
    const text = respelling(value, spelling, source.dialect);
    if (text) out.write(text);
    else if (kept >= 0) {
      const [first, last] = this.#range;
      const isBare = kept >= first && kept <= last && origin?.heir !== part;
      yield editor.move(value, kept, { backquotes, isBare });
    } else if (part.isAllNew) yield editor.print(value, { backquotes });
    else if (part.children) yield this.#list(part, backquotes);
    else if (origin && editor.comparison.isSame(value, origin.node)) {
      out.write(textOf(source, origin.node));
    } else yield editor.print(value, { backquotes });
    part.isTall = out.lines > lines;
    this.#after(part);
  }

  #above({ above, index, parent }: NewPart): void {
    if (above.length === 0) return;
    const { out } = this.#editor, lineBreak = out.newline + out.margin;
    // On the line of another element, a comment would seem to belong to that one.
    if (!out.startsLine && (index > 0 || !parent)) out.separate(lineBreak);
    above.sort((a, b) => a.start - b.start);
    for (const { start, end } of above.splice(0)) {
      out.writeGap(this.#source.text.slice(start, end));
      out.separate(lineBreak);
    }
  }

  #after({ after }: NewPart): void {
    const { out } = this.#editor, { text } = this.#source;
    for (const { start, end } of after) {
      const before = text.slice(Math.max(0, start - NEARBY), start);
      out.separate(before.slice(before.trimEnd().length) || " ");
      out.writeGap(text.slice(start, end));
      if (text[start] === ";") out.endLine();
    }
  }

  /**
   * Writes a new list, whose comments the caller writes.
   *
   * @param isLiteral Whether the list must start with a parenthesis, as in `#3(a)`.
   */
  *#list(list: NewPart, backquotes: number, isLiteral = false): Task {
    const source = this.#source, { out } = this.#editor;
    const children = list.children!, margin = out.margin;
    const [prefixAt, prefix, nesting] = isLiteral
      ? [-1, "", 0]
      : this.#prefix(list, backquotes);
    const bracket = list.origin && openerOf(source, list.origin.node) === "["
      ? "["
      : "(";
    const opener = list.value instanceof Vector ? "#(" : bracket;
    if (prefixAt !== 0) out.write(opener);
    for (const [at, child] of children.entries()) {
      const isOperand = at === prefixAt + 1 && at > 0;
      if (at > 0 || prefixAt !== 0) this.#gap(list, at, margin, isOperand);
      if (at === prefixAt) {
        this.#above(child);
        const beforeList = isBeforeList(child.value)
          ? children[at + 1]
          : undefined;
        if (beforeList) this.#above(beforeList);
        out.write(at > 0 ? `. ${prefix}` : prefix);
        out.endPrefix();
        this.#after(child);
        if (child.after.length > 0) out.separate(" ");
        backquotes = Math.max(0, backquotes + nesting);
        if (beforeList?.children) {
          yield this.#list(beforeList, backquotes, true);
          this.#after(beforeList);
          break;
        }
      } else yield this.part(child, backquotes);
    }
    if (prefixAt === 0) return;
    this.#gap(list, children.length, margin, false);
    out.write(opener === "[" ? "]" : ")");
  }

  /** The index of the element that is written as a prefix, or -1, and that prefix. */
  #prefix(
    list: NewPart,
    backquotes: number,
  ): [index: number, text: string, nesting: number] {
    const source = this.#source, { value, origin } = list;
    if (!Array.isArray(value)) return [-1, "", 0];
    for (const [at, item] of value.entries()) {
      const prefix = prefixOf(source, item);
      if (prefix && startsForm(prefix, value, at, backquotes)) {
        return [at, prefix.text, prefix.nesting];
      }
    }
    // Scheme has a prefix only where the old text had it, or in a rule's own list.
    const { quotes, needsBrackets } = source.dialect;
    if (value.length !== 2 || !needsBrackets) return [-1, "", 0];
    const texts = isAlike(source, list, origin)
      ? openerOf(source, origin.node)
        ? []
        : [textOf(source, origin.children![0]!.node)]
      : list.isFromRule
      ? RULE_PREFIXES
      : [];
    const text = texts.find((text) =>
      quotes[text] === nameOf(value[0]) && !needsBrackets(text, value)
    );
    if (text !== undefined) return [0, text, 0];
    return [-1, "", 0];
  }

  /** Writes what comes before an element of a list, or before its closing bracket. */
  #gap(list: NewPart, at: number, margin: string, isOperand: boolean): void {
    const source = this.#source, { out } = this.#editor, { origin } = list;
    const isInner = at > 0 && at < list.children!.length;
    let space = isInner && !isOperand ? " " : "";
    const isFree = !isOperand && !this.#mustWrap;
    const index = isAlike(source, list, origin)
      ? at
      : isFree
      ? this.#oldGap(list, at)
      : -1;
    if (origin && index >= 0) {
      let gap = source.text.slice(...spanOfGap(source, origin, index));
      if (lineBreaks(gap) > 0) {
        const from = marginOf(
          source.text.slice(0, source.tape.start(origin.node)),
        );
        gap = shifted(gap, { backquotes: 0, shift: [from, margin] });
      }
      if (gap.trim() === "") space = gap || space;
      else if (list.keepsGaps) {
        out.separate("");
        out.writeGap(gap);
        return out.separate("");
      } else if (isInner) {
        // The comments have gone, and so have the blank lines around them.
        const last = gap.slice(gap.trimEnd().length);
        space = LAST_LINE.exec(last)![0] || space;
      }
    } else if (isInner && !isOperand && this.#startsLine(list, at)) {
      const head = list.children![0]!;
      space = out.newline + margin +
        (typeof head.value === "symbol" ? "  " : " ");
    }
    if (!isOperand || space !== "") out.separate(space);
  }

  /**
   * In a list that has kept its head but not its length, the index of the old gap
   * that suits an element, or the closing bracket. In any other list, it is -1.
   */
  #oldGap({ children, origin }: NewPart, at: number): number {
    const { tape } = this.#source, olds = origin?.children ?? [];
    if (olds.length < 2 || at === 0 || !openerOf(this.#source, origin!.node)) {
      return -1;
    }
    if (tape.value(olds[0]!.node) !== children![0]!.value) return -1;
    if (at === children!.length) return olds.length;
    const old = children![at]!.origin;
    return old && old.parent === origin && old.index > 0
      ? old.index
      : Math.min(at, olds.length - 1);
  }

  /** Whether the line has grown too long, in a dialect that limits its width. */
  get #mustWrap(): boolean {
    return this.#source.dialect.width < Infinity && this.#editor.out.isLineLong;
  }

  /** Whether an element of a list with a new shape goes on a new line. */
  #startsLine({ children }: NewPart, at: number): boolean {
    const { text, tape } = this.#source;
    const part = children![at]!, previous = children![at - 1]!;
    if (previous.isTall || part.above.length + previous.after.length > 0) {
      return true;
    }
    if (this.#mustWrap) return true;
    if (part.origin === undefined) return false;
    // It does if it was on another line than the element that now precedes it.
    const start = tape.start(part.origin.node), other = previous.origin?.node;
    if (other === undefined) return at > 1 && isFirstOnLine(text, start);
    const [from, to] = tape.start(other) < start
      ? [tape.end(other), start]
      : [tape.end(part.origin.node), tape.start(other)];
    return (at > 1 || from < start) &&
      /[\r\n]/.test(text.slice(from, Math.min(to, from + NEARBY)));
  }
}
