/** Whether a datum is a plain number, and no `Numeral`. */
export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}
