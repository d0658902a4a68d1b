// Loops that split a whole text faster than the native split does. Each loop
// stands in for one kind of regex.

/** For each UTF-16 code unit, 1 if it is in the set. */
export type Table = Uint8Array;

/**
 * Splits at each run of the characters in `table`, as `/\s+/` does. This loop
 * beats the regex only when the runs are frequent, as spaces are.
 */
export function splitAtRuns(text: string, table: Table): string[] {
  const { length } = text;
  const fields: string[] = [];
  let count = 0;
  let fieldStart = 0;
  for (let at = 0; at < length; at++) {
    if (table[text.charCodeAt(at)] === 0) continue;
    fields[count++] = text.slice(fieldStart, at);
    while (++at < length && table[text.charCodeAt(at)] === 1);
    fieldStart = at;
  }
  fields[count] = text.slice(fieldStart);
  return fields;
}

/**
 * Splits at either of two different characters, as in `/[,;]/`. Each has its
 * own `indexOf`, which skips rare characters faster than any table does.
 */
export function splitAtEither(text: string, a: string, b: string): string[] {
  const fields: string[] = [];
  let count = 0;
  let fieldStart = 0;
  let nextA = text.indexOf(a);
  let nextB = text.indexOf(b);
  while (nextA !== nextB) {
    if (nextB < 0 || nextA >= 0 && nextA < nextB) {
      fields[count++] = text.slice(fieldStart, nextA);
      nextA = text.indexOf(a, fieldStart = nextA + 1);
    } else {
      fields[count++] = text.slice(fieldStart, nextB);
      nextB = text.indexOf(b, fieldStart = nextB + 1);
    }
  }
  fields[count] = text.slice(fieldStart);
  return fields;
}
