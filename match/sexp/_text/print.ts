import { printCharacter } from "../_dialects/scheme_characters.ts";
import { printNumber } from "../_dialects/scheme_numbers.ts";
import { printQuoted } from "./quoted.ts";
import { printSymbol } from "../_dialects/scheme_symbols.ts";
import { Char } from "../char.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";

/** Gives the text for a part that has none of its own, or throws. */
export type Unprintable = (
  part: unknown,
  problem: string,
  path: string,
) => string;

/** A list or vector that is being printed, and the element it has reached. */
interface Open {
  readonly datum: unknown[] | Dotted | Vector;
  readonly items: readonly unknown[];
  index: number;
}

/** The text of `value`. It uses no call stack for nesting. */
export function print(value: unknown, unprintable: Unprintable): string {
  const open: Open[] = [];
  const symbols = new Map<symbol, string>();
  let text = "";
  for (;;) {
    if (!isCompound(value)) {
      text += printAtom(value, symbols) ??
        unprintable(value, whyUnprintable(value), pathOf(open));
    } else if (isCycle(value, open)) {
      text += unprintable(value, "contains itself", pathOf(open));
    } else {
      const items = Array.isArray(value) ? value : value.items;
      text += value instanceof Vector ? "#(" : "(";
      open.push({ datum: value, items, index: -1 });
    }

    for (;;) {
      const last = open[open.length - 1];
      if (last === undefined) return text;
      const { datum, items } = last;
      const index = ++last.index;
      if (index < items.length) {
        if (index > 0) text += " ";
        value = items[index];
        break;
      }
      if (index === items.length && datum instanceof Dotted) {
        text += " . ";
        value = datum.tail;
        break;
      }
      text += ")";
      open.pop();
    }
  }
}

function isCompound(value: unknown): value is Open["datum"] {
  return Array.isArray(value) || value instanceof Dotted ||
    value instanceof Vector;
}

/**
 * Brent's test: a walk that is caught in a cycle soon meets the ancestor whose
 * depth is the last power of two, so that is the only one to look at.
 */
function isCycle(datum: unknown, open: readonly Open[]): boolean {
  return open.length > 0 &&
    open[(1 << 31 - Math.clz32(open.length)) - 1]!.datum === datum;
}

function printAtom(
  value: unknown,
  symbols: Map<symbol, string>,
): string | undefined {
  switch (typeof value) {
    case "symbol": {
      let text = symbols.get(value);
      if (text !== undefined) return text;
      const name = Symbol.keyFor(value);
      if (name !== undefined) symbols.set(value, text = printSymbol(name));
      return text;
    }
    case "string":
      return printQuoted(value, '"');
    case "number":
      return printNumber(value);
    case "bigint":
      return String(value);
    case "boolean":
      return value ? "#t" : "#f";
  }
  if (value === null) return "#nil";
  if (value instanceof Char) return printCharacter(value.value);
  return value instanceof Uint8Array ? `#u8(${value.join(" ")})` : undefined;
}

function whyUnprintable(value: unknown): string {
  return typeof value === "symbol"
    ? "is not from Symbol.for, so it would not read back"
    : "is no list, vector, bytevector, string, symbol, number, character, boolean or null";
}

function pathOf(open: readonly Open[]): string {
  const steps = open.slice(-16).map(({ datum, items, index }) => {
    if (datum === items) return `[${index}]`;
    return index < items.length ? `.items[${index}]` : ".tail";
  });
  return (steps.length < open.length ? "…" : "") + steps.join("");
}
