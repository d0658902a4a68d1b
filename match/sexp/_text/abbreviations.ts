import type { Dialect, Prefix } from "./dialect.ts";

/** Each is made once, as the printer caches spellings by dialect. */
const variants = /* @__PURE__ */ new WeakMap<Dialect, Dialect>();

/** The dialect that writes a prefix, such as `'`, wherever `dialect` reads one. */
export function abbreviating(dialect: Dialect): Dialect {
  if (dialect.prefixOf !== undefined) return dialect;
  let variant = variants.get(dialect);
  if (variant === undefined) {
    variant = { ...dialect, prefixOf: (name) => prefixOf(dialect, name) };
    variants.set(dialect, variant);
  }
  return variant;
}

function prefixOf(
  { quotes, needsBrackets }: Dialect,
  name: string,
): Prefix | undefined {
  const text = Object.keys(quotes).find((text) => quotes[text] === name);
  if (text === undefined) return undefined;
  return {
    text,
    beforeList: false,
    fits: (items, index) =>
      index === 0 && items.length === 2 && !needsBrackets?.(text, items),
  };
}
