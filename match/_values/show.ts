// The text of a value, with its first parts, for a message.
import { shorten, showBriefly } from "./checks.ts";
import { isObject, isPlain } from "./objects.ts";

const SHOWN_ITEMS = 5;

/** Whether a key can follow a dot. */
export function isIdentifier(key: unknown): key is string {
  return typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key);
}

/** The first few of some items, joined. */
export function showList<T>(
  items: readonly T[],
  showItem: (item: T) => string,
): string {
  const shown = Array.from(items.slice(0, SHOWN_ITEMS), showItem).join(", ");
  return items.length > SHOWN_ITEMS ? `${shown}, …` : shown;
}

/** A key as an object literal spells it. */
export function showKey(key: unknown): string {
  return isIdentifier(key) ? shorten(key) : show(key);
}

function showObject(value: object, levels: number): string {
  const inner = (item: unknown): string => show(item, levels - 1);
  if (Array.isArray(value)) return `[${levels ? showList(value, inner) : "…"}]`;
  // The tag works in every realm and needs little code. A false tag only spoils a
  // message.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "RegExp" || tag === "Error" || value instanceof Error) {
    return shorten(String(value));
  }
  if (tag === "Date") return `Date(${(value as Date).toJSON()})`;
  const name = isPlain(value) ? "" : `${value.constructor?.name ?? "Object"} `;
  if (!levels || ArrayBuffer.isView(value)) return `${name}{…}`;
  const isCollection = name && (tag === "Map" || tag === "Set");
  const content = isCollection
    ? showList(
      [...value as Set<unknown[]>],
      (item) => tag === "Map" ? item.map(inner).join(" => ") : inner(item),
    )
    : showList(Object.keys(value), (key) => {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      return `${showKey(key)}: ${
        property.get ? "(getter)" : inner(property.value)
      }`;
    });
  if (content) return `${name}{ ${content} }`;
  // An instance with no keys may still have private state.
  return name && !isCollection ? `${name}{…}` : `${name}{}`;
}

/** A short description of a value, `levels` deep. It never throws. */
export function show(value: unknown, levels: number = 2): string {
  try {
    if (isObject(value)) return showObject(value, levels);
    return showBriefly(value).trim();
  } catch {
    return "(unreadable)";
  }
}
