/** Whether a datum is a plain number, and no `Numeral`. */
export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** Whether a value is a string of one code point, as a `Char` holds. */
export function isCharacter(text: unknown): boolean {
  return typeof text === "string" &&
    text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1);
}

/** Whether a value is a `Uint8Array`, of any realm. */
export function isBytevector(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) &&
    (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}
