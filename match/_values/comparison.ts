// Structural comparison, at any depth and in any graph.
import {
  areEqualByMethod,
  hasEqualsMethod,
  kindOf,
  type Unordered,
  unpaired,
} from "./kinds.ts";
import { hasKey, isObject, type Keyed, symbolsOf } from "./objects.ts";
import { isSameDataClass } from "./structural.ts";

/** Pairs nested deeper than this wait in a list, so the call stack stays low. */
const MAX_DEPTH = 48;

/**
 * How many values pass between two pairs that we remember. Remembering so few
 * costs a tree almost nothing. In data with cycles or sharing, a remembered pair
 * soon comes up again, and from then on we remember and look up every pair.
 */
const MEMO_INTERVAL = 256;

type Pair = [object, object];

/**
 * The option `instances` of `equality`, for two instances with no `equals` method.
 * It gives `false` if they cannot be equal, `true` if their whole class compares by
 * its enumerable properties, and otherwise the further keys to compare.
 */
export type InstanceRule = (a: object, b: object) => boolean | string[];

/**
 * Compares two graphs, one pair of objects after another. A pair that is met a
 * second time is assumed to be equal, which ends every cycle.
 */
class Comparison {
  readonly #ignore: readonly PropertyKey[] | undefined;
  readonly #instances: InstanceRule | undefined;
  /** The latest prototype whose instances turned out to compare by their keys. */
  #keyedClass: object = Object.prototype;
  /** How many more values may pass before the next pair is remembered. */
  #untilNextMemo = MEMO_INTERVAL;
  #memoizesAll = false;
  #seen: Map<object, Set<object>> | undefined;
  /**
   * The pairs added to `#seen`, in order, so that a failed pairing can undo them.
   */
  #undoLog: Pair[] | undefined;
  #deferred: Pair[] | undefined;
  #unordered: Unordered[] | undefined;

  constructor(ignore?: readonly PropertyKey[], instances?: InstanceRule) {
    this.#ignore = ignore;
    this.#instances = instances;
  }

  /** Whether two objects are equal. The instance is reusable, unless this throws. */
  run(a: object, b: object): boolean {
    const isEqual = this.#ordered(a, b) && (!this.#unordered || this.#search());
    this.#untilNextMemo = MEMO_INTERVAL;
    this.#memoizesAll = false;
    this.#seen =
      this.#undoLog =
      this.#deferred =
      this.#unordered =
        undefined;
    return isEqual;
  }

  /**
   * Compares everything but the objects in Maps and Sets, which it saves for
   * later.
   */
  #ordered(a: object, b: object): boolean {
    if (!this.#objects(a, b, 0)) return false;
    for (let pair; (pair = this.#deferred?.pop());) {
      if (!this.#objects(pair[0], pair[1], 0)) return false;
    }
    return true;
  }

  /** Whether the saved members of Maps and Sets can be paired with equal ones. */
  #search(): boolean {
    const pairings = [this.#pairUp()];
    let isEqual = true;
    while (pairings.length > 0) {
      const step = pairings.at(-1)!.next(isEqual);
      if (step.done) {
        isEqual = step.value;
        pairings.pop();
      } else if ((isEqual = this.#ordered(...step.value))) {
        if (this.#unordered) pairings.push(this.#pairUp());
      } else this.#deferred = this.#unordered = undefined;
    }
    return isEqual;
  }

  /** Yields each pair to try. The caller sends back whether the pair was equal. */
  *#pairUp(): Generator<Pair, boolean, boolean> {
    const groups = this.#unordered!;
    this.#unordered = undefined;
    const undoLog = this.#undoLog ??= [];
    for (const [lefts, rights] of groups) {
      for (const left of lefts.reverse()) {
        let i = rights.length - 1;
        for (const mark = undoLog.length; !(yield [left, rights[i]!]);) {
          for (const [a, b] of undoLog.splice(mark)) {
            this.#seen!.get(a)!.delete(b);
          }
          if (--i < 0) return false;
        }
        rights.splice(i, 1);
      }
    }
    return true;
  }

  /** Counts a pair that holds `width` values, and remembers it if it is time to. */
  #count(a: object, b: object, width: number): void {
    if ((this.#untilNextMemo -= width + 1) < 0) this.#memoize(a, b);
  }

  #memoize(a: object, b: object): void {
    const partners = (this.#seen ??= new Map()).get(a) ?? new Set();
    if (partners.has(b)) this.#memoizesAll = true;
    else {
      this.#seen.set(a, partners.add(b));
      this.#undoLog?.push([a, b]);
    }
    this.#untilNextMemo = this.#memoizesAll ? 0 : MEMO_INTERVAL;
  }

  #values(a: unknown, b: unknown, depth: number): boolean {
    if (a === b) return true;
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b;
    if (depth < MAX_DEPTH) return this.#objects(a, b, depth + 1);
    (this.#deferred ??= []).push([a, b]);
    return true;
  }

  #objects(a: object, b: object, depth: number): boolean {
    if (this.#memoizesAll && this.#seen!.get(a)?.has(b)) return true;
    if (Array.isArray(a)) return Array.isArray(b) && this.#lists(a, b, depth);
    if (Array.isArray(b)) return false;
    const left = Object.getPrototypeOf(a), right = Object.getPrototypeOf(b);
    const isKeyed = left === right && (left === Object.prototype ||
      (left === this.#keyedClass && !hasEqualsMethod(a) &&
        !hasEqualsMethod(b)));
    return isKeyed
      ? this.#properties(a as Keyed, b as Keyed, depth)
      : this.#byKind(a as Keyed, b as Keyed, left, right, depth);
  }

  /** `left` and `right` are the prototypes of `a` and `b`. */
  #byKind(
    a: Keyed,
    b: Keyed,
    left: object,
    right: object,
    depth: number,
  ): boolean {
    const kind = kindOf(a, left);
    if (kind !== kindOf(b, right)) return false;
    switch (kind) {
      case "instance":
      case "Error":
        break;
      case "plain":
        return this.#properties(a, b, depth);
      case "data":
        return (left === right || isSameDataClass(left, right)) &&
          this.#properties(a, b, depth);
      case "Map":
      case "Set":
        return this.#members(a as never, b as never, kind === "Map", depth);
      case "Date":
        return Object.is(+a, +b);
      case "RegExp":
        return a.source === b.source && a.flags === b.flags;
      default:
        return this.#lists(a as never, b as never, depth);
    }
    if (hasEqualsMethod(a) || hasEqualsMethod(b)) {
      return areEqualByMethod(a, b, left === right);
    }
    const hidden = this.#instances?.(a, b);
    if (hidden === true) this.#keyedClass = left;
    return !!hidden && this.#properties(a, b, depth) &&
      (hidden === true ||
        hidden.every((key) => this.#values(a[key], b[key], depth)));
  }

  #lists(a: unknown[], b: unknown[], depth: number): boolean {
    const { length } = a;
    if (length !== b.length) return false;
    this.#count(a, b, length);
    for (let i = 0; i < length; i++) {
      if (!this.#values(a[i], b[i], depth)) return false;
    }
    return true;
  }

  #withoutIgnored<Key extends PropertyKey>(keys: Key[]): Key[] {
    const ignore = this.#ignore;
    return ignore ? keys.filter((key) => !ignore.includes(key)) : keys;
  }

  #properties(a: Keyed, b: Keyed, depth: number): boolean {
    const ignore = this.#ignore, others = this.#withoutIgnored(Object.keys(b));
    this.#count(a, b, others.length);
    let count = 0;
    // V8 reads `a[key]` and answers `hasOwnProperty` from the loop's own cache.
    for (const key in a) {
      if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
      if (ignore !== undefined && ignore.includes(key)) continue;
      if (count === others.length) return false;
      if (others[count++] !== key && !hasKey(b, key)) return false;
      // With `b[key]`, V8 15 deoptimises this function again and again.
      if (!this.#values(a[key], Reflect.get(b, key), depth)) return false;
    }
    if (count !== others.length) return false;
    // Listing the symbols costs half as much as all of the above, so it comes
    // last.
    return (Object.getOwnPropertySymbols(a).length === 0 &&
      Object.getOwnPropertySymbols(b).length === 0) ||
      this.#symbols(a, b, depth);
  }

  #symbols(a: Keyed, b: Keyed, depth: number): boolean {
    const keys = this.#withoutIgnored(symbolsOf(a));
    if (keys.length !== this.#withoutIgnored(symbolsOf(b)).length) return false;
    for (const key of keys) {
      if (!hasKey(b, key) || !this.#values(a[key], b[key], depth)) return false;
    }
    return true;
  }

  /**
   * Compares the entries that have primitive keys, and saves the others for
   * later.
   */
  #members(
    a: Map<unknown, unknown>,
    b: Map<unknown, unknown>,
    isMap: boolean,
    depth: number,
  ): boolean {
    if (a.size !== b.size) return false;
    let hasObjects = false;
    for (const key of a.keys()) {
      if (isObject(key)) hasObjects = true;
      else if (!b.has(key)) return false;
    }
    // Always remember this pair. Its entries are new arrays on every visit, so
    // remembering them would never reveal a cycle.
    this.#count(a, b, hasObjects ? MEMO_INTERVAL : a.size);
    if (isMap) {
      for (const [key, value] of a) {
        if (isObject(key)) continue;
        if (!this.#values(value, b.get(key), depth)) return false;
      }
    }
    if (!hasObjects) return true;
    const [lefts, rights] = unpaired(a, b, isMap);
    if (lefts.length !== rights.length) return false;
    if (lefts.length > 0) (this.#unordered ??= []).push([lefts, rights]);
    return true;
  }
}

/** A function that compares two objects, with these options of `equality`. */
export function comparer(
  ignore?: readonly PropertyKey[],
  instances?: InstanceRule,
): (a: object, b: object) => boolean {
  // Calls reuse one Comparison, to save allocating it. A call makes a new one if
  // it runs inside another, from a getter or an `equals` method, or after an
  // exception.
  let idle: Comparison | undefined;
  return (a, b) => {
    const comparison = idle ?? new Comparison(ignore, instances);
    idle = undefined;
    const isEqual = comparison.run(a, b);
    idle = comparison;
    return isEqual;
  };
}
