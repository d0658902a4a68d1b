import { isCompound, itemsOf, type List } from "../_data/pairs.ts";
import { spellingsOf } from "../_data/spellings.ts";
import { Layout } from "../_text/layout.ts";
import { respelling } from "../_text/numbers.ts";
import { print, unwritable, whyMalformed } from "../_text/print.ts";
import { Numeral } from "../numeral.ts";
import type { Vector } from "../vector.ts";
import { Comparison, splitAt } from "./comparison.ts";
import { editList } from "./edit_list.ts";
import { marginOf, Output } from "./output.ts";
import { prefixOf, startOfPrefixForm } from "./prefixes.ts";
import { replace } from "./replace.ts";
import {
  copyOf,
  type Destination,
  openerOf,
  shifted,
  type Source,
} from "./source.ts";
import { DOT, type Tape } from "./tape.ts";

/** A job that yields its sub-jobs to a loop, so deep data cannot overflow the stack. */
export type Task = Generator<Task, void>;

/** The text of a source, changed so that it reads as `data`. */
export function edit(source: Source, data: readonly unknown[]): string {
  const spellings = spellingsOf(data);
  if (spellings) {
    data = data.map((form, at) => {
      const text = respelling(form, spellings[at], source.dialect);
      return text === undefined ? form : new Numeral(text);
    });
  }
  const editor = new Editor(source, new Set()), text = editor.run(data);
  // A list that left one form for another has had its comments written in both.
  const strays = [...editor.moved].filter((node) =>
    editor.takenApart.has(node)
  );
  return strays.length > 0
    ? new Editor(source, new Set(strays)).run(data)
    : text;
}

/** Writes new data, and keeps as much of the old text as it can. */
export class Editor {
  readonly source: Source;
  readonly #tape: Tape;
  readonly comparison: Comparison;
  readonly out: Output;
  /** The moved lists that are being written. Meeting one again means a cycle. */
  readonly #moving = new Set<unknown>();
  /** The nodes whose text was written in another place, with its comments. */
  readonly moved = new Set<number>();
  /** The lists of replaced forms that gave their comments to a new form. */
  readonly takenApart = new Set<number>();
  /** The lists of replaced forms that are known to have moved out of them. */
  readonly strays: ReadonlySet<number>;

  constructor(source: Source, strays: ReadonlySet<number>) {
    this.strays = strays;
    this.source = source;
    this.#tape = source.tape;
    this.comparison = new Comparison(source);
    this.out = new Output(source.text, source.dialect);
  }

  run(data: readonly unknown[]): string {
    const tasks = [
      editList(this, data, this.#tape.size - 1, { backquotes: 0 }),
    ];
    while (tasks.length > 0) {
      const step = tasks.at(-1)!.next();
      if (step.done) tasks.pop();
      else tasks.push(step.value);
    }
    return this.out.finish();
  }

  /** Writes a value in place of `node`, from which it differs. With -1, it is new. */
  *put(value: unknown, node: number, destination: Destination): Task {
    const old = node < 0 ? undefined : this.#tape.value(node);
    const isList = isCompound(value) && !whyMalformed(value);
    const kept = isList && old !== value ? this.find(value) : -1;
    if (node < 0 || !isList && !isCompound(old)) {
      return yield* kept < 0
        ? this.print(value, destination)
        : this.move(value, kept, destination);
    }
    const asNewForm = replace(this, [value, kept], node, destination);
    const mayBeEdit = isList && isCompound(old) && kept < 0 &&
      (old === value || !spellingsOf(value) && !wraps(value, old));
    yield mayBeEdit
      ? this.#edit(value, node, destination, asNewForm)
      : asNewForm;
  }

  /** The node of a list that was read, or -1. `data` has no brackets, so gives -1. */
  find(compound: object): number {
    const node = this.source.finder.find(compound);
    return node === this.#tape.size - 1 ? -1 : node;
  }

  /** Writes a value with the text of a node that stood elsewhere. */
  *move(
    value: unknown,
    node: number,
    { backquotes, isBare }: Destination,
  ): Task {
    const tape = this.#tape, start = tape.start(node);
    if (!isBare) this.moved.add(node);
    const from = marginOf(this.source.text.slice(0, start));
    const to = this.out.margin;
    const destination: Destination = {
      backquotes,
      isBare,
      shift: from === to ? undefined : [from, to],
    };
    if (this.comparison.isSame(value, node)) {
      return this.#copy(node, destination);
    }
    if (tape.value(node) !== value) {
      return yield this.put(value, node, destination);
    }
    if (this.#moving.has(value)) throw unwritable(value, "contains itself");
    this.#moving.add(value);
    yield this.put(value, node, destination);
    this.#moving.delete(value);
  }

  /** Writes a list or a vector within the brackets of a node, if they suit it. */
  *#edit(
    value: List | Vector,
    node: number,
    destination: Destination,
    asNewForm: Task,
  ): Task {
    const { text, tape, dialect } = this.source;
    if (tape.widened.has(node)) return yield asNewForm;
    let items = this.comparison.elementsOf(value, node);
    const formAt = items && Array.isArray(value)
      ? startOfPrefixForm(this.source, value, items, node, destination)
      : -1;
    if (formAt > 0) items = splitAt(value as List, formAt);
    if (items && openerOf(this.source, node)) {
      // A list that was changed in place is never a new form.
      const otherwise = tape.value(node) === value ? undefined : asNewForm;
      if (formAt !== 0) {
        return yield editList(this, items, node, destination, otherwise);
      }
    } else if (items === value) {
      const [head, ...operands] = tape.children(node);
      const prefix = prefixOf(this.source, items[0]);
      if (
        operands.length === items.length - 1 && head !== undefined &&
        !prefix?.beforeList && this.comparison.isSame(items[0], head) &&
        !dialect.needsBrackets?.(
          text.slice(tape.start(head), tape.end(head)),
          items,
        )
      ) {
        const backquotes = Math.max(
          0,
          destination.backquotes + (prefix?.nesting ?? 0),
        );
        return yield this.#editForm(items, node, {
          ...destination,
          backquotes,
        });
      }
    }
    yield asNewForm;
  }

  /** Writes a form such as `'a`, whose prefix stays. */
  *#editForm(
    items: readonly unknown[],
    node: number,
    destination: Destination,
  ): Task {
    const { text, tape } = this.source, out = this.out;
    const children = tape.children(node);
    for (const [index, child] of children.entries()) {
      if (this.comparison.isSame(items[index], child)) {
        this.#copy(child, destination);
      } else yield this.put(items[index], child, destination);
      if (child === node - 1) break;
      if (index === 0) out.endPrefix();
      else out.separate("");
      const gap = text.slice(
        tape.end(child),
        tape.start(children[index + 1]!),
      );
      out.writeGap(shifted(gap, destination));
      if (gap !== "") out.separate("");
    }
  }

  #copy(node: number, destination: Destination): void {
    const tape = this.#tape;
    this.out.write(
      copyOf(this.source, [tape.start(node), tape.end(node)], [
        tape.first(node),
        node,
      ], destination),
    );
  }

  /** Prints a new value. Any list in it that was read keeps its old text. */
  *print(value: unknown, { backquotes }: Destination): Task {
    const { tape, dialect } = this.source, out = this.out;
    if (value === DOT && dialect.macros.includes(".")) return out.write(".");
    if (!isCompound(value)) return out.writeNew(print(value, dialect));
    /** The stretches of the printed text to replace, by old text or a line break. */
    const cuts: [offset: number, length: number, fill: () => Task | void][] =
      [];
    const layout = new Layout();
    const text = print(value, dialect, {
      layout,
      backquotes,
      replace: (part, offset, backquotes) => {
        const node = part === value ? -1 : this.find(part);
        if (node < 0) return undefined;
        const length = Math.min(tape.end(node) - tape.start(node), 200);
        cuts.push([
          offset,
          length,
          () => this.move(part, node, { backquotes }),
        ]);
        return "(".repeat(length);
      },
    });
    if (dialect.width < Infinity) {
      const { margin, newline } = out;
      // A short list stays on one line, even if it starts far to the right.
      const column = Math.min(margin.length, dialect.width / 4);
      layout.breaks(text, dialect, dialect.width, column, (offset, indent) => {
        cuts.push([
          offset,
          1,
          () => out.separate(newline + margin + " ".repeat(indent)),
        ]);
      });
    }
    let start = 0;
    for (const [offset, length, fill] of cuts.sort(([a], [b]) => a - b)) {
      out.writeNew(text.slice(start, offset));
      const task = fill();
      if (task) yield task;
      start = offset + length;
    }
    out.writeNew(text.slice(start));
  }
}

/** Whether `value` is a new list around `old`. Only its first few lists are searched. */
function wraps(value: List | Vector, old: unknown): boolean {
  const parts = [value];
  for (const part of parts) {
    const items = itemsOf(part);
    if (items.includes(old)) return true;
    parts.push(...items.slice(0, 16 - parts.length).filter(isCompound));
  }
  return false;
}
