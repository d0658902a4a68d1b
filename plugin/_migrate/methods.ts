// The methods of ts-pattern's patterns, such as `.optional()` and `.minLength(1)`.
// Tenon's patterns have none, so each becomes a constructor around its receiver.
import {
  methodOf,
  nameOf,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import { type Code, joined } from "../_shared/syntax/edits.ts";
import {
  elements,
  matcher,
  readArgument,
  selection,
  unsupported,
} from "./constructors.ts";
import { all, type Facts, PLAIN, union } from "./facts.ts";
import type { File, Mention } from "./file.ts";
import { annotationOf, type Call, hasSpread, receiverOf } from "./nodes.ts";
import { type Reading, readPattern } from "./patterns.ts";
import { isStable, originOf } from "./values.ts";

/** The numbers of arguments that each method takes. */
const ARITIES = new Map<string, readonly number[]>([
  ["select", [0, 1]],
  ["between", [2]],
  ...["optional", "int", "finite", "positive", "negative"]
    .map((name) => [name, [0]] as const),
  ...["and", "or", "gt", "gte", "lt", "lte", "startsWith", "endsWith"]
    .concat("includes", "regex", "length", "minLength", "maxLength")
    .map((name) => [name, [1]] as const),
]);

const COMBINING = /^(select|optional|and|or)$/;

/** Whether a call may be a pattern's method: `p.optional()`, but not `P.optional(p)`. */
export function isMethodCall(file: File, call: Call): boolean {
  return ARITIES.has(methodOf(call)) &&
    file.mentionOf(receiverOf(call))?.name !== "P";
}

function hasItsArguments(call: Call): boolean {
  return ARITIES.get(methodOf(call))!.includes(call.arguments.length) &&
    !hasSpread(call);
}

/** The Tenon patterns that one call such as `.between(1, 9)` stands for. */
interface Refinement {
  readonly write: () => Code[];
  /** Whether the patterns need `P.string` before them, as they do not test for one. */
  readonly needsString?: boolean;
}

/** The `typeof` of an expression, or the `any` that it is declared as, if the files show it. */
function typeOf(from: File, expression: Syntax): string | undefined {
  const { file, node } = originOf(from, expression);
  if (node.type === "Literal") return typeof node.value;
  if (node.type === "UnaryExpression" && node.operator === "-") {
    return node.argument.type === "Literal"
      ? typeof node.argument.value
      : undefined;
  }
  if (node.type === "CallExpression") {
    return file.source.globalOf(node.callee) === "BigInt"
      ? "bigint"
      : undefined;
  }
  const type = annotationOf(file.source.bindingOf(node))?.type;
  if (type === "TSNumberKeyword") return "number";
  if (type === "TSBigIntKeyword") return "bigint";
  return type === "TSAnyKeyword" ? "any" : undefined;
}

/**
 * Reads the bound of a comparison. ts-pattern converts a bound of another type,
 * whereas Tenon takes from the bound's type whether to match numbers or bigints.
 */
function readBound({ file, move }: Reading, node: Syntax, kind: string): Code {
  // In TypeScript, the checker has seen to it that the bound of a number is one.
  const type = typeOf(file, node) ?? (file.isTypeScript ? "number" : "any");
  if (type === kind) return node;
  if (kind === "bigint" || type !== "any") {
    const reason = `the syntax does not show that the bound is a ${kind}`;
    move.block({ node, reason });
  }
  return [`${file.global("Number")}(`, node, ")"];
}

function refineNumber(at: Reading, call: Call, kind: string): Refinement {
  const { file } = at, name = methodOf(call);
  const [a, b] = call.arguments.map((node) => readBound(at, node, kind));
  const bound = (
    member: string,
    value: Code,
  ) => [file.P(member), "(", value, ")"];
  const infinity = file.global("Infinity");
  const zero = kind === "bigint" ? "0n" : "0";
  const write = (): Code[] => {
    switch (name) {
      case "between":
        return [bound("gte", a!), bound("lte", b!)];
      case "positive":
      case "negative":
        return [bound(name === "positive" ? "gt" : "lt", zero)];
      case "finite":
        return [bound("gt", `-${infinity}`), bound("lt", infinity)];
      default:
        return [name === "int" ? file.P("int") : bound(name, a!)];
    }
  };
  return { write };
}

function refineString({ file, move }: Reading, call: Call): Refinement {
  const name = methodOf(call), node = call.arguments[0]!;
  const applied = (member: string): Code => [file.P(member), "(", node, ")"];
  if (/length$/i.test(name)) {
    const write = (): Code[] => [[
      `${file.P("length")}(`,
      name === "length" ? node : applied(name === "minLength" ? "gte" : "lte"),
      ")",
    ]];
    return { write, needsString: true };
  }
  if (name !== "regex") return { write: () => [applied(name)] };
  // A regex literal is a pattern of Tenon as it stands. One with the flag `y` is
  // not, because ts-pattern starts it where its last match ended.
  const value = originOf(file, node).node;
  if ("regex" in value && !value.regex.flags.includes("y")) {
    return { write: () => [node] };
  }
  if (!isStable(file, node, move.runsAtOnce)) {
    const reason = "in Tenon this argument would be evaluated at each test; " +
      "put it in a constant";
    move.block({ node, reason });
  }
  const text = nameOf(unwrap(node)) === "text" ? "text_" : "text";
  const write = (): Code[] => [
    [`${file.P("when")}((${text}) => ${text}.match(`, node, "))"],
  ];
  return { write, needsString: true };
}

/** Reads a series of calls such as `P.string.minLength(1).maxLength(9)`. */
function readRefinements(at: Reading, last: Call): Facts {
  const { file, move } = at, calls: Call[] = [];
  let receiver: Syntax = last;
  while (
    receiver.type === "CallExpression" && isMethodCall(file, receiver) &&
    !COMBINING.test(methodOf(receiver))
  ) {
    calls.unshift(receiver);
    receiver = unwrap(receiverOf(receiver));
  }
  const base = readPattern({ ...at, isPattern: false }, receiver);
  const kind = base.isMatcher ? base.kind : undefined;
  if (!base.usesLibrary && /^(includes|\w+With)$/.test(methodOf(last))) {
    return { ...PLAIN, kind: "other", isOpaque: true };
  }
  const refinements: Refinement[] = [];
  for (const call of calls) {
    const isOfString = /With$|^includes|^regex|length$/i.test(methodOf(call));
    const fits = isOfString
      ? kind === "string"
      : kind === "number" || kind === "bigint";
    if (!fits || !hasItsArguments(call)) return unknownReceiver(at, call);
    refinements.push(
      isOfString ? refineString(at, call) : refineNumber(at, call, `${kind}`),
    );
  }
  file.rewrite(move, last, () => {
    // Each of Tenon's own tests checks the type, so a bare `P.number` can go.
    const isImplied = file.mentionOf(receiver) &&
      !refinements.some(({ needsString }) => needsString);
    const parts = refinements.flatMap(({ write }) => write());
    if (isImplied) file.omitted.add(receiver);
    else parts.unshift(receiver);
    return parts.length > 1
      ? [`${file.P("and")}(`, joined(parts, ", "), ")"]
      : parts;
  });
  return matcher(at, base, { kind });
}

function unknownReceiver(at: Reading, call: Call): Facts {
  const reason = `Tenon's patterns have no method ${methodOf(call)}, and the ` +
    "syntax does not show what this call of it means";
  return unsupported(at, call, reason);
}

/** Reads a call of a pattern's method. */
export function readMethod(at: Reading, call: Call): Facts {
  const { file, move } = at, name = methodOf(call);
  if (!COMBINING.test(name)) return readRefinements(at, call);
  const receiver = receiverOf(call), [argument] = call.arguments;
  const inner = readPattern({ ...at, isPattern: false }, receiver);
  if (!inner.isMatcher || !hasItsArguments(call)) {
    if (inner.usesLibrary || at.isPattern) return unknownReceiver(at, call);
    const reason = `Tenon's patterns have no method ${name}`;
    return { ...inner, asPattern: { node: call, reason } };
  }
  if (name === "select") {
    const { facts, around } = selection(at, call, argument, inner);
    const isWildcard = inner.kind === "any" && file.mentionOf(receiver);
    if (isWildcard) file.omitted.add(unwrap(receiver));
    file.rewrite(move, call, () => around(isWildcard ? undefined : receiver));
    return facts;
  }
  const others = call.arguments.map((node) => readArgument(at, node));
  file.rewrite(move, call, () => [
    `${file.P(name)}(`,
    joined([receiver, ...call.arguments], ", "),
    ")",
  ]);
  if (name === "optional") return matcher(at, inner, { isOptional: true });
  return matcher(at, (name === "or" ? union : all)([inner, ...others]), {});
}

/** Splits `P.array(p).select(name)` into its two calls. Other code gives nothing. */
function selectedArray(
  file: File,
  call: Syntax,
): { call: Call; array: Call; mention: Mention } | undefined {
  if (call.type !== "CallExpression" || methodOf(call) !== "select") return;
  const array = unwrap(receiverOf(call));
  if (array.type !== "CallExpression" || !hasItsArguments(call)) return;
  const mention = file.mentionOf(array.callee);
  return mention?.name === "P.array" ? { call, array, mention } : undefined;
}

/**
 * Reads a spread in an array. The result has `isMatcher` for a run, such as
 * `...P.array(p)`, and not for a spread of an ordinary list of patterns.
 */
export function readRun(
  at: Reading,
  spread: Syntax<"SpreadElement">,
  isLast: boolean,
): Facts {
  const { file, move } = at;
  const selected = selectedArray(file, unwrap(spread.argument));
  if (!selected) {
    const facts = readPattern({ ...at, isPattern: false }, spread.argument);
    if (!facts.isMatcher || facts.kind === "run") return facts;
    const reason = "only P.array(p) and P.array(p).select(), written in " +
      "place, can be spread in Tenon";
    return unsupported(at, spread, reason);
  }
  // A variable in a run binds the array of its elements, as the selection did.
  const { call, array, mention } = selected;
  file.claim(move, mention);
  const [pattern] = array.arguments;
  const inner = pattern ? elements(at, readArgument(at, pattern)) : PLAIN;
  const { facts, around } = selection(at, call, call.arguments[0], inner);
  const isRest = !pattern && isLast;
  file.rewrite(move, spread, () => [
    `${file.P(isRest ? "rest" : "many")}(`,
    around(pattern),
    ")",
  ]);
  return facts;
}
