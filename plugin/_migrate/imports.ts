// The imports of both libraries, and the names that a file gives them.
import type { Source } from "../_shared/reading/source.ts";
import { nameOf, parentOf, type Syntax } from "../_shared/syntax/ast.ts";
import { isTsPattern } from "../_shared/syntax/specifiers.ts";
import type { Survey } from "./survey.ts";

/** One name that a file imports. */
export interface Imported {
  /** The name of the export, or an empty string for the whole module. */
  readonly imported: string;
  readonly local: string;
  readonly isType: boolean;
  /** Whether an inner scope declares the local name again. */
  readonly isHidden?: boolean;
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
  readonly statements: Syntax<"ImportDeclaration">[] = [];
  readonly old: Imported[] = [];
  /** The name of the export that each mention of ts-pattern refers to. */
  readonly references: Map<Syntax, string> = new Map();
  /** The imports to add, by the name of Tenon's export. */
  readonly added: Map<string, Imported> = new Map();
  /** The values that the file already imports from Tenon, by the name of the export. */
  readonly #present = new Map<string, string>();
  readonly #isUnused: (name: string) => boolean;

  constructor({ identifiers, imports }: Survey, source: Source, to: string) {
    this.#isUnused = (name) =>
      !identifiers.has(name) && !source.scopes.declared.has(name);
    for (const statement of imports) {
      const isOld = isTsPattern(statement.source.value);
      if (isOld) this.statements.push(statement);
      else if (statement.source.value !== to) continue;
      for (const specifier of statement.specifiers) {
        const isNamed = specifier.type === "ImportSpecifier";
        const imported = isNamed ? nameOf(specifier.imported)! : "";
        const local = specifier.local.name;
        const isType = statement.importKind === "type" ||
          (isNamed && specifier.importKind === "type");
        let isHidden = false;
        for (const node of identifiers.get(local) ?? []) {
          const declaration = source.bindingOf(node)?.declaration;
          if (declaration && declaration !== specifier) isHidden = true;
          else if (isOld && (declaration || refersFromType(node, imported))) {
            this.references.set(node, imported);
          }
        }
        if (isOld) this.old.push({ imported, local, isType, isHidden });
        else if (!isType && !isHidden) this.#present.set(imported, local);
      }
    }
  }

  /** Whether an export of Tenon can go by its own name everywhere in the file. */
  isAvailable(name: string): boolean {
    return this.#present.has(name) || this.#isUnused(name);
  }

  /** The file's name for an export of Tenon, which is imported if need be. */
  use(name: string, asType: boolean = false): string {
    if (this.#present.has(name)) return this.#present.get(name)!;
    const known = this.added.get(name) ?? this.#inherited(name);
    const local = known?.local ?? this.#fresh(name);
    const isType = asType && (known?.isType ?? true);
    this.added.set(name, { imported: name, local, isType });
    return local;
  }

  /** A name that the file does not use: `name`, or else one such as `TenonP`. */
  #fresh(name: string): string {
    const initial = name[0]!.toUpperCase();
    const prefix = name[0] === initial ? "Tenon" : "tenon";
    let local = this.#isUnused(name) ? name : prefix + initial + name.slice(1);
    while (!this.#isUnused(local)) local += "_";
    return local;
  }

  /** The import of ts-pattern whose local name passes to an export of Tenon. */
  #inherited(name: string): Imported | undefined {
    // If the file can name `match` in only one way, Tenon's `match` is written only
    // where the old one stood, so no inner declaration can hide the name.
    const isInPlace = name === "match" &&
      this.old.filter(({ imported }) => /^(match)?$/.test(imported)).length < 2;
    return this.old.find(({ imported, isHidden }) =>
      imported.replace("Pattern", "P") === name && (isInPlace || !isHidden)
    );
  }
}
