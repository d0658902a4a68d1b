// An object pattern also matches arrays. `{ length: 2 }` and `{ 0: p }` are
// translated here into conditions on the elements, so that they compare with array
// patterns.
import { ABSENT, answer, exactly, type Sample, samplesOf } from "./cases.ts";
import {
  ALL,
  atomsOf,
  NONE,
  type Occurrence,
  type Question,
  type Term,
  type Terms,
} from "./terms.ts";

/**
 * Simplifies a term, given that the value at one occurrence is a number or is
 * absent.
 */
function given(term: Term, at: Occurrence, sample: Sample, terms: Terms): Term {
  return terms.replace(
    term,
    ({ form, occurrence }) => form === "value" && occurrence === at,
    (atom) =>
      atom.form === "value" && answer(atom.question, sample) ? ALL : NONE,
  );
}

/**
 * The arrays whose property `key` satisfies a term, which `termAt` makes for any
 * occurrence. The result is `undefined` if the elements do not determine that.
 */
export function arraysWith(
  key: string,
  termAt: (occurrence: Occurrence) => Term,
  occurrence: Occurrence,
  terms: Terms,
): Term | undefined {
  if (!/^(length|0|[1-9]\d?)$/.test(key)) return undefined;
  const { element } = occurrence, term = termAt(element);
  const skip = (min: number, max: number, rest = terms.end(occurrence)): Term =>
    terms.run(occurrence, { item: ALL, min, max, rest });
  if (key !== "length") {
    const index = Number(key), lacks = given(term, element, ABSENT, terms);
    if (lacks !== ALL && lacks !== NONE) return undefined;
    const found = { item: term, min: 1, max: 1, rest: skip(0, Infinity) };
    return terms.or(
      skip(index, index, terms.run(occurrence, found)),
      terms.and(lacks, skip(0, index)),
    );
  }
  const questions: Question[] = [];
  for (const atom of atomsOf(term)) {
    if (atom.form !== "value" || atom.occurrence !== element) return undefined;
    questions.push(atom.question);
  }
  // No answer changes between two of these lengths.
  const starts = samplesOf(questions)
    .flatMap(({ value }) => typeof value === "number" ? Math.floor(value) : [])
    .filter((n) => n >= 0 && n < 2 ** 32).flatMap((n) => [n, n + 1]);
  const lengths = [...new Set([0, ...starts])].sort((a, b) => a - b);
  return terms.or(...lengths.map((n, i) =>
    terms.and(
      given(term, element, exactly(n), terms),
      skip(n, (lengths[i + 1] ?? Infinity) - 1),
    )
  ));
}
