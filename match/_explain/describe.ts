// Patterns and failures in words.
import type { Core, Name } from "../_core/node.ts";
import { isKind, isNode } from "../_core/syntax.ts";
import { showTags } from "../_core/tags.ts";
import { isBuiltin } from "../_values/builtins.ts";
import { isPlain, keysOf } from "../_values/objects.ts";
import { isIdentifier, show, showKey, showList } from "../_values/show.ts";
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
  /** With `isDiscreet`, the words quote nothing from the value. */
  readonly expected: (show: Show, isDiscreet?: boolean) => string;
  /** The patterns that failed on `actual`, whose literals decide what an error shows of it. */
  readonly patterns?: readonly unknown[];
  /** The keys of `path` that are the value's data, such as those of a Map. */
  readonly dataKeys?: readonly unknown[];
  readonly actual: unknown;
  /** Whether a key was missing, rather than its value wrong. */
  readonly absent?: boolean;
  /** How to show values, if the failure lies in the pattern of a notation. */
  readonly show?: Show | undefined;
}

/** How many alternatives a message lists before it ends with "…". */
const SHOWN_ALTERNATIVES = 8;

/** The first few of some alternatives, joined by `separator`. */
function showAlternatives<T>(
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
  const expected: Failure["expected"] = (...args) =>
    showAlternatives(
      [...new Set(failures.map((it) => it.expected(...args)))],
      " or ",
    );
  const patterns = failures.flatMap((it) => it.patterns ?? []);
  const dataKeys = failures.flatMap((it) => it.dataKeys ?? []);
  return { ...failures[0]!, expected, patterns, dataKeys };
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

/** The failure of a value that does not match a pattern. */
export function failureOf(pattern: unknown, actual: unknown): Failure {
  const expected = (show: Show): string => describe(pattern, show);
  return { path: [], expected, actual, patterns: [pattern] };
}

/** A path in words, with `[…]` for each of the `hidden` keys. */
function showPath(path: unknown[], hidden: readonly unknown[] = []): string {
  const steps = path.map((key) =>
    hidden.includes(key)
      ? "[…]"
      : isIdentifier(key)
      ? `.${key}`
      : `[${show(key)}]`
  );
  if (steps.length > 20) steps.splice(10, steps.length - 20, "…");
  return steps.join("");
}

/** A failure as `explain` gives it. */
export function explanationOf(failure: Failure): Explanation {
  const { actual, path, show: showValue = show } = failure;
  const expected = failure.expected(showValue);
  const place = path.length > 0 ? `at ${showPath(path)}: ` : "";
  const found = failure.absent ? "no such key" : showValue(actual);
  const message = `${place}expected ${expected}, found ${found}`;
  return { path, expected, actual, message };
}

/** A failure in the words of an error, which shows only the value's tags. */
export function reasonFor(failure: Failure): string {
  const { actual, path, patterns = [], show: showValue = show } = failure;
  const expected = failure.expected(showValue, true);
  const place = path.length > 0
    ? `at ${showPath(path, failure.dataKeys)}, `
    : "";
  let found = failure.absent ? "no such key" : showTags(actual, patterns);
  if (found === `a ${typeof actual}` && expected.startsWith(found)) {
    found = `another ${typeof actual}`;
  }
  return `${place}expected ${expected}, found ${found}`;
}
