// Decides which old element of a list each new element comes from, as a diff does.
// Any alignment gives text that reads correctly. A better one changes less text.
import { isCompound, itemsOf } from "../_data/pairs.ts";
import { Char } from "../char.ts";
import { Numeral } from "../numeral.ts";
import { commonPairs, indexesByKey, type Pair } from "./subsequence.ts";
import { ObjectAtom } from "./tape.ts";

/** How the elements of a list have changed. */
export interface Alignment {
  /** For each new element, the old one whose text it keeps or edits, or -1. */
  readonly sources: Int32Array;
  /** For each old element, the new one, or -1. */
  readonly targets: Int32Array;
  /** For each new element, 1 if it stays where its source is, and 0 if not. */
  readonly stays: Uint8Array;
}

/** Gives similar elements the same key. `undefined` is similar to nothing. */
type KeyOf = (element: unknown) => unknown;

/** The hash of a list covers at most this many of its parts. */
const HASHED_PARTS = 200;

/**
 * First pairs the elements that are the same. Then it pairs lists that share their
 * first two elements, or their first, then any two lists, then anything left.
 *
 * @param areSame Whether an old element's text reads as a new element.
 */
export function align(
  olds: readonly unknown[],
  news: readonly unknown[],
  areSame: (to: number, from: number) => boolean,
): Alignment {
  const sources = new Int32Array(news.length).fill(-1);
  const targets = new Int32Array(olds.length).fill(-1);
  const stays = new Uint8Array(news.length);
  const pair = (to: number, from: number, inPlace: number): void => {
    sources[to] = from;
    targets[from] = to;
    stays[to] = inPlace;
  };

  let start = 0, oldEnd = olds.length, newEnd = news.length;
  const trim = (fits: (to: number, from: number) => boolean): void => {
    const hasMore = (): boolean => start < oldEnd && start < newEnd;
    for (; hasMore() && fits(start, start); start++) pair(start, start, 1);
    while (hasMore() && fits(newEnd - 1, oldEnd - 1)) {
      pair(--newEnd, --oldEnd, 1);
    }
  };
  // Identity goes before equality, as equal lists may differ in comments and spelling.
  trim((to, from) => Object.is(news[to], olds[from]));
  const read = new Set(olds.slice(start, oldEnd).filter(isCompound));
  trim((to, from) => !read.has(news[to] as []) && areSame(to, from));
  // On the way down to a change, one element differs and there is nothing to decide.
  if (oldEnd === start + 1 && newEnd === oldEnd) trim(() => true);
  if (start === oldEnd || start === newEnd) return { sources, targets, stays };

  const hash = hasher();
  const [oldKeys, newKeys] = keysOf(
    olds.slice(start, oldEnd),
    news.slice(start, newEnd),
    hash,
  );
  const isFlat = read.size === 0;
  for (const [to, from] of stationaryPairs(oldKeys, newKeys, isFlat)) {
    pair(start + to, start + from, 1);
  }
  const left = indexesByKey(
    oldKeys.map((key, at) => targets[start + at]! < 0 ? key : undefined),
  );
  for (let to = newEnd - 1; to >= start; to--) {
    const from = stays[to] ? undefined : left.get(newKeys[to - start])?.pop();
    if (from !== undefined) pair(to, start + from, 0);
  }

  // `rewrite` leaves each element in its place, whatever the new one looks like.
  const shifted = range(start, newEnd).filter((to) =>
    sources[to]! >= 0 && sources[to] !== to
  );
  const isByChance = (to: number): boolean =>
    isCompound(news[to]) && typeof newKeys[to - start] === "number";
  if (
    oldEnd === newEnd && 2 * shifted.length <= newEnd - start &&
    shifted.every(isByChance)
  ) {
    for (let at = start; at < newEnd; at++) pair(at, at, 1);
    return { sources, targets, stays };
  }

  const byFirst = (count: number): KeyOf => (element) =>
    isCompound(element) ? hash(itemsOf(element).slice(0, count)) : undefined;
  for (const keyOf of [byFirst(2), byFirst(1), byFirst(0), () => 0]) {
    const keyIfFree =
      (all: readonly unknown[], partners: Int32Array) => (at: number) =>
        partners[at]! < 0 ? keyOf(all[at]) : undefined;
    // Each stretch between two elements that stay is aligned by itself.
    for (let to = start, from = start, next = start; next <= newEnd; next++) {
      if (next < newEnd && !stays[next]) continue;
      const end = next < newEnd ? sources[next]! : oldEnd;
      const pairs = to === next || from === end ? [] : commonPairs(
        range(from, end).map(keyIfFree(olds, targets)),
        range(to, next).map(keyIfFree(news, sources)),
      );
      for (const [i, j] of pairs) pair(to + i, from + j, 1);
      to = next + 1;
      from = end + 1;
    }
  }
  return { sources, targets, stays };
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, at) => start + at);
}

/**
 * The keys of the old and the new elements. An old list is its own key if it is
 * among the new elements, or if a new list shares a sublist with it and so is
 * probably its changed copy. That new list gets the same key. Any other element
 * has its hash as its key.
 */
function keysOf(
  olds: readonly unknown[],
  news: readonly unknown[],
  hash: (value: unknown) => number,
): [unknown[], unknown[]] {
  const kept = new Set(news.filter(isCompound));
  const origins = new Map<unknown, unknown>();
  for (const old of olds) {
    if (!isCompound(old)) continue;
    if (kept.has(old)) origins.set(old, old);
    else {
      for (const item of itemsOf(old)) {
        if (isCompound(item)) origins.set(item, old);
      }
    }
  }
  const originals = new Set<unknown>();
  const newKeys = news.map((value) => {
    if (!isCompound(value)) return hash(value);
    const origin = origins.get(value) === value ? value : origins.get(
      itemsOf(value).find((item) => (origins.get(item) ?? item) !== item),
    );
    originals.add(origin);
    return origin ?? hash(value);
  });
  return [
    olds.map((old) => old && originals.has(old) ? old : hash(old)),
    newKeys,
  ];
}

/**
 * The elements that stay in place: a longest common subsequence. If about as many
 * elements keep their index, we choose those instead, so that a swap or a changed
 * atom leaves the line breaks where they are.
 */
function stationaryPairs(
  oldKeys: readonly unknown[],
  newKeys: readonly unknown[],
  isFlat: boolean,
): Pair[] {
  const common = commonPairs(oldKeys, newKeys);
  if (oldKeys.length !== newKeys.length) return common;
  const fixed = newKeys.flatMap((key, at): Pair[] =>
    key === oldKeys[at] ? [[at, at]] : []
  );
  const known = new Set(oldKeys);
  // When two neighbours swap, one is in the subsequence but neither keeps its index.
  const slack = isFlat || newKeys.every((key) => known.has(key)) ? 1 : 0;
  return fixed.length + slack >= common.length ? fixed : common;
}

function hasher(): (value: unknown) => number {
  const atoms = new Map<unknown, number>();
  return (value) => {
    const parts = [value];
    let hash = 0;
    for (const part of parts) {
      let code: number | undefined;
      if (isCompound(part)) {
        const items = itemsOf(part);
        code = ~items.length;
        parts.push(...items.slice(0, HASHED_PARTS - parts.length));
      } else {
        // A character or a numeral counts by its text. Other objects are all alike.
        const read = part instanceof ObjectAtom ? part.value : part;
        const atom = read instanceof Char
          ? `#\\${read.value}`
          : read instanceof Numeral
          ? read.text
          : typeof read === "object"
          ? null
          : read;
        code = atoms.get(atom);
        if (code === undefined) atoms.set(atom, code = atoms.size);
      }
      hash = Math.imul(hash ^ hash >>> 15, 0x2c1b3c6d) + code + 1 | 0;
    }
    return hash;
  };
}
