// Turns the syntax of a pattern into the library's nodes. It calls the library's
// own constructors, so their checks and messages apply when building too.
import { $, _, P } from "@tenon/tenon/match";
import { type Core, isNode } from "@tenon/tenon/compiler";
import {
  isFunction,
  isPath,
  keyOf,
  nameOf,
  parentOf,
  type Syntax,
  unwrap,
} from "../syntax/ast.ts";
import { type Constants, isConstructor, makesPattern } from "./constants.ts";
import {
  type Expectation,
  type Operand,
  pathsIn,
  standInFor,
  UnknownPatternError,
} from "./operands.ts";
import { type Role, roleIn, ROLES } from "./roles.ts";
import { type Source, stateOf } from "./source.ts";

const GLOBALS: Readonly<Record<string, unknown>> = { undefined, NaN, Infinity };

/**
 * The limits on one pattern. A few constants that each use the previous
 * constant twice would otherwise expand to a huge pattern.
 */
const MAX_NODES = 20_000, MAX_DEPTH = 200;

function exported(name: string): unknown {
  if (name === "$" || name === "_") return name === "$" ? $ : _;
  return (P as Record<string, unknown>)[name.slice("P.".length)];
}

/** Learns that about `size` characters are copied from the constant that `name` names. */
export type OnCopy = (size: number, name: Syntax) => void;

/** Reads the patterns of one clause. It runs none of the user's code. */
export class PatternReader {
  /** What the patterns read so far need from the run time. */
  readonly operands: Operand[] = [];
  readonly #source: Source;
  readonly #constants: Constants;
  #nodes = 0;
  #depth = 0;
  readonly #onCopy: OnCopy | undefined;
  /** The name in the pattern's own text whose constant is being read. */
  #constant: Syntax | undefined;

  constructor(source: Source, constants: Constants, onCopy?: OnCopy) {
    this.#onCopy = onCopy;
    this.#source = source;
    this.#constants = constants;
  }

  /**
   * The value of an expression, with a stand-in for each operand. It throws
   * `UnknownPatternError`, or else what a constructor throws for a wrong argument.
   */
  read(expression: Syntax, role: Role = "primitive"): unknown {
    if (++this.#nodes > MAX_NODES || this.#depth > MAX_DEPTH) {
      throw new UnknownPatternError(expression, "the pattern is too large");
    }
    if (this.#constant) this.#onCopy?.(sizeOf(expression), this.#constant);
    this.#depth++;
    try {
      return this.#value(unwrap(expression), role);
    } finally {
      this.#depth--;
    }
  }

  #value(node: Syntax, role: Role): unknown {
    if (isPath(node)) return this.#path(node, role);
    if (isFunction(node)) return this.#function(node);
    switch (node.type) {
      case "Literal":
        return literalOf(node);
      case "TemplateLiteral":
        if (node.expressions.length === 0) return node.quasis[0]!.value.cooked;
        break;
      case "UnaryExpression": {
        const value = this.read(node.argument, "constant");
        if (node.operator === "void" && Object(value) !== value) {
          return undefined;
        }
        const isNumeric = typeof value === "number" ||
          typeof value === "bigint";
        if (node.operator !== "-" || !isNumeric) break;
        return -value;
      }
      case "ArrayExpression":
        return node.elements.map((element) =>
          element === null ? undefined : this.read(element, roleIn(role))
        );
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.map((property) => this.#entry(property, role)),
        );
      case "CallExpression":
        return this.#call(node);
      case "SpreadElement":
        throw new UnknownPatternError(node, "a spread");
    }
    throw new UnknownPatternError(node, "a computed value");
  }

  #entry(property: Syntax, role: Role): [string, unknown] {
    if (property.type !== "Property") {
      throw new UnknownPatternError(property, "a spread");
    }
    const key = property.computed
      ? this.read(property.key, "constant")
      : keyOf(property);
    const isData = property.kind === "init" && !property.method &&
      (key !== "__proto__" || property.computed || property.shorthand);
    if (!isData || (typeof key !== "string" && typeof key !== "number")) {
      throw new UnknownPatternError(
        property,
        "a property that is not plain data",
      );
    }
    return [`${key}`, this.read(property.value, roleIn(role, `${key}`))];
  }

  #call(call: Syntax<"CallExpression">): unknown {
    const name = this.#source.calledBy(call);
    const make = isConstructor(name) && exported(name);
    if (typeof make !== "function" || call.optional) {
      throw new UnknownPatternError(call, "a call of a helper");
    }
    const roles = ROLES[name!] ?? [], [role] = roles;
    const args = call.arguments.map((argument, i) =>
      this.read(argument, roles[i])
    );
    if (role === "shape") return withKeysOnly(make(...args), args[0]!);
    const last = this.operands.at(-1);
    const isUnknown = last && last.standIn === args[0] && last.assumed === role;
    if (!isUnknown || (role !== "number" && role !== "string")) {
      return make(...args);
    }
    // The constructor accepts only a real number or string, so the stand-in is put
    // in afterwards.
    const test = make(role === "number" ? 0 : "");
    test.operand.given = args[0];
    return test;
  }

  #path(node: Syntax, role: Role): unknown {
    const source = this.#source;
    const name = source.exportOf(node)?.name, global = source.globalOf(node);
    if (isConstructor(name) && isNode(exported(name))) return exported(name);
    if (global && Object.hasOwn(GLOBALS, global)) return GLOBALS[global];
    // A class or a function may be a schema, by a property that is set anywhere.
    if (role !== "schema" && source.isCallable(node)) {
      return this.#function(node);
    }
    const followed = this.#follow(node, role);
    if (followed) return followed.value;
    if (role === "constant" || role === "shape" || role === "options") {
      throw new UnknownPatternError(
        node,
        "a value that must be known when building",
      );
    }
    const isProved = role === "anything" ||
      (role === "primitive" && this.#constants.isEnumMember(node));
    const standIn = standInFor(role, nameOf(node));
    return this.#operand(node, standIn, isProved ? undefined : role);
  }

  /** The stand-in for an expression that is sure to give a function. */
  #function(node: Syntax): unknown {
    const name = nameOf(isFunction(node) && node.id || node);
    return this.#operand(node, standInFor("function", name));
  }

  #operand(node: Syntax, standIn: unknown, assumed?: Expectation): unknown {
    this.operands.push({ standIn, node, path: [], assumed });
    return standIn;
  }

  /** The value of a constant of this file, if it is known and nothing can change it. */
  #follow(node: Syntax, role: Role): { value: unknown } | undefined {
    const found = this.#constants.initialOf(node);
    if (!found) return undefined;
    const { initial, root } = found,
      { operands } = this,
      start = operands.length;
    // A name above its declaration must be evaluated, so that it throws.
    const isEarly = stateOf(root, this.#source) === "early";
    if (isEarly && !this.#constant) return undefined;
    const isPattern = role === "primitive" &&
      makesPattern(unwrap(initial), this.#source);
    const outer = this.#constant;
    let value;
    try {
      this.#constant ??= node;
      value = this.read(initial, role);
    } catch (error) {
      if (isPattern || !(error instanceof UnknownPatternError)) throw error;
      operands.length = start;
      return undefined;
    } finally {
      this.#constant = outer;
    }
    const inner = operands.splice(start);
    // A copy of an object would not do, because a Map's keys and `P.using` see
    // identity.
    const isData = role === "anything" || role === "schema";
    if (isData && Object(value) === value) return undefined;
    // Other code may change an array or an object, but not the parts of a node.
    const isImmutable = root === node &&
      (Object(value) !== value || isNode(value) ||
        value instanceof RegExp);
    if (
      !isImmutable && !this.#constants.isFixed(this.#source.bindingOf(root))
    ) {
      if (!isPattern) return undefined;
      throw new UnknownPatternError(
        node,
        `\`${nameOf(root)}\` may be changed elsewhere`,
      );
    }
    // An operand inside a constant is read from the constant, because its own
    // expression may have another value by now.
    const paths = pathsIn(value);
    for (const operand of inner) {
      const path = paths.get(operand.standIn);
      if (path) operands.push({ ...operand, node, path });
    }
    return { value };
  }
}

/** Whether an expression is a function, or a constant that leads to one. */
export function givesFunction(
  expression: Syntax,
  source: Source,
  constants: Constants,
): boolean {
  if (source.isCallable(expression)) return true;
  if (!isPath(expression)) return false;
  try {
    const value = new PatternReader(source, constants).read(expression);
    return typeof value === "function";
  } catch {
    // The caller then reads it as a pattern, which reports the fault.
    return false;
  }
}

/**
 * `P.exact` and `P.withRest` keep their shape only for its keys. Dropping its
 * values leaves no operand there.
 */
function withKeysOnly(pattern: { operand: Core[] }, shape: object): unknown {
  const keys = Object.fromEntries(Object.keys(shape).map((key) => [key, null]));
  Object.assign(pattern.operand[1]!.operand!, { given: keys });
  return pattern;
}

/** About how many characters a node has, with its key but without its parts. */
function sizeOf(expression: Syntax): number {
  const { type, start, end } = unwrap(expression),
    parent = parentOf(expression);
  const isText = type === "Literal" || type === "TemplateLiteral";
  const key = parent.type === "Property" ? keyOf(parent) : undefined;
  return (isText ? end - start : 1) + (key?.length ?? 0);
}

function literalOf(node: Syntax<"Literal">): unknown {
  if ("bigint" in node && node.bigint) return BigInt(node.bigint);
  if (!("regex" in node && node.regex)) return node.value;
  try {
    return new RegExp(node.regex.pattern, node.regex.flags);
  } catch {
    throw new UnknownPatternError(
      node,
      "a regex that the building host cannot read",
    );
  }
}
