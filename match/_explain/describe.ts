// Patterns and failures in words.
import { isIdentifier, show, showKey, showList } from "../_values/errors.ts";
import { type Core, isKind, isNode, type Name } from "../_core/node.ts";
import { isPlain, keysOf } from "../_values/objects.ts";
import { isBuiltin } from "../_values/builtins.ts";

/** A failure as the interpreter meets it. The words wait until they are read. */
export interface Failure {
  readonly path: unknown[];
  readonly expected: () => string;
  readonly actual: unknown;
  /** Whether a key was missing, rather than its value wrong. */
  readonly absent?: boolean;
}

/** The first point at which a value departs from a pattern. */
export interface Explanation {
  /** The keys that lead there. */
  readonly path: unknown[];
  /** What the pattern wants there, in words. */
  readonly expected: string;
  /** What is there. */
  readonly actual: unknown;
  /** All of that in one line. */
  readonly message: string;
}

/** A variable as a pattern spells it. */
export function showVariable(name: Name): string {
  return `$(${typeof name === "string" ? show(name) : ""})`;
}

function describeNode(node: Core, inner: (p: unknown) => string): string {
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
      return node.operand.slice(0, 8).map(inner).join(` ${node.kind} `) +
          (node.operand.length > 8 ? ` ${node.kind} …` : "") ||
        (node.kind === "or" ? "nothing" : "anything");
    case "not":
      return `anything but ${inner(node.pattern)}`;
    case "when":
      return `a value that ${node.operand.name || "P.when"} accepts`;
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

/** What a pattern matches, in short, `levels` deep. */
export function describe(pattern: unknown, levels: number = 4): string {
  const inner = (part: unknown) => levels ? describe(part, levels - 1) : "…";
  if (isNode(pattern)) return describeNode(pattern, inner);
  if (isBuiltin(pattern, "RegExp")) {
    return `a string that matches ${show(pattern)}`;
  }
  if (Array.isArray(pattern)) return `[${showList(pattern, inner)}]`;
  if (!isPlain(pattern)) return show(pattern);
  const shown = showList(
    keysOf(pattern),
    (key) => `${showKey(key)}: ${inner(pattern[key])}`,
  );
  return shown ? `{ ${shown} }` : "an object";
}

/** A failure as the user sees it. */
export function explanationOf(failure: Failure): Explanation {
  const { actual, path } = failure;
  const expected = failure.expected();
  const steps = path.map((key) =>
    isIdentifier(key) ? `.${key}` : `[${show(key)}]`
  );
  if (steps.length > 20) steps.splice(10, steps.length - 20, "…");
  const place = path.length > 0 ? `at ${steps.join("")}: ` : "";
  const found = failure.absent ? "no such key" : show(actual);
  const message = `${place}expected ${expected}, found ${found}`;
  return { path, expected, actual, message };
}
