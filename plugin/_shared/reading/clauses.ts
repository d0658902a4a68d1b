// Divides the arguments of a clause into patterns, guards and a handler, and reads
// the patterns.
import { checkPattern, namesOf } from "@tenon/tenon/compiler";
import { _, P } from "@tenon/tenon/match";
import { isPath, type Syntax, unwrap } from "../syntax/ast.ts";
import { type Call, lastNameOf, methodOf } from "../syntax/calls.ts";
import { Constants, isConstructor, makesPattern } from "./constants.ts";
import { type Operand, UnknownPatternError } from "./operands.ts";
import { givesFunction, type OnCopy, PatternReader } from "./pattern.ts";
import type { Starter } from "./sites.ts";
import { initialOf, type Source } from "./source.ts";
import { PATTERN_ARGUMENTS } from "./pattern_arguments.ts";

/** A clause whose pattern is known. */
export interface Clause {
  readonly kind: "read";
  /** The syntax of its patterns, and the value of each. */
  readonly syntax: readonly Syntax[];
  readonly alternatives: readonly unknown[];
  /** The one pattern that the alternatives make together. */
  readonly pattern: unknown;
  readonly operands: readonly Operand[];
  readonly guards: readonly Syntax[];
  /**
   * How many of the first guards may really be patterns. Built code must check
   * them.
   */
  readonly guessed: number;
  /** Whether it is a call of `.when`, whose one guard gets only the value. */
  readonly isWhen?: boolean;
  /** The handler. A call such as `isMatch` has none. */
  readonly handler: Syntax | undefined;
}

/**
 * A clause whose pattern is not known when building, or that the library will
 * refuse.
 */
export interface UnreadClause {
  readonly kind: "unproved" | "malformed";
  readonly args: readonly Syntax[];
  /** Whether those are the arguments of `.when`. */
  readonly isWhen?: boolean;
  /** The syntax at fault. */
  readonly node: Syntax;
  /** For a malformed clause, the library's own message. */
  readonly reason: string;
}

/**
 * Guesses whether a name after the `first` pattern is a guard, such as `isValid`,
 * or another pattern, such as `Status.Open`. Built code checks the guess, so a
 * wrong guess only makes the clause slower.
 */
function looksLikeGuard(expression: Syntax, first: Syntax): boolean {
  const name = lastNameOf(expression) ?? "";
  if (!isPath(expression) || !/^(?!undefined$)[a-z]/.test(name)) return false;
  return /^(is|has|can|should)[A-Z]/.test(name) ||
    !(isPath(first) || unwrap(first).type === "Literal");
}

/**
 * Built code holds a copy of a constant at each use, so a large constant at many
 * sites would make the output quadratic. Each clause may copy `FREE_COPY` characters.
 * Anything more comes out of one allowance for the module, which is the module's own
 * length and `SHARED_COPY`.
 */
const FREE_COPY = 300, SHARED_COPY = 10_000;

/** Reads the clauses of one module. */
export class ClauseReader {
  readonly #source: Source;
  readonly #constants: Constants;
  #allowance: number;

  /** `length` is that of the module's text. */
  constructor(source: Source, length: number) {
    this.#allowance = length + SHARED_COPY;
    this.#source = source;
    this.#constants = new Constants(source);
  }

  /** Reads the arguments of a call of `.with` or `.when`. */
  clause(call: Call): Clause | UnreadClause {
    const isWhen = methodOf(call) === "when";
    const args = call.arguments, middle = args.slice(1, -1);
    const unproved = (node: Syntax, reason: string): UnreadClause => (
      { kind: "unproved", args, isWhen, node, reason }
    );
    const spread = args.find(({ type }) => type === "SpreadElement");
    if (spread) return unproved(spread, "a spread");
    if (args.length < 2) return unproved(call, "a clause without a handler");
    if (isWhen) {
      if (args.length > 2) return unproved(call, "unusual arguments");
      const test = args.slice(0, 1);
      return {
        kind: "read",
        syntax: test,
        alternatives: [_],
        pattern: _,
        operands: [],
        guards: test,
        guessed: 0,
        isWhen,
        handler: args[1],
      };
    }
    // A name before the first known function may be a pattern or a guard.
    const firstFunction = middle.findIndex((arg) =>
      givesFunction(arg, this.#source, this.#constants)
    );
    const end = firstFunction < 0 ? middle.length : firstFunction;
    let count = end;
    while (
      count > 0 && !this.#isPattern(middle[count - 1]!) &&
      looksLikeGuard(middle[count - 1]!, args[0]!)
    ) count--;
    const read = this.#patterns(args.slice(0, count + 1), args);
    if (read.kind !== "read") return read;
    const guards = middle.slice(count);
    return { ...read, guards, guessed: end - count, handler: args.at(-1) };
  }

  /** Reads the one pattern of a function such as `isMatch`. */
  pattern(syntax: Syntax, starter: Starter): Clause | UnreadClause {
    const needsNames = PATTERN_ARGUMENTS.get(starter)?.[1] === "returned";
    return this.#patterns([syntax], [syntax], needsNames ? namesOf : undefined);
  }

  /**
   * Whether a name is one of the library's patterns, or a constant that holds a
   * pattern.
   */
  #isPattern(expression: Syntax): boolean {
    const source = this.#source;
    const node = unwrap(initialOf(source.bindingOf(expression)) ?? expression);
    return node.type === "Literal" || makesPattern(node, source) ||
      isConstructor(source.exportOf(node)?.name);
  }

  /** Makes the function that counts what one clause copies, and stops it at the limit. */
  #limitCopies(): OnCopy {
    let free = FREE_COPY;
    return (size, name) => {
      if ((free -= size) >= 0 || (this.#allowance -= size) >= 0) return;
      const reason = "a large constant that the file uses too often to copy";
      throw new UnknownPatternError(name, reason);
    };
  }

  #patterns(
    syntax: readonly Syntax[],
    args: readonly Syntax[],
    check?: (pattern: unknown) => void,
  ): Clause | UnreadClause {
    const reader = new PatternReader(
      this.#source,
      this.#constants,
      this.#limitCopies(),
    );
    let at = syntax[0]!;
    try {
      const alternatives = syntax.map((part) => reader.read(at = part));
      const pattern = syntax.length > 1
        ? P.or(...alternatives as never[])
        : alternatives[0];
      at = syntax[0]!;
      checkPattern(pattern);
      check?.(pattern);
      const { operands } = reader;
      const functions = { guards: [], guessed: 0, handler: undefined };
      return {
        kind: "read",
        syntax,
        alternatives,
        pattern,
        operands,
        ...functions,
      };
    } catch (error) {
      const { message: reason } = error as Error;
      return error instanceof UnknownPatternError
        ? { kind: "unproved", args, node: error.node, reason }
        : { kind: "malformed", args, node: at, reason };
    }
  }
}
