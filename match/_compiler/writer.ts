import { isIdentifier } from "../_values/errors.ts";
import type { Place } from "./places.ts";

/** The body of a function of `constants`, and those values with their names. */
export interface Program {
  readonly source: string;
  readonly constants: ReadonlyMap<unknown, string>;
}

/** The user's file, when the plugin has a function written for it. */
export interface Host {
  /** An expression for a value that no literal spells. */
  constant(value: unknown): string;
  /** An expression for a global, which the file may shadow. */
  global(name: string): string;
}

/** The literal for a value, if it has one. `global` gives the text for a global. */
export function literalText(
  value: unknown,
  global: (name: string) => string,
): string | undefined {
  switch (typeof value) {
    case "string":
      return JSON.stringify(value);
    case "bigint":
      return `${value}n`;
    case "number":
      return Object.is(value, -0)
        ? "-0"
        : String(value).replace(/NaN|Infinity/, (name) => global(name));
    case "boolean":
      return String(value);
    case "undefined":
      return global("undefined");
    default:
      return value === null ? "null" : undefined;
  }
}

/** A key, as an object literal spells it. */
export function keyText(name: string): string {
  if (name === "__proto__") return `["__proto__"]`;
  return isIdentifier(name) ? name : JSON.stringify(name);
}

/**
 * Collects lines of source. It is the one way in for the user's keys, names and
 * literals: each goes in as an escaped literal, or stays out as a constant.
 */
export class Writer {
  #lines: string[] = [];
  /** The functions that were set apart. */
  readonly #apart: string[] = [];
  #indent = "";
  #count = 0;
  readonly #constants = new Map<unknown, string>();
  /** The places that have a name here, and those named in each open block. */
  #names = new Map<Place, string>();
  /** In a function that is set apart: the names outside, and those that it takes. */
  #outer: { names: Map<Place, string>; taken: Set<string> } | undefined;
  readonly #blocks: Place[][] = [[]];
  #slots = new Set<string>();
  readonly #host: Host | undefined;

  /** Without a host, the source is a program of its own. */
  constructor(host?: Host) {
    this.#host = host;
  }

  /** Whether the source goes into the user's file, where its size counts. */
  get isForPlugin(): boolean {
    return this.#host !== undefined;
  }

  /** The lines so far. */
  get text(): string {
    return this.#lines.filter((line) => line !== "").join("\n");
  }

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

  /**
   * Writes `body` as a function of its own, and gives a call of that. It takes
   * the `parameters`, after the names that it turns out to use.
   */
  apart(parameters: string, body: () => void): string {
    const name = this.fresh("clause"),
      lines = this.#lines,
      indent = this.#indent;
    const names = this.#names, taken = new Set<string>();
    this.#outer = { names, taken };
    [this.#lines, this.#indent, this.#names] = [[], "", new Map()];
    this.block("", () => this.withSlots(body));
    const call = `${name}(${[...taken, parameters].join(", ")})`;
    this.#apart.push(`function ${call}${this.text}\n`);
    [this.#lines, this.#indent, this.#names] = [lines, indent, names];
    this.#outer = undefined;
    return call;
  }

  /** Runs `body`, and declares before it the slots that it asks for. */
  withSlots(body: () => void): void {
    const at = this.#lines.push("") - 1;
    const outer = this.#slots, slots = this.#slots = new Set();
    body();
    this.#slots = outer;
    if (slots.size > 0) {
      this.#lines[at] = `${this.#indent}let ${[...slots].join(", ")};`;
    }
  }

  /** The name of a slot, which lasts until its clause ends. */
  slot(id: number): string {
    const name = `s${id}`;
    this.#slots.add(name);
    return name;
  }

  /** A name that no other has. */
  fresh(letter: string): string {
    return letter + this.#count++;
  }

  /** An expression for a global. */
  global(name: string): string {
    return this.#host?.global(name) ?? name;
  }

  /** The name that a place has here, if it was read. */
  nameOf(place: Place): string | undefined {
    const outer = this.#outer?.names.get(place);
    if (outer) this.#outer!.taken.add(outer);
    return outer ?? this.#names.get(place);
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
    if (this.#host) return this.#host.constant(value);
    let name = this.#constants.get(value);
    if (!name) this.#constants.set(value, name = hint ?? this.fresh("k"));
    return name;
  }

  /** An expression for a value. */
  literal(value: unknown): string {
    return literalText(value, (name) => this.global(name)) ??
      this.constant(value);
  }

  /** The lines of the function's body that `write` writes. */
  body(write: () => void): string {
    this.#indent = "  ";
    this.withSlots(write);
    return this.text;
  }

  /** A program that gives the function that `body` writes. */
  program(parameters: string, body: () => void): Program {
    // The parentheses tell the parser to compile it now, not to parse it twice.
    this.block(`return (function (${parameters})`, body, "});");
    const names = [...this.#constants.values()];
    const head = names.map((name, i) => `${name} = constants[${i}]`);
    const declared = head.length > 0 ? `const ${head.join(",\n  ")};\n` : "";
    const source = `"use strict";\n${declared}${
      this.#apart.join("")
    }${this.text}`;
    return { source, constants: this.#constants };
  }
}
