/** Whether a value is a string of one code point, as a `Char` holds. */
export function isCharacter(text: unknown): boolean {
  return typeof text === "string" &&
    text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1);
}
