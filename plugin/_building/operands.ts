// Code that reads a clause's operands, and checks what was assumed of them.
import type { Clause } from "../_reading/clauses.ts";
import type { Operand } from "../_reading/operands.ts";
import type { SiteCode } from "./site_code.ts";

/** A condition that is true if an operand is not what it was taken to be. */
function belies({ standIn, assumed }: Operand, code: SiteCode): string {
  const name = code.operands.get(standIn);
  switch (assumed) {
    case "primitive":
      // The usual types come first, and cost one test each.
      return `typeof ${name} !== "string" && ` +
        `(typeof ${name} !== "number" || ${name} !== ${name}) && ` +
        `!${code.helper("isLiteral")}(${name})`;
    case "regex":
      return `!(${name} instanceof ${code.file.global("RegExp")}) || ` +
        `${name}.global || ${name}.sticky`;
    case "schema":
      return `typeof ${name}?.["~standard"]?.validate !== "function"`;
    case "predicate":
      return `typeof ${name} !== "function" || ` +
        `${name}[${
          code.file.global("Symbol")
        }.toStringTag] === "AsyncFunction"`;
    default:
      return `typeof ${name} !== "${assumed}"`;
  }
}

/**
 * Reads some operands into variables. It gives the conditions under
 * which the compiled pattern does not hold, and the library must do the matching.
 */
export function readOperands(
  operands: readonly Operand[],
  code: SiteCode,
): string[] {
  const { file, out } = code;
  for (const { standIn, node, path } of operands) {
    const keys = path.map((key) => `[${out.literal(key)}]`).join("");
    const name = code.declare(
      keys ? file.edits.copy(node) + keys : file.expression(node),
    );
    code.operands.set(standIn, name);
  }
  const doubts = operands.filter(({ assumed }) => assumed)
    .map((operand) => belies(operand, code));
  return [...new Set(doubts)];
}

/** The patterns of a clause as they were written, but with the operands' variables. */
export function patternsOf(
  { syntax, operands }: Clause,
  code: SiteCode,
): string {
  const { edits } = code.file;
  let text = "", { start } = syntax[0]!;
  for (const { standIn, node, path } of operands) {
    if (path.length > 0) continue;
    const { shorthand, value } = node.parent;
    const isKey = shorthand && value === node;
    text += edits.copy({ start, end: isKey ? node.end : node.start });
    text += (isKey ? ": " : "") + code.operands.get(standIn);
    start = node.end;
  }
  return text + edits.copy({ start, end: syntax.at(-1)!.end });
}
