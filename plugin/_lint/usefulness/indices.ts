// An object pattern also matches arrays, whose keys tell of their elements.
import { ABSENT, answer, exactly, type Sample, samplesOf } from "./cases.ts";
import {
  ALL,
  atomsOf,
  NONE,
  type Place,
  type Question,
  type Term,
  type Terms,
} from "./terms.ts";

/** A term, given a number or no value at one place. */
function given(term: Term, at: Place, sample: Sample, terms: Terms): Term {
  return terms.replace(
    term,
    ({ form, place }) => form === "value" && place === at,
    (atom) =>
      atom.form === "value" && answer(atom.question, sample) ? ALL : NONE,
  );
}

/**
 * The arrays at a place whose property is in a term, which `termAt` makes for any
 * place. It gives nothing if the elements do not settle that.
 */
export function arraysWith(
  key: string,
  termAt: (place: Place) => Term,
  place: Place,
  terms: Terms,
): Term | undefined {
  if (!/^(length|0|[1-9]\d?)$/.test(key)) return undefined;
  const { element } = place, term = termAt(element);
  const skip = (min: number, max: number, rest = terms.end(place)): Term =>
    terms.run(place, { item: ALL, min, max, rest });
  if (key !== "length") {
    const index = Number(key), lacks = given(term, element, ABSENT, terms);
    if (lacks !== ALL && lacks !== NONE) return undefined;
    const found = { item: term, min: 1, max: 1, rest: skip(0, Infinity) };
    return terms.or(
      skip(index, index, terms.run(place, found)),
      terms.and(lacks, skip(0, index)),
    );
  }
  const questions: Question[] = [];
  for (const atom of atomsOf(term)) {
    if (atom.form !== "value" || atom.place !== element) return undefined;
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
