import { binarySearch } from "../_text/binary_search.ts";

/** A new index, and the old one that goes with it. */
export type Pair = [to: number, from: number];

/** How many old elements on either side are tried for a key that repeats. */
const REACH = 8;

/** The indexes of each key. `undefined` is no key. */
export function indexesByKey(keys: readonly unknown[]): Map<unknown, number[]> {
  const indexes = new Map<unknown, number[]>();
  keys.forEach((key, index) => {
    if (key === undefined) return;
    if (indexes.get(key)?.push(index) === undefined) indexes.set(key, [index]);
  });
  return indexes;
}

/**
 * A long common subsequence of two lists of keys, by Hunt and Szymanski's
 * method. It is the longest unless a key is repeated more than `REACH` times.
 */
export function commonPairs(
  oldKeys: readonly unknown[],
  newKeys: readonly unknown[],
): Pair[] {
  interface Link {
    readonly pair: Pair;
    readonly before: Link | undefined;
  }
  const olds = indexesByKey(oldKeys), met = new Map<unknown, number>();
  // For each length, the subsequence of that length that ends at the lowest old index.
  const ends: Link[] = [];
  newKeys.forEach((key, to) => {
    const rank = met.get(key) ?? 0;
    met.set(key, rank + 1);
    const near = olds.get(key)?.slice(Math.max(0, rank - REACH), rank + REACH);
    for (const from of near?.reverse() ?? []) {
      const low = binarySearch(
        0,
        ends.length,
        (at) => ends[at]!.pair[1],
        from,
      );
      if (ends[low]?.pair[1] === from) continue;
      ends[low] = { pair: [to, from], before: ends[low - 1] };
    }
  });
  const pairs: Pair[] = [];
  for (let link = ends.at(-1); link; link = link.before) pairs.push(link.pair);
  return pairs.reverse();
}
