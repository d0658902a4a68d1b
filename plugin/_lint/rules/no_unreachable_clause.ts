// `tenon/no-unreachable-clause`: clauses and alternatives that no value reaches.
import { isNode, partsOf } from "@tenon/tenon/compiler";
import type { Syntax } from "../../_shared/syntax/ast.ts";
import {
  hasSpread,
  methodNodeOf,
  methodOf,
} from "../../_shared/syntax/calls.ts";
import type { Chain } from "../chains.ts";
import type { Finding, LintedFile } from "../file.ts";
import { nextTest } from "../handlers.ts";
import { isUnknownPattern, type Reading } from "../reader.ts";
import { Coverage, type Taken } from "../usefulness/coverage.ts";
import {
  ANY,
  ANY_ARRAY,
  type Choices,
  possibleSpace,
  type Space,
  sureSpace,
  union,
} from "../usefulness/space.ts";
import { faultIn } from "./valid_pattern.ts";

/** Says what covers a clause, as in "lines 2, 4 and 6 cover it". */
function causeOf(lines: readonly number[]): string {
  if (lines.length === 0) return "its pattern matches nothing";
  if (lines.length === 1) return `line ${lines[0]} covers it`;
  return `lines ${lines.slice(0, -1).join(", ")} and ${lines.at(-1)} cover it`;
}

function isFaulty({ faults, pattern }: Reading): boolean {
  return faults.size > 0 || faultIn(pattern) !== undefined;
}

/** Checks the clauses of one chain in order. */
class ChainCheck {
  readonly findings: Finding[] = [];
  readonly #file: LintedFile;
  readonly #mayReturnNext: (handler: Syntax) => boolean;
  readonly #coverage = new Coverage();
  /** The values that the clauses so far are sure to take. */
  readonly #taken: Taken[] = [];

  constructor(file: LintedFile, mayReturnNext: (handler: Syntax) => boolean) {
    this.#file = file;
    this.#mayReturnNext = mayReturnNext;
  }

  run({ starter, inherited, clauses, ending }: Chain): void {
    for (const call of inherited) this.#clause(call, false);
    for (const call of clauses) this.#clause(call, true);
    if (!ending || methodOf(ending) !== "otherwise") return;
    const all = starter === "overload" ? ANY_ARRAY : ANY;
    this.#isReported(methodNodeOf(ending), "`otherwise`", all, this.#taken);
  }

  #clause(call: Syntax<"CallExpression">, isOwn: boolean): void {
    const args = call.arguments;
    const readings = this.#file.reader.alternatives(call);
    if (readings.some(isFaulty)) return;
    // An unknown argument after the first may be a pattern or a guard.
    const guard = readings.findIndex(({ pattern, operands }, i) =>
      i > 0 && isUnknownPattern(operands.get(pattern))
    );
    const name = methodNodeOf(call);
    if (isOwn) {
      const isKnown = readings.length > 0 && !hasSpread(call);
      const space = isKnown
        ? union(readings.map((r) => possibleSpace(r)))
        : ANY;
      if (this.#isReported(name, "clause", space, this.#taken)) return;
      this.#alternatives(guard < 0 ? readings : readings.slice(0, guard));
    }
    const hasGuard = guard >= 0 || readings.length !== args.length - 1;
    if (hasGuard || this.#mayReturnNext(args.at(-1)!)) return;
    const line = this.#file.lineOf(name);
    for (const reading of readings) {
      this.#taken.push({ space: sureSpace(reading), line });
    }
  }

  /**
   * Checks a clause's alternatives. An earlier alternative covers a later one
   * even under a guard, because a failed guard does not try the next alternative.
   */
  #alternatives(readings: readonly Reading[]): void {
    const taken = [...this.#taken];
    for (const reading of readings) {
      const { syntax, pattern } = reading;
      const isDead = readings.length > 1 &&
        this.#isReported(syntax, "alternative", possibleSpace(reading), taken);
      if (!isDead) this.#branches(pattern, reading, new Map(), taken);
      taken.push({
        space: sureSpace(reading),
        line: this.#file.lineOf(syntax),
      });
    }
  }

  /** Checks each `P.or` in a part, to which the choices `outer` lead. */
  #branches(
    part: unknown,
    reading: Reading,
    outer: Choices,
    before: readonly Taken[],
  ): void {
    // A run tries its pattern many times, and other nodes are not understood.
    if (isNode(part) && part.kind !== "or" && part.kind !== "bind") return;
    const syntax = reading.branches.get(part);
    if (!syntax) {
      for (const inner of partsOf(part)) {
        this.#branches(inner, reading, outer, before);
      }
      return;
    }
    const taken = [...before];
    for (const [i, branch] of partsOf(part).entries()) {
      // Each branch translates the whole pattern again.
      if (!this.#coverage.spend(reading.size)) return;
      const choices = new Map(outer).set(part, [branch]);
      const space = possibleSpace(reading, choices);
      if (!this.#isReported(syntax[i]!, "alternative", space, taken)) {
        this.#branches(branch, reading, choices, taken);
      }
      const line = this.#file.lineOf(syntax[i]!);
      taken.push({ space: sureSpace(reading, choices), line });
    }
  }

  /** Reports a node if `taken` covers its space, and tells whether it did. */
  #isReported(
    node: Syntax,
    what: string,
    space: Space,
    taken: readonly Taken[],
  ): boolean {
    const lines = this.#coverage.linesCovering(space, taken);
    if (!lines) return false;
    const message = `No value can reach this ${what}: ${causeOf(lines)}.`;
    this.findings.push({ node, message });
    return true;
  }
}

/** Finds the clauses of a file that no value can reach. */
export function noUnreachableClause(file: LintedFile): Finding[] {
  const mayReturnNext = nextTest(file);
  return file.chains.flatMap((chain) => {
    const check = new ChainCheck(file, mayReturnNext);
    check.run(chain);
    return check.findings;
  });
}
