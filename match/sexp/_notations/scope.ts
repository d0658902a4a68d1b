// The functions that the user gives a pattern, by name.
import type { Core } from "../../_core/node.ts";
import { wrong } from "../../_values/errors.ts";
import { show } from "../../_values/show.ts";
import type { Class } from "./shapes.ts";
import { malformedIn } from "./source.ts";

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
interface Lookup {
  readonly name: string;
  readonly value: unknown;
  /** Whether the pattern uses the value as a class. */
  isClass: boolean;
}

/**
 * The user's scope. It records how one pattern uses it, for the pattern's
 * cache. The parameter `form` is the sub-pattern to show in an error.
 */
export class Scope {
  readonly #notation: string;
  readonly #object: object;
  readonly lookups: Lookup[] = [];
  /** The nodes that call a function, and the way to make each again. */
  readonly calls: Map<Core, { name: string; make: MakeCall }> = new Map();

  constructor(notation: string, object: object) {
    this.#notation = notation;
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

  /** The function of this name. */
  functionOf(name: string, form: unknown): ScopeFunction {
    const { value } = this.#lookUp(name);
    if (typeof value === "function") return value as ScopeFunction;
    const cause = value === ABSENT
      ? `${name} is not in scope`
      : `${name} in scope must be a function, received ${show(value)}`;
    throw malformedIn(this.#notation, form, cause);
  }

  /** The class of this name. */
  classOf(name: string, form: unknown): Class {
    this.#lookUp(name).isClass = true;
    const type = this.functionOf(name, form);
    if (type.prototype !== undefined) return type as unknown as Class;
    const cause = `${name} in scope must be a class, received ${show(type)}`;
    throw malformedIn(this.#notation, form, cause);
  }

  /** The node that calls the function of this name. */
  callOf(name: string, make: MakeCall, pattern: unknown, form: unknown): Core {
    const made = make(this.functionOf(name, form), pattern);
    this.calls.set(made, { name, make });
    return made;
  }
}
