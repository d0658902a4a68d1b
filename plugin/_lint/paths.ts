// Decides when two names, or two paths such as `Kind.A`, stand for the same value.
import { isWritten } from "../_shared/reading/source.ts";
import { keyOf, stepsOf, type Syntax } from "../_shared/syntax/ast.ts";
import type { Chain } from "./chains.ts";
import type { LintedFile } from "./file.ts";
import { functionAround, isInside } from "../_shared/syntax/nesting.ts";

/** The start of a path, then its member expressions. */
type Steps = ReturnType<typeof stepsOf>;

/** Whether one of two paths from the same name may be a prefix of the other. */
function mayOverlap([, ...a]: Steps, [, ...b]: Steps): boolean {
  return a.every((step, i) => {
    const other = b[i];
    return !other || step.computed || other.computed ||
      keyOf(step) === keyOf(other);
  });
}

/** The paths of one module. */
export class Paths {
  readonly #file: LintedFile;
  /** The paths that are assigned, by their roots. */
  readonly #writes = new Map<string | undefined, Steps[]>();

  constructor(file: LintedFile) {
    this.#file = file;
    for (const node of file.nodes) {
      const isTarget = node.type === "MemberExpression" ||
        (node.type === "Identifier" &&
          file.source.bindingOf(node)?.id !== node);
      if (!isTarget || !isWritten(node)) continue;
      const steps = stepsOf(node), root = this.#rootOf(steps[0]);
      if (!this.#writes.has(root)) this.#writes.set(root, []);
      this.#writes.get(root)!.push(steps);
    }
  }

  /** A key that equal paths share. A path that may change during the chain has none. */
  idOf(expression: Syntax, chain: Chain): string | undefined {
    const steps = stepsOf(expression), [root, ...members] = steps;
    const first = this.#rootOf(root);
    // Another expression may have another `this`.
    if (first === "this" && !isInside(root, chain.node)) return undefined;
    const keys = members.map((member) => {
      const key = keyOf(member), { property } = member;
      if (key !== undefined) return JSON.stringify(key);
      return property.type === "PrivateIdentifier"
        ? `#${property.name}`
        : this.idOf(property, chain);
    });
    const isFixed = first && !keys.includes(undefined) &&
      !this.#file.source.scopes.hasEval &&
      !this.#writes.get(first)?.some((written) =>
        mayOverlap(written, steps) && this.#mayInterrupt(written[0], chain)
      );
    return isFixed ? `${first}(${keys.join()})` : undefined;
  }

  #rootOf(node: Syntax): string | undefined {
    if (node.type === "ThisExpression") return "this";
    if (node.type !== "Identifier") return undefined;
    return `${node.name}@${this.#file.source.bindingOf(node)?.id.start}`;
  }

  /** Whether a write may run between two clauses of a chain. */
  #mayInterrupt(write: Syntax, chain: Chain): boolean {
    const { node, inherited, clauses } = chain;
    const isSplit = !isInside(inherited[0] ?? clauses[0]!, node);
    if (isSplit || isInside(write, node)) return true;
    // If the variable, the write and the chain all belong to one function, the
    // write cannot run while the chain does.
    const id = this.#file.source.bindingOf(write)?.id;
    const enclosing = id && functionAround(id);
    return !id || functionAround(write) !== enclosing ||
      functionAround(node) !== enclosing;
  }
}
