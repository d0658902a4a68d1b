// The code of `match`, `matcher` and `overload`. A clause that is left to the run
// time becomes a short chain of the library's, between the compiled ones.
import { type BuiltClause, emitClauses } from "@tenon/tenon/compiler";
import type { Clause, Unread } from "../_reading/clauses.ts";
import { unwrap } from "../_syntax/ast.ts";
import { Callee, Extras } from "./calls.ts";
import { ClauseCode, forward } from "./clause_code.ts";
import { RETURN, type Sink } from "./output.ts";
import type { SiteCode } from "./site_code.ts";

/** Clauses that share a decision tree, or else calls of `.with` to make as written. */
type Group = ClauseCode[] | string;

/** Writes the decision tree of some clauses. */
export function emitTree(
  clauses: readonly BuiltClause[],
  code: SiteCode,
): void {
  const testOf = code.testOf.bind(code);
  emitClauses(clauses, code.out, {
    value: code.value,
    testOf,
    seesChanges: code.site.way === "match",
  });
}

function groupsOf(
  clauses: readonly (Clause | Unread)[],
  code: SiteCode,
  extras: Extras,
): Group[] {
  const groups: Group[] = [];
  for (const clause of clauses) {
    const last = groups.at(-1);
    if (clause.kind !== "read") {
      const { args } = clause;
      const text = args.length === 0 ? "" : code.file.edits.piece({
        start: args[0]!.start,
        end: args.at(-1)!.end,
      });
      groups.push(
        `${typeof last === "string" ? groups.pop() : ""}.with(${text})`,
      );
      continue;
    }
    const next = new ClauseCode(clause, code, extras);
    // `match` evaluates and checks a clause's functions before any of its tests,
    // and reads the value anew after a guard that may have changed it.
    const canJoin = Array.isArray(last) && (code.site.way !== "match" ||
      (next.callees.every(({ isFixed }) => isFixed) &&
        !last.at(-1)!.mayChangeValue()));
    if (canJoin) last.push(next);
    else groups.push([next]);
  }
  return groups;
}

/** The end of a chain. */
class Ending {
  readonly #code: SiteCode;
  readonly #handler: Callee | undefined;

  constructor(code: SiteCode, extras: Extras) {
    const [node] = code.site.ending!.call.arguments;
    this.#code = code;
    this.#handler = node && new Callee(node, code, extras);
  }

  /** Whether it has work to do, even after a clause has matched. */
  get hasEffect(): boolean {
    return this.#handler?.isFixed === false;
  }

  /** Evaluates its handler, and has the library refuse one that is no function. */
  evaluate(): void {
    const code = this.#code, handler = this.#handler;
    handler?.evaluate();
    if (!handler || handler.isProved) return;
    const { name } = handler;
    const isWrong = `typeof ${name} !== "function"` +
      (this.#isOptional() ? ` && ${name} !== void 0` : "");
    code.once(
      `if (${isWrong}) ${code.library("match")}(0).otherwise(${name});`,
    );
  }

  emit(sink: Sink): void {
    const code = this.#code,
      { out, value, site } = code,
      handler = this.#handler;
    const { method, call } = site.ending!;
    if (method === "orUndefined") return out.line(sink(out.literal(undefined)));
    if (!handler || this.#isOptional()) {
      const error = `new ${code.library("MatchError")}(${value})`;
      const refusal = `throw ${
        code.file.edits.at(unwrap(call.callee).property, error)
      };`;
      out.line(
        handler ? `if (${handler.name} === void 0) ${refusal}` : refusal,
      );
    }
    handler?.call({ values: [value] }, sink);
  }

  #isOptional(): boolean {
    return this.hasEffect && this.#code.site.ending!.method === "exhaustive";
  }
}

/**
 * Writes an inline chain. The library evaluates every argument, also those after
 * the clause that matched; so up to the last that may have an effect, the result
 * waits in a variable.
 */
export function emitMatch(
  clauses: readonly (Clause | Unread)[],
  code: SiteCode,
  sink: Sink,
): void {
  const { out, value } = code, extras = new Extras(code);
  const groups = groupsOf(clauses, code, extras),
    ending = new Ending(code, extras);
  const hasEffect = (group: Group): boolean =>
    typeof group === "string" || group[0]!.callees.some((c) => c.hasEffect);
  const last = ending.hasEffect
    ? groups.length
    : groups.findLastIndex(hasEffect);
  const result = out.fresh("r"),
    waits = last > 0 || typeof groups[0] === "string";
  const deliver = (): void =>
    out.line(`if (!(${code.isNext(result)})) ${sink(result)}`);
  if (waits) out.line(`let ${result} = ${code.library("NEXT")};`);
  groups.forEach((group, i) => {
    if (typeof group === "string") {
      const chain = `${code.helper("resume")}(${value}, ${result})${group}`;
      out.line(`${result} = ${chain}.otherwise(${code.helper("decline")});`);
      return i === last ? deliver() : undefined;
    }
    const emit = (to: Sink): void => {
      group[0]!.check();
      emitTree(group.map((clause) => clause.built(to)), code);
    };
    group[0]!.evaluate();
    if (i === last && waits) deliver();
    if (i >= last) return emit(sink);
    const label = out.fresh("L");
    out.block(
      `${label}: if (${code.isNext(result)})`,
      () => emit((given) => `{ ${result} = ${given}; break ${label}; }`),
    );
  });
  ending.evaluate();
  if (last === groups.length && waits) deliver();
  ending.emit(sink);
}

/** Writes the body and the setup of a `matcher` or an `overload`, and gives it. */
export function functionOf(
  clauses: readonly (Clause | Unread)[],
  code: SiteCode,
): string {
  const { out, value, site: { way } } = code, extras = new Extras(code);
  const groups = groupsOf(clauses, code, extras),
    ending = new Ending(code, extras);
  const chains = groups.map((group) =>
    typeof group === "string"
      ? code.declare(`${code.library(way)}()${group}`)
      : group.forEach((clause) => clause.prepare())
  );
  ending.evaluate();
  const arities: string[] = [];
  groups.forEach((group, i) => {
    if (typeof group === "string") {
      const part = code.declare(
        `${chains[i]}.otherwise(${code.helper("decline")})`,
      );
      const result = out.fresh("r");
      out.line(`const ${result} = ${forward(part, code, extras)};`);
      out.line(`if (!(${code.isNext(result)})) ${RETURN(result)}`);
      return void arities.push(`...${part}.arities`);
    }
    emitTree(group.map((clause) => clause.built(RETURN)), code);
    if (way === "overload") arities.push(...group.map((one) => one.arity()));
  });
  ending.emit(RETURN);
  const [more, line] = extras.declarations();
  const parameters = way === "overload" ? `...${value}` : value + more;
  const name = code.declare(`(0, (${parameters}) => {\n${line}${out.text}\n})`);
  code.once(`${name}.source = \`\${${name}}\`;`);
  if (way === "overload") {
    code.once(`${name}.arities = [${arities.join(", ")}];`);
  }
  return name;
}
