// What the sites of one file share: its edits, its new names and its new imports.
import type { Source } from "../_shared/reading/source.ts";
import {
  keyOf,
  parentOf,
  type Span,
  type Syntax,
} from "../_shared/syntax/ast.ts";
import { Edits, Mapped } from "../_shared/syntax/edits.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";

type Import = Syntax<"ImportDeclaration">;

/** The file that is being built. */
export class Output {
  readonly code: string;
  readonly source: Source;
  readonly edits: Edits;
  /** The start of every generated name. It occurs nowhere in the user's file. */
  readonly prefix: string;
  /** For each import of the library, the local names of the helpers from it. */
  readonly #imports = new Map<Import, Map<string, string>>();
  readonly #importedNames = new Set<string>();
  /** The names of the generated functions, by their parameters and bodies. */
  readonly #functions = new Map<string, string>();
  /**
   * For each expression that `cached` was given, the variable that keeps its
   * value.
   */
  readonly #caches = new Map<string, string>();
  readonly #renamed = new Map<Binding, string>();
  /** Gives the specifier of the helpers, for a specifier of the library. */
  readonly #builtEntryOf: (specifier: string) => string;
  #count = 0;

  constructor(
    code: string,
    source: Source,
    builtEntryOf: (specifier: string) => string,
  ) {
    this.code = code;
    this.source = source;
    this.edits = new Edits(code);
    let prefix = "_$";
    while (code.includes(prefix)) prefix += "$";
    this.prefix = prefix;
    this.#builtEntryOf = builtEntryOf;
  }

  /** A name that nothing else has. */
  fresh(): string {
    return this.prefix + this.#count++;
  }

  /** A copy of some of the user's text, without the edits in it. */
  copy({ start, end }: Span): string {
    return this.code.slice(start, end);
  }

  /** The name that stands for an identifier in built code. */
  nameOf(identifier: Syntax): string {
    const binding = this.source.bindingOf(identifier);
    return (binding && this.#renamed.get(binding)) ?? this.copy(identifier);
  }

  /** Puts a temporary in the place of each use of a parameter. */
  rename(uses: readonly Syntax[], name: string): void {
    for (const use of uses) {
      this.#renamed.set(this.source.bindingOf(use)!, name);
      const parent = parentOf(use);
      const key = parent.type === "Property" && parent.shorthand &&
        keyOf(parent);
      // Without brackets, the key `__proto__` would set the object's prototype.
      const written = key === "__proto__" ? `["${key}"]` : key;
      const text = written ? `${written}: ${name}` : name;
      this.edits.replace(use, new Mapped(use, text));
    }
  }

  /**
   * Imports a helper from the same copy of the library as the user's import
   * `from`, and returns the helper's local name.
   */
  imported(helper: string, from: Import): string {
    if (!this.#imports.has(from)) this.#imports.set(from, new Map());
    const names = this.#imports.get(from)!;
    if (!names.has(helper)) {
      // A file may import two copies of the library.
      const isTaken = this.#importedNames.has(helper);
      this.#importedNames.add(helper);
      names.set(helper, (isTaken ? this.fresh() : this.prefix) + helper);
    }
    return names.get(helper)!;
  }

  /**
   * Declares a function beside the imports, and gives its name. The body must
   * not contain any of the user's code.
   */
  declareFunction(parameters: readonly string[], body: string): string {
    const text = `(${parameters.join(", ")}) {\n${body}\n}`;
    if (!this.#functions.has(text)) this.#functions.set(text, this.fresh());
    return this.#functions.get(text)!;
  }

  /**
   * An expression for a value that is made once. It is made at its first use,
   * because in a cycle of imports a function can run before its module does.
   */
  cached(expression: string): string {
    if (!this.#caches.has(expression)) {
      this.#caches.set(expression, this.fresh());
    }
    const name = this.#caches.get(expression);
    const body = `  return ${name} || (${name} = ${expression});`;
    return `${this.declareFunction([], body)}()`;
  }

  /** Adds the imports after the user's own, and the generated functions after `first`. */
  finish(first: Import): void {
    for (const from of new Set([first, ...this.#imports.keys()])) {
      let added = this.#importAfter(from);
      if (from === first) {
        const caches = [...this.#caches.values()].join(", ");
        if (caches) added += ` var ${caches};`;
        for (const [text, name] of this.#functions) {
          added += `\nfunction ${name}${text}`;
        }
      }
      const end = this.code[from.end - 1] === ";" ? "" : ";";
      if (added) this.edits.replace(from, [from, end, added]);
    }
  }

  #importAfter(from: Import): string {
    const names = [...this.#imports.get(from) ?? []]
      .map(([helper, local]) => `${helper} as ${local}`);
    if (names.length === 0) return "";
    const specifier = JSON.stringify(this.#builtEntryOf(from.source.value));
    return ` import { ${names.join(", ")} } from ${specifier};`;
  }
}
