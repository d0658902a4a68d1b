// The white space and comments between the elements of a list that has changed.
import { isFirstOnLine } from "../_text/lines.ts";
import { indexFrom, sketchOf } from "./candidates.ts";
import { lineBreaks, marginOf, type Shift, shifted } from "./output.ts";
import type { Part } from "./plan.ts";
import { openerOf } from "./source.ts";
import type { Writer } from "./writer.ts";

/** Writes the gaps of one list, in order. Gap `n` is the one before slot `n`. */
export class Gaps {
  /** Whether the list is a new form, which the old indentation does not suit. */
  readonly #isNewForm: boolean;
  /**
   * Whether the list has only lost elements. A copy that lacks one may be the result
   * of a rule, so this holds only for the top level and for a list that was read.
   */
  readonly #isRemoval: boolean;
  readonly #writer: Writer;
  readonly #list: Part;
  readonly #slots: readonly number[];
  readonly #shift: Shift;
  readonly #margin: string;
  /** By slot, 1 while the element that has it is yet to be written. */
  readonly #awaited: Uint8Array;
  readonly #held: Uint8Array;
  /** The first slot whose detached comments may still be unwritten. */
  #next = 0;
  /** The last gap, other than the first, that came before an element. */
  #usual = 1;
  #lineBreak: string | undefined;

  constructor(writer: Writer, list: Part, shift: Shift) {
    const children = list.children!, [head] = children;
    this.#writer = writer;
    this.#list = list;
    this.#slots = list.form!.keepsGaps ? list.slots : [];
    this.#shift = shift;
    this.#margin = marginOf(writer.out.line);
    this.#held = new Uint8Array(this.#slots.length);
    for (const part of children) {
      if (part.slot >= 0 && writer.owns(part)) this.#held[part.slot] = 1;
    }
    this.#awaited = this.#held.slice();
    this.#isRemoval = list.form!.keepsGaps &&
      children.every(({ slot }) => slot >= 0) &&
      (!list.parent || writer.source.tape.value(list.node) === list.value);
    this.#isNewForm = !list.form!.keepsGaps ||
      list.parent !== undefined && !(head?.slot === 0 && head.isHeir) &&
        children.some(({ node, slot }) => node >= 0 && slot < 0);
  }

  #bounds(gap: number): [from: number, to: number] {
    const { source } = this.#writer, { tape, text } = source;
    const { node, parent } = this.#list, slots = this.#slots;
    const opener = parent ? openerOf(source, node) : /^\ufeff?/.exec(text)![0];
    const closer = parent && opener ? 1 : 0;
    return [
      gap > 0 ? tape.end(slots[gap - 1]!) : tape.start(node) + opener.length,
      gap < slots.length ? tape.start(slots[gap]!) : tape.end(node) - closer,
    ];
  }

  /** The offsets of the detached comments of a gap, with the space after them. */
  #middle(gap: number): [from: number, to: number] {
    const { comments } = this.#writer, slots = this.#slots;
    const [from, to] = this.#bounds(gap);
    return [
      gap > 0 ? Math.min(to, comments.endOf(slots[gap - 1]!)) : from,
      gap < slots.length ? Math.max(from, comments.startOf(slots[gap]!)) : to,
    ];
  }

  /** The white space before a slot, or before the comments that lead it. */
  #spaceOf(gap: number): string {
    const [from, to] = this.#middle(gap);
    return shifted(this.#writer.comments.spaceBefore(to, from), this.#shift);
  }

  #copy([from, to]: [number, number]): void {
    const { comments, out } = this.#writer;
    comments.writeAll(from, to, (space) => shifted(space, this.#shift));
    out.space = shifted(comments.spaceBefore(to, from), this.#shift);
  }

  /** A line ending, and the indentation of an element that starts a line. */
  get lineBreak(): string {
    const { newline } = this.#writer.out, { parent, children } = this.#list;
    if (parent === undefined) return newline;
    for (let gap = 1; !this.#isNewForm && gap < this.#slots.length; gap++) {
      if (this.#lineBreak !== undefined) break;
      const indent = /[\r\n]([ \t]*)$/.exec(this.#spaceOf(gap))?.[1];
      if (indent !== undefined) this.#lineBreak = newline + indent;
    }
    const indent = Array.isArray(children![0]?.value) ? " " : "  ";
    return this.#lineBreak ??= newline + this.#margin + indent;
  }

  /** Whether the element at `at`, or the end, has the neighbour that it had. */
  isIntact(at: number): boolean {
    const { owns } = this.#writer, { children, form } = this.#list;
    const before = children![at - 1], part = children![at];
    if (!form!.keepsGaps || before && (before.slot < 0 || !owns(before))) {
      return false;
    }
    const gap = (before?.slot ?? -1) + 1;
    if (part === undefined) return gap === this.#slots.length;
    return part.slot === gap && owns(part) && !this.#isNewForm;
  }

  /** Notes that the elements from `at` to `last` are being written. */
  pass(at: number, last: number): void {
    for (; at <= last; at++) {
      const { slot } = this.#list.children![at]!;
      if (slot >= 0) this.#awaited[slot] = 0;
      if (slot === this.#next) this.#next++;
      if (slot > 0) this.#usual = slot;
    }
  }

  /** Writes the comments of the slots up to the next that is awaited. */
  #catchUp(): void {
    if (this.#next === 0 && this.#list.form!.keepsGaps) {
      this.#copy(this.#middle(0));
    }
    for (; this.#awaited[this.#next] === 0; this.#next++) {
      if (this.#held[this.#next] === 1) continue;
      const node = this.#slots[this.#next]!, space = this.#spaceOf(this.#next);
      this.#copy(this.#middle(this.#next));
      this.#writer.drop(this.#list, node, space, this.#isRemoval);
    }
  }

  /** Writes what comes before the element at `at`. */
  before(at: number): void {
    const { source, out, comments, owns } = this.#writer;
    const part = this.#list.children![at]!, { node, slot } = part;
    if (at === 0 && this.#list.form!.prefix !== undefined) return;
    if (this.isIntact(at)) return this.#copy(this.#bounds(slot));
    this.#catchUp();
    if (this.#held[slot] === 1) this.#copy(this.#middle(slot));
    const space = out.space = this.#spaceFor(at);
    const end = owns(part) ? source.tape.start(node) : 0;
    const start = owns(part) ? comments.startOf(node) : 0;
    // KiCad refuses a very long line.
    const isFull = source.dialect.width !== Infinity &&
      out.line.length + sketchOf(part.value).length > source.dialect.width;
    const needsLine = out.isInComment || at > 0 && (start < end || isFull);
    if (needsLine && lineBreaks(space) === 0) out.space = this.lineBreak;
    if (start === end) return;
    const lineBreak = out.newline + marginOf(out.line);
    const respace = (old: string) => lineBreaks(old) > 0 ? lineBreak : old;
    // The first comment has no old space within these offsets.
    comments.writeAll(start, end, (old) => out.space || respace(old));
    out.space ||= respace(comments.spaceBefore(end, start));
  }

  #spaceFor(at: number): string {
    const { children, form, parent } = this.#list, slots = this.#slots;
    const { node, slot } = children![at]!;
    if (at === 0) return form!.keepsGaps ? this.#spaceOf(0) : "";
    if (at === 1 && form!.prefix !== undefined) return "";
    if (
      at === 1 && !form!.keepsGaps && typeof children![0]!.value === "symbol"
    ) return " ";
    if (!this.#isNewForm) {
      if (children!.length === slots.length) return this.#spaceOf(at);
      if (slot > 0) {
        // An element that has changed its rank takes the gap of its new rank.
        const isInOrder = at > 1 && slot > children![at - 1]!.slot;
        return this.#spaceOf(isInOrder ? slot : Math.min(at, slots.length - 1));
      }
    }
    if (node >= 0 && (slot < 0 || this.#isNewForm)) {
      if (this.#startedLine(node, children![at - 1]!.node)) {
        return this.lineBreak;
      }
      if (parent !== undefined) return " ";
    }
    const usual = !this.#isNewForm && this.#usual < slots.length;
    return usual && this.#spaceOf(this.#usual) ||
      (parent ? " " : this.lineBreak);
  }

  /** Whether a node started a line, or is the first to be lifted out of a slot that did. */
  #startedLine(node: number, previous: number): boolean {
    const { text, tape } = this.#writer.source, slots = this.#slots;
    const slot = slots[indexFrom(slots, node)];
    const isInSlot = (inner: number): boolean =>
      slot !== undefined && inner <= slot && inner >= tape.first(slot);
    const isFirstLifted = isInSlot(node) && !isInSlot(previous);
    return isFirstOnLine(text, tape.start(node)) ||
      isFirstLifted && isFirstOnLine(text, tape.start(slot!));
  }

  /** Writes what follows the last element, and the closing bracket. */
  close(closer: string): void {
    const { out } = this.#writer, { children, form } = this.#list;
    const isIntact = this.isIntact(children!.length), last = this.#slots.length;
    this.#catchUp();
    if (isIntact) this.#copy(this.#bounds(last));
    else if (form!.keepsGaps) this.#copy(this.#middle(last));
    if (closer === "") return;
    if (isIntact) out.token(closer);
    else out.close(closer);
  }
}
