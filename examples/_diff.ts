/** Lines that were replaced. `line` counts from 1, in the old text. */
export interface Change {
  line: number;
  removed: string[];
  added: string[];
}

/** The lines in which two texts differ. These are not always the fewest. */
export function* changedLines(
  before: string,
  after: string,
): Generator<Change> {
  const old = before.split(/\r\n?|\n/), fresh = after.split(/\r\n?|\n/);

  /** The fewest lines to skip in each text, until the two agree or both end. */
  function nextAgreement(i: number, j: number): [number, number] {
    for (let skipped = 1;; skipped++) {
      for (let a = 0; a <= skipped; a++) {
        if (old[i + a] === fresh[j + skipped - a]) return [a, skipped - a];
      }
    }
  }

  for (let i = 0, j = 0; i < old.length || j < fresh.length; i++, j++) {
    if (old[i] === fresh[j]) continue;
    const [removed, added] = nextAgreement(i, j);
    yield {
      line: i + 1,
      removed: old.slice(i, i += removed),
      added: fresh.slice(j, j += added),
    };
  }
}
