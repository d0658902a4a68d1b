// The functions that the user gives a pattern, by name.
import type { Core } from "../../_core/node.ts";
import { wrong } from "../../_values/errors.ts";
import { show } from "../../_values/show.ts";

/** The default for the argument `scope`. */
export const NO_SCOPE: object = /* @__PURE__ */ Object.freeze({});

const ABSENT = /* @__PURE__ */ Symbol("absent");

/** A predicate or a view. */
export type ScopeFunction = (value: unknown) => unknown;

/** Makes the node that calls a function, around the node's sub-pattern. */
export type MakeCall = (callback: ScopeFunction, pattern: unknown) => Core;

/** Throws unless an argument can be a scope. */
export function checkScope(action: string, scope: unknown): void {
  if (typeof scope !== "object" || !scope || Symbol.iterator in scope) {
    throw wrong(action, "scope", "an object of functions by name", scope);
  }
}

/** The value of a name, or `ABSENT`. What `Object.prototype` has does not count. */
export function lookUp(object: object, name: string): unknown {
  const isPresent = object !== NO_SCOPE && name in object &&
    (!(name in Object.prototype) || Object.hasOwn(object, name));
  return isPresent ? (object as Record<string, unknown>)[name] : ABSENT;
}

/** What a scope had for a name. */
export interface Lookup {
  readonly name: string;
  readonly value: unknown;
  /** Whether the pattern uses the value as a class. */
  isClass: boolean;
}

/** A node that calls the function of a name, and the way to make it again. */
export interface Call {
  readonly name: string;
  readonly make: MakeCall;
}

/**
 * The user's scope. It records how one pattern uses it, for the pattern's
 * cache.
 */
export class Scope {
  readonly #object: object;
  readonly lookups: Lookup[] = [];
  readonly calls: Map<Core, Call> = new Map();

  constructor(object: object) {
    this.#object = object;
  }

  #lookUp(name: string): Lookup {
    const earlier = this.lookups.find((lookup) => lookup.name === name);
    if (earlier !== undefined) return earlier;
    const lookup = { name, value: lookUp(this.#object, name), isClass: false };
    this.lookups.push(lookup);
    return lookup;
  }

  /** Whether the scope has a name. */
  has(name: string): boolean {
    return this.#lookUp(name).value !== ABSENT;
  }

  /** The function of this name. `errorFor` makes the error if there is none. */
  functionOf(name: string, errorFor: (cause: string) => Error): ScopeFunction {
    const { value } = this.#lookUp(name);
    if (typeof value === "function") return value as ScopeFunction;
    throw errorFor(
      value === ABSENT
        ? `${name} is not in scope`
        : `${name} in scope must be a function, received ${show(value)}`,
    );
  }

  /** The class of this name. */
  classOf(name: string, errorFor: (cause: string) => Error): unknown {
    this.#lookUp(name).isClass = true;
    const type = this.functionOf(name, errorFor);
    if (type.prototype !== undefined) return type;
    throw errorFor(`${name} in scope must be a class, received ${show(type)}`);
  }

  /** The node that calls the function of this name. */
  callOf(
    call: Call,
    pattern: unknown,
    errorFor: (cause: string) => Error,
  ): Core {
    const made = call.make(this.functionOf(call.name, errorFor), pattern);
    this.calls.set(made, call);
    return made;
  }
}
