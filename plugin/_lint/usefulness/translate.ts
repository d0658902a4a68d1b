// Translates a pattern into terms. A pattern with unknown parts has two terms:
// a lower bound, with the values that surely match, and an upper bound, with
// all that may. A clause is unreachable if the lower bounds of the earlier
// clauses cover its upper bound.
import { type Core, extentOf, isElastic, isNode } from "@tenon/tenon/compiler";
import type { Syntax } from "../../_syntax/ast.ts";
import { isShape } from "../reader.ts";
import { kindTested } from "./cases.ts";
import { arraysWith } from "./indices.ts";
import type { PatternInfo } from "./pattern_info.ts";
import { ALL, NONE, type Occurrence, type Term, type Terms } from "./terms.ts";

/** The context in which a part of a pattern is translated. */
interface Context {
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

/** A choice of branches in some of the `or` nodes of a pattern. */
export interface Choices {
  /** For each of those nodes, the index of the branch that must match. */
  readonly taken: ReadonlyMap<unknown, number>;
  /** The syntax of the earlier branches that must not match. */
  readonly excluded: readonly Syntax[];
}

/** Stands for any number of any elements. */
const BETWEEN = Symbol();

function unknown({ isLowerBound }: Context): Term {
  return isLowerBound ? NONE : ALL;
}

function inBranch(context: Context): Context {
  return context.reach === "always" ? { ...context, reach: "branch" } : context;
}

/** The context inside a `not`, where the lower and the upper bound change places. */
function negated({ occurrence, isLowerBound }: Context): Context {
  return { occurrence, isLowerBound: !isLowerBound, reach: "isolated" };
}

class Translation {
  readonly #info: PatternInfo;
  readonly #terms: Terms;
  readonly #choices: Choices | undefined;

  constructor(info: PatternInfo, terms: Terms, choices?: Choices) {
    this.#info = info;
    this.#terms = terms;
    this.#choices = choices;
  }

  of(pattern: unknown, context: Context): Term {
    const terms = this.#terms, { occurrence } = context;
    terms.spend(5);
    if (Object(pattern) !== pattern) return terms.literal(occurrence, pattern);
    if (isNode(pattern)) return this.#node(pattern, context);
    if (isShape(pattern)) return this.#object(pattern, context);
    if (Array.isArray(pattern)) {
      return terms.and(
        terms.kind(occurrence, "array"),
        this.#array(pattern, context),
      );
    }
    const kind = pattern instanceof RegExp
      ? terms.kind(occurrence, "string")
      : ALL;
    return terms.and(kind, this.#opaque(pattern, context));
  }

  /**
   * Translates a part as an opaque fact. Only parts with the same signature share
   * the fact.
   */
  #opaque(part: unknown, context: Context, name: string = ""): Term {
    const info = this.#info, signature = info.signatureOf(part);
    if (signature === undefined) return unknown(context);
    const fact = this.#terms.fact(context.occurrence, `is ${name}${signature}`);
    return info.binds(part)
      ? this.#withAgreement(name + signature, fact, context)
      : fact;
  }

  /**
   * The term for a part that may bind a variable, given the term `alone` for the
   * part by itself. An unknown part of the same pattern may bind that variable
   * too. The part then matches only if the two values agree, which is one more
   * opaque fact.
   */
  #withAgreement(key: string, alone: Term, context: Context): Term {
    if (!this.#info.mayShareVariables) return alone;
    const agrees = this.#terms.fact(context.occurrence, `agrees ${key}`);
    if (context.isLowerBound) return context.reach === "always" ? agrees : NONE;
    return context.reach === "isolated" ? ALL : this.#terms.and(alone, agrees);
  }

  #node(node: Core, context: Context): Term {
    const terms = this.#terms, { occurrence } = context;
    const isDynamic = this.#info.isDynamic(node);
    switch (node.kind) {
      case "any":
        return ALL;
      case "literal":
        return Object(node.operand) === node.operand
          ? this.#opaque(node, context)
          : terms.literal(occurrence, node.operand);
      case "type":
        if (typeof node.operand !== "string") {
          return this.#opaque(node, context);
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
          isDynamic ? unknown(context) : this.#withAgreement(key, ALL, context),
          node.kind === "bind" ? this.of(node.pattern, context) : ALL,
        );
      }
      case "and":
        return terms.and(...node.operand.map((part) => this.of(part, context)));
      case "or":
        return this.#or(node, context);
      case "not":
        return terms.not(this.of(node.pattern, negated(context)));
      case "optional": {
        const absent = terms.kind(occurrence, "undefined");
        return terms.or(
          terms.and(absent, isDynamic ? unknown(context) : ALL),
          terms.and(
            terms.not(absent),
            this.of(node.pattern, inBranch(context)),
          ),
        );
      }
      case "test": {
        const { accepts, given } = node.operand;
        const kind = kindTested(accepts, given);
        return kind
          ? terms.test(occurrence, { is: "test", kind, accepts, given })
          : this.#pureCall(accepts, given, context, () => ALL);
      }
      case "view": {
        const inner = (image: Occurrence): Term =>
          this.of(node.pattern, { ...context, occurrence: image });
        return isDynamic
          ? unknown(context)
          : this.#pureCall(node.operand.of, node.operand.given, context, inner);
      }
      default:
        return this.#opaque(node, context);
    }
  }

  /** The values that a pure test or view accepts, and whose image satisfies `inner`. */
  #pureCall(
    callee: unknown,
    given: unknown,
    context: Context,
    inner: (image: Occurrence) => Term,
  ): Term {
    // Of a shape, such as that of `P.exact`, only the keys are used.
    const used = isShape(given) ? [Object.keys(given).sort()] : given;
    const signature = this.#info.signatureOf(used), terms = this.#terms;
    if (signature === undefined) return unknown(context);
    const key = `image ${terms.idOf(callee)} ${isShape(given)} ${signature}`;
    return terms.and(
      terms.fact(context.occurrence, key),
      inner(context.occurrence.at(key)),
    );
  }

  #or(node: Core & { kind: "or" }, context: Context): Term {
    const terms = this.#terms, branches = node.operand;
    const taken = this.#choices?.taken.get(node);
    if (taken === undefined) {
      return terms.or(
        ...branches.map((part) => this.of(part, inBranch(context))),
      );
    }
    const syntax = this.#info.reading.branches.get(node)!;
    const excluded = new Set(this.#choices!.excluded);
    const earlier = branches.filter((_, i) => excluded.has(syntax[i]!))
      .map((part) =>
        this.of(part, { ...context, isLowerBound: true, reach: "always" })
      );
    const branch = this.of(branches[taken], inBranch(context));
    return terms.and(branch, terms.not(terms.or(...earlier)));
  }

  #object(shape: Record<string, unknown>, context: Context): Term {
    const terms = this.#terms, { occurrence } = context;
    const isArray = terms.kind(occurrence, "array");
    const isKeyed = terms.or(terms.kind(occurrence, "object"), isArray);
    const properties = Object.entries(shape).map(([key, part]) => {
      const at = (inner: Occurrence): Term => {
        const mayLack = this.#info.isUnknownPattern(part) ||
          (isNode(part) && part.kind === "optional");
        return terms.and(
          mayLack ? ALL : terms.not(terms.kind(inner, "absent")),
          this.of(part, { ...context, occurrence: inner }),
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

  #array(items: readonly unknown[], context: Context): Term {
    const terms = this.#terms, { unknownRuns } = this.#info.reading;
    if (!items.some((item) => unknownRuns.has(item))) {
      const { backtracks } = extentOf(items);
      return this.#items(items, backtracks ? inBranch(context) : context);
    }
    // The items at both ends have fixed positions. Those between become one opaque
    // fact.
    const from = items.findIndex(isElastic);
    const to = items.findLastIndex(isElastic) + 1;
    const name = `${from} ${items.length - to} `;
    return terms.and(
      this.#opaque(items.slice(from, to), context, name),
      this.#items(
        [...items.slice(0, from), BETWEEN, ...items.slice(to)],
        context,
      ),
    );
  }

  #items(items: readonly unknown[], context: Context): Term {
    const terms = this.#terms,
      { occurrence } = context,
      end = terms.end(occurrence);
    const element = { ...context, occurrence: occurrence.element };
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
      if (item.kind === "rest") return () => this.#rest(item.pattern, context);
      if (item.kind === "many") {
        const each = this.of(item.pattern, { ...element, reach: "isolated" });
        return (rest) => run(each, item.operand.min, item.operand.max, rest);
      }
      const isOptional = item.kind === "optional";
      const one = this.of(isOptional ? item : item.pattern, inBranch(element));
      const lacks = item.operand ? unknown(context) : ALL;
      // An optional element is absent only if the later items need all the others.
      const { min } = extentOf(items.slice(i + 1));
      const isShort = isOptional ? run(ALL, min, min, end) : ALL;
      return (rest) =>
        terms.or(run(one, 1, 1, rest), terms.and(lacks, isShort, rest));
    });
    return prepend.reduceRight((rest, add) => add(rest), end);
  }

  /** The pattern of a `P.rest`, as a term for the elements that are left. */
  #rest(pattern: unknown, context: Context): Term {
    const terms = this.#terms;
    if (Array.isArray(pattern)) {
      const { unknownRuns } = this.#info.reading;
      return pattern.some((item) => unknownRuns.has(item))
        ? unknown(context)
        : this.#array(pattern, context);
    }
    if (!isNode(pattern) || this.#info.isDynamic(pattern)) {
      return unknown(context);
    }
    switch (pattern.kind) {
      case "any":
        return ALL;
      case "bind":
        return this.#info.mayShareVariables
          ? unknown(context)
          : this.#rest(pattern.pattern, context);
      case "and":
        return terms.and(...pattern.operand.map((p) => this.#rest(p, context)));
      case "or":
        return terms.or(
          ...pattern.operand.map((p) => this.#rest(p, inBranch(context))),
        );
      case "not":
        return terms.not(this.#rest(pattern.pattern, negated(context)));
      default:
        return unknown(context);
    }
  }
}

/** The values that a pattern is sure to match. */
export function lowerBound(
  info: PatternInfo,
  occurrence: Occurrence,
  terms: Terms,
): Term {
  const context = { occurrence, isLowerBound: true, reach: "always" } as const;
  const term = new Translation(info, terms).of(info.reading.pattern, context);
  return terms.or(term, identityFact(info, occurrence, terms) ?? NONE);
}

/** The values that a pattern may match, optionally by certain branches only. */
export function upperBound(
  info: PatternInfo,
  occurrence: Occurrence,
  terms: Terms,
  choices?: Choices,
): Term {
  const context = { occurrence, isLowerBound: false, reach: "always" } as const;
  const translation = new Translation(info, terms, choices);
  const term = translation.of(info.reading.pattern, context);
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
