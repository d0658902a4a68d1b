import { isIdentifier } from "../_values/show.ts";
import type { Place } from "./places.ts";

/** The body of a function of `constants`, and those values with their names. */
export interface Program {
  readonly source: string;
  readonly constants: ReadonlyMap<unknown, string>;
}

/** The user's file, when the plugin has a function written for it. */
export interface UserFile {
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
 * Collects lines of source. Each of the user's values goes in as an escaped literal,
 * or stays out as a constant.
 */
export class Writer {
  #lines: string[] = [];
  /** The text of the functions that `outline` has written. */
  #outlined = "";
  #indent = "";
  #count = 0;
  readonly #constants = new Map<unknown, string>();
  /** The places that have a name here, and those that were named in each open block. */
  #names = new Map<Place, string>();
  readonly #blocks: Place[][] = [[]];
  /** All the variables of the function, and how many temporaries are in use here. */
  #variables = new Set<string>();
  #inUse = 0;
  /** In an outlined function: the caller's names, and those that it has used. */
  #caller: { names: Map<Place, string>; used: Set<string> } | undefined;
  readonly #file: UserFile | undefined;

  /** Without a user's file, the source is a program of its own. */
  constructor(file?: UserFile) {
    this.#file = file;
  }

  /** Whether the source goes into the user's file, where its size counts. */
  get isForPlugin(): boolean {
    return this.#file !== undefined;
  }

  /** Adds a line. */
  line(text: string): void {
    this.#lines.push(this.#indent + text);
  }

  /** Adds `head { … }`. The names and temporaries of its body end with it. */
  block(head: string, body: () => void, tail: string = "}"): void {
    this.line(`${head} {`);
    const indent = this.#indent;
    // Indentation stops growing, so that the source stays linear.
    if (indent.length < 48) this.#indent += "  ";
    const inUse = this.#inUse;
    this.#blocks.push([]);
    body();
    this.#inUse = inUse;
    for (const place of this.#blocks.pop()!) this.#names.delete(place);
    this.#indent = indent;
    this.line(tail);
  }

  /**
   * Writes some code as a function of its own, and gives a call of that function.
   * It takes the caller's variables that it turns out to use, and then `parameters`.
   */
  outline(parameters: string, write: () => void): string {
    const lines = this.#lines, indent = this.#indent, inUse = this.#inUse;
    const names = this.#names, variables = this.#variables;
    const caller = this.#caller = { names, used: new Set<string>() };
    [this.#lines, this.#names, this.#variables] = [[], new Map(), new Set()];
    this.#blocks.push([]);
    const body = this.body(write);
    this.#blocks.pop();
    [this.#lines, this.#names, this.#variables] = [lines, names, variables];
    [this.#indent, this.#inUse, this.#caller] = [indent, inUse, undefined];
    const args = [...caller.used, parameters].join(", ");
    const call = `${this.fresh("clause")}(${args})`;
    this.#outlined += `function ${call} {\n${body}\n}\n`;
    return call;
  }

  /** The name of a slot, which lasts until its clause ends. */
  slot(id: number): string {
    this.#variables.add(`s${id}`);
    return `s${id}`;
  }

  /**
   * A variable that is free until the current block ends. Blocks share these,
   * because an engine gives each declaration its own room on the stack.
   */
  temporary(): string {
    const name = `v${this.#inUse++}`;
    this.#variables.add(name);
    return name;
  }

  /** A name that no other has. */
  fresh(letter: string): string {
    return letter + this.#count++;
  }

  /** An expression for a global. */
  global(name: string): string {
    return this.#file?.global(name) ?? name;
  }

  /** The name that a place has here, if it was read. */
  nameOf(place: Place): string | undefined {
    const outer = this.#caller?.names.get(place);
    if (outer) this.#caller!.used.add(outer);
    return outer ?? this.#names.get(place);
  }

  /** Gives a place a name until the current block ends. */
  name(place: Place, name: string): string {
    this.#names.set(place, name);
    this.#blocks.at(-1)!.push(place);
    return name;
  }

  /** Reads a place into a temporary. */
  declare(place: Place, expression: string): string {
    const name = this.temporary();
    this.line(`${name} = ${expression};`);
    return this.name(place, name);
  }

  /**
   * The name under which the source knows a value. `hint` becomes that name, so
   * it must never come from the user's text.
   */
  constant(value: unknown, hint?: string): string {
    if (this.#file) return this.#file.constant(value);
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
    write();
    const variables = [...this.#variables].join(", ");
    return [...variables ? [`  let ${variables};`] : [], ...this.#lines].join(
      "\n",
    );
  }

  /** A program that gives the function whose body `write` writes. */
  program(parameters: string, write: () => void): Program {
    // The parentheses tell the parser to compile it now, not to parse it twice.
    const fn = `(function (${parameters}) {\n${this.body(write)}\n})`;
    const names = [...this.#constants.values()];
    const head = names.map((name, i) => `${name} = constants[${i}]`);
    const declared = head.length > 0 ? `const ${head.join(",\n  ")};\n` : "";
    const source = `"use strict";\n${declared}${this.#outlined}return ${fn};`;
    return { source, constants: this.#constants };
  }
}
