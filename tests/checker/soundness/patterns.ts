// Random patterns, each as a value for the engine and as text for the checker.
import type { Random } from "../../_random.ts";
import { $, isMatch } from "../../../match/mod.ts";
import {
  type Input,
  LONGEST,
  type Place,
  type Sample,
  samplesOf,
} from "./inputs.ts";
import { looseTests, looseWrappers } from "./loose.ts";
import { call, constant, literal, WILDCARD, type Written } from "./written.ts";

/** Writes the patterns of one chain. */
export class PatternWriter {
  /** Whether the types promise to prove every complete chain of these. */
  provable = true;
  #names = 0;
  /** How many of the patterns around this one bind nothing. */
  #negations = 0;
  /** Whether this clause's variable is `$()`, and whether it has been written. */
  #unnamed: "no" | "due" | "done" = "no";
  readonly #random: Random;
  readonly #exact: boolean;

  constructor(random: Random, exact: boolean) {
    this.#random = random;
    this.#exact = exact;
  }

  /** The patterns of one clause, each of which matches one of `samples`. */
  clause(input: Input, samples: Sample[]): Written[] {
    this.#unnamed = this.#random.below(4) === 0 ? "due" : "no";
    const length = this.#random.pick([1, 1, 1, 1, 1, 2, 3, 4]);
    return Array.from(
      { length },
      () =>
        this.#matching(input, this.#random.pick(samples), length > 2 ? 0 : 2),
    );
  }

  /** A pattern for `input` that matches `sample`. */
  #matching(input: Input, sample: Sample, fuel: number): Written {
    const again = () => this.#matching(input, sample, fuel - 1);
    const other = () => this.#any(input, fuel - 1);
    switch (this.#random.below(fuel > 0 ? 17 : 9)) {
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
        const opposite = call("not", this.#unbound(other));
        return isMatch(sample.value, opposite.pattern) ? opposite : again();
      }
      case 14:
        // Alone, it would let a key be absent, or a required element follow it.
        return call("and", call("optional", again()));
      case 15:
        return this.#loose(looseTests(sample.value), sample) ?? again();
      case 16:
        return this.#loose(looseWrappers(this.#unbound(again)), sample) ??
          again();
      default:
        return this.#outline(input, sample, fuel);
    }
  }

  #unbound(write: () => Written): Written {
    this.#negations++;
    const written = write();
    this.#negations--;
    return written;
  }

  /** One of `choices` that matches `sample`. It may cover less than it matches. */
  #loose(choices: Written[], { value }: Sample): Written | undefined {
    this.provable = false;
    const fitting = choices.filter(({ pattern }) => isMatch(value, pattern));
    return fitting.length > 0 ? this.#random.pick(fitting) : undefined;
  }

  #any(input: Input, fuel: number): Written {
    const sample = this.#random.pick(samplesOf(input, this.#exact));
    return this.#matching(input, sample, fuel);
  }

  #bind(inner: Written): Written {
    if (this.#negations > 0 || this.#unnamed === "done") return inner;
    if (this.#unnamed === "due") {
      this.#unnamed = "done";
      return call("and", inner, { pattern: $(), text: "$()" });
    }
    const name = `v${this.#names++}`;
    return {
      pattern: $(name, inner.pattern),
      text: `$("${name}", ${inner.text})`,
    };
  }

  #outline(input: Input, sample: Sample, fuel: number): Written {
    const { member, value } = sample;
    if (member.is === "object") {
      return this.#object(input, member.places, sample, fuel);
    }
    if (member.is !== "unit") return this.#array(sample, fuel);
    const type = value === null || value === undefined
      ? "nullish"
      : typeof value;
    if (this.#random.below(4) > 0) return literal(value);
    const affix = (name: "startsWith" | "endsWith" | "includes") =>
      call(name, literal(value));
    return this.#random.pick([
      constant(type as "string"),
      call("value", literal(value)),
      ...type === "nullish" ? [] : [constant("nonNullable")],
      ...type === "string"
        ? [affix("startsWith"), affix("endsWith"), affix("includes")]
        : [],
    ]);
  }

  /** The pattern for a place, which holds `part` or nothing. */
  #place(
    { type, optional }: Place,
    part: Sample | undefined,
    fuel: number,
  ): Written {
    if (part === undefined) return call("optional", this.#any(type, fuel));
    const pattern = this.#matching(type, part, fuel);
    return optional && this.#random.below(3) === 0
      ? call("optional", pattern)
      : pattern;
  }

  #object(
    input: Input,
    places: Place[],
    { parts }: Sample,
    fuel: number,
  ): Written {
    // Without the tag, a pattern would speak of keys that other members lack.
    const keys = places
      .filter(({ key }) => key === "tag" || this.#random.below(4) > 0)
      .map((place) => ({
        key: place.key,
        ...place.key === "tag"
          ? this.#tag(input, parts.get("tag")!.value)
          : this.#place(place, parts.get(place.key), fuel),
      }));
    return {
      pattern: Object.fromEntries(
        keys.map(({ key, pattern }) => [key, pattern]),
      ),
      text: `{ ${keys.map(({ key, text }) => `${key}: ${text}`).join(", ")} }`,
    };
  }

  /** A pattern for the tag `own`, which may name another member's. */
  #tag(input: Input, own: unknown): Written {
    const others = samplesOf(input, this.#exact)
      .map(({ parts }) => parts.get("tag")!.value)
      .filter((tag) => tag !== own);
    if (this.#random.below(4) > 0) return literal(own);
    // Its other keys may then be ones that some of those members lack.
    this.provable = false;
    const other = literal(this.#random.pick(others));
    return this.#random.pick([
      call("not", other),
      call("or", other, literal(own)),
    ]);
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
      this.#matching(placeAt(i)!.type, part, fuel)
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
    } else if (items.length > 0 && this.#random.below(4) === 0) {
      const at = this.#random.below(items.length);
      items[at] = call("maybe", items[at]!);
      // The other items may then meet elements of other types.
      if (at < items.length - 1) this.provable = false;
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
