// Lines and columns.

/** A place in a file, counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** How many items pass a test, in a list where all that pass come first. */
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

/** Makes the function from an offset in some text to its position. */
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
