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
    // Equal sources would share compiled code and type feedback, and then the
    // JIT could inline the handlers of neither. The count keeps them apart.
    factory = new Function("constants", `${source}\n// ${loaded++}`);
  } catch (error) {
    // Hosts refuse with an EvalError, a TypeError or an Error. A syntax error is
    // our own fault, and a RangeError concerns this program alone.
    if (error instanceof SyntaxError) throw error;
    if (!(error instanceof RangeError)) codegen = false;
    return undefined;
  }
  return factory([...constants.keys()]);
}
