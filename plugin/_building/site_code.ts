// The writer of one site, and the expressions for what its code refers to.
import { equal, runtime } from "@tenon/tenon/match";
import { isNode, node, Writer } from "@tenon/tenon/compiler";
import { type Found, isInline } from "../_reading/sites.ts";
import type { Output } from "./output.ts";

const HELPERS = new Map<unknown, string>(
  Object.entries(runtime).map(([name, helper]) => [helper, name]),
);

/** A `P.lazy`, which the library tests when the time comes. */
class Recursion {
  readonly pattern: unknown;

  constructor(pattern: unknown) {
    this.pattern = pattern;
  }
}

/** The code of one site. */
export class SiteCode {
  readonly site: Found;
  readonly file: Output;
  readonly out: Writer;
  /** The variable that holds the value. */
  readonly value: string;
  /** The variable that holds each operand, by its stand-in. */
  readonly operands: Map<unknown, string> = new Map();
  /** The callbacks whose bodies go in place of their one call, by their stand-ins. */
  readonly inlined: Map<
    unknown,
    (args: readonly (() => string)[], result: string) => void
  > = new Map();
  /** For a site that gives a function: what runs once, before that is made. */
  readonly setup: string[] = [];

  constructor(site: Found, file: Output) {
    this.site = site;
    this.file = file;
    this.out = new Writer({
      prefix: file.fresh(),
      constant: (value) => this.#constant(value),
      global: (name) => file.global(name),
      inline: (callee, args, result) => {
        this.inlined.get(callee)?.(args, result);
        return this.inlined.has(callee);
      },
    });
    this.value = this.out.fresh("v");
  }

  /** An export of the library. */
  library(name: string): string {
    return this.file.imported(name, this.site.from);
  }

  /** A function that the library keeps for built code. */
  helper(name: keyof typeof runtime): string {
    return `${this.library("runtime")}.${name}`;
  }

  /** Evaluates an expression once for each time that the site is, and names it. */
  declare(expression: string, name: string = this.out.fresh("k")): string {
    this.once(`const ${name} = ${expression};`);
    return name;
  }

  /** Adds a statement that runs where the site stands, not in its function. */
  once(statement: string): void {
    if (isInline(this.site.way)) this.out.line(statement);
    else this.setup.push(statement);
  }

  /** Whether a variable holds `NEXT`. Asking its type first keeps numbers unboxed. */
  isNext(name: string): string {
    return `typeof ${name} === "symbol" && ${name} === ${this.library("NEXT")}`;
  }

  /** The stand-in for the test of a `P.lazy`. */
  testOf(
    thunk: () => unknown,
    equals?: (a: unknown, b: unknown) => unknown,
  ): never {
    const lazy = node("lazy", thunk);
    return new Recursion(equals ? node("using", equals, lazy) : lazy) as never;
  }

  #constant(value: unknown): string {
    let isOpen = false;
    const text = this.#spell(value, () => isOpen = true);
    if (this.operands.has(value) || typeof value === "function") return text;
    if (!isOpen) return this.file.kept(text);
    return isInline(this.site.way) ? text : this.declare(text);
  }

  /** An expression that makes a value anew. It calls `open` if it has an operand. */
  #spell(value: unknown, open: () => void): string {
    const spell = (part: unknown): string => this.#spell(part, open);
    const operand = this.operands.get(value);
    if (operand) return open(), operand;
    if (typeof value === "symbol") {
      return `${this.file.global("Symbol")}.for(${
        spell(Symbol.keyFor(value))
      })`;
    }
    if (value === equal) return this.library("equal");
    if (typeof value === "function") {
      const name = HELPERS.get(value);
      if (name) return this.helper(name as keyof typeof runtime);
      throw new Error(
        `Cannot build site: the library lacks a name for ${value}`,
      );
    }
    if (typeof value !== "object" || !value) return this.out.literal(value);
    if (Array.isArray(value)) return `[${value.map(spell).join(", ")}]`;
    if (value instanceof Map) {
      return `new ${this.file.global("Map")}(${spell([...value])})`;
    }
    if (value instanceof RegExp) {
      const args = [value.source, value.flags].map(spell).join(", ");
      return `new ${this.file.global("RegExp")}(${args})`;
    }
    if (value instanceof Recursion) {
      const pattern = spell(value.pattern), v = this.out.fresh("v");
      return isInline(this.site.way)
        ? `((${v}) => ${this.library("isMatch")}(${v}, ${pattern}))`
        : `${this.library("matches")}(${pattern})`;
    }
    if (isNode(value)) {
      const args = [value.kind, value.operand, value.pattern].map(spell);
      return `${this.helper("node")}(${args.join(", ")})`;
    }
    // A node's functions for explanations stay out: built code gives none.
    const properties = Object.entries(value)
      .filter(([key, part]) =>
        !(/^(expected|fault|locate)$/.test(key) && typeof part === "function" &&
          !this.operands.has(part))
      )
      .map(([key, part]) => `${this.out.key(key)}: ${spell(part)}`);
    return `{ ${properties.join(", ")} }`;
  }
}
