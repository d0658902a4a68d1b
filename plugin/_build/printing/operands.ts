// Code that reads a clause's operands, and checks what was assumed of them.
import { P } from "@tenon/tenon/match";
import type { Expectation, Operand } from "../../_shared/reading/operands.ts";
import { isInline } from "../../_shared/reading/sites.ts";
import { parentOf, unwrap } from "../../_shared/syntax/ast.ts";
import type { Code } from "../../_shared/syntax/edits.ts";
import type { ClausePlan } from "../planning/clauses.ts";
import { isImported } from "../../_shared/reading/source.ts";
import { isSteady } from "../planning/names.ts";
import { functionOf } from "./calls.ts";
import type { Printer } from "./printer.ts";
import { assign, asValue, call } from "./syntax.ts";

/** The condition that the value in a variable is what it was assumed to be. */
function assumption(name: Code, assumed: Expectation, out: Printer): Code {
  switch (assumed) {
    case "primitive":
      return call(out.helper("isLiteral"), name);
    case "regex":
      return call(out.helper("isStateless"), name);
    case "schema":
      return ["typeof ", name, `?.["~standard"]?.validate === "function"`];
    case "function":
    case "number":
    case "string":
      return ["typeof ", name, ` === "${assumed}"`];
    case "anything":
      return "true";
  }
}

/**
 * Code that throws what a constructor throws, unless the value in a variable is fit
 * for it. A call of the constructor itself would bring the interpreter, so we take
 * the words from the error that it gives here for a wrong argument.
 */
function refusal(
  variable: string,
  assumed: Expectation,
  constructor: string,
  out: Printer,
): Code {
  let message = "";
  try {
    Reflect.get(P, constructor.slice("P.".length))();
  } catch (error) {
    message = (error as Error).message;
  }
  const [action, name, expected] = /^Cannot (.+): (.+) must be (.+), received/
    .exec(message)!.slice(1).map((words) => out.constant(words));
  const thrower = assumed === "function"
    ? call(out.helper("checkFunction"), action!, name!, variable)
    : call(out.helper("refuse"), action!, name!, expected!, variable);
  return [assumption(variable, assumed, out), " || ", thrower];
}

function expressionOf({ node, path }: Operand, out: Printer): Code {
  if (path.length === 0) return asValue(node);
  const keys = path.map((key) => `[${out.constant(key)}]`);
  return [out.file.copy(node), ...keys];
}

/** The text of an operand that can be read again at each use, if it is one. */
function repeatable(operand: Operand, out: Printer): string | undefined {
  const { source } = out.file, { path, assumed } = operand;
  const node = unwrap(operand.node);
  if (path.length > 0 || !isInline(out.plan.site.starter)) return undefined;
  if (isSteady(node, source)) return out.file.nameOf(node);
  if (assumed) return undefined;
  const isEnumMember = node.type === "MemberExpression" && !node.computed &&
    source.bindingOf(node.object)?.declaration.type === "TSEnumDeclaration";
  const isClass = source.globalOf(node) && source.isCallable(node);
  return isEnumMember || isClass ? out.file.copy(node) : undefined;
}

/**
 * Gives each operand of a clause a variable. For an inline site, it returns the
 * assignments, which the caller must print. For any other site, it adds the
 * assignments to the setup.
 */
export function readOperands(
  { clause, callbacks, refusers, hasEarlyEffects }: ClausePlan,
  out: Printer,
): Code[] {
  const effects: Code[] = [];
  for (const operand of clause.operands) {
    if (callbacks.has(operand.standIn) || out.variables.has(operand.standIn)) {
      continue;
    }
    const mayChange = hasEarlyEffects &&
      isImported(out.file.source.bindingOf(operand.node));
    let name = mayChange ? undefined : repeatable(operand, out);
    if (!isInline(out.plan.site.starter)) {
      name = out.once(expressionOf(operand, out));
    } else if (!name) {
      name = out.reads.reserve();
      effects.push(assign(name, expressionOf(operand, out)));
    }
    out.variables.set(operand.standIn, name);
    const refuser = refusers.get(operand);
    if (!refuser) continue;
    const check = refusal(name, operand.assumed!, refuser, out);
    if (isInline(out.plan.site.starter)) effects.push(check);
    else out.setup.push([check, ";"]);
  }
  return effects;
}

/** The guards of a clause that may turn out to be patterns. */
function guessedGuards({ clause, callees }: ClausePlan, out: Printer): Code[] {
  return callees.slice(0, clause.guessed).map((one) => functionOf(one, out));
}

/** The conditions under which a clause's steps are right. Otherwise the library matches. */
export function assumptionsOf(plan: ClausePlan, out: Printer): Code[] {
  const ofOperands = plan.clause.operands
    .filter((operand) => operand.assumed && !plan.refusers.has(operand))
    .map(({ standIn, assumed }) =>
      assumption(out.variables.get(standIn)!, assumed!, out)
    );
  const ofGuards = guessedGuards(plan, out)
    .map((guard) => assumption(guard, "function", out));
  return [...ofOperands, ...ofGuards];
}

/**
 * The arguments that the interpreter needs to match a clause: its patterns as they
 * were written, with each operand's variable in its place, and its guessed guards.
 */
export function asWritten(plan: ClausePlan, out: Printer): Code[] {
  const { syntax, operands } = plan.clause, { file } = out;
  let text = "", { start } = syntax[0]!;
  for (const { standIn, node, path } of operands) {
    if (path.length > 0) continue;
    const parent = parentOf(node);
    const isKey = parent.type === "Property" && parent.shorthand &&
      parent.value === node;
    text += file.copy({ start, end: isKey ? node.end : node.start });
    text += (isKey ? ": " : "") + out.variables.get(standIn);
    start = node.end;
  }
  text += file.copy({ start, end: syntax.at(-1)!.end });
  return [text, ...guessedGuards(plan, out)];
}
