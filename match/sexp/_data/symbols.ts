// Symbols and their names. The library's markers, such as NEXT, are registered
// under keys that start with "tenon.". No text may read as a marker, so the name
// `tenon.x` gets the key "tenon.text.x" instead.

const MARKERS = "tenon.";
const MOVED = "tenon.text.";

/** The symbol that text gives for a name. */
export function symbolOf(name: string): symbol {
  return Symbol.for(
    name.startsWith(MARKERS) ? MOVED + name.slice(MARKERS.length) : name,
  );
}

/** The name of a symbol. Any other datum has none. */
export function nameOf(datum: unknown): string | undefined {
  if (typeof datum !== "symbol") return undefined;
  const key = datum.description ?? "";
  return key.startsWith(MOVED) ? MARKERS + key.slice(MOVED.length) : key;
}

/** Whether a datum is a list of the symbol `head` and one operand. */
export function isForm(
  datum: unknown,
  head: string,
): datum is [symbol, unknown] {
  return Array.isArray(datum) && datum.length === 2 &&
    nameOf(datum[0]) === head;
}
