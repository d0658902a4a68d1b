// The answers of `P.lazy`. Several alternatives of a recursive pattern may each
// test the same part of a value, which would take exponential time without a memo.
import { isObject } from "../_values/objects.ts";

/**
 * How many levels end between two answers that we remember. Remembering so few costs
 * almost nothing. If work is being repeated, a remembered answer is soon asked for
 * again, and from then on we remember them all.
 */
const MEMO_INTERVAL = 256;

/** The answers within one outermost `P.lazy`, by value and then by question. */
export class Answers<Answer> {
  #known: Map<unknown, Map<unknown, Answer>> | undefined;
  #untilNext = MEMO_INTERVAL;
  #keepsAll = false;

  /** The earlier answer, if it is known. */
  recall(question: unknown, value: unknown): Answer | undefined {
    return this.#keepsAll ? this.#known!.get(value)?.get(question) : undefined;
  }

  /** Takes note of an answer. One that was `costly` is always remembered. */
  note(
    question: unknown,
    value: unknown,
    answer: Answer,
    costly?: boolean,
  ): void {
    if (!isObject(value)) return;
    if (!costly && !this.#keepsAll && --this.#untilNext > 0) return;
    this.#untilNext = MEMO_INTERVAL;
    const answers = (this.#known ??= new Map()).get(value) ?? new Map();
    this.#keepsAll ||= answers.has(question);
    this.#known.set(value, answers.set(question, answer));
  }
}
