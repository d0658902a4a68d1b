import { isIdentifier } from "../_values/errors.ts";
import type { Place } from "./places.ts";

/** The body of a function of `constants`, and those values with their names. */
export interface Program {
  readonly source: string;
  readonly constants: ReadonlyMap<unknown, string>;
}

/**
 * Collects lines of source. It is the one way in for the user's keys, names and
 * literals: each goes in as an escaped literal, or stays out as a constant.
 */
export class Writer {
  readonly #lines: string[] = [];
  #indent = "";
  #count = 0;
  readonly #constants = new Map<unknown, string>();
  /** The places that have a name here, and those named in each open block. */
  readonly #names = new Map<Place, string>();
  readonly #blocks: Place[][] = [[]];
  #slots: string[] = [];

  /** Adds a line. */
  line(text: string): void {
    this.#lines.push(this.#indent + text);
  }

  /** Adds `head { … }`. Names given inside end with it. */
  block(head: string, body: () => void, tail: string = "}"): void {
    this.line(`${head} {`);
    const indent = this.#indent;
    // Indentation stops growing, so that the source stays linear.
    if (indent.length < 48) this.#indent += "  ";
    this.#blocks.push([]);
    body();
    for (const place of this.#blocks.pop()!) this.#names.delete(place);
    this.#indent = indent;
    this.line(tail);
  }

  /** Runs `body`, and declares before it the slots that it asks for. */
  withSlots(body: () => void): void {
    const at = this.#lines.push("") - 1;
    this.#slots = [];
    body();
    if (this.#slots.length === 0) return;
    this.#lines[at] = `${this.#indent}let ${
      [...new Set(this.#slots)].join(", ")
    };`;
  }

  /** The name of a slot, which lasts until its clause ends. */
  slot(id: number): string {
    this.#slots.push(`s${id}`);
    return `s${id}`;
  }

  /** A name that no other has. */
  fresh(prefix: string): string {
    return prefix + this.#count++;
  }

  /** The name that a place has here, if it was read. */
  nameOf(place: Place): string | undefined {
    return this.#names.get(place);
  }

  /** Gives a place a name until the current block ends. */
  name(place: Place, name: string): string {
    this.#names.set(place, name);
    this.#blocks.at(-1)!.push(place);
    return name;
  }

  /** Reads a place into a new constant. */
  declare(place: Place, expression: string): string {
    const name = this.fresh("v");
    this.line(`const ${name} = ${expression};`);
    return this.name(place, name);
  }

  /** The name under which the source knows a value. A `hint` must be ours. */
  constant(value: unknown, hint?: string): string {
    let name = this.#constants.get(value);
    if (!name) this.#constants.set(value, name = hint ?? this.fresh("k"));
    return name;
  }

  /** An expression for a value. */
  literal(value: unknown): string {
    switch (typeof value) {
      case "string":
        return JSON.stringify(value);
      case "bigint":
        return `${value}n`;
      case "number":
        return Object.is(value, -0) ? "-0" : String(value);
      case "boolean":
      case "undefined":
        return String(value);
      default:
        return value === null ? "null" : this.constant(value);
    }
  }

  /** A key, as an object literal spells it. */
  key(name: string): string {
    if (name === "__proto__") return `["__proto__"]`;
    return isIdentifier(name) ? name : JSON.stringify(name);
  }

  /** A program that gives the function that `body` writes. */
  program(parameters: string, body: () => void): Program {
    // The parentheses tell the parser to compile it now, not to parse it twice.
    this.block(`return (function (${parameters})`, body, "});");
    const names = [...this.#constants.values()];
    const head = names.map((name, i) => `${name} = constants[${i}]`);
    const lines = [
      `"use strict";`,
      head.length > 0 ? `const ${head.join(",\n  ")};` : "",
      ...this.#lines,
    ];
    const source = lines.filter((line) => line !== "").join("\n");
    return { source, constants: this.#constants };
  }
}
