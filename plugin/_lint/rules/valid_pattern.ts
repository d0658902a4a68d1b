// `tenon/valid-pattern`: patterns and guards that the library refuses, and
// patterns that cannot mean what they say.
import { checkPattern, namesOf } from "@tenon/tenon/compiler";
import { P } from "@tenon/tenon/match";
import {
  isConstructor,
  propertiesOf,
} from "../../_shared/reading/constants.ts";
import {
  PATTERN_ARGUMENTS,
  type Use,
} from "../../_shared/reading/pattern_arguments.ts";
import { type Syntax, unwrap } from "../../_shared/syntax/ast.ts";
import { methodOf } from "../../_shared/syntax/calls.ts";
import { answerFault } from "../answers.ts";
import type { Finding, LintedFile } from "../file.ts";
import type { Reading } from "../reader.ts";

/** The library's message for a malformed pattern. */
export function faultIn(pattern: unknown, use?: Use): string | undefined {
  try {
    checkPattern(use === "dropped" ? P.not(pattern as never) : pattern);
    if (use === "returned") namesOf(pattern);
  } catch (error) {
    return (error as Error).message;
  }
}

/** The library's message for a pattern that ts-pattern built, which it knows by a mark. */
function foreignFault(): string | undefined {
  return faultIn({ [Symbol.for("@ts-pattern/matcher")]: true }, "returned");
}

const FALSE_WILDCARD = "This `_` is a parameter or a local variable, and not " +
  "the wildcard. Write `P.any`, or rename the variable.";

/** The arguments of a call of the library's function `name` that must answer yes or no. */
function testsIn(name: string | undefined, args: Syntax[]): Syntax[] {
  if (name === "whereNot" || name === "P.when" || name === "P.using") {
    return args.slice(0, 1);
  }
  if (name !== "P.deep" || !args[1]) return [];
  const options = propertiesOf(unwrap(args[1]));
  return ["only", "enter"].flatMap((key) => options.get(key) ?? []);
}

function isSpread({ type }: Syntax): boolean {
  return type === "SpreadElement";
}

/** Collects the faults of one file, at most one for each node. */
class Validator {
  readonly faults = new Map<Syntax, string>();
  readonly #file: LintedFile;

  constructor(file: LintedFile) {
    this.#file = file;
  }

  /** Checks the patterns and guards of a call of `.with`, `.when` or `.add`. */
  clause(call: Syntax<"CallExpression">): void {
    const { reader } = this.#file, args = call.arguments;
    const readings = reader.alternatives(call);
    const isEachRight = readings.map((one) => this.#pattern(one)).every(
      Boolean,
    );
    if (isEachRight && readings.length > 1) {
      const pattern = P.or(...readings.map(({ pattern }) => pattern as never));
      this.#pattern({ ...readings[0]!, pattern });
    }
    // A spread may be empty, so the argument before it may be the handler.
    const handler = args.findLastIndex((arg) => !isSpread(arg));
    const first = methodOf(call) === "when" ? 0 : 1;
    for (const guard of args.slice(first, Math.max(handler, 0))) {
      this.#report(guard, answerFault(guard, reader));
    }
  }

  /** Checks a call, if it is of a function or a constructor of the library. */
  call(call: Syntax<"CallExpression">): void {
    const { source, reader } = this.#file, args = call.arguments;
    const name = source.calledBy(call);
    const [at = -1, use] = PATTERN_ARGUMENTS.get(name) ?? [];
    if (args[at] && !args.slice(0, at + 1).some(isSpread)) {
      this.#pattern(reader.read(args[at]), use);
    }
    for (const test of testsIn(name, args)) {
      this.#report(call, answerFault(test, reader));
    }
    if (!isConstructor(name)) return;
    // A constructor throws for a wrong argument, wherever its result goes.
    const reading = reader.read(call);
    this.#report(call, reading.faults.get(call));
    this.#parts(reading);
    if (this.faults.has(call) || args.some(isSpread)) return;
    const [first] = args.map(unwrap);
    if (name === "P.lazy" && first?.type === "ArrowFunctionExpression") {
      this.#pattern(reader.read(first.body), "dropped");
    }
  }

  /** Checks a whole pattern, and tells whether it is well formed. */
  #pattern(reading: Reading, use?: Use): boolean {
    const message = faultIn(reading.pattern, use);
    this.#report(reading.syntax, message);
    this.#parts(reading);
    return !message;
  }

  #parts({ foreign, falseWildcards }: Reading): void {
    for (const node of falseWildcards) this.#report(node, FALSE_WILDCARD);
    for (const node of foreign) this.#report(node, foreignFault());
  }

  #report(node: Syntax, message: string | undefined): void {
    if (message && !this.faults.has(node)) this.faults.set(node, message);
  }
}

/** Finds the malformed patterns and guards of a file. */
export function validPattern(file: LintedFile): Finding[] {
  const validator = new Validator(file);
  for (const { clauses } of file.chains) {
    for (const call of clauses) validator.clause(call);
  }
  for (const call of file.source.scopes.calls) validator.call(call);
  return Array.from(validator.faults, ([node, message]) => ({ node, message }));
}
