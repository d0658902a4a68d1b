// Translates a pattern into terms. A pattern with unknown parts has two terms:
// a lower bound, with the values that surely match, and an upper bound, with
// all that may. A clause is unreachable if the lower bounds of the earlier
// clauses cover its upper bound.
import { type Core, extentOf, isElastic, isNode } from "@tenon/tenon/compiler";
import type { Syntax } from "../../_shared/syntax/ast.ts";
import { isShape } from "../reader.ts";
import { kindTested } from "./cases.ts";
import { arraysWith } from "./indices.ts";
import type { PatternInfo } from "./pattern_info.ts";
import { ALL, NONE, type Occurrence, type Term, type Terms } from "./terms.ts";

/** Which term to make for a part of a pattern, and about which part of the value. */
interface Query {
  readonly occurrence: Occurrence;
  /** Whether to make the lower bound, rather than the upper bound. */
  readonly isLowerBound: boolean;
  /**
   * How a match reaches the part. `always`: on every match, at one occurrence.
   * `branch`: only for some choice of branch or position. `isolated`: inside a
   * run or a `not`, where its variables need not agree with the others.
   */
  readonly reach: "always" | "branch" | "isolated";
}

/** The branches to take in some of the `or` nodes of a pattern. */
export interface Branching {
  /** For each of those nodes, the index of the branch that must match. */
  readonly taken: ReadonlyMap<unknown, number>;
  /** The syntax of the earlier branches that must not match. */
  readonly excluded: readonly Syntax[];
}

/** Stands for any number of any elements. */
const BETWEEN = Symbol();

function unknown({ isLowerBound }: Query): Term {
  return isLowerBound ? NONE : ALL;
}

function inBranch(query: Query): Query {
  return query.reach === "always" ? { ...query, reach: "branch" } : query;
}

/** The query inside a `not`, where the lower and the upper bound change places. */
function negated({ occurrence, isLowerBound }: Query): Query {
  return { occurrence, isLowerBound: !isLowerBound, reach: "isolated" };
}

class Translation {
  readonly #info: PatternInfo;
  readonly #terms: Terms;
  readonly #branching: Branching | undefined;

  constructor(info: PatternInfo, terms: Terms, branching?: Branching) {
    this.#info = info;
    this.#terms = terms;
    this.#branching = branching;
  }

  of(pattern: unknown, query: Query): Term {
    const terms = this.#terms, { occurrence } = query;
    terms.spend(5);
    if (Object(pattern) !== pattern) return terms.literal(occurrence, pattern);
    if (isNode(pattern)) return this.#node(pattern, query);
    if (isShape(pattern)) return this.#object(pattern, query);
    if (Array.isArray(pattern)) {
      return terms.and(
        terms.kind(occurrence, "array"),
        this.#array(pattern, query),
      );
    }
    const kind = pattern instanceof RegExp
      ? terms.kind(occurrence, "string")
      : ALL;
    return terms.and(kind, this.#opaque(pattern, query));
  }

  /**
   * Translates a part as an opaque fact. Only parts with the same signature share
   * the fact.
   */
  #opaque(part: unknown, query: Query, name: string = ""): Term {
    const info = this.#info, signature = info.signatureOf(part);
    if (signature === undefined) return unknown(query);
    const fact = this.#terms.fact(query.occurrence, `is ${name}${signature}`);
    return info.binds(part)
      ? this.#withAgreement(name + signature, fact, query)
      : fact;
  }

  /**
   * The term for a part that may bind a variable, given the term `alone` for the
   * part by itself. An unknown part of the same pattern may bind that variable
   * too. The part then matches only if the two values agree, which is one more
   * opaque fact.
   */
  #withAgreement(key: string, alone: Term, query: Query): Term {
    if (!this.#info.mayShareVariables) return alone;
    const agrees = this.#terms.fact(query.occurrence, `agrees ${key}`);
    if (query.isLowerBound) return query.reach === "always" ? agrees : NONE;
    return query.reach === "isolated" ? ALL : this.#terms.and(alone, agrees);
  }

  #node(node: Core, query: Query): Term {
    const terms = this.#terms, { occurrence } = query;
    const isDynamic = this.#info.isDynamic(node);
    switch (node.kind) {
      case "any":
        return ALL;
      case "literal":
        return Object(node.operand) === node.operand
          ? this.#opaque(node, query)
          : terms.literal(occurrence, node.operand);
      case "type":
        if (typeof node.operand !== "string") {
          return this.#opaque(node, query);
        }
        return node.operand === "nullish"
          ? terms.or(
            terms.kind(occurrence, "null"),
            terms.kind(occurrence, "undefined"),
          )
          : terms.kind(occurrence, node.operand);
      case "bind":
      case "ref": {
        const key = `${node.kind} ${terms.idOf(node.operand)}`;
        return terms.and(
          isDynamic ? unknown(query) : this.#withAgreement(key, ALL, query),
          node.kind === "bind" ? this.of(node.pattern, query) : ALL,
        );
      }
      case "and":
        return terms.and(...node.operand.map((part) => this.of(part, query)));
      case "or":
        return this.#or(node, query);
      case "not":
        return terms.not(this.of(node.pattern, negated(query)));
      case "optional": {
        const absent = terms.kind(occurrence, "undefined");
        return terms.or(
          terms.and(absent, isDynamic ? unknown(query) : ALL),
          terms.and(
            terms.not(absent),
            this.of(node.pattern, inBranch(query)),
          ),
        );
      }
      case "test": {
        const { accepts, given } = node.operand;
        const kind = kindTested(accepts, given);
        return kind
          ? terms.test(occurrence, { is: "test", kind, accepts, given })
          : this.#pureCall(accepts, given, query, () => ALL);
      }
      case "view": {
        const inner = (image: Occurrence): Term =>
          this.of(node.pattern, { ...query, occurrence: image });
        return isDynamic
          ? unknown(query)
          : this.#pureCall(node.operand.of, node.operand.given, query, inner);
      }
      case "deep":
      case "lazy":
      case "many":
      case "maybe":
      case "rest":
      case "using":
      case "when":
        return this.#opaque(node, query);
    }
  }

  /** The values that a pure test or view accepts, and whose image satisfies `inner`. */
  #pureCall(
    callee: unknown,
    given: unknown,
    query: Query,
    inner: (image: Occurrence) => Term,
  ): Term {
    // Of a shape, such as that of `P.exact`, only the keys are used.
    const used = isShape(given) ? [Object.keys(given).sort()] : given;
    const signature = this.#info.signatureOf(used), terms = this.#terms;
    if (signature === undefined) return unknown(query);
    const key = `image ${terms.idOf(callee)} ${isShape(given)} ${signature}`;
    return terms.and(
      terms.fact(query.occurrence, key),
      inner(query.occurrence.at(key)),
    );
  }

  #or(node: Core & { kind: "or" }, query: Query): Term {
    const terms = this.#terms, branches = node.operand;
    const taken = this.#branching?.taken.get(node);
    if (taken === undefined) {
      return terms.or(
        ...branches.map((part) => this.of(part, inBranch(query))),
      );
    }
    const syntax = this.#info.reading.branches.get(node)!;
    const excluded = new Set(this.#branching!.excluded);
    const earlier = branches.filter((_, i) => excluded.has(syntax[i]!))
      .map((part) =>
        this.of(part, { ...query, isLowerBound: true, reach: "always" })
      );
    const branch = this.of(branches[taken], inBranch(query));
    return terms.and(branch, terms.not(terms.or(...earlier)));
  }

  #object(shape: Record<string, unknown>, query: Query): Term {
    const terms = this.#terms, { occurrence } = query;
    const isArray = terms.kind(occurrence, "array");
    const isKeyed = terms.or(terms.kind(occurrence, "object"), isArray);
    const properties = Object.entries(shape).map(([key, part]) => {
      const at = (inner: Occurrence): Term => {
        const mayLack = this.#info.isUnknownPattern(part) ||
          (isNode(part) && part.kind === "optional");
        return terms.and(
          mayLack ? ALL : terms.not(terms.kind(inner, "absent")),
          this.of(part, { ...query, occurrence: inner }),
        );
      };
      const own = at(occurrence.at(`.${key}`));
      const arrays = arraysWith(key, at, occurrence, terms);
      return arrays
        ? terms.or(
          terms.and(isArray, arrays),
          terms.and(terms.not(isArray), own),
        )
        : own;
    });
    return terms.and(isKeyed, ...properties);
  }

  #array(items: readonly unknown[], query: Query): Term {
    const terms = this.#terms, { unknownRuns } = this.#info.reading;
    if (!items.some((item) => unknownRuns.has(item))) {
      const { backtracks } = extentOf(items);
      return this.#items(items, backtracks ? inBranch(query) : query);
    }
    // The items at both ends have fixed positions. Those between become one opaque
    // fact.
    const from = items.findIndex(isElastic);
    const to = items.findLastIndex(isElastic) + 1;
    const name = `${from} ${items.length - to} `;
    return terms.and(
      this.#opaque(items.slice(from, to), query, name),
      this.#items(
        [...items.slice(0, from), BETWEEN, ...items.slice(to)],
        query,
      ),
    );
  }

  #items(items: readonly unknown[], query: Query): Term {
    const terms = this.#terms,
      { occurrence } = query,
      end = terms.end(occurrence);
    const element = { ...query, occurrence: occurrence.element };
    const run = (item: Term, min: number, max: number, rest: Term): Term =>
      terms.run(occurrence, { item, min, max, rest });
    // The terms are made from left to right, so that the search takes them in that
    // order.
    const prepend = items.map((item, i): (rest: Term) => Term => {
      if (item === BETWEEN) return (rest) => run(ALL, 0, Infinity, rest);
      if (!isElastic(item)) {
        const one = this.of(item, element);
        return (rest) => run(one, 1, 1, rest);
      }
      if (item.kind === "rest") return () => this.#rest(item.pattern, query);
      if (item.kind === "many") {
        const each = this.of(item.pattern, { ...element, reach: "isolated" });
        return (rest) => run(each, item.operand.min, item.operand.max, rest);
      }
      const isOptional = item.kind === "optional";
      const one = this.of(isOptional ? item : item.pattern, inBranch(element));
      const lacks = item.operand ? unknown(query) : ALL;
      // An optional element is absent only if the later items need all the others.
      const { min } = extentOf(items.slice(i + 1));
      const isShort = isOptional ? run(ALL, min, min, end) : ALL;
      return (rest) =>
        terms.or(run(one, 1, 1, rest), terms.and(lacks, isShort, rest));
    });
    return prepend.reduceRight((rest, add) => add(rest), end);
  }

  /** The pattern of a `P.rest`, as a term for the elements that are left. */
  #rest(pattern: unknown, query: Query): Term {
    const terms = this.#terms;
    if (Array.isArray(pattern)) {
      const { unknownRuns } = this.#info.reading;
      return pattern.some((item) => unknownRuns.has(item))
        ? unknown(query)
        : this.#array(pattern, query);
    }
    if (!isNode(pattern) || this.#info.isDynamic(pattern)) {
      return unknown(query);
    }
    switch (pattern.kind) {
      case "any":
        return ALL;
      case "bind":
        return this.#info.mayShareVariables
          ? unknown(query)
          : this.#rest(pattern.pattern, query);
      case "and":
        return terms.and(...pattern.operand.map((p) => this.#rest(p, query)));
      case "or":
        return terms.or(
          ...pattern.operand.map((p) => this.#rest(p, inBranch(query))),
        );
      case "not":
        return terms.not(this.#rest(pattern.pattern, negated(query)));
      case "deep":
      case "lazy":
      case "literal":
      case "many":
      case "maybe":
      case "optional":
      case "ref":
      case "rest":
      case "test":
      case "type":
      case "using":
      case "view":
      case "when":
        return unknown(query);
    }
  }
}

/** The values that a pattern is sure to match. */
export function lowerBound(
  info: PatternInfo,
  occurrence: Occurrence,
  terms: Terms,
): Term {
  const query = { occurrence, isLowerBound: true, reach: "always" } as const;
  const term = new Translation(info, terms).of(info.reading.pattern, query);
  return terms.or(term, identityFact(info, occurrence, terms) ?? NONE);
}

/** The values that a pattern may match, optionally by certain branches only. */
export function upperBound(
  info: PatternInfo,
  occurrence: Occurrence,
  terms: Terms,
  branching?: Branching,
): Term {
  const query = { occurrence, isLowerBound: false, reach: "always" } as const;
  const translation = new Translation(info, terms, branching);
  const term = translation.of(info.reading.pattern, query);
  return terms.and(term, identityFact(info, occurrence, terms) ?? ALL);
}

/**
 * A fact by which a pattern covers a copy of itself, whatever its unknown parts
 * are.
 */
function identityFact(
  info: PatternInfo,
  occurrence: Occurrence,
  terms: Terms,
): Term | undefined {
  const { pattern, unknownRuns } = info.reading;
  const hasUnknowns = info.mayShareVariables || unknownRuns.size > 0;
  const signature = hasUnknowns && info.signatureOf(pattern);
  return signature ? terms.fact(occurrence, `whole ${signature}`) : undefined;
}
