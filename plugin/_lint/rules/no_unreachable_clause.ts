// `tenon/no-unreachable-clause`: clauses and alternatives that no value reaches.
import { Hole, isNode, partsOf } from "@tenon/tenon/compiler";
import type { Operand } from "../../_shared/reading/operands.ts";
import {
  keyOf,
  methodOf,
  type Syntax,
  unwrap,
} from "../../_shared/syntax/ast.ts";
import { type Chain, methodNodeOf } from "../chains.ts";
import { PatternInfo } from "../usefulness/pattern_info.ts";
import {
  ALL,
  BudgetExceeded,
  Occurrence,
  type Term,
  Terms,
} from "../usefulness/terms.ts";
import {
  type Branching,
  lowerBound,
  upperBound,
} from "../usefulness/translate.ts";
import { Coverage, type Row } from "../usefulness/useful.ts";
import type { Finding, LintedFile } from "../file.ts";
import { nextTest } from "../handlers.ts";
import { Paths } from "../paths.ts";
import { isUnknownPattern, passesValueOn, type Reading } from "../reader.ts";
import { faultIn } from "./valid_pattern.ts";

/**
 * The steps that the analysis of one chain may take. They take some tenths of a
 * second.
 */
const BUDGET = 3_000_000;

const ANY_BRANCHES: Branching = { taken: new Map(), excluded: [] };

/** Formats line numbers, as in "lines 2, 4 and 6 to 9". */
function listOf(lines: readonly number[]): string {
  const parts = [];
  for (let from = 0, to = 0; from < lines.length; from = ++to) {
    while (lines[to + 1] === lines[to]! + 1) to++;
    if (to - from > 2) parts.push(`${lines[from]} to ${lines[to]}`);
    else parts.push(...lines.slice(from, to + 1));
  }
  const last = parts.pop(), before = parts.join(", ");
  return `line${lines.length > 1 ? "s" : ""} ${
    before && `${before} and `
  }${last}`;
}

/** Checks the clauses of one chain in order. */
class ChainCheck {
  readonly findings: Finding[] = [];
  readonly #chain: Chain;
  readonly #file: LintedFile;
  readonly #paths: Paths;
  readonly #mayReturnNext: (handler: Syntax) => boolean;
  readonly #terms = new Terms(BUDGET);
  readonly #coverage = new Coverage(this.#terms);
  readonly #root = new Occurrence();
  /** The values that the clauses so far are sure to take. */
  readonly #rows: Row[] = [];
  /** The paths that the chain uses as patterns, and the objects that hold them. */
  readonly #patterns = new Set<string | undefined>();
  readonly #holders = new Set<string | undefined>();

  constructor(
    chain: Chain,
    file: LintedFile,
    paths: Paths,
    mayReturnNext: (handler: Syntax) => boolean,
  ) {
    this.#chain = chain;
    this.#file = file;
    this.#paths = paths;
    this.#mayReturnNext = mayReturnNext;
  }

  run(): void {
    const { inherited, clauses, ending } = this.#chain;
    const calls = [...inherited, ...clauses];
    for (const call of calls) this.#notePatterns(call);
    calls.forEach((call, i) => this.#clause(call, i >= inherited.length));
    if (!ending || methodOf(ending) !== "otherwise") return;
    const lines = this.#cover(ALL, this.#rows);
    if (lines) this.#report(methodNodeOf(ending), "`otherwise`", lines);
  }

  #notePatterns(call: Syntax<"CallExpression">): void {
    this.#file.reader.alternatives(call).forEach(({ pattern, operands }, i) => {
      this.#terms.spend(5);
      for (const { standIn, node, path } of operands.values()) {
        const mayBeGuard = i > 0 && standIn === pattern;
        if (mayBeGuard || !(standIn instanceof Hole) || path.length) continue;
        this.#patterns.add(this.#idOf(node));
        if (node.type !== "MemberExpression") continue;
        // A module may hold guards beside its patterns.
        const holder = this.#file.source.bindingOf(node.object);
        if (holder?.declaration.type === "ImportNamespaceSpecifier") continue;
        this.#holders.add(this.#idOf(node.object));
      }
    });
    this.#patterns.delete(undefined);
    this.#holders.delete(undefined);
  }

  /**
   * Whether an argument after the first may be a guard. It is a pattern if the
   * chain uses it as one elsewhere, or if it is `Status.Shut` and the chain uses
   * `Status.Open` as a pattern.
   */
  #mayBeGuard({ syntax, pattern, operands }: Reading): boolean {
    const node = unwrap(syntax);
    if (!isUnknownPattern(operands.get(pattern))) return false;
    const isMember = node.type === "MemberExpression" &&
      /^[A-Z]/.test(keyOf(node) ?? "") &&
      this.#holders.has(this.#idOf(node.object));
    return !isMember && !this.#patterns.has(this.#idOf(node));
  }

  #clause(call: Syntax<"CallExpression">, isOwn: boolean): void {
    const terms = this.#terms, root = this.#root, args = call.arguments;
    const readings = this.#file.reader.alternatives(call);
    const isFaulty = ({ faults, pattern }: Reading): boolean =>
      faults.size > 0 || faultIn(pattern) !== undefined;
    if (readings.some(isFaulty)) return;
    const infos = readings.map((reading) =>
      new PatternInfo(reading, terms, (operand) => this.#operandId(operand))
    );
    const guard = readings.findIndex((r, i) => i > 0 && this.#mayBeGuard(r));
    if (isOwn) {
      const isWhole = args.every(({ type }) => type !== "SpreadElement");
      const wanted = infos.map((info) => upperBound(info, root, terms));
      const any = isWhole && wanted.length > 0 ? terms.or(...wanted) : ALL;
      const lines = this.#cover(any, this.#rows);
      if (lines) return this.#report(methodNodeOf(call), "clause", lines);
      this.#alternatives(
        guard < 0 ? infos : infos.slice(0, guard),
        infos.length > 1,
      );
    }
    const covers = guard < 0 && readings.length === args.length - 1 &&
      !this.#mayReturnNext(args.at(-1)!);
    if (!covers) return;
    const line = this.#file.lineOf(methodNodeOf(call));
    for (const info of infos) {
      this.#rows.push({ term: lowerBound(info, root, terms), line });
    }
  }

  /**
   * Checks a clause's alternatives. An earlier alternative covers a later one
   * even under a guard, because a failed guard does not try the next alternative.
   */
  #alternatives(infos: readonly PatternInfo[], hasOthers: boolean): void {
    const terms = this.#terms, root = this.#root, rows = [...this.#rows];
    for (const info of infos) {
      const { syntax, pattern } = info.reading;
      const lines = hasOthers &&
        this.#cover(upperBound(info, root, terms), rows);
      if (lines) this.#report(syntax, "alternative", lines);
      else this.#branches(pattern, info, ANY_BRANCHES, rows);
      const line = this.#file.lineOf(syntax);
      rows.push({ term: lowerBound(info, root, terms), line });
    }
  }

  /**
   * Checks the branches of each `P.or` in a part, except those that a match may
   * try repeatedly.
   */
  #branches(
    part: unknown,
    info: PatternInfo,
    outer: Branching,
    rows: readonly Row[],
  ): void {
    const isMetOnce = !isNode(part) || passesValueOn(part) ||
      (part.kind === "optional" && !part.operand);
    if (!isMetOnce) return;
    const terms = this.#terms, root = this.#root;
    const syntax = info.reading.branches.get(part) ?? [];
    partsOf(part).forEach((inner, i) => {
      if (!syntax[i]) return this.#branches(inner, info, outer, rows);
      const taken = new Map(outer.taken).set(part, i);
      const excluded = [...outer.excluded, ...syntax.slice(0, i)];
      const cover = (excluded: Syntax[]): number[] | undefined => {
        const wanted = upperBound(info, root, terms, { taken, excluded });
        return this.#cover(wanted, rows)
          ?.concat(excluded.map((branch) => this.#file.lineOf(branch)));
      };
      if (!cover(excluded)) {
        return this.#branches(inner, info, { taken, excluded }, rows);
      }
      // The message names no more branches than it needs.
      const needed = excluded.reduceRight((kept, branch) => {
        const others = kept.filter((other) => other !== branch);
        return cover(others) ? others : kept;
      }, excluded);
      this.#report(syntax[i], "alternative", cover(needed)!);
    });
  }

  #cover(term: Term, rows: readonly Row[]): number[] | undefined {
    const terms = this.#terms, isList = this.#chain.starter === "overload";
    const domain = isList ? terms.kind(this.#root, "array") : ALL;
    return this.#coverage.linesCovering(terms.and(domain, term), rows);
  }

  #idOf(node: Syntax): string | undefined {
    return this.#paths.idOf(node, this.#chain);
  }

  #operandId({ node, path }: Operand): string | undefined {
    const id = this.#idOf(node);
    return id && id + JSON.stringify(path);
  }

  #report(node: Syntax, what: string, covering: readonly number[]): void {
    const lines = [...new Set(covering)].sort((a, b) => a - b);
    const cause = lines.length === 0
      ? "its pattern matches nothing"
      : `${listOf(lines)} cover${lines.length > 1 ? "" : "s"} it`;
    const message = `No value can reach this ${what}: ${cause}.`;
    this.findings.push({ node, message });
  }
}

/** Finds the clauses of a file that no value can reach. */
export function noUnreachableClause(file: LintedFile): Finding[] {
  const paths = new Paths(file), mayReturnNext = nextTest(file);
  return file.chains.flatMap((chain) => {
    const check = new ChainCheck(chain, file, paths, mayReturnNext);
    try {
      check.run();
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
    }
    return check.findings;
  });
}
