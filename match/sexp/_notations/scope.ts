// The functions that the user gives a pattern, by name.
import { show, wrong } from "../../_values/errors.ts";

/** The default for the argument `scope`. */
export const NO_SCOPE: object = /* @__PURE__ */ Object.freeze({});

const ABSENT = /* @__PURE__ */ Symbol("absent");

/** Throws unless an argument can be a scope. */
export function checkScope(action: string, scope: unknown): void {
  if (typeof scope !== "object" || !scope || Symbol.iterator in scope) {
    throw wrong(action, "scope", "an object of functions by name", scope);
  }
}

/** The value of a name, or `ABSENT`. What `Object.prototype` has does not count. */
function lookUp(object: object, name: string): unknown {
  const isPresent = name in object &&
    (!(name in Object.prototype) || Object.hasOwn(object, name));
  return isPresent ? (object as Record<string, unknown>)[name] : ABSENT;
}

/** The predicates, views and classes that one pattern has looked up. */
export class Scope {
  readonly #object: object;
  /** Each name that was looked up, with the answer. */
  readonly lookups: Lookup[] = [];

  constructor(object: object) {
    this.#object = object;
  }

  #get(name: string): unknown {
    const earlier = this.lookups.find((lookup) => lookup.name === name);
    if (earlier !== undefined) return earlier.value;
    const value = lookUp(this.#object, name);
    this.lookups.push({ name, value });
    return value;
  }

  /** Whether the scope has a name. */
  has(name: string): boolean {
    return this.#get(name) !== ABSENT;
  }

  /** The function of this name. `errorFor` makes the error if there is none. */
  functionOf(
    name: string,
    errorFor: (cause: string) => Error,
  ): (value: unknown) => unknown {
    const value = this.#get(name);
    if (typeof value === "function") return value as () => unknown;
    throw errorFor(
      value === ABSENT
        ? `${name} is not in scope`
        : `${name} in scope must be a function, received ${show(value)}`,
    );
  }
}

/** A name, and what a scope had for it. */
export interface Lookup {
  readonly name: string;
  readonly value: unknown;
}

/** Whether a scope gives the same answers to all these lookups. */
export function answersAlike(
  object: object,
  lookups: readonly Lookup[],
): boolean {
  for (const { name, value } of lookups) {
    if ((object === NO_SCOPE ? ABSENT : lookUp(object, name)) !== value) {
      return false;
    }
  }
  return true;
}
