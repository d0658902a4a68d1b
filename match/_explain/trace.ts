import { show } from "../_values/errors.ts";
import {
  type Expectation,
  isKind,
  type NodeOf,
  type View,
} from "../_core/node.ts";
import { describe } from "./describe.ts";

/** A failure as the interpreter meets it. The words wait until they are read. */
export interface Failure {
  readonly path: unknown[];
  readonly expected: () => string;
  readonly actual: unknown;
  /** Whether a key was missing, rather than its value wrong. */
  readonly absent?: boolean;
}

/**
 * Records the latest failure, and its path as the interpreter returns from it.
 * Every method gives `undefined`, the interpreter's word for failure.
 */
export class Trace {
  failure!: Failure;

  /** A value does not match a pattern, or is `absent`. */
  fail(pattern: unknown, actual: unknown, absent: boolean = false): undefined {
    if (isKind(pattern, "test") && !absent) {
      return this.#lacks(pattern.operand.expected, actual);
    }
    const expected = (): string => describe(pattern);
    this.failure = { path: [], expected, actual, absent };
  }

  /** A value has no image under a view. */
  refused({ operand }: NodeOf<"view">, actual: unknown): undefined {
    return this.#lacks(operand.expected ?? "a value with an image", actual);
  }

  /** A value differs from the one that a variable holds. */
  differs(name: string, bound: unknown, actual: unknown): undefined {
    const expected = (): string =>
      `${show(bound)} (the value of $(${show(name)}))`;
    this.failure = { path: [], expected, actual };
  }

  /**
   * Every branch of an `or` failed. The deepest failure explains it or, of
   * those, the one whose key comes last: its branch got past a tag.
   */
  failAll(or: unknown, actual: unknown, failures: Failure[] = []): undefined {
    const reach = ({ path }: Failure): number =>
      path.length &&
      path.length * 1e6 + Object.keys(Object(actual)).indexOf(String(path[0]));
    const reaches = failures.map(reach);
    const best = reaches.reduce((a, b) => Math.max(a, b), 0);
    if (best === 0) return this.fail(or, actual);
    const first = failures[reaches.indexOf(best)]!;
    const choices = failures.filter(({ path }, i) =>
      reaches[i] === best && path.every((key, k) => key === first.path[k])
    );
    const expected = (): string =>
      [...new Set(choices.map((choice) => choice.expected()))].join(" or ");
    this.failure = choices.length > 1 ? { ...first, expected } : first;
  }

  /** The failure lies under a key. */
  under(key: unknown): undefined {
    return this.relocate((path) => [key, ...path]);
  }

  /** The failure lies in a copy of the elements from `start` on. */
  shift(start: number): undefined {
    return this.relocate((path) =>
      path.map((key, i) =>
        i === 0 && typeof key === "number" ? key + start : key
      )
    );
  }

  /** The failure lies in the image of a view. */
  relocate(locate: View["locate"], image?: unknown): undefined {
    const path = locate?.(this.failure.path, image as never);
    if (path) this.failure = { ...this.failure, path };
  }

  #lacks(expectation: Expectation, value: unknown): undefined {
    const mismatch = typeof expectation === "string"
      ? { path: [], expected: expectation, actual: value }
      : expectation(value as never);
    this.failure = { ...mismatch, expected: () => mismatch.expected };
  }
}
