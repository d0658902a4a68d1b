// Patterns as the rules read them. The build gives up a clause for one part that
// it cannot prove; here that part becomes a hole, and the others still count.
import { P } from "@tenon/tenon/match";
import { Hole, isNode } from "@tenon/tenon/compiler";
import { Constants } from "../_reading/constants.ts";
import { type Operand, Unproved } from "../_reading/operands.ts";
import { PatternReader } from "../_reading/pattern.ts";
import type { Source } from "../_reading/source.ts";
import { keyOf, type Syntax, unwrap, wrapped } from "../_syntax/ast.ts";
import { isInside } from "../_syntax/nesting.ts";

/** A pattern, with what is known of its parts. */
export interface Reading {
  readonly syntax: Syntax;
  /** The library's own nodes, with a `Hole` or a stand-in for each operand. */
  readonly pattern: unknown;
  /** The operands, by what stands for them. */
  readonly operands: ReadonlyMap<unknown, Operand>;
  /** The runs that stand for a hole in an array, which may take any length. */
  readonly stretches: ReadonlySet<unknown>;
  /** The syntax of the branches of each `P.or` that is written in place. */
  readonly branches: ReadonlyMap<unknown, readonly Syntax[]>;
  /** The calls of constructors that throw, with their messages. */
  readonly faults: ReadonlyMap<Syntax, string>;
}

/** Whether an operand is a hole that may be any pattern, and not only a primitive. */
export function isOpen(operand: Operand | undefined): boolean {
  return operand?.assumed === "primitive";
}

type Role = Parameters<PatternReader["read"]>[1];

class TolerantReader extends PatternReader {
  readonly stretches = new Set<unknown>();
  readonly branches = new Map<unknown, Syntax[]>();
  readonly faults = new Map<Syntax, string>();

  override read(expression: Syntax, role: Role = "primitive"): unknown {
    const node = unwrap(expression), { parent } = wrapped(node);
    const isElement = parent.type === "ArrayExpression";
    const start = this.operands.length;
    let value;
    try {
      value = super.read(node, role);
    } catch (error) {
      // Spread arguments may have any role.
      const isPattern = role === "primitive" &&
        (isElement || node.type !== "SpreadElement");
      if (!isPattern) throw error;
      // A constructor that looks into data may have refused a mere stand-in.
      const isSure = this.operands.splice(start).every(({ standIn }) =>
        standIn instanceof Hole || typeof standIn === "function"
      );
      if (isSure && !(error instanceof Unproved)) {
        this.faults.set(node, (error as Error).message);
      }
      value = new Hole();
      this.operands.push({ standIn: value, node, path: [], assumed: role });
    }
    if (typeof value === "function" && parent.type === "Property") {
      // A message names a function, which takes the name of its key.
      const name = value.name || (keyOf(parent) ?? "");
      Object.defineProperty(value, "name", { value: name });
    }
    if (isNode(value) && value.kind === "or" && node.arguments) {
      this.branches.set(value, node.arguments);
    }
    const last = this.operands.at(-1);
    if (!isElement || last?.standIn !== value || !isOpen(last)) return value;
    const stretch = P.many(value as never);
    this.stretches.add(stretch);
    return stretch;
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

  /** Reads a pattern, which must be no spread. */
  read(syntax: Syntax): Reading {
    if (!this.#readings.has(syntax)) {
      const reader = new TolerantReader(this.#source, this.#constants);
      const pattern = reader.read(syntax), { stretches, faults } = reader;
      const operands = new Map(reader.operands.map((o) => [o.standIn, o]));
      const branches = new Map(
        [...reader.branches].filter(([, [first]]) =>
          first && isInside(first, syntax)
        ),
      );
      const parts = { operands, stretches, branches, faults };
      this.#readings.set(syntax, { syntax, pattern, ...parts });
    }
    return this.#readings.get(syntax)!;
  }

  /** Reads a clause's arguments, up to the first that is sure to be no pattern. */
  alternatives({ arguments: args }: Syntax): Reading[] {
    const end = args.findIndex((arg: Syntax, i: number) =>
      arg.type === "SpreadElement" ||
      (i > 0 && (i === args.length - 1 || this.#isFunction(arg)))
    );
    return args.slice(0, Math.max(end, 0)).map((arg: Syntax) => this.read(arg));
  }

  #isFunction(argument: Syntax): boolean {
    return this.#source.isCallable(argument) ||
      typeof this.read(argument).pattern === "function";
  }
}
