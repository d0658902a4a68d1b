// When two names, or two paths of properties, stand for the same value.
import { isWritten } from "../_reading/source.ts";
import { keyOf, stepsOf, type Syntax } from "../_syntax/ast.ts";
import type { Chain } from "./chains.ts";
import type { File } from "./file.ts";
import { functionAround, isInside } from "../_syntax/nesting.ts";

/** Whether two paths from one name may meet: one leads on from the other. */
function mayMeet(a: readonly Syntax[], b: readonly Syntax[]): boolean {
  return a.every((step, i) => {
    if (i === 0 || i >= b.length) return true;
    const [one, other] = [keyOf(step), keyOf(b[i]!)];
    return one === other || step.computed || b[i]!.computed;
  });
}

/** Tells apart the paths of one module. */
export class Names {
  readonly #file: File;
  /** The paths that are assigned, by their roots. */
  readonly #writes = new Map<string | undefined, Syntax[][]>();

  constructor(file: File) {
    this.#file = file;
    for (const node of file.nodes) {
      const isTarget = node.type === "MemberExpression" ||
        (node.type === "Identifier" &&
          file.source.bindingOf(node)?.id !== node);
      if (!isTarget || !isWritten(node)) continue;
      const steps = stepsOf(node), root = this.#rootOf(steps[0]!);
      if (!this.#writes.has(root)) this.#writes.set(root, []);
      this.#writes.get(root)!.push(steps);
    }
  }

  /** A text that is the same for the same path, unless that may change during a chain. */
  idOf(expression: Syntax, chain: Chain): string | undefined {
    const steps = stepsOf(expression), [root, ...members] = steps;
    const first = this.#rootOf(root!);
    // Another expression may have another `this`.
    if (first === "this" && !isInside(root!, chain.node)) return undefined;
    const keys = members.map((member) => {
      const key = keyOf(member), { computed, property } = member;
      if (key !== undefined) return JSON.stringify(key);
      return computed ? this.idOf(property, chain) : `#${property.name}`;
    });
    const isFixed = first && !keys.includes(undefined) &&
      !this.#file.source.scopes.hasEval &&
      !this.#writes.get(first)?.some((written) =>
        mayMeet(written, steps) && this.#mayInterrupt(written[0]!, chain)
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
    // The function that declares a variable stands still while its chain runs.
    const id = this.#file.source.bindingOf(write)?.id;
    const home = id && functionAround(id);
    return !id || functionAround(write) !== home ||
      functionAround(node) !== home;
  }
}
