// Source text for the values that a lowered pattern refers to.
import * as helpers from "@tenon/tenon/built";
import { isNode, keyText, literalText } from "@tenon/tenon/compiler";
import { LazyTest } from "../planning/clauses.ts";

/** The name of something that built code can import. */
export type Helper = keyof typeof helpers;

const HELPERS = new Map(
  Object.entries(helpers).map(([name, value]) => [value as unknown, name]),
);

/** How the text of a constant refers to what is outside it. */
interface Names {
  helper(name: Helper): string;
  global(name: string): string;
  /** The variable that holds an operand, if the value is a stand-in for one. */
  operand(value: unknown): string | undefined;
  /** Whether the test of a `P.lazy` is made once and kept, so that compiling it pays. */
  readonly keepsTests: boolean;
}

/** Whether a property of a node serves only explanations, which built code never gives. */
function isForExplanations(key: string, value: unknown): boolean {
  return /^(expected|fault|locate)$/.test(key) && typeof value === "function";
}

/** An expression that makes a value anew. */
export function spell(value: unknown, names: Names): string {
  const inner = (part: unknown): string => spell(part, names);
  const operand = names.operand(value), helper = HELPERS.get(value);
  if (operand) return operand;
  if (helper) return names.helper(helper as Helper);
  if (typeof value === "symbol") {
    return `${names.global("Symbol")}.for(${inner(Symbol.keyFor(value))})`;
  }
  if (typeof value === "function") {
    throw new Error(`Cannot build site: the library lacks a name for ${value}`);
  }
  if (typeof value !== "object" || !value) {
    return literalText(value, names.global)!;
  }
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  // A regex comes from a literal of the file, and prints as a literal again.
  if (value instanceof RegExp) return String(value);
  if (value instanceof Map) {
    return `new ${names.global("Map")}(${inner([...value])})`;
  }
  if (value instanceof LazyTest) {
    const maker = names.helper(names.keepsTests ? "keptTestOf" : "testOf");
    return `${maker}(${inner(value.pattern)})`;
  }
  if (isNode(value)) {
    const { kind, match, operand, pattern, elasticity } = value;
    const args = [kind, match, operand, pattern, elasticity].map(inner);
    return `new ${names.helper("Node")}(${args.join(", ")})`;
  }
  const properties = Object.entries(value)
    .filter(([key, part]) =>
      names.operand(part) || !isForExplanations(key, part)
    )
    .map(([key, part]) => `${keyText(key)}: ${inner(part)}`);
  return `{ ${properties.join(", ")} }`;
}
