// Patterns that need loops, which no expression can hold. The library's emitter
// writes a function for such a pattern, and the site calls that with its operands.
import {
  emitMatching,
  type Place,
  type Step,
  Writer,
} from "@tenon/tenon/compiler";
import type { Code } from "../../_shared/syntax/edits.ts";
import type { Printer } from "./printer.ts";
import { call } from "./syntax.ts";

/**
 * A call that runs some steps on the value. It gives a boolean or, if there is a
 * `result`, the value of that place where they pass and `NO_MATCH` where they fail.
 */
export function loopsCall(
  steps: readonly Step[],
  result: Place | undefined,
  out: Printer,
): Code {
  const parameters = ["value"], args = [out.value()];
  const names = new Map<unknown, string>();
  const nameOf = (value: unknown): string => {
    const text = out.constant(value);
    // The function stands beside the imports, where no operand is in scope.
    if (!out.spell(value).hasOperand) return text;
    args.push(text);
    return parameters[parameters.push(`k${parameters.length}`) - 1]!;
  };
  const writer = new Writer({
    constant: (value) => {
      if (!names.has(value)) names.set(value, nameOf(value));
      return names.get(value)!;
    },
    global: (name) => out.file.source.global(name),
  });
  const body = emitMatching(steps, result, writer);
  return call(out.file.declareFunction(parameters, body), ...args);
}
