// Reading an expression as a pattern of ts-pattern, and planning its edits.
import {
  isFunction,
  keyOf,
  nameOf,
  parentOf,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import { isCallable } from "./callbacks.ts";
import { readConstant } from "./constructors.ts";
import {
  container,
  either,
  type Facts,
  merged,
  OPAQUE,
  PLAIN,
  withSelections,
} from "./facts.ts";
import type { File } from "./file.ts";
import { readCall, readElsewhere, readPath, takeFrom } from "./indirect.ts";
import { readRun } from "./methods.ts";
import { type Move, UNTRACED } from "./moves.ts";
import { annotationOf, branchesOf, literalOf } from "./nodes.ts";

/** Where an expression is being read. */
export interface Reading {
  readonly file: File;
  readonly move: Move;
  /**
   * Whether the expression is sure to be a pattern and nothing else. The value of
   * a constant may also be data, or a table of patterns, which no edit may change.
   */
  readonly isPattern: boolean;
}

/** How deep the parts, constants and methods of a pattern may nest. The stack is finite. */
const MAX_DEPTH = 500;

const INSTANCE = "ts-pattern reads an instance or a regex as an object " +
  "pattern of its own keys, and Tenon compares or runs it";

/** The facts of a value that cannot move if it is used as a pattern. */
function refused(node: Syntax, reason: string): Facts {
  return { ...PLAIN, kind: "object", asPattern: { node, reason } };
}

/** Reads a pattern, and adds its edits to the move. No expression is read twice. */
export function readPattern(at: Reading, expression: Syntax): Facts {
  const node = unwrap(expression), { file, move } = at;
  if (file.patterns.has(node)) return readElsewhere(at, node);
  // A constant or a function that refers to itself finds this entry.
  file.patterns.set(node, { facts: OPAQUE, move });
  if (file.depth === MAX_DEPTH) {
    const reason =
      `its parts nest deeper than the limit of ${MAX_DEPTH} levels`;
    move.block({ node, reason });
    move.isReported = true;
    return OPAQUE;
  }
  file.depth++;
  const facts = readNode(at, node);
  file.depth--;
  file.patterns.set(node, { facts, move });
  return facts;
}

function readNode(at: Reading, node: Syntax): Facts {
  const mention = at.file.mentionOf(node);
  if (mention) return readConstant(at, node, mention);
  if (node.type !== "CallExpression" && isCallable(at.file, node)) {
    return readFunction(at, node);
  }
  switch (node.type) {
    case "Literal":
    case "UnaryExpression":
      return readLiteral(at, node);
    case "TemplateLiteral":
      return { ...OPAQUE, kind: "string" };
    case "BinaryExpression":
      return { ...OPAQUE, kind: "other" };
    case "ObjectExpression":
      return readObject(at, node);
    case "ArrayExpression":
      return readArray(at, node);
    case "ConditionalExpression":
    case "LogicalExpression": {
      const parts = branchesOf(node)!.map((part) => readPattern(at, part));
      return { ...either(parts), isOpaque: true };
    }
    case "NewExpression":
      return refused(node, INSTANCE);
    case "ChainExpression":
      return readPattern(at, node.expression);
    case "SequenceExpression":
      return either([readPattern(at, node.expressions.at(-1)!)]);
    case "CallExpression":
      return readCall(at, node);
    case "Identifier":
    case "MemberExpression": {
      const type = annotationOf(at.file.source.bindingOf(node));
      const isInstance = type?.type === "TSTypeReference" &&
        ["Date", "RegExp"].includes(nameOf(type.typeName) ?? "");
      return isInstance ? refused(node, INSTANCE) : readPath(at, node);
    }
    default:
      at.move.channels.add(UNTRACED);
      return OPAQUE;
  }
}

function readFunction(at: Reading, node: Syntax): Facts {
  const { file, move, isPattern } = at;
  // A name may refer to a class with a `P.matcher` property, which ts-pattern
  // takes for a pattern.
  if (!isFunction(node)) {
    takeFrom(at, node);
    move.channels.add(UNTRACED);
  }
  const parent = parentOf(node);
  const isMethod = parent.type === "Property" &&
    (parent.method || parent.kind !== "init");
  if (!isPattern || isMethod) {
    return refused(node, "Tenon needs P.value around a function in a pattern");
  }
  file.rewrite(move, node, () => [`${file.P("value")}(`, node, ")"]);
  return { ...PLAIN, kind: "other" };
}

function readLiteral(
  { file, move, isPattern }: Reading,
  node: Syntax<"Literal" | "UnaryExpression">,
): Facts {
  if ("regex" in node) return refused(node, INSTANCE);
  const isNegated = node.type === "UnaryExpression" && node.operator === "-";
  const value = literalOf(isNegated ? unwrap(node.argument) : node);
  if (value === 0 && isNegated) {
    if (!isPattern) return refused(node, "Tenon takes -0 and 0 for the same");
    file.hasNegativeZero = true;
  }
  if (value === 0 && isPattern) {
    const is = `${file.global("Object")}.is`;
    file.rewrite(
      move,
      node,
      () =>
        file.hasNegativeZero ? [`${file.P("using")}(${is}, `, node, ")"] : node,
    );
  }
  const type = typeof value;
  const isNamed = type === "string" || type === "number" || type === "bigint";
  return { ...PLAIN, kind: isNamed ? type : "other" };
}

function readObject(
  at: Reading,
  { properties }: Syntax<"ObjectExpression">,
): Facts {
  const parts = properties.map((property) => {
    if (property.type === "Property") return readPattern(at, property.value);
    const facts = readPattern(at, property.argument);
    return facts.isMatcher
      ? merged([facts, refused(property, "a P pattern is spread in an object")])
      : facts;
  });
  // A spread or a computed key may replace any key before it, and so may the same
  // key again. What is spread may in turn be replaced by any later key.
  const keys = properties.map((one) =>
    one.type === "Property" ? keyOf(one) : undefined
  );
  const lastOf = new Map(keys.map((key, i) => [key, i]));
  const marked = parts.map((part, i) => {
    const isKept = keys[i] !== undefined
      ? lastOf.get(keys[i]) === i && (lastOf.get(undefined) ?? -1) < i
      : i === keys.length - 1;
    return isKept ? part : withSelections(part, { isCertain: false });
  });
  // Integer keys are matched first, and a replaced key keeps its first place.
  const isInOrder = lastOf.size === keys.length &&
    keys.every((key) => /^\D/.test(key ?? ""));
  return container(marked, at.isPattern, isInOrder || keys.length === 1);
}

function readArray(at: Reading, node: Syntax<"ArrayExpression">): Facts {
  const { file, move } = at, fixed: Facts[] = [], runs: Facts[] = [];
  for (const element of node.elements) {
    if (!element) {
      fixed.push(refused(node, "a hole matches anything only in ts-pattern"));
    } else if (element.type === "SpreadElement") {
      const facts = readRun(at, element, element === node.elements.at(-1));
      (facts.isMatcher ? runs : fixed).push(facts);
    } else {
      const facts = readPattern(at, element);
      fixed.push(facts);
      const mayBeOptional = at.isPattern && facts.isOpaque && !facts.kind &&
        (!facts.isMatcher || facts.isMixed);
      if (!facts.isOptional && !mayBeOptional) continue;
      // Inside `P.and`, an optional element must be present, as in ts-pattern.
      file.rewrite(
        move,
        element,
        () =>
          facts.isOptional || file.hasStoredOptional
            ? [`${file.P("and")}(`, element, ")"]
            : element,
      );
    }
  }
  if (runs.length > 1) {
    runs.push(refused(node, "ts-pattern throws for two runs in one array"));
  }
  // ts-pattern matches the run after the elements on both sides of it.
  return container([...fixed, ...runs], at.isPattern);
}
