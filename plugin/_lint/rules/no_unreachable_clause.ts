// `tenon/no-unreachable-clause`: clauses and alternatives that no value reaches.
import { Hole, isNode, partsOf } from "@tenon/tenon/compiler";
import type { Operand } from "../../_reading/operands.ts";
import { keyOf, type Syntax, unwrap } from "../../_syntax/ast.ts";
import { type Chain, methodOf, nameOf } from "../chains.ts";
import { Survey } from "../usefulness/survey.ts";
import { ALL, Place, Spent, type Term, Terms } from "../usefulness/terms.ts";
import { type Choices, possibly, surely } from "../usefulness/translate.ts";
import { Coverage, type Row } from "../usefulness/useful.ts";
import type { File, Finding } from "../file.ts";
import { Handlers } from "../handlers.ts";
import { Names } from "../names.ts";
import { isOpen, type Reading } from "../reader.ts";
import { faultIn } from "./valid_pattern.ts";

/** The steps that one chain may take: some tenths of a second. */
const BUDGET = 3_000_000;

const NO_CHOICES: Choices = { taken: new Map(), rivals: [] };

/** Lines in words, as in "lines 2, 4 and 6 to 9". */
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

/** The search of one chain. */
class Search {
  readonly findings: Finding[] = [];
  readonly #chain: Chain;
  readonly #file: File;
  readonly #names: Names;
  readonly #handlers: Handlers;
  readonly #terms = new Terms(BUDGET);
  readonly #coverage = new Coverage(this.#terms);
  readonly #root = new Place();
  /** What the clauses so far are sure to take. */
  readonly #rows: Row[] = [];
  /** The paths that stand somewhere as patterns, and the objects that hold them. */
  readonly #patterns = new Set<string | undefined>();
  readonly #holders = new Set<string | undefined>();

  constructor(chain: Chain, file: File, names: Names, handlers: Handlers) {
    this.#chain = chain;
    this.#file = file;
    this.#names = names;
    this.#handlers = handlers;
  }

  run(): void {
    const { inherited, clauses, ending } = this.#chain;
    const calls = [...inherited, ...clauses];
    for (const call of calls) this.#notePatterns(call);
    calls.forEach((call, i) => this.#clause(call, i >= inherited.length));
    if (!ending || methodOf(ending) !== "otherwise") return;
    const lines = this.#cover(ALL, this.#rows);
    if (lines) this.#report(nameOf(ending), "`otherwise`", lines);
  }

  #notePatterns(call: Syntax): void {
    this.#file.reader.alternatives(call).forEach(({ pattern, operands }, i) => {
      this.#terms.spend(5);
      for (const { standIn, node, path } of operands.values()) {
        const mayBeGuard = i > 0 && standIn === pattern;
        if (mayBeGuard || !(standIn instanceof Hole) || path.length) continue;
        this.#patterns.add(this.#idOf(node));
        // A module may hold guards beside its patterns.
        const holder = node.object && this.#file.source.bindingOf(node.object);
        if (holder?.declaration.type === "ImportNamespaceSpecifier") continue;
        if (node.object) this.#holders.add(this.#idOf(node.object));
      }
    });
    this.#patterns.delete(undefined);
    this.#holders.delete(undefined);
  }

  /**
   * Whether an argument after the first may be a function. It is none if it stands
   * elsewhere as a pattern, or is `Status.Shut` where `Status.Open` does.
   */
  #mayBeGuard({ syntax, pattern, operands }: Reading): boolean {
    const node = unwrap(syntax);
    if (!isOpen(operands.get(pattern))) return false;
    const isMember = node.type === "MemberExpression" &&
      /^[A-Z]/.test(keyOf(node) ?? "") &&
      this.#holders.has(this.#idOf(node.object));
    return !isMember && !this.#patterns.has(this.#idOf(node));
  }

  #clause(call: Syntax, isOwn: boolean): void {
    const terms = this.#terms, root = this.#root, args = call.arguments;
    const readings = this.#file.reader.alternatives(call);
    const isFaulty = ({ faults, pattern }: Reading): boolean =>
      faults.size > 0 || faultIn(pattern) !== undefined;
    if (readings.some(isFaulty)) return;
    const surveys = readings.map((reading) =>
      new Survey(reading, terms, (operand) => this.#operandId(operand))
    );
    const guard = readings.findIndex((r, i) => i > 0 && this.#mayBeGuard(r));
    if (isOwn) {
      const isWhole = args.every(({ type }: Syntax) =>
        type !== "SpreadElement"
      );
      const wanted = surveys.map((survey) => possibly(survey, root, terms));
      const any = isWhole && wanted.length > 0 ? terms.or(...wanted) : ALL;
      const lines = this.#cover(any, this.#rows);
      if (lines) return this.#report(nameOf(call), "clause", lines);
      this.#alternatives(
        guard < 0 ? surveys : surveys.slice(0, guard),
        surveys.length > 1,
      );
    }
    const covers = guard < 0 && readings.length === args.length - 1 &&
      !this.#handlers.mayDecline(args.at(-1));
    if (!covers) return;
    const line = this.#file.lineOf(nameOf(call));
    for (const survey of surveys) {
      this.#rows.push({ term: surely(survey, root, terms), line });
    }
  }

  /** The first alternative that matches is kept, whatever the guards then say. */
  #alternatives(surveys: readonly Survey[], hasOthers: boolean): void {
    const terms = this.#terms, root = this.#root, rows = [...this.#rows];
    for (const survey of surveys) {
      const { syntax, pattern } = survey.reading;
      const lines = hasOthers &&
        this.#cover(possibly(survey, root, terms), rows);
      if (lines) this.#report(syntax, "alternative", lines);
      else this.#branches(pattern, survey, NO_CHOICES, rows);
      const line = this.#file.lineOf(syntax);
      rows.push({ term: surely(survey, root, terms), line });
    }
  }

  /** Checks each branch of each `P.or` in a part that a match meets once. */
  #branches(
    part: unknown,
    survey: Survey,
    outer: Choices,
    rows: readonly Row[],
  ): void {
    const isMetOnce = !isNode(part) || /^(and|or|bind)$/.test(part.kind) ||
      (part.kind === "optional" && !part.operand);
    if (!isMetOnce) return;
    const terms = this.#terms, root = this.#root;
    const syntax = survey.reading.branches.get(part) ?? [];
    partsOf(part).forEach((inner, i) => {
      if (!syntax[i]) return this.#branches(inner, survey, outer, rows);
      const taken = new Map(outer.taken).set(part, i);
      const rivals = [...outer.rivals, ...syntax.slice(0, i)];
      const cover = (rivals: Syntax[]): number[] | undefined => {
        const wanted = possibly(survey, root, terms, { taken, rivals });
        return this.#cover(wanted, rows)
          ?.concat(rivals.map((rival) => this.#file.lineOf(rival)));
      };
      if (!cover(rivals)) {
        return this.#branches(inner, survey, { taken, rivals }, rows);
      }
      // The message names no more branches than it needs.
      const needed = rivals.reduceRight((kept, rival) => {
        const others = kept.filter((other) => other !== rival);
        return cover(others) ? others : kept;
      }, rivals);
      this.#report(syntax[i], "alternative", cover(needed)!);
    });
  }

  #cover(term: Term, rows: readonly Row[]): number[] | undefined {
    const terms = this.#terms, isList = this.#chain.way === "overload";
    const domain = isList ? terms.kind(this.#root, "array") : ALL;
    return this.#coverage.linesCovering(terms.and(domain, term), rows);
  }

  #idOf(node: Syntax): string | undefined {
    return this.#names.idOf(node, this.#chain);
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
export function noUnreachableClause(file: File): Finding[] {
  const names = new Names(file), handlers = new Handlers(file);
  return file.chains.flatMap((chain) => {
    const search = new Search(chain, file, names, handlers);
    try {
      search.run();
    } catch (error) {
      if (!(error instanceof Spent)) throw error;
    }
    return search.findings;
  });
}
