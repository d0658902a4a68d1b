// Loops that split a whole text faster than the native split does. Each loop
// stands in for one kind of regex.
//
// Each stores its fields by index, which is a fifth faster than `push` here. The
// last field is sliced inside the loop too. V8 optimises a long loop while it
// runs, and would deoptimise on every call at a `slice` that had not yet run.

/** For each UTF-16 code unit, 1 if it is in the set. */
export type Table = Uint8Array;

/**
 * Splits at each run of the characters in `table`, as `/\s+/` does. This loop
 * beats the regex only when the runs are frequent, as spaces are.
 */
export function splitAtRuns(text: string, table: Table): string[] {
  const { length } = text;
  const fields: string[] = [];
  for (let count = 0, at = 0;;) {
    const fieldStart = at;
    while (at < length && table[text.charCodeAt(at)] === 0) at++;
    fields[count++] = text.slice(fieldStart, at);
    if (at === length) return fields;
    while (++at < length && table[text.charCodeAt(at)] === 1);
  }
}

/**
 * Splits at either of two different characters, as in `/[,;]/`. Each has its
 * own `indexOf`, which skips rare characters faster than any table does.
 */
export function splitAtEither(text: string, a: string, b: string): string[] {
  const fields: string[] = [];
  const { length } = text;
  let nextA = text.indexOf(a);
  let nextB = text.indexOf(b);
  for (let count = 0, fieldStart = 0;;) {
    const at = nextB < 0 || nextA >= 0 && nextA < nextB ? nextA : nextB;
    fields[count++] = text.slice(fieldStart, at < 0 ? length : at);
    if (at < 0) return fields;
    fieldStart = at + 1;
    if (at === nextA) nextA = text.indexOf(a, fieldStart);
    else nextB = text.indexOf(b, fieldStart);
  }
}
