import { isNode, type Name, type NodeOf, type View } from "../_core/node.ts";
import type { Tracer } from "../_interpreter/context.ts";
import { blame } from "./blame.ts";
import {
  describe,
  type Failure,
  type Show,
  showVariable,
  SOURCE,
  type Sourced,
} from "./describe.ts";

/** Records the latest failure, with its path. */
export class Trace implements Tracer {
  failure!: Failure;

  fail(pattern: unknown, actual: unknown, absent: boolean = false): undefined {
    const operand = !absent && isNode(pattern) &&
      (pattern.kind === "test" || pattern.kind === "view") && pattern.operand;
    const fault = operand &&
      operand.fault?.(actual as never, operand.given as never);
    this.failure = fault ? { ...fault, expected: () => fault.expected } : {
      path: [],
      expected: (show) => describe(pattern, show),
      actual,
      absent,
    };
  }

  differs(name: Name, bound: unknown, actual: unknown): undefined {
    const expected = (show: Show): string =>
      `${show(bound)} (the value of ${showVariable(name)})`;
    this.failure = { path: [], expected, actual };
  }

  failAll(or: NodeOf<"or">, actual: unknown, failures?: Failure[]): undefined {
    if (!failures) return this.fail(or, actual);
    const misses = failures.map((failure, i) => ({
      pattern: or.operand[i],
      failure,
    }));
    this.failure = blame(misses, actual).failure!;
  }

  under(key: unknown): undefined {
    return this.#move([key, ...this.failure.path]);
  }

  inside(items: Sourced): undefined {
    const source = items[SOURCE];
    if (source) this.failure = { ...this.failure, show: source.show };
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
