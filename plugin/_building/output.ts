// What the sites of one file share: its edits, its new names, and its new imports.
import type { Way } from "../_reading/sites.ts";
import type { Source } from "../_reading/source.ts";
import { isFunction, type Syntax, unwrap } from "../_syntax/ast.ts";
import { Edits } from "./edits.ts";

/** Makes the one statement that hands on a value. It never runs on. */
export type Sink = (value: string) => string;

/** The sink that leaves the function. */
export const RETURN: Sink = (value) => `return ${value};`;

/** The file in the making. */
export class Output {
  readonly source: Source;
  readonly edits: Edits;
  /** The statements of each site that is yet to be placed, by its expression. */
  readonly unplaced: Map<Syntax, (sink: Sink) => string> = new Map();
  /** The arrows and the `return`s whose values now go to a sink, with their site's way. */
  readonly inlined: Map<Syntax, Way> = new Map();
  readonly #code: string;
  readonly #prefix: string;
  /** For each import of the library, the new names that come from it. */
  readonly #imports = new Map<Syntax, Map<string, string>>();
  readonly #kept = new Map<string, string>();
  #functions = "";
  #count = 0;

  constructor(code: string, source: Source) {
    this.source = source;
    this.edits = new Edits(code);
    this.#code = code;
    let prefix = "_$";
    while (code.includes(prefix)) prefix += "$";
    this.#prefix = prefix;
  }

  /** A name that the file lacks, as it does every name that starts so and a letter. */
  fresh(): string {
    return this.#prefix + this.#count++;
  }

  /** An expression for a global. */
  global(name: string): string {
    return this.source.scopes.declared.has(name) ? `globalThis.${name}` : name;
  }

  /** The name of an export of the library. It comes from the user's own specifier. */
  imported(name: string, from: Syntax): string {
    const names = this.#imports.get(from) ?? new Map();
    if (!this.#imports.has(from)) this.#imports.set(from, names);
    if (!names.has(name)) names.set(name, `${this.fresh()}${name}`);
    return names.get(name);
  }

  /**
   * An expression that is evaluated once. It waits for its first use, since in a
   * cycle of imports a function can run before its module does.
   */
  kept(expression: string): string {
    if (!this.#kept.has(expression)) this.#kept.set(expression, this.fresh());
    return `(${this.#kept.get(expression)} ??= ${expression})`;
  }

  /** Declares a function at the top of the file, and gives its name. */
  hoisted(parameters: readonly string[], body: string): string {
    const name = this.fresh();
    this.#functions += ` function ${name}(${
      parameters.join(", ")
    }) { ${body} }`;
    return name;
  }

  /** The user's expression. An anonymous function takes no name from our variables. */
  expression(node: Syntax): string {
    const inner = unwrap(node), piece = this.edits.piece(node);
    const takesName = isFunction(inner) || inner.type === "ClassExpression";
    if (inner.type === "SequenceExpression") return `(${piece})`;
    return takesName ? `(0, ${piece})` : piece;
  }

  /** One statement that hands an expression to a sink. A site goes in line. */
  deliver(node: Syntax, sink: Sink): string {
    const site = unwrap(node), statements = this.unplaced.get(site);
    if (!statements) return sink(this.expression(node));
    this.unplaced.delete(site);
    return this.edits.nest(`{\n${statements(sink)}\n}`);
  }

  /** Adds the imports, the kept values and the functions, on the lines of the user's imports. */
  finish(first: Syntax): void {
    for (const from of new Set([first, ...this.#imports.keys()])) {
      const names = [...this.#imports.get(from) ?? []].map((n) =>
        n.join(" as ")
      );
      const last = { start: from.end - 1, end: from.end };
      let added = "";
      if (names.length > 0) {
        added += ` import { ${names.join(", ")} } from ${
          this.edits.copy(from.source)
        };`;
      }
      if (from === first && this.#kept.size > 0) {
        added += ` var ${[...this.#kept.values()].join(", ")};`;
      }
      if (from === first) added += this.#functions;
      const end = this.#code[last.start] === ";" ? "" : ";";
      if (added) this.edits.replace(last, this.edits.copy(last) + end + added);
    }
  }
}
