// Patterns and failures in words.
import { isIdentifier, show, showKey, showList } from "../_values/errors.ts";
import { type Core, isKind, isNode, type Name } from "../_core/node.ts";
import { isPlain, keysOf } from "../_values/objects.ts";
import { isBuiltin } from "../_values/builtins.ts";
import type { Explanation } from "../match_error.ts";

/** Gives the text of a value, for a message. */
export type Show = (value: unknown) => string;

/** The key under which an array pattern may hold its `Source`. */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for("tenon.source");

/**
 * The list that a notation, such as Scheme's, made an array pattern from. The
 * notation brings its own `show`, so that other programs need no printer.
 */
export interface Source {
  readonly list: unknown;
  readonly show: Show;
}

/** An array pattern that a notation may have made. */
export type Sourced = readonly unknown[] & { [SOURCE]?: Source | undefined };

/**
 * A failure as the interpreter records it. Its text is built only when it is
 * read.
 */
export interface Failure {
  readonly path: unknown[];
  readonly expected: (show: Show) => string;
  readonly actual: unknown;
  /** Whether a key was missing, rather than its value wrong. */
  readonly absent?: boolean;
  /** How to show values, if the failure lies in the pattern of a notation. */
  readonly show?: Show | undefined;
}

/** How many alternatives a message lists before it ends with "…". */
const SHOWN_ALTERNATIVES = 8;

/** The first few of some alternatives, joined by `separator`. */
export function showAlternatives<T>(
  alternatives: readonly T[],
  separator: string,
  showOne: (alternative: T) => string = String,
): string {
  const shown = alternatives.slice(0, SHOWN_ALTERNATIVES).map((it) =>
    showOne(it)
  );
  if (alternatives.length > SHOWN_ALTERNATIVES) shown.push("…");
  return shown.join(separator);
}

/** Whether two failures found the same thing at the same path. */
export function isSamePlace(a: Failure, b: Failure): boolean {
  return Object.is(a.actual, b.actual) && a.path.length === b.path.length &&
    a.path.every((key, i) => key === b.path[i]);
}

/** One failure that lists what several failures at the same place expected. */
export function combined(failures: readonly Failure[]): Failure {
  const expected = (show: Show): string =>
    showAlternatives(
      [...new Set(failures.map((it) => it.expected(show)))],
      " or ",
    );
  return { ...failures[0]!, expected };
}

/** A variable as a pattern spells it. */
export function showVariable(name: Name): string {
  return `$(${typeof name === "string" ? show(name) : ""})`;
}

function describeNode(
  node: Core,
  show: Show,
  inner: (p: unknown) => string,
): string {
  switch (node.kind) {
    case "any":
    case "ref":
      return "anything";
    case "bind":
      return isKind(node.pattern, "any")
        ? showVariable(node.operand)
        : inner(node.pattern);
    case "literal":
      return show(node.operand);
    case "type":
      return typeof node.operand === "string"
        ? node.operand
        : `an instance of ${node.operand.name}`;
    case "and":
    case "or":
      return showAlternatives(node.operand, ` ${node.kind} `, inner) ||
        (node.kind === "or" ? "nothing" : "anything");
    case "not":
      return `anything but ${inner(node.pattern)}`;
    case "when":
      return `${
        node.pattern ?? `a value that ${node.operand.name || "P.when"} accepts`
      }`;
    case "test":
    case "view": {
      const { expected, given } = node.operand;
      return typeof expected === "function"
        ? expected(given as never)
        : expected ?? `a value that its ${node.kind} accepts`;
    }
    case "optional":
    case "maybe":
      return `${inner(node.pattern)}?`;
    case "many": {
      const { min, max } = node.operand;
      const bounds = max < Infinity
        ? `{${min},${max}}`
        : min
        ? `{${min},}`
        : "";
      return `...${inner(node.pattern)}${bounds}`;
    }
    case "rest":
      return `...${inner(node.pattern)}`;
    case "deep":
      return `a tree that holds ${inner(node.pattern)}`;
    case "lazy":
      return "a recursive pattern";
    case "using":
      return inner(node.pattern);
  }
}

/** A short description of what a pattern matches, `levels` deep. */
export function describe(
  pattern: unknown,
  show: Show,
  levels: number = 4,
): string {
  const inner = (part: unknown) =>
    levels ? describe(part, show, levels - 1) : "…";
  if (isNode(pattern)) return describeNode(pattern, show, inner);
  if (isBuiltin(pattern, "RegExp")) {
    return `a string that matches ${show(pattern)}`;
  }
  if (Array.isArray(pattern)) {
    const source = (pattern as Sourced)[SOURCE];
    return source?.show(source.list) ?? `[${showList(pattern, inner)}]`;
  }
  if (!isPlain(pattern)) return show(pattern);
  const shown = showList(
    keysOf(pattern),
    (key) => `${showKey(key)}: ${inner(pattern[key])}`,
  );
  return shown ? `{ ${shown} }` : "an object";
}

/** A failure as the user sees it. */
export function explanationOf(failure: Failure): Explanation {
  const { actual, path, show: showValue = show } = failure;
  const expected = failure.expected(showValue);
  const steps = path.map((key) =>
    isIdentifier(key) ? `.${key}` : `[${show(key)}]`
  );
  if (steps.length > 20) steps.splice(10, steps.length - 20, "…");
  const place = path.length > 0 ? `at ${steps.join("")}: ` : "";
  const found = failure.absent ? "no such key" : showValue(actual);
  const message = `${place}expected ${expected}, found ${found}`;
  return { path, expected, actual, message };
}
