import { Random } from "../../tests/_random.ts";
import { decoded, shortLines } from "./_prose.ts";

/** Lines of CSV with 4 to 12 cells of real words. `percent` of them are quoted. */
export function csvLines(count: number, percent: number): string[] {
  const random = new Random(count + percent);
  const phrases = shortLines(1000, [" ", " ", " ", ", ", ", ", ' ""']);
  const words = phrases.join(" ").match(/\w+/g)!;
  const cell = (): string =>
    random.below(100) < percent
      ? `"${random.pick(random.below(2) ? phrases : words)}"`
      : random.pick(words);
  return Array.from(
    { length: count },
    () => decoded(Array.from({ length: 4 + random.below(9) }, cell).join(",")),
  );
}
