import type { Tracer } from "../_core/context.ts";
import type { Environment } from "../_core/environment.ts";
import type { Mismatch, NodeOf, View } from "../_core/node.ts";
import { isKind } from "../_core/syntax.ts";
import { isIdentifier } from "../_values/show.ts";
import { blame } from "./blame.ts";
import {
  type Failure,
  failureOf,
  showVariable,
  SOURCE,
  type Sourced,
} from "./describe.ts";

/** The failure that a test or a view found inside a value. Its path has the value's own keys. */
function failureOfFault({ path, expected, actual, detail }: Mismatch): Failure {
  return {
    path,
    expected: (_show, isDiscreet) =>
      detail && !isDiscreet ? `${expected} (${detail})` : expected,
    actual,
    // A name is taken for a field, and an index for a position.
    dataKeys: path.filter((key) =>
      !isIdentifier(key) && typeof key !== "number"
    ),
  };
}

/** Records the latest failure, with its path. */
export class Trace implements Tracer {
  failure!: Failure;

  fail(pattern: unknown, actual: unknown): undefined {
    const operand = (isKind(pattern, "test") || isKind(pattern, "view")) &&
      pattern.operand;
    const fault = operand &&
      operand.fault?.(actual as never, operand.given as never);
    this.failure = fault ? failureOfFault(fault) : failureOf(pattern, actual);
  }

  absent(pattern: unknown, key: PropertyKey): undefined {
    this.failure = {
      ...failureOf(pattern, undefined),
      path: [key],
      absent: true,
    };
  }

  differs({ name, value: bound }: Environment, actual: unknown): undefined {
    const variable = `the value of ${showVariable(name!)}`;
    const expected: Failure["expected"] = (show, isDiscreet) =>
      isDiscreet ? variable : `${show(bound)} (${variable})`;
    this.failure = { path: [], expected, actual };
  }

  failAll(or: NodeOf<"or">, actual: unknown, failures?: Failure[]): undefined {
    if (!failures) return this.fail(or, actual);
    this.failure = blame(or.operand, failures, actual);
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

  within({ locate, given, hasDataKeys }: View, image: unknown): undefined {
    const { path: inner, dataKeys = [] } = this.failure;
    const path = locate?.(inner, image as never, given as never) ?? inner;
    this.failure = {
      ...this.failure,
      path,
      dataKeys: hasDataKeys ? [...dataKeys, path[0]] : dataKeys,
    };
  }

  #move(path: unknown[]): undefined {
    this.failure = { ...this.failure, path };
  }
}
