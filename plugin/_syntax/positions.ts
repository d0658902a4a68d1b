// Lines and columns.

/** A place in a file, counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Makes the function from an offset in some text to its position. */
export function locator(code: string): (offset: number) => Position {
  // No editor counts a byte order mark.
  const starts = [code.startsWith("\uFEFF") ? 1 : 0];
  for (const { index, 0: end } of code.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
    starts.push(index + end.length);
  }
  return (offset) => {
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}
