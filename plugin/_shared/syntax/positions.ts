// Lines and columns.

/** A line and a column, both counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A binary search: how many items pass a test, when all that pass come first. */
export function countWhile<T>(
  items: readonly T[],
  passes: (item: T) => boolean,
): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Makes a function that gives the line and column of an offset in `code`. */
export function locator(code: string): (offset: number) => Position {
  // No editor counts a byte order mark.
  const starts = [code.startsWith("\uFEFF") ? 1 : 0];
  for (const { index, 0: end } of code.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
    starts.push(index + end.length);
  }
  return (offset) => {
    const line = countWhile(starts, (start) => start <= offset) || 1;
    return { line, column: offset - starts[line - 1]! + 1 };
  };
}
