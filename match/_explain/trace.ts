import type { Expectation, Mismatch, NodeOf, View } from "../_node.ts";
import { show } from "../_errors.ts";
import { isKind } from "../_node.ts";
import { describe } from "./describe.ts";

/** A failure as the interpreter meets it. The words wait until they are read. */
export interface Failure {
  /** The keys that lead to it, innermost first. */
  keys: unknown[];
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

  /** A value does not match a pattern. */
  fail(pattern: unknown, actual: unknown): undefined {
    if (isKind(pattern, "test")) {
      return this.#lacks(pattern.operand.expected, actual);
    }
    this.failure = { keys: [], expected: () => describe(pattern), actual };
  }

  /** A value has no image under a view. */
  refused(view: NodeOf<"view">, actual: unknown): undefined {
    return this.#lacks(
      view.operand.expected ?? "a value with an image",
      actual,
    );
  }

  /** The key for a pattern is missing. */
  absent(pattern: unknown): undefined {
    const expected = () => describe(pattern);
    this.failure = { keys: [], expected, actual: undefined, absent: true };
  }

  /** A value differs from the one that a variable holds. */
  differs(name: string, bound: unknown, actual: unknown): undefined {
    const expected = () => `${show(bound)} (the value of $(${show(name)}))`;
    this.failure = { keys: [], expected, actual };
  }

  /** Every branch of an `or` failed. The one that got furthest explains it. */
  failAll(or: unknown, actual: unknown, failures: Failure[] = []): undefined {
    const deepest = Math.max(0, ...failures.map(({ keys }) => keys.length));
    const furthest = failures.filter(({ keys }) => keys.length === deepest);
    const [first] = furthest;
    if (!first || deepest === 0) return this.fail(or, actual);
    const here = furthest.filter(({ keys }) =>
      keys.every((key, i) => key === first.keys[i])
    );
    // Branches that fail at one place offer a choice there, most often of a
    // tag. A branch that failed somewhere else got past that choice.
    const elsewhere = furthest.find((failure) => !here.includes(failure));
    const expected = () =>
      [...new Set(here.map((failure) => failure.expected()))].join(" or ");
    this.failure = elsewhere && here.length > 1
      ? elsewhere
      : { ...first, expected };
  }

  /** The failure lies under a key. */
  under(key: unknown): undefined {
    this.failure.keys.push(key);
  }

  /** The failure lies in a copy of the elements from `start` on. */
  shift(start: number): undefined {
    const { keys } = this.failure;
    if (typeof keys.at(-1) === "number") {
      keys.push(keys.pop() as number + start);
    }
  }

  /** The failure lies in the image of a view. */
  relocate(locate: View["locate"], image: unknown): undefined {
    const { failure } = this;
    if (locate) {
      failure.keys = locate(failure.keys.reverse(), image as never).reverse();
    }
  }

  #lacks(expectation: Expectation, value: unknown): undefined {
    const { path, expected, actual }: Mismatch = typeof expectation === "string"
      ? { path: [], expected: expectation, actual: value }
      : expectation(value as never);
    this.failure = { keys: path.reverse(), expected: () => expected, actual };
  }
}
