/**
 * The first index from `low` up to `high` whose key is at least `least`, or else
 * `high`. All the keys under `least` must come before the others.
 */
export function binarySearch(
  low: number,
  high: number,
  keyAt: (index: number) => number,
  least: number,
): number {
  while (low < high) {
    const middle = low + high >>> 1;
    if (keyAt(middle) >= least) high = middle;
    else low = middle + 1;
  }
  return low;
}
