/**
 * The first index from `low` up to `high` that passes `test`, or else `high`.
 * Every index after one that passes must pass too.
 */
export function binarySearch(
  low: number,
  high: number,
  test: (index: number) => boolean,
): number {
  while (low < high) {
    const middle = low + high >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
