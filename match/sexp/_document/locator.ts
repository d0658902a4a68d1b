import { wrong } from "../../_values/errors.ts";
import { show } from "../../_values/show.ts";
import { isCompound } from "../_data/pairs.ts";
import type { SexpLocation } from "../_data/types.ts";
import { Lines } from "../_text/lines.ts";
import type { Source } from "./source.ts";
import { DOT } from "./tape.ts";

const ACTION = "locate S-expression";

/** Makes the `locate` of a document. Its tables are built as they are needed. */
export function locator(
  { text, tape, find }: Source,
): (list: unknown, index?: number) => SexpLocation {
  let lines: Lines | undefined;
  const elements = new Map<number, number[]>();

  /** The nodes of the elements and of any tail. `(a . (b . c))` gives three. */
  function elementsOf(node: number): number[] {
    const nodes: number[] = [];
    for (let more = true; more; node--) {
      for (const child of tape.children(node)) {
        if (tape.value(child) !== DOT) nodes.push(child);
      }
      if ((more = tape.spliced.has(node))) nodes.pop();
    }
    return nodes;
  }

  return (list, index) => {
    if (!isCompound(list)) {
      throw wrong(ACTION, "list", "a list or a vector", list);
    }
    let node = find(list);
    if (node < 0) {
      throw new TypeError(
        `Cannot ${ACTION}: ${show(list)} was not read from this document`,
      );
    }
    if (index !== undefined) {
      if (!elements.has(node)) elements.set(node, elementsOf(node));
      const nodes = elements.get(node)!;
      if (!Number.isInteger(index) || nodes[index] === undefined) {
        const expected = `an integer of at least 0 and under ${nodes.length}`;
        throw wrong(
          ACTION,
          "index",
          expected,
          index,
          typeof index === "number" ? RangeError : TypeError,
        );
      }
      node = nodes[index];
    }
    const offset = tape.start(node);
    const { line, column } = (lines ??= new Lines(text)).positionOf(offset);
    return { line, column, offset, end: tape.end(node) };
  };
}
