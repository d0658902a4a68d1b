// What the function around a site needs from where the site stands. A local that it
// closed over would move to the heap, so it takes as arguments those that it can.
import { isInline } from "../_reading/sites.ts";
import { isWritten } from "../_reading/source.ts";
import {
  forEachChild,
  isFunction,
  type Syntax,
  wrapped,
} from "../_syntax/ast.ts";
import { isInside } from "../_syntax/nesting.ts";
import type { Binding } from "../_syntax/scopes.ts";
import type { Output } from "./output.ts";

/** What a site needs from its place. */
export interface Needs {
  /** The locals that it only reads, at once, and that nothing assigns meanwhile. */
  readonly names: readonly string[];
  /** Whether, given those, it would mean the same at the top of its module. */
  readonly isClosed: boolean;
}

/** The syntax whose meaning comes from the function or the class around it. */
const TIED = /^(ThisExpression|Super|MetaProperty|PrivateIdentifier)$/;

/** Whether a name gives its value. One that is called may be a later step's macro. */
function isRead(name: Syntax): boolean {
  const use = wrapped(name), { callee, tag } = use.parent;
  return use !== callee && use !== tag && !isWritten(name);
}

/** Whether a site sees a binding as the top of its module does. */
function isOfModule({ declaration, id }: Binding, site: Syntax): boolean {
  const { type, parent } = declaration;
  // A parameter, or the name that a class or an expression has inside itself.
  const isInner = isFunction(declaration)
    ? declaration.id !== id
    : type === "ClassDeclaration" && isInside(site, declaration);
  if (isInner || type.endsWith("Expression")) return false;
  const holder = type === "VariableDeclarator" ? parent.parent : parent;
  const top = /^(Import|Export)/.test(holder.type) ? holder.parent : holder;
  return top.type === "Program";
}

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

/** Finds the needs of the sites of one file. */
export class Locals {
  readonly #file: Output;
  /** Where each variable is used; or nothing, if another function may assign it. */
  readonly #uses = new Map<Binding, number[] | undefined>();

  constructor(file: Output) {
    this.#file = file;
  }

  /** What the `parts` of a site need. Its handlers must be in line by now. */
  needsOf(site: Syntax, parts: readonly Syntax[]): Needs {
    const { scopes } = this.#file.source;
    if (scopes.hasEval) return { names: [], isClosed: false };
    const reads = new Map<Binding, number>(), waiting = [...parts];
    let isClosed = true;
    for (let node; (node = waiting.pop());) {
      const binding = scopes.bindings.get(node);
      // A later step may make functions of the parts of JSX, as Solid's does.
      const defers = this.#defers(node) || node.type.startsWith("JSX");
      if (binding && !isInside(binding.id, site)) {
        reads.set(binding, (reads.get(binding) ?? 0) + Number(isRead(node)));
      }
      if (defers || TIED.test(node.type) || node.name === "arguments") {
        isClosed = false;
      }
      if (!defers) forEachChild(node, (child) => waiting.push(child));
    }
    const home = this.#homeOf(site), names = [];
    for (const [binding, count] of reads) {
      const uses = isReady(binding, site) &&
        this.#homeOf(binding.id) === home && this.#usesOf(binding, home);
      const isOnlyRead = uses && count ===
          countBefore(uses, site.end) - countBefore(uses, parts[0]!.start);
      if (isOnlyRead) names.push(binding.id.name);
      else isClosed &&= isOfModule(binding, site);
    }
    return { names, isClosed };
  }

  /** Whether the code inside a node is part of another function than the node. */
  #defers(node: Syntax): boolean {
    if (!isFunction(node)) return node.type === "ClassBody";
    const way = this.#file.inlined.get(node);
    return !way || !isInline(way);
  }

  #homeOf({ parent }: Syntax): Syntax | undefined {
    while (parent && !this.#defers(parent)) parent = parent.parent;
    return parent;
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
