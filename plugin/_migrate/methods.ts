// The methods of ts-pattern's patterns, such as `.optional()` and `.minLength(1)`.
// Tenon's patterns have none, so each becomes a constructor around its receiver.
import { type Syntax, unwrap } from "../_shared/syntax/ast.ts";
import {
  type Call,
  hasSpread,
  lastNameOf,
  methodOf,
  receiverOf,
  rootOf,
} from "../_shared/syntax/calls.ts";
import type { Code } from "../_shared/syntax/edits.ts";
import { kindOf, matcher, selecting, selection } from "./constructors.ts";
import { all, either, type Facts, flawed, OPAQUE, PLAIN } from "./facts.ts";
import type { File } from "./file.ts";
import { annotationOf, stringIn } from "./nodes.ts";
import { readArgument, type Reading, readPattern } from "./patterns.ts";
import { isFixed, originOf } from "./values.ts";

// The methods of every pattern, of strings and of numbers, with their numbers of arguments.
const OF_ANY = /^(select [01]|optional 0|(and|or) 1)$/;
const OF_STRING =
  /^(startsWith|endsWith|includes|regex|length|minLength|maxLength) 1$/;
const OF_NUMBER = /^((int|finite|positive|negative) 0|[gl]te? 1|between 2)$/;

/** Whether a node is a call such as `p.optional()`, which `P.optional(p)` is not. */
function calls(file: File, node: Syntax, ...methods: RegExp[]): node is Call {
  if (node.type !== "CallExpression" || hasSpread(node)) return false;
  const form = `${methodOf(node)} ${node.arguments.length}`;
  const receiver = receiverOf(node);
  return methods.some((names) => names.test(form)) &&
    (file.mentionOf(receiver) ?? lastNameOf(receiver)) !== "P";
}

/** Whether a call may be one of a pattern's method. */
export function isMethodCall(file: File, call: Call): boolean {
  return calls(file, call, OF_ANY, OF_STRING, OF_NUMBER);
}

/** The `typeof` of an expression, or the keyword of its declared type, if the files show it. */
function typeOf(from: File, expression: Syntax): string | undefined {
  const { file, node } = originOf(from, expression);
  const isNegated = node.type === "UnaryExpression" && node.operator === "-";
  const operand = isNegated ? node.argument : node;
  if (operand.type === "Literal") return typeof operand.value;
  const callee = "callee" in node && file.source.globalOf(node.callee);
  if (callee === "BigInt") return "bigint";
  const type = annotationOf(file.source.bindingOf(node))?.type ?? "";
  return /^TS(\w+)Keyword$/.exec(type)?.[1]?.toLowerCase();
}

/**
 * An argument as a value of some type. ts-pattern converts it as JavaScript does,
 * whereas Tenon refuses another type, or takes from it what to match.
 */
function converted(file: File, node: Syntax, type: string): Code {
  const known = typeOf(file, node);
  if (known === type) return node;
  if (type === "bigint") {
    file.stop(node, "this bound may not be a bigint. Write BigInt(bound)");
  }
  // In TypeScript, the checker has seen to the type.
  if (!known && file.isTypeScript) return node;
  return [
    file.source.global(type === "string" ? "String" : "Number"),
    "(",
    node,
    ")",
  ];
}

/** The Tenon patterns that a call such as `.between(1, 9)` stands for. */
function refineNumber(file: File, call: Call, kind: string): Code[] {
  const name = methodOf(call);
  const [a, b] = call.arguments.map((node) => converted(file, node, kind));
  const zero = kind === "bigint" ? "0n" : "0";
  const infinity = file.source.global("Infinity");
  if (name === "between") return [file.P("gte", a!), file.P("lte", b!)];
  if (name === "positive") return [file.P("gt", zero)];
  if (name === "negative") return [file.P("lt", zero)];
  if (name === "int") return [file.P("int")];
  if (name !== "finite") return [file.P(name, a!)];
  return [file.P("gt", `-${infinity}`), file.P("lt", infinity)];
}

/** Whether a regex is a pattern of Tenon as it stands. With the flag `y` it is not. */
function isPlainRegex(file: File, expression: Syntax): boolean {
  const { node } = originOf(file, expression);
  return "regex" in node && !node.regex.flags.includes("y");
}

/** The Tenon pattern that a call such as `.minLength(1)` stands for. */
function refineString({ file, runsAtOnce }: Reading, call: Call): Code {
  const name = methodOf(call);
  const node = call.arguments[0]!;
  if (name === "length") return file.P("length", node);
  if (name.endsWith("Length")) {
    const member = name === "minLength" ? "gte" : "lte";
    return file.P("length", file.P(member, converted(file, node, "number")));
  }
  if (name !== "regex") return file.P(name, converted(file, node, "string"));
  if (isPlainRegex(file, node)) return node;
  const isSteady = stringIn(node) !== undefined || isFixed(file, node) ||
    (runsAtOnce && node.type === "Identifier");
  if (!isSteady) {
    file.stop(node, "this would be evaluated at each test. Put it in a const");
  }
  const text = lastNameOf(node) === "text" ? "text_" : "text";
  return file.P("when", [`(${text}) => ${text}.match(`, node, ")"]);
}

/** The facts of a method's call on something that may not be a pattern. */
function unknownReceiver(call: Call): Facts {
  // Strings and arrays have these methods too, and they give a boolean.
  if (/^(includes|\w+With)$/.test(methodOf(call))) return OPAQUE;
  const flaw = `Tenon's patterns have no method ${methodOf(call)}. Call it ` +
    "directly on a pattern of P, or write P.when";
  return flawed(OPAQUE, flaw);
}

/** Reads a series of calls such as `P.string.minLength(1).maxLength(9)`. */
function readRefinements(at: Reading, last: Call): Facts {
  const { file } = at;
  const isString = calls(file, last as Syntax, OF_STRING);
  const series: Call[] = [];
  let receiver: Syntax = last;
  while (calls(file, receiver, isString ? OF_STRING : OF_NUMBER)) {
    series.push(receiver);
    receiver = unwrap(receiverOf(receiver));
  }
  // Most of Tenon's tests check the type, so that a bare `P.number` can go.
  const constant = kindOf(file.mentionOf(receiver));
  const isImplied = constant &&
    series.every((call) =>
      methodOf(call) === "regex"
        ? isPlainRegex(file, call.arguments[0]!)
        : !/length/i.test(methodOf(call))
    );
  if (isImplied) file.claimed.add(rootOf(receiver));
  const base = isImplied
    ? matcher(PLAIN, constant)
    : readPattern({ ...at, isPattern: false }, receiver);
  const { kind } = base;
  const fits = isString ? kind === "string" : /number|bigint/.test(`${kind}`);
  if (!base.isMatcher || !fits) return unknownReceiver(last);
  const parts = series.reverse().flatMap((call) =>
    isString ? [refineString(at, call)] : refineNumber(file, call, kind!)
  );
  if (!isImplied) parts.unshift(receiver);
  file.rewrite(last, parts.length > 1 ? file.P("and", ...parts) : parts);
  return matcher(base, kind);
}

/** Reads a call of a pattern's method. */
export function readMethod(at: Reading, call: Call): Facts {
  const { file } = at;
  if (!calls(file, call as Syntax, OF_ANY)) return readRefinements(at, call);
  const name = methodOf(call);
  const receiver = receiverOf(call);
  const inner = readPattern({ ...at, isPattern: false }, receiver);
  if (!inner.isMatcher) return unknownReceiver(call);
  if (name === "select") {
    file.rewrite(call, selecting(file, call.arguments[0], receiver));
    return selection(file, call.arguments[0], inner);
  }
  const others = call.arguments.map((node) => readArgument(at, node));
  file.rewrite(call, file.P(name, receiver, ...call.arguments));
  const facts = matcher((name === "or" ? either : all)([inner, ...others]));
  return { ...facts, isOptional: name === "optional" };
}

/** Reads a spread in an array: a run such as `...P.array(p)`, or a list of patterns. */
export function readRun(
  at: Reading,
  spread: Syntax<"SpreadElement">,
  isLast: boolean,
): Facts {
  const { file } = at;
  const call = unwrap(spread.argument);
  const array = calls(file, call, /^select/) ? unwrap(receiverOf(call)) : call;
  const isSelected = array !== call && array.type === "CallExpression" &&
    file.mentionOf(array.callee) === "P.array";
  if (!isSelected) {
    const facts = readPattern(at, call);
    const flaw = "Tenon cannot spread this pattern. Write ...P.array(p) or " +
      "...P.array(p).select() in its place";
    return facts.isMatcher && facts.kind !== "run"
      ? flawed(facts, flaw)
      : facts;
  }
  // A variable in a run binds the array of its elements, as the selection did.
  const [key] = (call as Call).arguments;
  const [pattern] = array.arguments;
  const inner = pattern ? readArgument(at, pattern) : PLAIN;
  const run = !pattern && isLast ? "rest" : "many";
  file.claimed.add(rootOf(array));
  file.rewrite(spread, file.P(run, selecting(file, key, pattern)));
  return selection(file, key, inner);
}
