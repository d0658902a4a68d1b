// The imports of both libraries, and the names that a file gives them.
import type { Source } from "../_shared/reading/source.ts";
import { nameOf, parentOf, type Syntax } from "../_shared/syntax/ast.ts";
import { isTsPattern, type Survey } from "./survey.ts";

/** One name that a file imports. */
export interface Imported {
  /** The name of the export, or an empty string for the whole module. */
  readonly imported: string;
  readonly local: string;
  readonly isType: boolean;
}

/** An import of ts-pattern, with the place where it is written. */
export interface OldImport extends Imported {
  readonly specifier: Syntax;
}

/** An import statement. */
export type ImportStatement = Syntax<"ImportDeclaration">;

function importsOf({ specifiers, importKind }: ImportStatement): OldImport[] {
  return specifiers.map((specifier) => {
    const isNamed = specifier.type === "ImportSpecifier";
    const unnamed = specifier.type === "ImportDefaultSpecifier"
      ? "default"
      : "";
    return {
      imported: isNamed ? nameOf(specifier.imported)! : unnamed,
      local: specifier.local.name,
      isType: importKind === "type" ||
        (isNamed && specifier.importKind === "type"),
      specifier,
    };
  });
}

/**
 * Whether an identifier in a type refers to the import of its name. In `P.infer<T>`
 * it does. A bare `P` is a type parameter, since only the error class is a type.
 */
function refersFromType(identifier: Syntax, imported: string): boolean {
  const { type } = parentOf(identifier);
  return type === "TSQualifiedName" || type === "TSTypeQuery" ||
    type === "MemberExpression" ||
    (type === "TSTypeReference" && imported === "NonExhaustiveError");
}

/** What a file imports from ts-pattern, and what it will import from Tenon. */
export class Imports {
  /** The statements that import ts-pattern. */
  readonly declarations: readonly ImportStatement[];
  readonly old: readonly OldImport[];
  /** The import that each mention of ts-pattern refers to. */
  readonly references: Map<Syntax, OldImport> = new Map();
  /** The imports to add, by the name of Tenon's export. */
  readonly added: Map<string, Imported> = new Map();
  readonly #present: readonly OldImport[];
  readonly #source: Source;
  readonly #survey: Survey;
  readonly #isSvelte: boolean;
  readonly #isHidden = new Map<Imported, boolean>();

  constructor(
    program: Syntax<"Program">,
    source: Source,
    survey: Survey,
    filename: string,
    to: string,
  ) {
    const statements = program.body
      .filter((node) => node.type === "ImportDeclaration");
    const from = (test: (specifier: string) => boolean): ImportStatement[] =>
      statements.filter((node) => test(node.source.value));
    this.#source = source;
    this.#survey = survey;
    this.#isSvelte = /\.svelte\b/.test(filename);
    this.#present = from((specifier) => specifier === to).flatMap(importsOf);
    this.declarations = from(isTsPattern);
    this.old = this.declarations.flatMap(importsOf);
    for (const entry of this.old) {
      for (const node of survey.identifiers.get(entry.local) ?? []) {
        const binding = source.bindingOf(node);
        const refers = binding
          ? binding.declaration === entry.specifier
          : refersFromType(node, entry.imported);
        if (refers) this.references.set(node, entry);
      }
    }
  }

  /** Whether an export of Tenon can go by its own name everywhere in the file. */
  isAvailable(name: string): boolean {
    if (name === "$" && this.#isSvelte) return false;
    return this.#reusable(this.#present, name) !== undefined ||
      this.#isUnused(name);
  }

  /** The file's name for an export of Tenon, which is imported if need be. */
  use(name: string, asType: boolean = false): string {
    const present = this.#reusable(this.#present, name);
    if (present) return present.local;
    const before = this.added.get(name), old = this.#inherited(name);
    const local = before?.local ?? old?.local ??
      (this.#isUnused(name) ? name : this.fresh("tenon", name));
    const isType = asType && (before?.isType ?? old?.isType ?? true);
    this.added.set(name, { imported: name, local, isType });
    return local;
  }

  /** A name that the file does not use, such as `oldMatch` or `TenonP`. */
  fresh(prefix: string, name: string): string {
    const upper = (text: string) => text[0]!.toUpperCase() + text.slice(1);
    const stem = (name === upper(name) ? upper(prefix) : prefix) + upper(name);
    let local = stem;
    for (let n = 2; !this.#isUnused(local); n++) local = stem + n;
    return local;
  }

  #isUnused(name: string): boolean {
    return !this.#survey.identifiers.has(name) &&
      !this.#source.scopes.declared.has(name);
  }

  /** The import of ts-pattern whose local name passes to an export of Tenon. */
  #inherited(name: string): Imported | undefined {
    // An earlier migration makes names such as `oldMatch`, which do not suit Tenon.
    const entries = this.old.filter(({ local }) => !/^[oO]ld[A-Z]/.test(local));
    const find = (imported: string) =>
      entries.find((entry) =>
        entry.imported === imported && !this.#hidden(entry)
      );
    if (name !== "match") {
      return find(name) ?? (name === "P" ? find("Pattern") : undefined);
    }
    // If the file imports `match` once, Tenon's `match` is written only where
    // the old one stood, so no inner declaration can hide the name.
    const [only, other] = this.old.filter(({ imported }) =>
      /^(match)?$/.test(imported)
    );
    return !other && only?.imported && entries.includes(only)
      ? only
      : find(name);
  }

  #reusable(entries: readonly OldImport[], name: string): Imported | undefined {
    return entries.find((entry) =>
      entry.imported === name && (!entry.isType || name === "PatternFor") &&
      !this.#hidden(entry)
    );
  }

  /** Whether an inner scope declares an import's name again. */
  #hidden(entry: OldImport): boolean {
    if (!this.#isHidden.has(entry)) {
      const nodes = this.#survey.identifiers.get(entry.local) ?? [];
      const isHidden = nodes.some((node) => {
        const binding = this.#source.bindingOf(node);
        return binding && binding.declaration !== entry.specifier;
      });
      this.#isHidden.set(entry, isHidden);
    }
    return this.#isHidden.get(entry)!;
  }
}
