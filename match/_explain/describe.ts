// Patterns and failures in words.
import { isIdentifier, show, showKey, showList } from "../_values/errors.ts";
import { ANY, type Core, Node } from "../_core/node.ts";
import { isPlain, keysOf } from "../_values/objects.ts";
import type { Explanation } from "../explain.ts";
import type { Failure } from "./trace.ts";

function describeNode(node: Core, inner: (p: unknown) => string): string {
  switch (node.kind) {
    case "any":
    case "ref":
      return "anything";
    case "bind":
      return node.pattern === ANY
        ? `$(${show(node.operand)})`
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
    case "view":
      return typeof node.operand.expected === "string"
        ? node.operand.expected
        : `a value that its ${node.kind} accepts`;
    case "optional":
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
  if (pattern instanceof Node) return describeNode(pattern as Core, inner);
  if (pattern instanceof RegExp) {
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
