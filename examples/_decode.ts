/** UTF-16 is known by its BOM, or by the zero byte of a first ASCII character. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe || second === 0) return "utf-16le";
  if (first === 0xfe && second === 0xff || first === 0) return "utf-16be";
  return "utf-8";
}

/**
 * The text of a file in UTF-8 or UTF-16, less its BOM unless `keepBom` is set.
 * Any other encoding is an error, as nothing in the file says which it is.
 */
export function decode(bytes: Uint8Array, { keepBom = false } = {}): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: keepBom })
      .decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const line = text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/).length;
    throw new Error(
      `line ${line} is not valid ${encoding.toUpperCase()}; save the file as UTF-8`,
    );
  }
}
