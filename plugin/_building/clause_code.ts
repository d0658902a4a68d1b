// The code of one clause of a chain.
import {
  arityOf,
  attempt,
  type Bound,
  type BuiltClause,
  type Rest,
  variablesOf,
} from "@tenon/tenon/compiler";
import type { Clause } from "../_reading/clauses.ts";
import type { Operand } from "../_reading/operands.ts";
import { wrapped } from "../_syntax/ast.ts";
import { isInline } from "../_reading/sites.ts";
import { mayAct } from "./arrows.ts";
import { type Arguments, Callee, type Extras } from "./calls.ts";
import { patternsOf, readOperands } from "./operands.ts";
import type { Sink } from "./output.ts";
import type { SiteCode } from "./site_code.ts";

/** A call of a function that the library made, with the site's own arguments. */
export function forward(
  callee: string,
  code: SiteCode,
  extras: Extras,
): string {
  return extras.call(callee, [
    (code.site.way === "overload" ? "..." : "") + code.value,
  ]);
}

/** A clause whose pattern is compiled. */
export class ClauseCode {
  readonly clause: Clause;
  /** Its guards, then its handler. */
  readonly callees: readonly Callee[];
  /**
   * In a site that gives a function: the variable that holds the library's own
   * function for the pattern, if an operand was not what it was taken to be.
   */
  fallback: string | undefined;
  readonly #code: SiteCode;
  readonly #extras: Extras;

  constructor(clause: Clause, code: SiteCode, extras: Extras) {
    this.clause = clause;
    this.callees = [...clause.guards, clause.handler!]
      .map((node) => new Callee(node, code, extras));
    this.#code = code;
    this.#extras = extras;
  }

  /** Evaluates its guards and its handler. */
  evaluate(): void {
    for (const callee of this.callees) callee.evaluate();
  }

  /** Has the library refuse a guard or a handler that is no function. */
  check(): void {
    const code = this.#code, callees = this.callees.slice(this.clause.guessed);
    const doubts = callees.filter(({ isProved }) => !isProved)
      .map(({ name }) => `typeof ${name} !== "function"`);
    if (doubts.length === 0) return;
    const names = callees.map(({ name }) => name).join(", ");
    const refusal = `${code.library("match")}(0).with(0, ${names});`;
    code.once(`if (${doubts.join(" || ")}) ${refusal}`);
  }

  /** Does all that `.with` does in a site that gives a function. */
  prepare(): void {
    const code = this.#code, doubts = readOperands(this.clause.operands, code);
    this.evaluate();
    const doubt = this.#doubt(doubts);
    if (doubt) {
      const args = `${this.#asWritten()}, ${code.helper("box")}`;
      const chain = `${
        code.library(code.site.way)
      }().with(${args}).orUndefined()`;
      this.fallback = code.declare(`${doubt} ? ${chain} : null`);
    }
    this.check();
  }

  /** The clause as the compiler takes it. Its result goes to a sink. */
  built(sink: Sink): BuiltClause {
    const { pattern, operands, guessed, guards } = this.clause;
    const handler = this.callees.at(-1)!;
    const mayChange = handler.mayAct && handler.mayDecline;
    return {
      pattern,
      // What was taken for a guard may be a pattern that needs none of these tests.
      shares: guessed > 0 ? "none" : operands.length > 0 ? "certain" : "all",
      canFail: guards.length > 0,
      canRetry: mayChange || operands.some(({ assumed }) => assumed),
      emit: (rest, fail) => {
        const args = this.#emitMatch(rest, fail);
        for (const guard of this.callees.slice(guessed, -1)) {
          guard.guard(args, fail);
        }
        handler.handle(args, sink);
        if (mayChange && rest.retry !== fail) this.#code.out.line(rest.retry);
      },
    };
  }

  /** An expression for its entry in the `arities` of an `overload`. */
  arity(): string {
    const own = JSON.stringify(arityOf(this.clause.pattern));
    return this.fallback ? `${this.fallback}?.arities[0] ?? ${own}` : own;
  }

  /** Whether a guard or a callback may change the value, and then refuse it. */
  mayChangeValue(): boolean {
    const { source } = this.#code.file;
    return this.callees.slice(0, -1).some((guard) => guard.mayAct) ||
      this.clause.operands.some(({ standIn, node, assumed }) =>
        assumed === "schema" ||
        (typeof standIn === "function" && mayAct(source.definitionOf(node)))
      );
  }

  #guessed(): readonly Callee[] {
    return this.callees.slice(0, this.clause.guessed);
  }

  #doubt(doubts: readonly string[]): string {
    const guesses = this.#guessed().map(({ name }) =>
      `typeof ${name} !== "function"`
    );
    return [...doubts, ...guesses].join(" || ");
  }

  /** The arguments that may be patterns, for the library to read. */
  #asWritten(): string {
    const guards = this.#guessed().map(({ name }) => name);
    return [patternsOf(this.clause, this.#code), ...guards].join(", ");
  }

  /** The operands, but for the callbacks that need no closure. */
  #withoutInlined(rest: Rest): readonly Operand[] {
    const { operands, guessed } = this.clause;
    if (guessed > 0 || operands.some(({ assumed }) => assumed)) return operands;
    return operands.filter(({ standIn, node, path }) => {
      // The comparison of `P.using` may be handed to the library too.
      const { callee } = wrapped(node).parent;
      const isCalled = callee &&
        this.#code.file.source.exportOf(callee)?.name !== "P.using";
      return !(isCalled && path.length === 0 && rest.callsOnce(standIn) &&
        new Callee(node, this.#code, this.#extras).inlineAs(standIn));
    });
  }

  /** When the library must do the matching, and the expression that has it do so. */
  #detour(rest: Rest): [condition: string, found: string] | undefined {
    const code = this.#code, { fallback } = this;
    if (fallback) {
      return [`${fallback} !== null`, forward(fallback, code, this.#extras)];
    }
    const doubt = isInline(code.site.way) &&
      this.#doubt(readOperands(this.#withoutInlined(rest), code));
    if (!doubt) return undefined;
    return [
      doubt,
      `${code.helper("detour")}(${code.value}, ${this.#asWritten()})`,
    ];
  }

  #emitMatch(rest: Rest, fail: string): Arguments {
    const { out, value } = this.#code, detour = this.#detour(rest);
    if (!detour) return this.#argumentsOf(rest.emit());
    // Both ways fill the same variables: one for each binding that is taken apart,
    // or else one for the whole argument. Only the library's way makes an object.
    const isRead = this.callees.some((callee) => callee.readsFirst());
    const keys = isRead && this.clause.guessed === 0
      ? this.#keysTaken(variablesOf(this.clause.pattern))
      : undefined;
    const slots = new Map(keys?.map((key) => [key, out.fresh("a")]));
    const first = isRead && !keys ? out.fresh("a") : undefined;
    const args = keys
      ? { values: [value, value], bindings: slots }
      : { values: [first ?? value, value] };
    for (const name of first ? [first] : slots.values()) {
      out.line(`let ${name};`);
    }
    attempt(out, (done) => {
      out.block(`if (${detour[0]})`, () => {
        const found = out.fresh("a");
        out.line(`const ${found} = ${detour[1]};`);
        out.line(`if (!${found}) ${rest.retry}`);
        if (first) out.line(`${first} = ${found}[0];`);
        for (const [key, name] of slots) {
          out.line(`${name} = ${found}[0][${out.literal(key)}];`);
        }
        out.line(done);
      });
      const bound = rest.emit();
      if (first) out.line(`${first} = ${bound.argument() ?? value};`);
      for (const [key, name] of slots) {
        out.line(`${name} = ${bound.variable(key)};`);
      }
      for (const guard of this.#guessed()) guard.guard(args, fail);
    });
    return args;
  }

  /**
   * Which of the pattern's variables the guards and the handler read, if they see
   * no more of the bindings. The handler may be given `all` in an object of its own.
   */
  #keysTaken(names: readonly unknown[], all?: boolean): string[] | undefined {
    const read = this.callees.map((callee) => callee.keysRead());
    if (all) read[read.length - 1] ??= names as string[];
    const keys = read.flatMap((keys) => keys ?? []);
    const isTakenApart = names.length > 0 && !read.includes(undefined) &&
      keys.every((key) => typeof key === "string" && names.includes(key));
    return isTakenApart
      ? names.filter((name) => keys.includes(name as string)) as string[]
      : undefined;
  }

  #argumentsOf(bound: Bound): Arguments {
    const { out, value, file } = this.#code;
    // A handler that is called by name gets all the bindings, made on its way.
    const isNamed = !!file.source.bindingOf(this.clause.handler!);
    const keys = this.#keysTaken(bound.names, isNamed);
    if (keys) {
      const bindings = new Map(keys.map((key) => [key, bound.variable(key)]));
      return { values: [value, value], bindings };
    }
    const argument = bound.argument();
    if (!argument) return { values: [value, value] };
    const first = out.fresh("a");
    out.line(`const ${first} = ${argument};`);
    return { values: [first, value] };
  }
}
