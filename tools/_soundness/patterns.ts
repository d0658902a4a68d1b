// Random patterns, each as a value for the engine and as text for the checker.
import type { Random } from "../../bench/_random.ts";
import { $, _, isMatch, P } from "../../match/mod.ts";
import {
  type Input,
  LONGEST,
  type Place,
  type Sample,
  samplesOf,
  textOf,
} from "./inputs.ts";

/** A pattern and its source. */
export interface Written {
  readonly pattern: unknown;
  readonly text: string;
}

const WILDCARD: Written = { pattern: _, text: "_" };

function call(name: keyof typeof P, ...parts: Written[]): Written {
  const construct = P[name] as (...patterns: unknown[]) => unknown;
  return {
    pattern: construct(...parts.map(({ pattern }) => pattern)),
    text: `P.${name}(${parts.map(({ text }) => text).join(", ")})`,
  };
}

const literal = (value: unknown): Written => ({
  pattern: value,
  text: textOf(value),
});

/** Writes the patterns of one chain. */
export class PatternWriter {
  /** Whether the types promise to prove every complete chain of these. */
  provable = true;
  #names = 0;
  #negations = 0;
  readonly #random: Random;
  readonly #exact: boolean;

  constructor(random: Random, exact: boolean) {
    this.#random = random;
    this.#exact = exact;
  }

  /** A pattern for `input` that matches `sample`. */
  matching(input: Input, sample: Sample, fuel = 2): Written {
    const again = () => this.matching(input, sample, fuel - 1);
    const other = () => this.#any(input, fuel - 1);
    switch (this.#random.below(fuel > 0 ? 14 : 9)) {
      case 0:
        return WILDCARD;
      case 9:
        return this.#bind(again());
      case 10:
        return call("or", again(), other());
      case 11:
        return call("or", other(), again());
      case 12:
        return call("and", again(), again());
      case 13: {
        this.#negations++;
        const opposite = call("not", other());
        this.#negations--;
        return isMatch(sample.value, opposite.pattern) ? opposite : again();
      }
      default:
        return this.#outline(sample, fuel);
    }
  }

  #any(input: Input, fuel: number): Written {
    const sample = this.#random.pick(samplesOf(input, this.#exact));
    return this.matching(input, sample, fuel);
  }

  #bind(inner: Written): Written {
    if (this.#negations > 0) return inner;
    const name = `v${this.#names++}`;
    return {
      pattern: $(name, inner.pattern),
      text: `$("${name}", ${inner.text})`,
    };
  }

  #outline(sample: Sample, fuel: number): Written {
    const { member, value } = sample;
    if (member.is === "object") {
      return this.#object(member.places, sample, fuel);
    }
    if (member.is !== "unit") return this.#array(sample, fuel);
    const type = value === null || value === undefined
      ? "nullish"
      : typeof value;
    return this.#random.below(5) > 0
      ? literal(value)
      : { pattern: P[type as "string"], text: `P.${type}` };
  }

  /** The pattern for a place, which holds `part` or nothing. */
  #place(
    { type, optional }: Place,
    part: Sample | undefined,
    fuel: number,
  ): Written {
    if (part === undefined) return call("optional", this.#any(type, fuel));
    const pattern = this.matching(type, part, fuel);
    return optional && this.#random.below(3) === 0
      ? call("optional", pattern)
      : pattern;
  }

  #object(places: Place[], { parts }: Sample, fuel: number): Written {
    // Without the tag, a pattern would speak of keys that other members lack.
    const keys = places
      .filter(({ key }) => key === "tag" || this.#random.below(4) > 0)
      .map((place) => ({
        key: place.key,
        ...place.key === "tag"
          ? literal(parts.get("tag")!.value)
          : this.#place(place, parts.get(place.key), fuel),
      }));
    return {
      pattern: Object.fromEntries(
        keys.map(({ key, pattern }) => [key, pattern]),
      ),
      text: `{ ${keys.map(({ key, text }) => `${key}: ${text}`).join(", ")} }`,
    };
  }

  #array({ member, parts }: Sample, fuel: number): Written {
    const placeAt = (i: number): Place | undefined =>
      member.is === "array"
        ? { key: `${i}`, type: member.element, optional: false }
        : member.is === "tuple"
        ? member.places[i]
        : undefined;
    const samples = [...parts.values()];
    let items = samples.map((part, i) =>
      this.matching(placeAt(i)!.type, part, fuel)
    );
    const tooLong = member.is === "array" && items.length === LONGEST;
    const next = placeAt(items.length);
    if (tooLong || this.#random.below(3) === 0) {
      const start = this.#random.below(items.length + Number(!tooLong));
      const end = this.#random.below(2) === 0
        ? items.length
        : Math.min(items.length, start + 1);
      const run = this.#run(samples.slice(start, end), end === items.length);
      const mixesEnds = end < items.length || run.text.includes("P.or");
      if (member.is === "array" && mixesEnds) this.provable = false;
      items = [...items.slice(0, start), run, ...items.slice(end)];
    } else if (next?.optional && this.#random.below(2) === 0) {
      items.push(this.#place(next, undefined, fuel));
    }
    return {
      pattern: items.map(({ pattern }) => pattern),
      text: `[${items.map(({ text }) => text).join(", ")}]`,
    };
  }

  /** An item that takes all of `samples`. */
  #run(samples: Sample[], isLast: boolean): Written {
    const anything = this.#random.below(2) === 0
      ? WILDCARD
      : this.#bind(WILDCARD);
    if (isLast && this.#random.below(3) === 0) return call("rest", anything);
    const areUnits = samples.every(({ member }) => member.is === "unit");
    return samples.length > 0 && areUnits && this.#random.below(2) === 0
      ? call(
        "many",
        this.#bind(call("or", ...samples.map(({ value }) => literal(value)))),
      )
      : call("many", anything);
  }
}
