// What the rules know of the file that is being linted.
import { Source } from "../_shared/reading/source.ts";
import type { Syntax } from "../_shared/syntax/ast.ts";
import { nodesIn } from "../_shared/syntax/nesting.ts";
import { locator, type Position } from "../_shared/syntax/positions.ts";
import { type Chain, findChains } from "./chains.ts";
import { Reader } from "./reader.ts";
import { copyTree, type Original } from "./tree.ts";

/** What a rule found. */
export interface Finding {
  readonly node: Syntax;
  readonly message: string;
}

/** A module that imports the library. */
export class LintedFile {
  readonly source: Source;
  readonly reader: Reader;
  readonly chains: readonly Chain[];
  /** Every node inside the program, except those of types. */
  readonly nodes: readonly Syntax[];
  readonly #text: string;
  #locate: ((offset: number) => Position) | undefined;

  constructor(
    program: Original,
    text: string,
    isLibrary: (specifier: string) => boolean,
  ) {
    const tree = copyTree(program, text);
    this.source = new Source(tree, isLibrary);
    // The analysis of scopes gives no parent to the inside of a type.
    this.nodes = nodesIn([tree]).filter(({ parent }) => parent);
    this.reader = new Reader(this.source);
    this.chains = findChains(this.source);
    this.#text = text;
  }

  /** The line where a node starts, counted from 1. */
  lineOf({ start }: Syntax): number {
    return (this.#locate ??= locator(this.#text))(start).line;
  }
}
