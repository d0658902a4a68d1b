import { STRUCTURAL } from "../../_values/objects.ts";

const KIND: unique symbol = /* @__PURE__ */ Symbol.for("tenon.kind");

/**
 * The base of a class of data. `equal` compares its instances by their own
 * properties, and `instanceof` accepts those of any copy of the library.
 *
 * Bundlers keep a class that has a computed key, unless a pure call makes it.
 */
export function marked(kind: string): new () => object {
  return class Marked {
    get [KIND](): string {
      return kind;
    }

    /** A user's subclass is a class of its own. */
    get [STRUCTURAL](): unknown {
      const { constructor } = this;
      return Object.getPrototypeOf(constructor) === Marked ? kind : constructor;
    }

    static [Symbol.hasInstance](value: unknown): boolean {
      if (typeof value !== "object" || value === null) return false;
      // For a user's subclass, `instanceof` follows the prototypes as usual.
      return (value as Marked)[KIND] === kind &&
        (Object.getPrototypeOf(this) === Marked ||
          Object.prototype.isPrototypeOf.call(this.prototype, value));
    }
  };
}
