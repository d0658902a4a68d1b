// Reads patterns for the rules. The build gives up a whole clause when one part is
// unknown. Here that part becomes a `Hole`, and the other parts are still
// analysed.
import { P } from "@tenon/tenon/match";
import { type Core, Hole, isNode } from "@tenon/tenon/compiler";
import { Constants } from "../_shared/reading/constants.ts";
import {
  type Operand,
  UnknownPatternError,
} from "../_shared/reading/operands.ts";
import { PatternReader, readFunction } from "../_shared/reading/pattern.ts";
import type { Role } from "../_shared/reading/roles.ts";
import type { Source } from "../_shared/reading/source.ts";
import {
  isPath,
  keyOf,
  methodOf,
  parentOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../_shared/syntax/ast.ts";
import { isInside } from "../_shared/syntax/nesting.ts";
import { mayBeTested } from "./tested_constants.ts";

/** A pattern, with what is known of its parts. */
export interface Reading {
  readonly syntax: Syntax;
  /** The library's own nodes, with a `Hole` or a stand-in for each operand. */
  readonly pattern: unknown;
  /** The operands, by their stand-ins. */
  readonly operands: ReadonlyMap<unknown, Operand>;
  /**
   * The runs that replace unknown elements of arrays. Such an element may be a
   * `P.many`.
   */
  readonly unknownRuns: ReadonlySet<unknown>;
  /** The syntax of the branches of each `P.or` that is written in place. */
  readonly branches: ReadonlyMap<unknown, readonly Syntax[]>;
  /** The calls of constructors that throw, with their messages. */
  readonly faults: ReadonlyMap<Syntax, string>;
  /** The parts that ts-pattern built, or the constants that hold such parts. */
  readonly foreign: ReadonlySet<Syntax>;
}

/** Whether an operand is a hole that may be any pattern, and not only a primitive. */
export function isUnknownPattern(operand: Operand | undefined): boolean {
  return operand?.assumed === "primitive";
}

/** Whether a pattern is an object literal. */
export function isShape(pattern: unknown): pattern is Record<string, unknown> {
  return !!pattern && Object.getPrototypeOf(pattern) === Object.prototype;
}

/** Whether a node only names or combines its parts, which get the same value as it does. */
export function passesValueOn({ kind }: Core): boolean {
  switch (kind) {
    case "and":
    case "bind":
    case "or":
      return true;
    case "any":
    case "deep":
    case "lazy":
    case "literal":
    case "many":
    case "maybe":
    case "not":
    case "optional":
    case "ref":
    case "rest":
    case "test":
    case "type":
    case "using":
    case "view":
    case "when":
      return false;
  }
}

function isTsPattern(specifier: string): boolean {
  return /^((npm|jsr):\/?)?(@gabriel\/)?ts-pattern(@[^/]+)?$/.test(specifier);
}

/** Whether an expression is made from ts-pattern's `P`, as `P.string.optional()` is. */
function isForeign(expression: Syntax, source: Source): boolean {
  for (let node = unwrap(expression);;) {
    const name = source.importOf(node, isTsPattern)?.name;
    if (name !== undefined) return /^(P|Pattern)\./.test(name);
    if ("callee" in node) node = unwrap(node.callee);
    else if (node.type === "MemberExpression") node = unwrap(node.object);
    else return false;
  }
}

class TolerantReader extends PatternReader {
  readonly unknownRuns = new Set<unknown>();
  readonly branches = new Map<unknown, Syntax[]>();
  readonly faults = new Map<Syntax, string>();
  readonly foreign = new Set<Syntax>();
  readonly #source: Source;
  /** How many arguments of constructors have come from tested constants. */
  #testedReads = 0;
  /** The name in the pattern's own text whose constant is being read. */
  #followed: Syntax | undefined;

  constructor(source: Source, constants: Constants) {
    super(source, constants);
    this.#source = source;
  }

  override read(expression: Syntax, role: Role = "primitive"): unknown {
    const node = unwrap(expression), parent = parentOf(wrapped(node));
    const isElement = parent.type === "ArrayExpression";
    const start = this.operands.length, testedReads = this.#testedReads;
    const followed = this.#followed;
    if (role === "primitive" && isForeign(node, this.#source)) {
      this.foreign.add(followed ?? node);
    }
    if (isPath(node)) this.#followed ??= node;
    let value;
    try {
      value = super.read(node, role);
      const isData = role !== "primitive" && typeof value !== "function";
      if (isData && mayBeTested(node, this.#source)) this.#testedReads++;
    } catch (error) {
      // Spread arguments may have any role.
      const isPattern = role === "primitive" &&
        (isElement || node.type !== "SpreadElement");
      if (!isPattern) throw error;
      const operands = this.operands.splice(start);
      const isSure = !(error instanceof UnknownPatternError) &&
        this.#testedReads === testedReads &&
        operands.every((operand) => this.#hasExactStandIn(operand, node));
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
    if (!isElement || last?.standIn !== value || !isUnknownPattern(last)) {
      return value;
    }
    const run = P.many(value as never);
    this.unknownRuns.add(run);
    return run;
  }

  /**
   * Whether a constructor treats an operand's stand-in as it would the real value.
   * A stand-in for data lacks its contents, and one for a class lacks the static
   * properties that `P.schema` reads.
   */
  #hasExactStandIn({ standIn, node }: Operand, call: Syntax): boolean {
    if (typeof standIn !== "function") return standIn instanceof Hole;
    return !isPath(node) || call.type !== "CallExpression" ||
      this.#source.exportOf(call.callee)?.name !== "P.schema";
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
    if (!this.#readings.has(syntax)) {
      const reader = new TolerantReader(this.#source, this.#constants);
      const pattern = reader.read(syntax),
        { unknownRuns, faults, foreign } = reader;
      const operands = new Map(reader.operands.map((o) => [o.standIn, o]));
      const branches = new Map(
        [...reader.branches].filter(([, [first]]) =>
          first && isInside(first, syntax)
        ),
      );
      const parts = { operands, unknownRuns, branches, faults, foreign };
      this.#readings.set(syntax, { syntax, pattern, ...parts });
    }
    return this.#readings.get(syntax)!;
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

  /** The stand-in for an expression that is known to be a function. */
  readonly readFunction = (expression: Syntax): unknown =>
    readFunction(expression, this.#source, this.#constants);

  /** Whether an argument of a clause is sure to be a function. */
  isFunction(argument: Syntax): boolean {
    return this.#source.isCallable(argument) ||
      !!this.readFunction(argument);
  }
}
