import { align } from "./align.ts";
import type { Editor, Task } from "./editor.ts";
import { gapOf } from "./gap.ts";
import { isReplaced } from "./is_replaced.ts";
import { type EditedList, writeGaps } from "./write_gaps.ts";
import { copyOf, type Destination, shifted } from "./source.ts";

/**
 * Writes elements between the brackets of a node, or as the whole text.
 *
 * @param otherwise Writes the list as a new form, should it prove to be one.
 */
export function* editList(
  editor: Editor,
  items: readonly unknown[],
  node: number,
  destination: Destination,
  otherwise?: Task,
): Task {
  const { text, tape, dialect } = editor.source, { out, comparison } = editor;
  const children = tape.children(node);
  const isWhole = node === tape.size - 1, count = children.length;
  const opener = isWhole
    ? Number(text.startsWith("\ufeff"))
    : text[tape.start(node)] === "#"
    ? 2
    : 1;
  const gapStart = (index: number): number =>
    index > 0 ? tape.end(children[index - 1]!) : tape.start(node) + opener;
  const gapEnd = (index: number): number =>
    index < count
      ? tape.start(children[index]!)
      : tape.end(node) - (isWhole ? 0 : 1);
  // For each old element, the index of a new element known to equal it, or -1.
  const same = new Int32Array(count).fill(-1);
  for (let back = comparison.sameAtEnd(items, node); back > 0; back--) {
    same[count - back] = items.length - back;
  }
  const areSame = (to: number, from: number): boolean => {
    if (same[from] !== to && !comparison.isSame(items[to], children[from]!)) {
      return false;
    }
    same[from] = to;
    return true;
  };
  const olds = children.map((child) => tape.value(child));
  const alignment = align(olds, items, areSame);
  const span = (
    index: number,
  ): [number, number] => [gapStart(index), gapEnd(index)];
  const change = { ...alignment, items, children, span, areSame };
  if (otherwise && isReplaced(editor.source, change)) return yield otherwise;
  const list: EditedList = {
    ...alignment,
    gap: (index) =>
      gapOf(
        shifted(text.slice(...span(index)), destination),
        dialect.commentLine ?? ";",
        { isFirst: isWhole && index === 0, isLast: index === count },
      ),
    isWhole,
    wrapSpace: dialect.width < Infinity
      ? `${out.newline}${out.margin}  `
      : undefined,
  };

  // Unchanged text is copied in long pieces. The piece that is waiting to be copied
  // begins at the offset `start`, with the child at the index `first`.
  let start = tape.start(node), first = 0;
  const flush = (end: number, before: number): void => {
    const nodes: [number, number] = before > first
      ? [tape.first(children[first]!), children[before - 1]!]
      : [0, -1];
    out.write(copyOf(editor.source, [start, end], nodes, destination));
  };
  for (let from = 0, to = 0, next = 0; next <= items.length; next++) {
    const isEnd = next === items.length;
    if (!isEnd && !list.stays[next]) continue;
    const source = isEnd ? count : list.sources[next]!,
      child = children[source]!;
    const isSame = isEnd || areSame(next, source);
    if (from < source || to < next || !isSame) {
      flush(gapStart(from), from);
      if (from < source || to < next) {
        for (const index of writeGaps(out, list, [from, source], [to, next])) {
          const moved = children[list.sources[index]!];
          yield moved === undefined
            ? editor.put(items[index], -1, destination)
            : editor.move(items[index], moved, destination);
        }
      } else {
        const { trailing, detached, space, leading } = list.gap(from);
        out.separate("");
        out.writeGap(trailing + detached);
        out.separate(space);
        out.writeGap(leading);
      }
      if (!isSame) yield editor.put(items[next], child, destination);
      if (!isSame) out.separate("");
      start = isSame ? gapEnd(source) : tape.end(child);
      first = isSame ? source : source + 1;
    }
    from = source + 1;
    to = next + 1;
  }
  flush(tape.end(node), count);
}
