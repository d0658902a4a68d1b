// The checks that every bundle has, so they must be small. `errors.ts` has the others.
import { isKeyed, isObject, type Keyed } from "./objects.ts";

/** The start of a text, for a message. */
export function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** The text of a value for a message. It shows nothing that an object holds. */
export function showBriefly(value: unknown): string {
  if (typeof value === "function") return `function ${value.name}`;
  if (isObject(value)) return Array.isArray(value) ? "[…]" : "{ … }";
  const text = shorten(String(value));
  if (typeof value === "string") return JSON.stringify(text);
  return typeof value === "bigint" ? `${text}n` : text;
}

/** Throws unless an argument is a function. */
export function checkFunction(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value === "function") return;
  throw new TypeError(
    `Cannot ${action}: ${name} must be a function, received ${
      showBriefly(value)
    }`,
  );
}

/** Whether a value is a promise, of any realm or library. */
export function isThenable(value: unknown): boolean {
  return typeof (value as Keyed | undefined)?.then === "function";
}

/**
 * Takes the result of a guard, a test or a comparison as true or false. It throws
 * for a promise or a generator, either of which would always count as true.
 */
export function isYes(answer: unknown): boolean {
  if (!isKeyed(answer)) return !!answer;
  if (
    isThenable(answer) || /Generator/.test(answer[Symbol.toStringTag] as string)
  ) {
    throw new TypeError(
      "Cannot match: a test returned a promise or a generator; await it first",
    );
  }
  return true;
}
