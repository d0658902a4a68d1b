/**
 * A quick test that a single float holds every digit of a decimal, whose last
 * place is worth `unit`. Near a tie it says no, and the dialect decides.
 */
export function isSurelySingle(value: number, unit: number): boolean {
  return Math.abs(Math.fround(value) - value) < 0.49 * unit;
}
