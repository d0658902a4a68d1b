// Reads patterns for the rules. The build gives up a whole clause when one part is
// unknown. Here that part becomes a `Hole`, and the other parts are still
// analysed.
import { P } from "@tenon/tenon/match";
import { Hole, isNode } from "@tenon/tenon/compiler";
import { Constants } from "../_shared/reading/constants.ts";
import {
  type Operand,
  UnknownPatternError,
} from "../_shared/reading/operands.ts";
import { givesFunction, PatternReader } from "../_shared/reading/pattern.ts";
import type { Role } from "../_shared/reading/roles.ts";
import {
  type Definition,
  isImported,
  type Source,
} from "../_shared/reading/source.ts";
import {
  isPath,
  keyOf,
  parentOf,
  stepsOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../_shared/syntax/ast.ts";
import { methodOf } from "../_shared/syntax/calls.ts";
import { isInside } from "../_shared/syntax/nesting.ts";
import { isTsPattern } from "../_shared/syntax/specifiers.ts";

/** A pattern, with what is known of its parts. */
export interface Reading {
  readonly syntax: Syntax;
  /** The library's own nodes, with a `Hole` or a stand-in for each operand. */
  readonly pattern: unknown;
  /** The operands, by their stand-ins. */
  readonly operands: ReadonlyMap<unknown, Operand>;
  /** For the stand-in of each member of an enum, a key that its other uses share. */
  readonly members: ReadonlyMap<unknown, string>;
  /** How many expressions were read. */
  readonly size: number;
  /** The syntax of the branches of each `P.or` that is written in place. */
  readonly branches: ReadonlyMap<unknown, readonly Syntax[]>;
  /** The calls of constructors that throw, with their messages. */
  readonly faults: ReadonlyMap<Syntax, string>;
  /** The parts that ts-pattern built, or the constants that hold such parts. */
  readonly foreign: ReadonlySet<Syntax>;
  /** The uses of a parameter or a local variable that is named `_`. */
  readonly falseWildcards: ReadonlySet<Syntax>;
}

/** Whether an operand is a hole that may be any pattern, and not only a primitive. */
export function isUnknownPattern(operand: Operand | undefined): boolean {
  return operand?.assumed === "primitive";
}

/** Whether a pattern is an object literal. */
export function isShape(pattern: unknown): pattern is Record<string, unknown> {
  return !!pattern && Object.getPrototypeOf(pattern) === Object.prototype;
}

/** Whether a part of an object pattern may match where its key is absent. */
export function mayBeAbsent(part: unknown, { operands }: Reading): boolean {
  return isUnknownPattern(operands.get(part)) ||
    (isNode(part) && part.kind === "optional");
}

/** Whether a name is `_`, but is declared in the file and is not the wildcard. */
function isFalseWildcard(node: Syntax, source: Source): boolean {
  if (node.type !== "Identifier" || node.name !== "_") return false;
  const binding = source.bindingOf(node);
  if (!binding || isImported(binding) || source.exportOf(node)) return false;
  // A variable at the top level hides nothing, and may hold the wildcard.
  const { declaration } = binding;
  return declaration.type !== "VariableDeclarator" ||
    !/^(Program|Export)/.test(parentOf(parentOf(declaration)).type);
}

/** Whether an expression is made from ts-pattern's `P`, as `P.string.optional()` is. */
function isForeign(expression: Syntax, source: Source): boolean {
  for (let node = unwrap(expression);;) {
    const name = source.exportOf(node, isTsPattern)?.name;
    if (name !== undefined) return /^(P|Pattern)\./.test(name);
    if ("callee" in node) node = unwrap(node.callee);
    else if (node.type === "MemberExpression") node = unwrap(node.object);
    else return false;
  }
}

class TolerantReader extends PatternReader {
  size = 0;
  readonly branches = new Map<unknown, Syntax[]>();
  readonly faults = new Map<Syntax, string>();
  readonly foreign = new Set<Syntax>();
  readonly falseWildcards = new Set<Syntax>();
  readonly #source: Source;
  /**
   * How many names were read as something other than a pattern. A constructor's fault
   * that involves a name is not sure: its stand-in lacks the real value's contents, and
   * the program may test a constant first, as in `LIMIT !== null && P.gt(LIMIT)`.
   */
  #namedArguments = 0;
  /** The name in the pattern's own text whose constant is being read. */
  #followed: Syntax | undefined;

  constructor(source: Source, constants: Constants) {
    super(source, constants);
    this.#source = source;
  }

  override read(expression: Syntax, role: Role = "primitive"): unknown {
    const node = unwrap(expression), parent = parentOf(wrapped(node));
    const isElement = parent.type === "ArrayExpression";
    const start = this.operands.length, named = this.#namedArguments;
    const followed = this.#followed;
    if (role === "primitive" && isForeign(node, this.#source)) {
      this.foreign.add(followed ?? node);
    }
    if (role === "primitive" && isFalseWildcard(node, this.#source)) {
      this.falseWildcards.add(node);
    }
    this.size++;
    if (isPath(node)) this.#followed ??= node;
    if (isPath(node) && role !== "primitive") this.#namedArguments++;
    let value;
    try {
      value = super.read(node, role);
    } catch (error) {
      // Spread arguments may have any role.
      const isPattern = role === "primitive" &&
        (isElement || node.type !== "SpreadElement");
      if (!isPattern) throw error;
      this.operands.length = start;
      const isSure = !(error instanceof UnknownPatternError) &&
        this.#namedArguments === named;
      if (isSure) this.faults.set(node, (error as Error).message);
      value = new Hole();
      this.operands.push({ standIn: value, node, path: [], assumed: role });
    } finally {
      this.#followed = followed;
    }
    if (typeof value === "function" && parent.type === "Property") {
      // A message shows a function's name, and a function in a property is named
      // by its key.
      const name = value.name || (keyOf(parent) ?? "");
      Object.defineProperty(value, "name", { value: name });
    }
    if (isNode(value) && value.kind === "or" && "arguments" in node) {
      this.branches.set(value, node.arguments);
    }
    const last = this.operands.at(-1);
    // An unknown element may be a run.
    const mayBeRun = isElement && last?.standIn === value &&
      isUnknownPattern(last);
    return mayBeRun ? P.many(value as never) : value;
  }
}

/** Reads the patterns of one module, each once. */
export class Reader {
  readonly #source: Source;
  readonly #constants: Constants;
  readonly #readings = new Map<Syntax, Reading>();

  constructor(source: Source) {
    this.#source = source;
    this.#constants = new Constants(source);
  }

  /** Reads a pattern. It must not be a spread. */
  read(syntax: Syntax): Reading {
    const known = this.#readings.get(syntax);
    if (known) return known;
    const reader = new TolerantReader(this.#source, this.#constants);
    const pattern = reader.read(syntax);
    const { size, faults, foreign, falseWildcards } = reader;
    const operands = new Map(reader.operands.map((o) => [o.standIn, o]));
    const members = new Map(
      reader.operands.filter((o) => o.standIn instanceof Hole && !o.assumed)
        .map((o) => [o.standIn, this.#idOf(o)]),
    );
    const branches = new Map(
      [...reader.branches].filter(([, [first]]) =>
        first && isInside(first, syntax)
      ),
    );
    const parts = {
      operands,
      members,
      branches,
      faults,
      foreign,
      falseWildcards,
    };
    const reading = { syntax, pattern, size, ...parts };
    this.#readings.set(syntax, reading);
    return reading;
  }

  /** The declaration and the keys that lead to an operand, which must be a constant. */
  #idOf({ node, path }: Operand): string {
    const [root, ...steps] = stepsOf(node);
    const declared = this.#source.bindingOf(root)!.id.start;
    return JSON.stringify([declared, ...steps.map(keyOf), ...path]);
  }

  /** Reads a clause's arguments up to the first guard, spread or handler. `.when` has no pattern. */
  alternatives(call: Syntax<"CallExpression">): Reading[] {
    const args = methodOf(call) === "when" ? [] : call.arguments;
    const end = args.findIndex((arg, i) =>
      arg.type === "SpreadElement" ||
      (i > 0 && (i === args.length - 1 || this.isFunction(arg)))
    );
    return args.slice(0, Math.max(end, 0)).map((arg) => this.read(arg));
  }

  /** The function or class of this file that an expression is, under any constant. */
  definitionOf(expression: Syntax): Definition | undefined {
    // A set that grows as it is read visits each node once, even in a cycle.
    const aliases = new Set([unwrap(expression)]);
    for (const node of aliases) {
      const definition = this.#source.definitionOf(node);
      if (definition) return definition;
      const found = isPath(node) && this.#constants.initialOf(node);
      if (!found) break;
      const holder = this.#source.bindingOf(found.root);
      if (found.root === node || this.#constants.isFixed(holder)) {
        aliases.add(unwrap(found.initial));
      }
    }
    return undefined;
  }

  /** Whether an argument of a clause is sure to be a function. */
  isFunction(argument: Syntax): boolean {
    return givesFunction(argument, this.#source, this.#constants);
  }
}
