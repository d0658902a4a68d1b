// Facts about a pattern's variables and unknown parts, which limit what can be
// proved of it.
import { isNode, partsOf } from "@tenon/tenon/compiler";
import type { Operand } from "../../_shared/reading/operands.ts";
import { isUnknownPattern, type Reading } from "../reader.ts";
import type { Terms } from "./terms.ts";

/** The variables of one pattern, and the signatures of its parts. */
export class PatternInfo {
  readonly reading: Reading;
  /** Whether an unknown part may bind a variable that another part binds too. */
  readonly mayShareVariables: boolean;
  readonly #terms: Terms;
  readonly #idOf: (operand: Operand) => string | undefined;
  /** The variables that one match may bind twice, and so compare the two values. */
  readonly #repeated = new Set<unknown>();

  /**
   * `idOf` gives the same key for the same operand, or `undefined` if it cannot
   * tell.
   */
  constructor(
    reading: Reading,
    terms: Terms,
    idOf: (operand: Operand) => string | undefined,
  ) {
    this.reading = reading;
    this.#terms = terms;
    this.#idOf = idOf;
    const [binders, count] = this.#binders(reading.pattern);
    this.mayShareVariables = count > 1 &&
      binders.some((b) => this.isUnknownPattern(b));
  }

  /** Whether a part is a hole that may be any pattern. */
  isUnknownPattern(part: unknown): boolean {
    return isUnknownPattern(this.reading.operands.get(part));
  }

  /** Whether a part has a variable, or a hole that may have one. */
  binds(part: unknown): boolean {
    return this.#binders(part)[1] > 0;
  }

  /**
   * A key that is the same for parts that match the same values. A part with a
   * callback, a repeated variable or an unidentified operand has none.
   */
  signatureOf(part: unknown): string | undefined {
    const terms = this.#terms, operand = this.reading.operands.get(part);
    terms.spend(5);
    if (operand) return this.#idOf(operand);
    if (Object(part) !== part || typeof part === "function") {
      return `${terms.idOf(part)}`;
    }
    if (part instanceof RegExp) return JSON.stringify(`${part}`);
    if (this.isDynamic(part)) return undefined;
    const fields = [];
    for (const [key, value] of Object.entries(part as object)) {
      // These functions only word a failure, and do not affect what matches.
      const isDescription = typeof value === "function" &&
        /^(expected|locate)$/.test(key);
      const signature = isDescription ? "" : this.signatureOf(value);
      if (signature === undefined) return undefined;
      fields.push(`${JSON.stringify(key)}:${signature}`);
    }
    const type = terms.idOf(Object.getPrototypeOf(part));
    const mark = this.reading.unknownRuns.has(part) ? "…" : "";
    return `<${terms.idOf(`${mark}${type} ${fields}`)}>`;
  }

  /** Whether a node's result depends on a callback or on a repeated variable. */
  isDynamic(part: unknown): boolean {
    if (!isNode(part)) return false;
    switch (part.kind) {
      case "bind":
      case "ref":
        return this.#repeated.has(part.operand);
      case "optional":
      case "maybe":
        return part.operand !== undefined;
      case "view":
        return !part.operand.pure;
      case "deep":
        return !!(part.operand.children ?? part.operand.only);
      case "lazy":
      case "using":
      case "when":
        return true;
      case "and":
      case "any":
      case "literal":
      case "many":
      case "not":
      case "or":
      case "rest":
      case "test":
      case "type":
        return false;
    }
  }

  /**
   * The variables and unknown patterns in a part, and the most that one match may
   * use.
   */
  #binders(part: unknown): [unknown[], number] {
    this.#terms.spend(1);
    const kind = isNode(part) && part.kind, binders = new Set<unknown>();
    if (this.isUnknownPattern(part)) binders.add(part);
    if (isNode(part) && (kind === "bind" || kind === "ref")) {
      binders.add(part.operand);
    }
    let count = binders.size;
    for (const [inner, size] of partsOf(part).map((p) => this.#binders(p))) {
      count = kind === "or" ? Math.max(count, size) : count + size;
      for (const binder of inner) {
        if (kind !== "or" && binders.has(binder)) this.#repeated.add(binder);
        binders.add(binder);
      }
    }
    return [[...binders], count];
  }
}
