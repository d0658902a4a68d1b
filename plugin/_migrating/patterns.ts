// Reading an expression as a pattern of ts-pattern, and planning its edits.
import { initialOf } from "../_reading/source.ts";
import {
  forEachChild,
  isFunction,
  keyOf,
  type Syntax,
  unwrap,
} from "../_syntax/ast.ts";
import { isCallable, lastNameOf, resolved } from "./callbacks.ts";
import { readConstant, readConstructor } from "./constructors.ts";
import {
  all,
  container,
  either,
  type Facts,
  merged,
  PLAIN,
  shared,
  withSelections,
} from "./facts.ts";
import { type File, rootOf } from "./file.ts";
import { isMethodCall, readMethod, readRun } from "./methods.ts";
import { type Move, UNTRACED } from "./moves.ts";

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

const OPAQUE: Facts = { ...PLAIN, isOpaque: true };

function refused(node: Syntax, reason: string): Facts {
  return { ...PLAIN, kind: "object", asPattern: { node, reason } };
}

/** Reads a pattern, and adds its edits to the move. No expression is read twice. */
export function readPattern(at: Reading, expression: Syntax): Facts {
  const node = unwrap(expression), { file, move } = at;
  if (file.patterns.has(node)) return readElsewhere(at, node);
  // A constant or a function that refers to itself finds this entry.
  file.patterns.set(node, { facts: OPAQUE, move });
  const facts = readNode(at, node);
  file.patterns.set(node, { facts, move });
  return facts;
}

/** Reads a pattern that is written in another place, and has a move of its own. */
function readElsewhere({ file, move }: Reading, expression: Syntax): Facts {
  const node = unwrap(expression);
  if (!file.patterns.has(node)) {
    const own = file.add("pattern", node);
    readPattern({ file, move: own, isPattern: false }, node);
  }
  const { facts, move: owner } = file.patterns.get(node)!;
  if (facts.usesLibrary || owner.obstacle) file.carry(move, owner);
  else if (facts.isOpaque) {
    for (const channel of owner.channels) move.channels.add(channel);
  }
  return { ...shared(facts), hasEffects: false };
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
      const parts = [
        node.consequent ?? node.left,
        node.alternate ?? node.right,
      ];
      const facts = either(parts.map((part) => readPattern(at, part)));
      return { ...facts, isOpaque: true };
    }
    case "NewExpression":
      return refused(node, INSTANCE);
    case "ChainExpression":
      return readPattern(at, node.expression);
    case "CallExpression":
      return readCall(at, node);
    case "Identifier":
    case "MemberExpression":
      return readPath(at, node);
    default:
      at.move.channels.add(UNTRACED);
      return { ...OPAQUE, hasEffects: true };
  }
}

const INSTANCE = "ts-pattern reads an instance or a regex as an object " +
  "pattern of its own keys, and Tenon compares or runs it";

function readFunction(at: Reading, node: Syntax): Facts {
  const { file, move, isPattern } = at;
  // With a property `P.matcher`, a class is a pattern of ts-pattern.
  if (!isFunction(node)) takeFrom(at, node), move.channels.add(UNTRACED);
  if (!isPattern || node.parent.method || /^[gs]et$/.test(node.parent.kind)) {
    return refused(node, "Tenon needs P.value around a function in a pattern");
  }
  file.rewrite(move, node, () => [`${file.P("value")}(`, node, ")"]);
  return { ...PLAIN, kind: "other" };
}

function readLiteral({ file, move, isPattern }: Reading, node: Syntax): Facts {
  if (node.regex) return refused(node, INSTANCE);
  const { value } = node.operator === "-" ? unwrap(node.argument) : node;
  if (value === 0 && node.operator) {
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

function readObject(at: Reading, { properties }: Syntax): Facts {
  const parts = properties.map((property: Syntax) => {
    const facts = readPattern(at, property.value ?? property.argument);
    return property.argument && facts.isMatcher
      ? merged([facts, refused(property, "a P pattern is spread in an object")])
      : facts;
  });
  // Integer keys are matched first, and a spread may replace a key.
  const isInOrder = properties.every((property: Syntax) =>
    property.key && /^\D/.test(keyOf(property) ?? "")
  );
  return container(parts, at.isPattern && isInOrder);
}

function readArray(at: Reading, node: Syntax): Facts {
  const { file, move } = at, fixed: Facts[] = [], runs: Facts[] = [];
  for (const element of node.elements as (Syntax | null)[]) {
    if (!element) {
      fixed.push(refused(node, "a hole matches anything only in ts-pattern"));
    } else if (element.type === "SpreadElement") {
      const facts = readRun(at, element);
      (facts.isMatcher ? runs : fixed).push(facts);
    } else {
      const facts = readPattern(at, element);
      fixed.push(facts);
      if (!facts.isOptional) continue;
      // Inside `P.and`, an optional element must be present, as in ts-pattern.
      file.rewrite(move, element, () => [`${file.P("and")}(`, element, ")"]);
    }
  }
  if (runs.length > 1) {
    runs.push(refused(node, "ts-pattern throws for two runs in one array"));
  }
  // ts-pattern matches the run after the elements on both sides of it.
  return container([...fixed, ...runs], at.isPattern);
}

/** The expression that a constant, or a fixed key of a constant object, holds. */
function valueOf(file: File, node: Syntax): Syntax | undefined {
  if (node.type !== "MemberExpression") {
    return initialOf(file.source.bindingOf(node));
  }
  const table = valueOf(file, unwrap(node.object)), key = keyOf(node);
  return table && key !== undefined
    ? propertiesOf(unwrap(table)).get(key)
    : undefined;
}

const tables = new WeakMap<Syntax, Map<string, Syntax>>();

function propertiesOf(object: Syntax): ReadonlyMap<string, Syntax> {
  if (!tables.has(object)) {
    const table = new Map<string, Syntax>();
    for (const property of object.properties ?? []) {
      const key = property.key && keyOf(property);
      if (key === undefined) table.clear();
      else if (property.kind === "init") table.set(key, property.value);
    }
    tables.set(object, table);
  }
  return tables.get(object)!;
}

/** Records where the value of a path comes from. */
function takeFrom({ file, move }: Reading, path: Syntax): void {
  const root = rootOf(path);
  if (!file.imports.references.has(root)) file.seen.add(root);
  for (const channel of file.channelsOf(path)) move.channels.add(channel);
}

function readPath(at: Reading, node: Syntax): Facts {
  const { file, move } = at;
  if (/^(undefined|NaN|Infinity)$/.test(file.source.globalOf(node) ?? "")) {
    return { ...PLAIN, kind: "other" };
  }
  takeFrom(at, node);
  const value = valueOf(file, node);
  if (value) return readElsewhere(at, value);
  const { type } = file.source.bindingOf(rootOf(node))?.declaration ?? {};
  if (type === "TSEnumDeclaration") return { ...OPAQUE, kind: "other" };
  if (!type?.startsWith("Import")) move.channels.add(UNTRACED);
  if (node.type === "Identifier") return OPAQUE;
  if (lastNameOf(node) === "P") {
    const reason = `${file.textOf(node)} may be a pattern that another ` +
      "package made with ts-pattern";
    return { ...OPAQUE, asPattern: { node, reason } };
  }
  // The value is some part of the object, so what holds of the whole may hold of it.
  const object = readPattern({ ...at, isPattern: false }, node.object);
  const { selections, usesLibrary = false, ifSelected } = shared(object);
  return { ...OPAQUE, selections, usesLibrary, ifSelected };
}

/** The expressions that a function returns. */
function resultsOf({ body }: Syntax): Syntax[] {
  if (body.type !== "BlockStatement") return [body];
  const results: Syntax[] = [], pending = [body];
  for (let node; (node = pending.pop());) {
    if (node.type === "ReturnStatement" && node.argument) {
      results.push(node.argument);
    } else if (!isFunction(node)) forEachChild(node, (c) => pending.push(c));
  }
  return results;
}

function readCall(at: Reading, call: Syntax): Facts {
  const { file, move } = at, mention = file.mentionOf(call.callee);
  if (isMethodCall(file, call)) return readMethod(at, call);
  if (mention?.name.startsWith("P.")) return readConstructor(at, call, mention);
  if (file.imports.references.has(rootOf(call))) {
    move.channels.add(UNTRACED);
    return OPAQUE;
  }

  // Any other function is taken to build a pattern around its arguments.
  const inside = { ...at, isPattern: false };
  takeFrom(at, call);
  const callee = unwrap(call.callee);
  const definition = file.source.definitionOf(callee);
  const results = definition && isFunction(definition)
    ? either(resultsOf(definition).map((node) => readElsewhere(at, node)))
    : callee.object && resolved(file, rootOf(callee)).type.startsWith("Array")
    ? shared(merged([readPattern(inside, callee.object)]))
    : OPAQUE;
  const parts: Facts[] = call.arguments.map((node: Syntax, i: number) => {
    const facts = readPattern(inside, node.argument ?? node);
    const parameters = facts.usesLibrary
      ? file.carryInto(move, definition?.params?.[i])
      : [];
    const isAltered = results.usesLibrary ||
      parameters.some(({ references }) => references.length > 1);
    if (facts.isOptional || (isAltered && facts.selections.length > 0)) {
      const reason = "the meaning of this argument depends on where the " +
        "function puts it";
      move.block({ node, reason });
    }
    return { ...facts, asPattern: undefined };
  });
  const facts = all([results, ...parts], false);
  return {
    ...withSelections(facts, { isEarly: true }),
    kind: results.kind ?? (facts.usesLibrary ? "object" : undefined),
    isOptional: results.isOptional ?? false,
    isMatcher: results.isMatcher ?? false,
    isOpaque: true,
    hasEffects: facts.hasEffects || !facts.usesLibrary,
  };
}
