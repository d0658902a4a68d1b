// From a pattern to terms. What only the run time knows is bounded from both
// sides: a row has the values that surely match, and a query all that may.
import { type Core, extentOf, isElastic, isNode } from "@tenon/tenon/compiler";
import type { Syntax } from "../../_syntax/ast.ts";
import { isShape } from "../reader.ts";
import { kindTested } from "./cases.ts";
import { arraysWith } from "./indices.ts";
import type { Survey } from "./survey.ts";
import { ALL, NONE, type Place, type Term, type Terms } from "./terms.ts";

/** Where a part of a pattern stands. */
interface Site {
  readonly place: Place;
  /** Whether the term may leave out values that match, or else take in others. */
  readonly isSure: boolean;
  /**
   * How a match of the whole meets the part: always and in one place; by a choice
   * of branch or position; or with no variable agreed, as in a run or a `not`.
   */
  readonly met: "always" | "chosen" | "apart";
}

/** A way through some of the `or` nodes of a pattern. */
export interface Choices {
  /** The branch of each that must match. */
  readonly taken: ReadonlyMap<unknown, number>;
  /** The syntax of some earlier branches, which must not. */
  readonly rivals: readonly Syntax[];
}

/** Stands for any number of any elements. */
const BETWEEN = Symbol();

function unknown({ isSure }: Site): Term {
  return isSure ? NONE : ALL;
}

function chosen(site: Site): Site {
  return site.met === "always" ? { ...site, met: "chosen" } : site;
}

class Translation {
  readonly #survey: Survey;
  readonly #terms: Terms;
  readonly #choices: Choices | undefined;

  constructor(survey: Survey, terms: Terms, choices?: Choices) {
    this.#survey = survey;
    this.#terms = terms;
    this.#choices = choices;
  }

  of(pattern: unknown, site: Site): Term {
    const terms = this.#terms, { place } = site;
    terms.spend(5);
    if (Object(pattern) !== pattern) return terms.literal(place, pattern);
    if (isNode(pattern)) return this.#node(pattern, site);
    if (isShape(pattern)) return this.#object(pattern, site);
    if (Array.isArray(pattern)) {
      return terms.and(terms.kind(place, "array"), this.#array(pattern, site));
    }
    const kind = pattern instanceof RegExp ? terms.kind(place, "string") : ALL;
    return terms.and(kind, this.#opaque(pattern, site));
  }

  /** The fact that a part matches, which only the same part shares. */
  #opaque(part: unknown, site: Site, name: string = ""): Term {
    const survey = this.#survey, signature = survey.signatureOf(part);
    if (signature === undefined) return unknown(site);
    const fact = this.#terms.fact(site.place, `is ${name}${signature}`);
    return survey.binds(part) ? this.#tie(name + signature, fact, site) : fact;
  }

  /**
   * A part that may bind, and that matches `alone` by itself. Beside a hole it may
   * yet disagree with another, unless the query has the same parts in agreement.
   */
  #tie(key: string, alone: Term, site: Site): Term {
    if (!this.#survey.isTied) return alone;
    const agrees = this.#terms.fact(site.place, `agrees ${key}`);
    if (site.isSure) return site.met === "always" ? agrees : NONE;
    return site.met === "apart" ? ALL : this.#terms.and(alone, agrees);
  }

  #node(node: Core, site: Site): Term {
    const terms = this.#terms, { place } = site;
    const isUnsure = this.#survey.isUnsure(node);
    switch (node.kind) {
      case "any":
        return ALL;
      case "literal":
        return Object(node.operand) === node.operand
          ? this.#opaque(node, site)
          : terms.literal(place, node.operand);
      case "type":
        if (typeof node.operand !== "string") return this.#opaque(node, site);
        return node.operand === "nullish"
          ? terms.or(terms.kind(place, "null"), terms.kind(place, "undefined"))
          : terms.kind(place, node.operand);
      case "bind":
      case "ref": {
        const key = `${node.kind} ${terms.idOf(node.operand)}`;
        return terms.and(
          isUnsure ? unknown(site) : this.#tie(key, ALL, site),
          node.kind === "bind" ? this.of(node.pattern, site) : ALL,
        );
      }
      case "and":
        return terms.and(...node.operand.map((part) => this.of(part, site)));
      case "or":
        return this.#or(node, site);
      case "not":
        return terms.not(
          this.of(node.pattern, { place, isSure: !site.isSure, met: "apart" }),
        );
      case "optional": {
        const absent = terms.kind(place, "undefined");
        return terms.or(
          terms.and(absent, isUnsure ? unknown(site) : ALL),
          terms.and(terms.not(absent), this.of(node.pattern, chosen(site))),
        );
      }
      case "test": {
        const { accepts, given } = node.operand;
        const kind = kindTested(accepts, given);
        return kind
          ? terms.test(place, { is: "test", kind, accepts, given })
          : this.#asked(accepts, given, site, () => ALL);
      }
      case "view": {
        const inner = (image: Place): Term =>
          this.of(node.pattern, { ...site, place: image });
        return isUnsure
          ? unknown(site)
          : this.#asked(node.operand.of, node.operand.given, site, inner);
      }
      default:
        return this.#opaque(node, site);
    }
  }

  /** A pure function accepts the value, and `inner` holds for what it gives. */
  #asked(
    asking: unknown,
    given: unknown,
    site: Site,
    inner: (image: Place) => Term,
  ): Term {
    // Of a shape, such as that of `P.exact`, only the keys are used.
    const used = isShape(given) ? [Object.keys(given).sort()] : given;
    const signature = this.#survey.signatureOf(used), terms = this.#terms;
    if (signature === undefined) return unknown(site);
    const key = `image ${terms.idOf(asking)} ${isShape(given)} ${signature}`;
    return terms.and(terms.fact(site.place, key), inner(site.place.at(key)));
  }

  #or(node: Core & { kind: "or" }, site: Site): Term {
    const terms = this.#terms, branches = node.operand;
    const taken = this.#choices?.taken.get(node);
    if (taken === undefined) {
      return terms.or(...branches.map((part) => this.of(part, chosen(site))));
    }
    const syntax = this.#survey.reading.branches.get(node)!;
    const rivals = new Set(this.#choices!.rivals);
    const earlier = branches.filter((_, i) => rivals.has(syntax[i]!))
      .map((part) => this.of(part, { ...site, isSure: true, met: "always" }));
    const branch = this.of(branches[taken], chosen(site));
    return terms.and(branch, terms.not(terms.or(...earlier)));
  }

  #object(shape: Record<string, unknown>, site: Site): Term {
    const terms = this.#terms, { place } = site;
    const isArray = terms.kind(place, "array");
    const isKeyed = terms.or(terms.kind(place, "object"), isArray);
    const properties = Object.entries(shape).map(([key, part]) => {
      const at = (inner: Place): Term => {
        const mayLack = this.#survey.isOpen(part) ||
          (isNode(part) && part.kind === "optional");
        return terms.and(
          mayLack ? ALL : terms.not(terms.kind(inner, "absent")),
          this.of(part, { ...site, place: inner }),
        );
      };
      const own = at(place.at(`.${key}`));
      const arrays = arraysWith(key, at, place, terms);
      return arrays
        ? terms.or(
          terms.and(isArray, arrays),
          terms.and(terms.not(isArray), own),
        )
        : own;
    });
    return terms.and(isKeyed, ...properties);
  }

  #array(items: readonly unknown[], site: Site): Term {
    const terms = this.#terms, { stretches } = this.#survey.reading;
    if (!items.some((item) => stretches.has(item))) {
      const { backtracks } = extentOf(items);
      return this.#items(items, backtracks ? chosen(site) : site);
    }
    // The ends have fixed positions. What lies between them is one unknown.
    const from = items.findIndex(isElastic);
    const to = items.findLastIndex(isElastic) + 1;
    const name = `${from} ${items.length - to} `;
    return terms.and(
      this.#opaque(items.slice(from, to), site, name),
      this.#items([...items.slice(0, from), BETWEEN, ...items.slice(to)], site),
    );
  }

  #items(items: readonly unknown[], site: Site): Term {
    const terms = this.#terms, { place } = site, end = terms.end(place);
    const element = { ...site, place: place.element };
    const run = (item: Term, min: number, max: number, rest: Term): Term =>
      terms.run(place, { item, min, max, rest });
    // Made from left to right, so that the search takes them in that order.
    const prepend = items.map((item, i): (rest: Term) => Term => {
      if (item === BETWEEN) return (rest) => run(ALL, 0, Infinity, rest);
      if (!isElastic(item)) {
        const one = this.of(item, element);
        return (rest) => run(one, 1, 1, rest);
      }
      if (item.kind === "rest") return () => this.#rest(item.pattern, site);
      if (item.kind === "many") {
        const each = this.of(item.pattern, { ...element, met: "apart" });
        return (rest) => run(each, item.operand.min, item.operand.max, rest);
      }
      const isOptional = item.kind === "optional";
      const one = this.of(isOptional ? item : item.pattern, chosen(element));
      const lacks = item.operand ? unknown(site) : ALL;
      // An optional element is absent only if the later items need all the others.
      const { min } = extentOf(items.slice(i + 1));
      const isShort = isOptional ? run(ALL, min, min, end) : ALL;
      return (rest) =>
        terms.or(run(one, 1, 1, rest), terms.and(lacks, isShort, rest));
    });
    return prepend.reduceRight((rest, add) => add(rest), end);
  }

  /** The pattern of a `P.rest`, as a term for the elements that are left. */
  #rest(pattern: unknown, site: Site): Term {
    const terms = this.#terms, { place } = site;
    if (Array.isArray(pattern)) {
      const { stretches } = this.#survey.reading;
      return pattern.some((item) => stretches.has(item))
        ? unknown(site)
        : this.#array(pattern, site);
    }
    if (!isNode(pattern) || this.#survey.isUnsure(pattern)) {
      return unknown(site);
    }
    switch (pattern.kind) {
      case "any":
        return ALL;
      case "bind":
        return this.#survey.isTied
          ? unknown(site)
          : this.#rest(pattern.pattern, site);
      case "and":
        return terms.and(...pattern.operand.map((p) => this.#rest(p, site)));
      case "or":
        return terms.or(
          ...pattern.operand.map((p) => this.#rest(p, chosen(site))),
        );
      case "not": {
        const inner = { place, isSure: !site.isSure, met: "apart" } as const;
        return terms.not(this.#rest(pattern.pattern, inner));
      }
      default:
        return unknown(site);
    }
  }
}

/** The values at a place that a pattern surely matches. */
export function surely(survey: Survey, place: Place, terms: Terms): Term {
  const site = { place, isSure: true, met: "always" } as const;
  const term = new Translation(survey, terms).of(survey.reading.pattern, site);
  return terms.or(term, itself(survey, place, terms) ?? NONE);
}

/** The values at a place that a pattern may match, by some of its branches. */
export function possibly(
  survey: Survey,
  place: Place,
  terms: Terms,
  choices?: Choices,
): Term {
  const site = { place, isSure: false, met: "always" } as const;
  const translation = new Translation(survey, terms, choices);
  const term = translation.of(survey.reading.pattern, site);
  return terms.and(term, itself(survey, place, terms) ?? ALL);
}

/** Whatever its holes may be, a pattern covers a copy of itself. */
function itself(survey: Survey, place: Place, terms: Terms): Term | undefined {
  const { pattern, stretches } = survey.reading;
  const isLoose = survey.isTied || stretches.size > 0;
  const signature = isLoose && survey.signatureOf(pattern);
  return signature ? terms.fact(place, `whole ${signature}`) : undefined;
}
