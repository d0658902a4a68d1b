// Reading an expression as a pattern of ts-pattern, and making its edits.
import { keyOf, nameOf, type Syntax, unwrap } from "../_shared/syntax/ast.ts";
import { type Call, lastNameOf, rootOf } from "../_shared/syntax/calls.ts";
import { isCallable } from "./callbacks.ts";
import { readConstant, readConstructor } from "./constructors.ts";
import {
  all,
  either,
  type Facts,
  flawed,
  OPAQUE,
  PLAIN,
  UNDEFINED,
} from "./facts.ts";
import type { File } from "./file.ts";
import { isMethodCall, readMethod, readRun } from "./methods.ts";
import { annotationOf, branchesOf, isLibraryPattern } from "./nodes.ts";
import { hasWrittenProperty, originOf, stepFrom } from "./values.ts";

/** Where an expression is being read. */
export interface Reading {
  readonly file: File;
  /** How many patterns are being read around this one. */
  readonly depth: number;
  /**
   * Whether the expression is sure to be a pattern and nothing else. The value of
   * a constant may also be data, or a table of patterns.
   */
  readonly isPattern?: boolean;
  /** Whether the pattern is matched as soon as it is made. */
  readonly runsAtOnce?: boolean;
  /**
   * Whether `(value) => test(value)` can stand for a type guard. TypeScript infers the
   * guard only if it knows the input's type and some input fails the test.
   */
  readonly infersGuards?: boolean;
}

/** How deep the parts, constants and methods of a pattern may nest. The stack is finite. */
const MAX_DEPTH = 500;

/** The facts of a `Date`, a regex or another instance. */
function instance(file: File, node: Syntax): Facts {
  const flaw = `ts-pattern compares only the own keys of the instance ` +
    `${file.excerptOf(node)}. Write P.when, or P.string.regex for a regex`;
  return flawed(PLAIN, flaw);
}

/** Reads an expression that may be a pattern. No expression is read twice. */
export function readPattern(at: Reading, expression: Syntax): Facts {
  const { file, depth } = at;
  const node = unwrap(expression);
  if (file.patterns.has(node)) return file.patterns.get(node)!;
  // A constant or a function that refers to itself finds this entry.
  file.patterns.set(node, OPAQUE);
  if (depth < MAX_DEPTH) {
    file.patterns.set(node, readNode({ ...at, depth: depth + 1 }, node));
  } else {
    const reason = `the pattern nests deeper than the limit of ${MAX_DEPTH} ` +
      "levels, counting each constant and method. Flatten it";
    file.stop(node, reason);
  }
  return file.patterns.get(node)!;
}

/** Stops at the flaw of a node that can only be a pattern, and gives its other facts. */
export function checked(file: File, node: Syntax, facts: Facts): Facts {
  if (facts.flaw) file.stop(node, facts.flaw);
  return { ...facts, flaw: undefined };
}

/** Reads an argument that is a pattern, or a list of patterns that is spread. */
export function readArgument(at: Reading, node: Syntax): Facts {
  const isSpread = node.type === "SpreadElement";
  const inside = { ...at, isPattern: true };
  const facts = readPattern(inside, isSpread ? node.argument : node);
  const flaw = "a list that selects is spread. Write out its patterns";
  const isList = isSpread && facts.selections.size > 0;
  return checked(at.file, node, isList ? flawed(facts, flaw) : facts);
}

function readNode(at: Reading, node: Syntax): Facts {
  const { file } = at;
  const mention = file.mentionOf(node);
  if (mention !== undefined) return readConstant(file, node, mention);
  if (isCallable(file, node)) {
    const flaw = `${file.excerptOf(node)} is a function. Compare it in ` +
      "P.when. If it is meant as a guard, call it in an arrow function";
    return flawed(PLAIN, flaw);
  }
  switch (node.type) {
    case "Literal":
    case "UnaryExpression":
      return "regex" in node ? instance(file, node) : readLiteral(node);
    case "TemplateLiteral":
      return { ...PLAIN, kind: "string" };
    case "BinaryExpression":
      return PLAIN;
    case "ObjectExpression":
      return readObject(at, node);
    case "ArrayExpression":
      return readArray(at, node);
    case "ConditionalExpression":
    case "LogicalExpression":
      return either(branchesOf(node)!.map((part) => readPattern(at, part)));
    case "NewExpression":
      return instance(file, node);
    case "ChainExpression":
      return readPattern(at, node.expression);
  }
  const isCall = node.type === "CallExpression";
  const facts = isCall ? readCall(at, node) : readPath(at, node);
  if (isCall && facts.isMatcher) return checked(file, node, facts);
  if (at.isPattern && facts.isOpaque) file.unseen.push(node);
  return facts;
}

function readLiteral(node: Syntax<"Literal" | "UnaryExpression">): Facts {
  const isUnary = node.type === "UnaryExpression";
  if (isUnary && node.operator === "void") return UNDEFINED;
  if (isUnary && node.operator !== "-") return PLAIN;
  const operand = isUnary ? unwrap(node.argument) : node;
  const value = operand.type === "Literal" && operand.value;
  if (value === 0 && isUnary) {
    const flaw = "Tenon takes -0 and 0 for the same. Match each of them " +
      "with Object.is in P.when";
    return flawed(PLAIN, flaw);
  }
  const type = typeof value;
  const isNamed = type === "string" || type === "number" || type === "bigint";
  return { ...PLAIN, kind: isNamed ? type : "other" };
}

function readObject(at: Reading, node: Syntax<"ObjectExpression">): Facts {
  const members = new Map<string | undefined, Facts>();
  const parts = node.properties.map((property) => {
    const isKeyed = property.type === "Property";
    const facts = readPattern(at, isKeyed ? property.value : property.argument);
    const key = isKeyed ? keyOf(property) : undefined;
    // A spread or a computed key may replace any key before it.
    if (key === undefined) members.clear();
    else members.set(key, facts);
    return facts;
  });
  const facts = all(parts);
  const kept = new Set(members.values());
  const isDoubtful = facts.isDoubtful ||
    parts.some((part) => part.selections.size > 0 && !kept.has(part));
  return { ...facts, kind: "other", members, isDoubtful };
}

function readArray(at: Reading, node: Syntax<"ArrayExpression">): Facts {
  const parts = node.elements.map((element) => {
    if (!element) return flawed(PLAIN, "an array has a hole. Write P._ in it");
    const isLast = element === node.elements.at(-1);
    if (element.type === "SpreadElement") return readRun(at, element, isLast);
    const facts = readPattern(at, element);
    // Inside `P.and`, an optional element must be present, as in ts-pattern.
    if (facts.isOptional) at.file.rewrite(element, at.file.P("and", element));
    return facts;
  });
  return { ...all(parts), kind: "other" };
}

const PRIMITIVE =
  /^TS((String|Number|Boolean|BigInt|Null|Undefined)Keyword|LiteralType)$/;

/** Whether a type is primitive, or a union of such types. */
function isPrimitive(type: Syntax): boolean {
  return type.type === "TSUnionType"
    ? type.types.every(isPrimitive)
    : PRIMITIVE.test(type.type);
}

/** Reads the value of a constant, which `file` holds. */
function readIn(file: File, { depth }: Reading, node: Syntax): Facts {
  const facts = readPattern({ file, depth }, node);
  // The edits of a file that is not rewritten are lost.
  const moves = file.project.has(file) && file.imports.statements.length > 0;
  if (moves || file.edits.length === 0 || !facts.usesLibrary) return facts;
  const flaw = `${file.filename} makes this pattern, but does not move. If ` +
    "it is your file, give it to the command too, and import P in it. If " +
    "not, write P.when with a test that its package exports";
  return flawed(facts, flaw);
}

/** What the declaration shows of a name that is not a constant. */
function readVariable(file: File, node: Syntax): Facts {
  const global = file.source.globalOf(node);
  if (global === "undefined") return UNDEFINED;
  if (global === "NaN" || global === "Infinity") return PLAIN;
  const type = annotationOf(file.source.bindingOf(node));
  const name = type?.type === "TSTypeReference" && nameOf(type.typeName);
  if (name === "Date" || name === "RegExp") return instance(file, node);
  return type && isPrimitive(type) ? PLAIN : OPAQUE;
}

/** Reads a name, a member, or any expression that has no reader of its own. */
function readPath(at: Reading, node: Syntax): Facts {
  const { file } = at;
  const binding = file.source.bindingOf(node);
  const next = stepFrom({ file, node });
  if (next) {
    const facts = readIn(next.file, at, next.node);
    if (!binding || !hasWrittenProperty(binding)) return facts;
    return { ...all([facts, OPAQUE]), kind: facts.kind };
  }
  if (node.type !== "MemberExpression") return readVariable(file, node);
  if (lastNameOf(node) === "P") {
    const flaw = `${file.excerptOf(node)} may be a pattern that another ` +
      "package made with ts-pattern. Write P.when with a test of the value";
    return flawed(OPAQUE, flaw);
  }
  const holder = originOf(file, node.object);
  const { declaration } = holder.file.source.bindingOf(holder.node) ?? {};
  if (declaration?.type === "TSEnumDeclaration") return PLAIN;
  const object = readPattern({ ...at, isPattern: false }, node.object);
  return object.members?.get(keyOf(node)) ?? OPAQUE;
}

/** Reads a call as a pattern. */
function readCall(at: Reading, call: Call): Facts {
  const { file } = at;
  const mention = file.mentionOf(call.callee);
  if (isMethodCall(file, call)) return readMethod(at, call);
  if (mention?.startsWith("P.")) return readConstructor(at, call, mention);
  if (file.imports.references.has(rootOf(call))) return OPAQUE;
  if (file.textOf(call.callee) === "Object.freeze" && call.arguments[0]) {
    return readPattern(at, call.arguments[0]);
  }
  // Any other function is taken to build a pattern around its arguments.
  const isPattern = !!at.isPattern && isLibraryPattern(call);
  const inside = { ...at, isPattern, infersGuards: false };
  const parts = call.arguments.map((node) => {
    const facts = readPattern(inside, node);
    // A callback, or an argument in the value of a constant, is seldom a pattern.
    const isData = !at.isPattern || isCallable(file, node);
    return isData && !facts.usesLibrary ? { ...facts, flaw: undefined } : facts;
  });
  const facts = all([OPAQUE, ...parts]);
  if (isLibraryPattern(call)) return { ...facts, kind: "other" };
  return { ...facts, isDoubtful: facts.selections.size > 0 };
}
