// `tenon/valid-pattern`: patterns and guards that the library refuses, and a
// `P.regex` whose pattern does not fit its groups.
import { checkPattern, namesOf, node } from "@tenon/tenon/compiler";
import { isConstructor } from "../../_shared/reading/constants.ts";
import { guardFault, whereNotFault } from "../../_shared/reading/predicates.ts";
import {
  PATTERN_ARGUMENTS,
  type Use,
} from "../../_shared/reading/pattern_arguments.ts";
import { methodOf, type Syntax, unwrap } from "../../_shared/syntax/ast.ts";
import type { Finding, LintedFile } from "../file.ts";
import type { Reading } from "../reader.ts";
import { groupsFault } from "../regex_groups.ts";

/** The library's message for a malformed pattern. */
export function faultIn(pattern: unknown, use?: Use): string | undefined {
  try {
    checkPattern(use === "dropped" ? node("not", undefined, pattern) : pattern);
    if (use === "returned") namesOf(pattern);
  } catch (error) {
    return (error as Error).message;
  }
}

/** The library's message for a pattern that ts-pattern built, which it knows by a mark. */
function foreignFault(): string | undefined {
  return faultIn({ [Symbol.for("@ts-pattern/matcher")]: true }, "returned");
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
      const pattern = node("or", readings.map(({ pattern }) => pattern));
      this.#pattern({ ...readings[0]!, pattern });
    }
    // A spread may be empty, so the argument before it may be the handler.
    const handler = args.findLastIndex((arg) => !isSpread(arg));
    const first = methodOf(call) === "when" ? 0 : 1;
    for (const guard of args.slice(first, Math.max(handler, 0))) {
      this.#report(guard, guardFault(guard, reader.readFunction));
    }
  }

  /** Checks a call, if it is of a function or a constructor of the library. */
  call(call: Syntax<"CallExpression">): void {
    const { source, reader } = this.#file, args = call.arguments;
    const name = source.exportOf(call.callee)?.name;
    const [at = -1, use] = PATTERN_ARGUMENTS.get(name) ?? [];
    if (args[at] && !args.slice(0, at + 1).some(isSpread)) {
      this.#pattern(reader.read(args[at]), use);
    }
    this.#report(call, whereNotFault(call, source, reader.readFunction));
    if (!isConstructor(name)) return;
    // A constructor throws for a wrong argument, wherever its result goes.
    const reading = reader.read(call);
    this.#report(call, reading.faults.get(call));
    this.#foreign(reading);
    if (args.some(isSpread)) return;
    const [first, second] = args.map(unwrap);
    if (name === "P.lazy" && first?.type === "ArrowFunctionExpression") {
      this.#pattern(reader.read(first.body), "dropped");
    }
    if (name === "P.regex" && second) this.#groups(first!, second);
  }

  /** Checks a whole pattern, and tells whether it is well formed. */
  #pattern(reading: Reading, use?: Use): boolean {
    const message = faultIn(reading.pattern, use);
    this.#report(reading.syntax, message);
    this.#foreign(reading);
    return !message;
  }

  #foreign({ foreign }: Reading): void {
    for (const node of foreign) this.#report(node, foreignFault());
  }

  #groups(regex: Syntax, groups: Syntax): void {
    const { reader } = this.#file;
    const { pattern } = reader.read(regex), reading = reader.read(groups);
    if (pattern instanceof RegExp && !faultIn(reading.pattern, "dropped")) {
      this.#report(groups, groupsFault(pattern, reading));
    }
  }

  #report(node: Syntax, message: string | undefined): void {
    if (message) this.faults.set(node, message);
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
