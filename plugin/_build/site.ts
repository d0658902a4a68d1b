// Prints one planned site, in the form that suits its surroundings.
import { isInline } from "../_shared/reading/sites.ts";
import { isPath, type Syntax, unwrap } from "../_shared/syntax/ast.ts";
import type { Code } from "../_shared/syntax/edits.ts";
import { Frame, type Frames, type Surroundings } from "./frames.ts";
import type { Output } from "./output.ts";
import {
  blocksOf,
  needsStatements,
  prefersStatements,
  startsWithValue,
} from "./planning/form.ts";
import { isSteadyValue } from "./planning/names.ts";
import type { Obstacle, SitePlan } from "./planning/site.ts";
import {
  asExpression,
  asStatements,
  type Replacement,
  statementOf,
  suspensionIn,
} from "./placement.ts";
import { expressionOf } from "./printing/expression.ts";
import { functionSiteCode } from "./printing/function_sites.ts";
import { inlineCodeOf } from "./printing/inline_sites.ts";
import { Printer } from "./printing/printer.ts";
import { type Exit, RETURN, statementsOf } from "./printing/statements.ts";
import { after, asOperand, assign, asValue } from "./printing/syntax.ts";

/** The expression of a site's value. */
function valueOf({ site }: SitePlan): Syntax {
  return site.first.arguments[0]!;
}

/** The arguments of a site that are evaluated after its value. */
function argumentsAfterValue({ site }: SitePlan): Syntax[] {
  const calls = [...site.clauses, ...site.ending ? [site.ending] : []];
  return [
    ...site.first.arguments.slice(isInline(site.starter) ? 1 : 0),
    ...calls.flatMap((call) => call.arguments),
  ];
}

/** The spaces at the start of the line that an offset is on. */
function indentAt(code: string, offset: number): string {
  // A minified file is one long line, so the search is bounded.
  const before = code.slice(Math.max(offset - 200, 0), offset);
  return /\n([ \t]{0,40}).*$/.exec(before)?.[1] ?? "";
}

/** If the value is a variable that cannot change, reuses that variable and gives true. */
function readsByName({ plan, reads, file }: Printer): boolean {
  const isSteady = isSteadyValue(valueOf(plan), file.source);
  if (isSteady) reads.alias(plan.root, file.nameOf(unwrap(valueOf(plan))));
  return isSteady;
}

/** Puts the value in a temporary. */
function saveValue({ plan, reads }: Printer): Code {
  return assign(reads.reserve(plan.root), asValue(valueOf(plan)));
}

function printExpression(out: Printer, first: readonly Code[] = []): Code {
  const { effects, choices } = inlineCodeOf(out);
  return after([...first, ...effects], expressionOf(choices, out));
}

function printStatements(
  out: Printer,
  exit: Exit,
  first: readonly Code[] = [],
): Code {
  for (const block of blocksOf(out.plan)) out.blocks.add(block);
  const { effects, choices } = inlineCodeOf(out);
  const line = `\n${out.setting.indent}  `;
  return [
    [...first, ...effects].map((effect) => [line, effect, ";"]),
    statementsOf(choices, exit, out),
  ];
}

/** An expression whose temporaries belong to the function around it. */
function expressionInFrame(out: Printer): Code {
  if (readsByName(out)) return printExpression(out);
  if (!startsWithValue(out.plan)) return printExpression(out, [saveValue(out)]);
  out.reads.define(out.plan.root, asOperand(valueOf(out.plan)));
  return printExpression(out);
}

/** An expression in an arrow whose parameters are its temporaries, if it has any. */
function expressionInArrow(out: Printer, needsCall: boolean): Code {
  const { plan, reads, setting: { frame } } = out, isNamed = readsByName(out);
  const operand = asOperand(valueOf(plan));
  const mayBranch = !isPath(valueOf(plan));
  const firstRead = isNamed
    ? []
    : reads.define(plan.root, mayBranch ? out.leading(operand) : operand);
  const body = printExpression(out);
  const canStandAlone = isNamed || startsWithValue(plan);
  if (frame.names.size === 0 && canStandAlone && !needsCall) return body;
  // React Compiler inlines a call of an arrow that has no parameter, so we
  // always give the arrow one.
  const first = isNamed && frame.names.size > 0 ? [] : [out.temporary("v")];
  firstRead.splice(0, Infinity, ...first);
  const parameters = [...new Set([...first, ...frame.names])].join(", ");
  const value = isNamed ? "" : asValue(valueOf(plan));
  return [`((${parameters}) => `, body, ")(", value, ")"];
}

function statementsInArrow(out: Printer): Code {
  const { plan, setting: { frame, prefix } } = out, name = `${prefix}v`;
  out.reads.alias(plan.root, name);
  const body = [frame.declaration, printStatements(out, RETURN)];
  return [`((${name}) => { `, body, "})(", asValue(valueOf(plan)), ")"];
}

/**
 * Prints a site, or says why it must be left as it is.
 *
 * @param plan The plan of the site.
 * @param around What lies between the site and its function.
 * @param depth How many built sites lie around it. They must have been printed.
 * @param file Its file.
 * @param frames The frames of that file.
 */
export function printSite(
  plan: SitePlan,
  around: Surroundings,
  depth: number,
  file: Output,
  frames: Frames,
): Replacement | Obstacle {
  const { node, starter } = plan.site;
  const statement = around.frame && statementOf(node, around);
  const isStatements = !isInline(starter) || needsStatements(plan) ||
    (statement !== undefined && prefersStatements(plan));
  const isInFrame = isInline(starter) && around.frame !== undefined &&
    (statement !== undefined || !isStatements);
  const suspension = !isInFrame && suspensionIn(argumentsAfterValue(plan));
  if (suspension) {
    const reason = "`await` or `yield` in a clause's arguments";
    return { node: suspension, reason };
  }
  const frame = isInFrame ? around.frame! : new Frame();
  // The parameters of an arrow are fixed before the sites inside it are printed.
  const forInner = isInFrame || isStatements ? frame : undefined;
  const out = new Printer(plan, {
    file,
    frame,
    prefix: file.prefix + (depth || ""),
    indent: indentAt(file.code, node.start),
    isInComponent: around.isInComponent,
    onInline: (arrow) => frames.inline(arrow, forInner),
  });
  if (!isInline(starter)) {
    for (const block of blocksOf(plan)) out.blocks.add(block);
    return asExpression(node, functionSiteCode(out));
  }
  if (isInFrame && isStatements) {
    const first = readsByName(out) ? [] : [saveValue(out)];
    const print = (exit: Exit): Code => printStatements(out, exit, first);
    return asStatements(statement!, print, out);
  }
  const code = isInFrame
    ? expressionInFrame(out)
    : isStatements
    ? statementsInArrow(out)
    : expressionInArrow(out, around.needsCall);
  return asExpression(node, code);
}
