// What a pattern's variables and holes allow the analysis to say of it.
import { isNode, partsOf } from "@tenon/tenon/compiler";
import type { Operand } from "../../_reading/operands.ts";
import { isOpen, type Reading } from "../reader.ts";
import type { Terms } from "./terms.ts";

/** The variables and the identity of the parts of one pattern. */
export class Survey {
  readonly reading: Reading;
  /** Whether a hole may bind a variable that another part binds too. */
  readonly isTied: boolean;
  readonly #terms: Terms;
  readonly #idOf: (operand: Operand) => string | undefined;
  readonly #repeated = new Set<unknown>();

  /** `idOf` gives the same text for the same operand, or nothing if it cannot tell. */
  constructor(
    reading: Reading,
    terms: Terms,
    idOf: (operand: Operand) => string | undefined,
  ) {
    this.reading = reading;
    this.#terms = terms;
    this.#idOf = idOf;
    const [binders, count] = this.#binders(reading.pattern);
    this.isTied = count > 1 && binders.some((b) => this.isOpen(b));
  }

  /** Whether a part is a hole that may be any pattern. */
  isOpen(part: unknown): boolean {
    return isOpen(this.reading.operands.get(part));
  }

  /** Whether a variable may be met twice in one match. */
  isRepeated(name: unknown): boolean {
    return this.#repeated.has(name);
  }

  /** Whether a part has a variable, or a hole that may have one. */
  binds(part: unknown): boolean {
    return this.#binders(part)[1] > 0;
  }

  /**
   * A text that is the same for parts that match the same values. A part with a
   * callback, a repeated variable or an unknown operand has none.
   */
  signatureOf(part: unknown): string | undefined {
    const terms = this.#terms, operand = this.reading.operands.get(part);
    terms.spend(5);
    if (operand) return this.#idOf(operand);
    if (Object(part) !== part || typeof part === "function") {
      return `${terms.idOf(part)}`;
    }
    if (part instanceof RegExp) return JSON.stringify(`${part}`);
    if (this.isUnsure(part)) return undefined;
    const fields = [];
    for (const [key, value] of Object.entries(part as object)) {
      // A node's operand has closures that only describe it.
      const isWords = typeof value === "function" &&
        /^(expected|locate)$/.test(key);
      const signature = isWords ? "" : this.signatureOf(value);
      if (signature === undefined) return undefined;
      fields.push(`${JSON.stringify(key)}:${signature}`);
    }
    const type = terms.idOf(Object.getPrototypeOf(part));
    const mark = this.reading.stretches.has(part) ? "…" : "";
    return `<${terms.idOf(`${mark}${type} ${fields}`)}>`;
  }

  /** Whether a part itself calls back, or is a repeated variable. */
  isUnsure(part: unknown): boolean {
    if (!isNode(part)) return false;
    switch (part.kind) {
      case "bind":
      case "ref":
        return this.isRepeated(part.operand);
      case "optional":
      case "maybe":
        return part.operand !== undefined;
      case "view":
        return !part.operand.pure;
      case "deep":
        return !!(part.operand.children ?? part.operand.only);
      default:
        return /^(when|using|lazy)$/.test(part.kind);
    }
  }

  /** The names and open holes in a part, and how many one match may meet. */
  #binders(part: unknown): [unknown[], number] {
    this.#terms.spend(1);
    const kind = isNode(part) && part.kind, binders = new Set<unknown>();
    if (this.isOpen(part)) binders.add(part);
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
