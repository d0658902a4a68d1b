// The operands that built code only has to check.
import type { Operand } from "../../_shared/reading/operands.ts";
import type { Source } from "../../_shared/reading/source.ts";
import { parentOf, wrapped } from "../../_shared/syntax/ast.ts";

/**
 * Some constructors throw for any argument of the wrong type, as `P.instanceOf`
 * does for anything but a function. This maps each operand that is such an argument
 * to the constructor's name. Built code needs no interpreter for these operands.
 */
export function refusersOf(
  operands: readonly Operand[],
  source: Source,
): Map<Operand, string> {
  const refusers = new Map<Operand, string>();
  for (const operand of operands) {
    const { node, path, assumed } = operand;
    const argument = wrapped(node), call = parentOf(argument);
    const isStrict = assumed === "function" || assumed === "string" ||
      assumed === "schema";
    const isFirst = path.length === 0 && call.type === "CallExpression" &&
      call.arguments[0] === argument;
    if (isStrict && isFirst) refusers.set(operand, source.calledBy(call)!);
  }
  return refusers;
}
