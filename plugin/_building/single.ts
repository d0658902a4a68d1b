// The code of `isMatch`, `matches` and `destructure`, which take one pattern.
import type { Clause } from "../_reading/clauses.ts";
import { emitTree } from "./chains.ts";
import { patternsOf, readOperands } from "./operands.ts";
import { RETURN, type Sink } from "./output.ts";
import type { SiteCode } from "./site_code.ts";

/** Writes the tests of a pattern whose operands are read, and hands on its result. */
function emitTests({ pattern }: Clause, code: SiteCode, sink: Sink): void {
  const givesBindings = code.site.way === "destructure";
  emitTree([{
    pattern,
    shares: "all",
    canFail: false,
    canRetry: false,
    emit(rest): void {
      const bound = rest.emit();
      code.out.line(sink(givesBindings ? bound.argument() ?? "{}" : "true"));
    },
  }], code);
}

/** Writes `isMatch` or `destructure`. */
export function emitSingle(clause: Clause, code: SiteCode, sink: Sink): void {
  const { out, value, site: { way } } = code;
  const doubt = readOperands(clause.operands, code).join(" || ");
  const call = (): string =>
    `${code.library(way)}(${value}, ${patternsOf(clause, code)})`;
  if (doubt) out.line(`if (${doubt}) ${sink(call())}`);
  emitTests(clause, code, sink);
  if (way === "isMatch") return out.line(sink("false"));
  // The library says why the value failed, but it must not run a callback again.
  const mayCallBack = clause.operands.some(({ standIn, assumed }) =>
    typeof standIn === "function" || assumed === "schema"
  );
  out.line(
    mayCallBack
      ? `throw ${code.helper("noMatch")}(${value}, [${
        patternsOf(clause, code)
      }]);`
      : sink(call()),
  );
}

/** Writes the body and the setup of `matches`, and gives its function. */
export function guardOf(clause: Clause, code: SiteCode): string {
  const doubt = readOperands(clause.operands, code).join(" || ");
  if (doubt) {
    code.once(
      `if (${doubt}) return ${code.library("matches")}(${
        patternsOf(clause, code)
      });`,
    );
  }
  emitTests(clause, code, RETURN);
  return `(${code.value}) => {\n${code.out.text}\nreturn false;\n}`;
}
