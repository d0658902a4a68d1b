// Structural comparison, at any depth and in any graph.
import { isSameClass } from "./builtins.ts";
import {
  agree,
  isJudge,
  isTagged,
  kindOf,
  type Unordered,
  unpaired,
} from "./kinds.ts";
import { hasKey, isObject, type Keyed, symbolsOf } from "./objects.ts";
import { areTwins } from "./structural.ts";

/** Pairs nested deeper than this wait in a list, so the call stack stays low. */
const MAX_DEPTH = 48;

/**
 * One pair is recorded for this many values, so a tree costs next to nothing.
 * Only so many records can be new: cycles and sharing soon bring one up again,
 * and from then on every pair is recorded and looked up.
 */
const STRIDE = 256;

type Pair = [object, object];

/** Compares objects, one pair after another. A pair met again is taken as equal. */
class Comparison {
  readonly #ignore: readonly PropertyKey[] | undefined;
  readonly #instances: boolean;
  /** The latest prototype whose instances turned out to compare by their keys. */
  #keyedClass: object = Object.prototype;
  /** How many values may pass before the next record. */
  #credit = STRIDE;
  #recordsAll = false;
  #seen: Map<object, Set<object>> | undefined;
  /** What `#seen` gained, in order, so that a failed trial can take it back. */
  #trail: Pair[] | undefined;
  #deferred: Pair[] | undefined;
  #unordered: Unordered[] | undefined;

  constructor(ignore: readonly PropertyKey[] | undefined, instances: boolean) {
    this.#ignore = ignore;
    this.#instances = instances;
  }

  /** Whether two objects are equal. Unless it throws, it can be run again. */
  run(a: object, b: object): boolean {
    const verdict = this.#ordered(a, b) && (!this.#unordered || this.#search());
    this.#credit = STRIDE;
    this.#recordsAll = false;
    this.#seen =
      this.#trail =
      this.#deferred =
      this.#unordered =
        undefined;
    return verdict;
  }

  /** Compares all but the unordered members, which it sets aside. */
  #ordered(a: object, b: object): boolean {
    if (!this.#objects(a, b, 0)) return false;
    for (let pair; (pair = this.#deferred?.pop());) {
      if (!this.#objects(pair[0], pair[1], 0)) return false;
    }
    return true;
  }

  /** Whether the members that were set aside pair up. */
  #search(): boolean {
    const trials = [this.#pairUp()];
    let verdict = true;
    while (trials.length > 0) {
      const step = trials.at(-1)!.next(verdict);
      if (step.done) {
        verdict = step.value;
        trials.pop();
      } else if ((verdict = this.#ordered(...step.value))) {
        if (this.#unordered) trials.push(this.#pairUp());
      } else this.#deferred = this.#unordered = undefined;
    }
    return verdict;
  }

  /** Yields each pair to try, and is told whether it was equal. */
  *#pairUp(): Generator<Pair, boolean, boolean> {
    const groups = this.#unordered!;
    this.#unordered = undefined;
    const trail = this.#trail ??= [];
    for (const [lefts, rights] of groups) {
      for (const left of lefts.reverse()) {
        let i = rights.length - 1;
        for (const mark = trail.length; !(yield [left, rights[i]!]);) {
          for (const [a, b] of trail.splice(mark)) {
            this.#seen!.get(a)!.delete(b);
          }
          if (--i < 0) return false;
        }
        rights.splice(i, 1);
      }
    }
    return true;
  }

  /** Counts a pair that holds `width` values. */
  #count(a: object, b: object, width: number): void {
    if ((this.#credit -= width + 1) < 0) this.#record(a, b);
  }

  #record(a: object, b: object): void {
    const partners = (this.#seen ??= new Map()).get(a) ?? new Set();
    if (partners.has(b)) this.#recordsAll = true;
    else {
      this.#seen.set(a, partners.add(b));
      this.#trail?.push([a, b]);
    }
    this.#credit = this.#recordsAll ? 0 : STRIDE;
  }

  #values(a: unknown, b: unknown, depth: number): boolean {
    if (a === b) return true;
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b;
    if (depth < MAX_DEPTH) return this.#objects(a, b, depth + 1);
    (this.#deferred ??= []).push([a, b]);
    return true;
  }

  #objects(a: object, b: object, depth: number): boolean {
    if (this.#recordsAll && this.#seen!.get(a)?.has(b)) return true;
    if (Array.isArray(a)) return Array.isArray(b) && this.#lists(a, b, depth);
    if (Array.isArray(b)) return false;
    const left = Object.getPrototypeOf(a), right = Object.getPrototypeOf(b);
    const isKeyed = left === right && (left === Object.prototype ||
      (left === this.#keyedClass && !isJudge(a) && !isJudge(b)));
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
        return (left === right || areTwins(left, right)) &&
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
    if (isJudge(a) || isJudge(b)) return agree(a, b, left === right);
    if (!this.#instances || !isSameClass(left, right)) return false;
    if (kind === "Error") return this.#errors(a, b, depth);
    if (!isTagged(a)) this.#keyedClass = left;
    // A Promise, a URL and their kin keep all their state out of sight.
    else if (!Object.keys(a).length || !Object.keys(b).length) return false;
    return this.#properties(a, b, depth);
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

  #heeded<Key extends PropertyKey>(keys: Key[]): Key[] {
    const ignore = this.#ignore;
    return ignore ? keys.filter((key) => !ignore.includes(key)) : keys;
  }

  #properties(a: Keyed, b: Keyed, depth: number): boolean {
    const ignore = this.#ignore, others = this.#heeded(Object.keys(b));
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
    // To list the symbols costs half as much as all the above, so that comes last.
    return (Object.getOwnPropertySymbols(a).length === 0 &&
      Object.getOwnPropertySymbols(b).length === 0) ||
      this.#symbols(a, b, depth);
  }

  #symbols(a: Keyed, b: Keyed, depth: number): boolean {
    const keys = this.#heeded(symbolsOf(a));
    if (keys.length !== this.#heeded(symbolsOf(b)).length) return false;
    for (const key of keys) {
      if (!hasKey(b, key) || !this.#values(a[key], b[key], depth)) return false;
    }
    return true;
  }

  /** What an Error says is not enumerable. Where it was made does not count. */
  #errors(a: Keyed, b: Keyed, depth: number): boolean {
    if (!this.#properties(a, b, depth)) return false;
    for (const key of this.#heeded(["name", "message", "cause", "errors"])) {
      // `#properties` has compared the enumerable ones.
      if (hasKey(a, key)) continue;
      if (!this.#values(a[key], b[key], depth)) return false;
    }
    return true;
  }

  /** Compares the entries under primitive keys, and sets the others aside. */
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
    // Entries are fresh objects, which could use up every record but this one.
    this.#count(a, b, hasObjects ? STRIDE : a.size);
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
  ignore: readonly PropertyKey[] | undefined,
  instances: boolean,
): (a: object, b: object) => boolean {
  // Calls share one Comparison. One that runs inside another, from a getter or an
  // `equals` method, finds it taken, and so does the first after an exception.
  let idle: Comparison | undefined;
  return (a, b) => {
    const comparison = idle ?? new Comparison(ignore, instances);
    idle = undefined;
    const verdict = comparison.run(a, b);
    idle = comparison;
    return verdict;
  };
}
