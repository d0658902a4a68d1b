import { show } from "../_values/errors.ts";
import { isNode, type Name, type View } from "../_core/node.ts";
import type { Tracer } from "../_interpreter/context.ts";
import {
  combined,
  describe,
  type Failure,
  isSamePlace,
  showVariable,
} from "./describe.ts";

/** Records the latest failure, with its path. */
export class Trace implements Tracer {
  failure!: Failure;

  fail(pattern: unknown, actual: unknown, absent: boolean = false): undefined {
    const operand = !absent && isNode(pattern) &&
      (pattern.kind === "test" || pattern.kind === "view") && pattern.operand;
    const fault = operand &&
      operand.fault?.(actual as never, operand.given as never);
    this.failure = fault
      ? { ...fault, expected: () => fault.expected }
      : { path: [], expected: () => describe(pattern), actual, absent };
  }

  differs(name: Name, bound: unknown, actual: unknown): undefined {
    const expected = (): string =>
      `${show(bound)} (the value of ${showVariable(name)})`;
    this.failure = { path: [], expected, actual };
  }

  /**
   * Explains a failed `P.or` by its deepest failure. Among equally deep ones, it
   * takes the one at the value's latest key, since that branch probably got past
   * a tag.
   */
  failAll(or: unknown, actual: unknown, failures: Failure[] = []): undefined {
    const progress = ({ path }: Failure): number =>
      path.length &&
      path.length * 1e6 + Object.keys(Object(actual)).indexOf(String(path[0]));
    const scores = failures.map(progress);
    const best = scores.reduce((a, b) => Math.max(a, b), 0);
    if (best === 0) return this.fail(or, actual);
    const first = failures[scores.indexOf(best)]!;
    this.failure = combined(failures.filter((it) => isSamePlace(it, first)));
  }

  under(key: unknown): undefined {
    return this.#move([key, ...this.failure.path]);
  }

  shift(start: number): undefined {
    return this.#move(
      this.failure.path.map((key, i) =>
        i === 0 && typeof key === "number" ? key + start : key
      ),
    );
  }

  within({ locate, given }: View, image: unknown): undefined {
    const { path } = this.failure;
    return this.#move(locate?.(path, image as never, given as never) ?? path);
  }

  #move(path: unknown[]): undefined {
    this.failure = { ...this.failure, path };
  }
}
