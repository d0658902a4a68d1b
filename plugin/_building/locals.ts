// The local variables that the function around a site can take as arguments. One
// that it closed over would move to the heap, and a loop's anew for each turn.
import { isWritten } from "../_reading/source.ts";
import { forEachChild, isFunction, type Syntax } from "../_syntax/ast.ts";
import { isInside } from "../_syntax/nesting.ts";
import type { Binding } from "../_syntax/scopes.ts";
import type { Output } from "./output.ts";

/** Whether a binding is a local variable that is sure to have its value at a site. */
function isReady({ declaration }: Binding, site: Syntax): boolean {
  if (declaration.type !== "VariableDeclarator") {
    const takes = declaration.params ?? declaration.param;
    return !!takes && isInside(site, declaration.body);
  }
  const { parent: holder, declare } = declaration.parent;
  if (declare || declaration.end > site.start) return false;
  // A `case` can be jumped over, and a loop's variable is unset in its `of`.
  return /^(BlockStatement|For\w*Statement|SwitchCase)$/.test(holder.type) &&
    isInside(site, holder.right ? holder.body : holder);
}

/** How many of some ascending offsets lie before `offset`. */
function countBefore(offsets: readonly number[], offset: number): number {
  let low = 0;
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >> 1;
    if (offsets[middle]! < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds those variables, for the sites of one file. */
export class Locals {
  readonly #file: Output;
  /** Where each variable is used; or nothing, if another function may assign it. */
  readonly #uses = new Map<Binding, number[] | undefined>();

  constructor(file: Output) {
    this.#file = file;
  }

  /**
   * The names that the `parts` of a site only read, at once, and that nothing can
   * assign while it runs. Its handlers must be in line by now.
   */
  passableTo(site: Syntax, parts: readonly Syntax[]): string[] {
    if (parts.length === 0 || this.#file.source.scopes.hasEval) return [];
    const home = this.#homeOf(site), names = [];
    const { start } = parts[0]!, { end } = parts.at(-1)!;
    for (const [binding, reads] of this.#readsIn(parts)) {
      const uses = isReady(binding, site) &&
        this.#homeOf(binding.id) === home && this.#usesOf(binding, home);
      if (uses && countBefore(uses, end) - countBefore(uses, start) === reads) {
        names.push(binding.id.name);
      }
    }
    return names;
  }

  /** Whether the code inside a node runs at another time than the node. */
  #defers(node: Syntax): boolean {
    return node.type === "ClassBody" ||
      (isFunction(node) && !this.#file.inlined.has(node));
  }

  #homeOf({ parent }: Syntax): Syntax | undefined {
    while (parent && !this.#defers(parent)) parent = parent.parent;
    return parent;
  }

  #readsIn(parts: readonly Syntax[]): Map<Binding, number> {
    const reads = new Map<Binding, number>(), waiting = [...parts];
    for (let node; (node = waiting.pop());) {
      const binding = this.#file.source.scopes.bindings.get(node);
      if (binding && !isWritten(node)) {
        reads.set(binding, (reads.get(binding) ?? 0) + 1);
      }
      if (!this.#defers(node)) forEachChild(node, (n) => waiting.push(n));
    }
    return reads;
  }

  #usesOf(binding: Binding, home: Syntax | undefined): number[] | undefined {
    if (!this.#uses.has(binding)) {
      const { references } = binding;
      const isSteady = references
        .every((use) => !isWritten(use) || this.#homeOf(use) === home);
      const offsets = references.map(({ start }) => start);
      this.#uses.set(
        binding,
        isSteady ? offsets.sort((a, b) => a - b) : undefined,
      );
    }
    return this.#uses.get(binding);
  }
}
