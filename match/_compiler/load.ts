// Turns source text into a function, where the host allows it.
import type { Program } from "./writer.ts";

let codegen = true;
let loaded = 0;

/** Allows or forbids code generation. */
export function setCodegen(allowed: boolean): void {
  codegen = allowed;
}

/** The function that a program returns, or nothing if it may not be evaluated. */
export function load<Fn>({ source, constants }: Program): Fn | undefined {
  if (!codegen) return undefined;
  let factory;
  try {
    // Two functions with the same source share their type feedback, and the JIT then
    // inlines the handlers of neither. The counter makes each source different.
    factory = new Function("constants", `${source}\n// ${loaded++}`);
  } catch (error) {
    // A host that forbids code generation throws an EvalError, a TypeError or an
    // Error. A SyntaxError is our own bug. A RangeError means that this one program
    // is too large, so later programs may still be compiled.
    if (error instanceof SyntaxError) throw error;
    if (!(error instanceof RangeError)) codegen = false;
    return undefined;
  }
  return factory([...constants.keys()]);
}
