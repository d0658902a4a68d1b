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
    const question = !absent && isNode(pattern) &&
      (pattern.kind === "test" || pattern.kind === "view") && pattern.operand;
    const fault = question &&
      question.fault?.(actual as never, question.given as never);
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
   * The deepest failure explains it or, of those, the one whose key comes last:
   * its branch got past a tag.
   */
  failAll(or: unknown, actual: unknown, failures: Failure[] = []): undefined {
    const reach = ({ path }: Failure): number =>
      path.length &&
      path.length * 1e6 + Object.keys(Object(actual)).indexOf(String(path[0]));
    const reaches = failures.map(reach);
    const best = reaches.reduce((a, b) => Math.max(a, b), 0);
    if (best === 0) return this.fail(or, actual);
    const first = failures[reaches.indexOf(best)]!;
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
