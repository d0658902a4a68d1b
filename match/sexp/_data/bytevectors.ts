/** Whether a value is a `Uint8Array`, of any realm. */
export function isBytevector(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) &&
    (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}
