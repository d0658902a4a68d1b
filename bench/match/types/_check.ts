// Checks the program on standard input, and prints its `Cost` as JSON. The library
// counts as far as the program uses it. `cost.ts` runs this with `--expose-gc`.
import { errorsIn, programOf, ROOT } from "../../../tests/checker/checker.ts";

/** What it took to check one program. */
export interface Cost {
  readonly instantiations: number;
  readonly ms: number;
  /** The memory that the checker still holds after the check. */
  readonly bytes: number;
  /** The first compile error, if there is one. */
  readonly error: string | undefined;
}

declare function gc(): void;

function liveBytes(): number {
  gc();
  return Deno.memoryUsage().heapUsed;
}

const path = `${ROOT}cost.ts`;
const text = await new Response(Deno.stdin.readable).text();
const program = programOf([], { [path]: text }, true);
program.getTypeChecker();
const before = liveBytes();
const start = performance.now();
const [error] = errorsIn(program, path);
const cost: Cost = {
  ms: performance.now() - start,
  bytes: liveBytes() - before,
  instantiations: program.getInstantiationCount(),
  error: error?.message,
};
console.log(JSON.stringify(cost));
