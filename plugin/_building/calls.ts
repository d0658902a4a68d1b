// Code that runs a guard or a handler. An arrow's body goes in place of the call,
// so that no closure is made, and a destructured binding becomes a variable.
import { attempt } from "@tenon/tenon/compiler";
import { isInline } from "../_reading/sites.ts";
import { isFunction, type Syntax, unwrap } from "../_syntax/ast.ts";
import {
  arityOf,
  type Inlinable,
  inlinable,
  keysTakenBy,
  mayAct,
  mayDecline,
} from "./arrows.ts";
import type { Sink } from "./output.ts";
import type { SiteCode } from "./site_code.ts";

/** What a function is called with, before any extra arguments of a `matcher`. */
export interface Arguments {
  readonly values: readonly string[];
  /** In place of the first value: an expression for each binding that can be read. */
  readonly bindings?: ReadonlyMap<string, string>;
}

/** The arguments of a `matcher` after the value. It declares those that are used. */
export class Extras {
  readonly #code: SiteCode;
  readonly #names: string[] = [];
  #rest: string | undefined;

  constructor(code: SiteCode) {
    this.#code = code;
  }

  /** The name of one. */
  at(index: number): string {
    const { out, site } = this.#code;
    if (site.way !== "matcher") return out.literal(undefined);
    while (this.#names.length <= index) this.#names.push(out.fresh("e"));
    return this.#names[index]!;
  }

  /** A call that passes them all on. A JIT inlines none that spreads. */
  call(
    callee: string,
    args: readonly string[],
    withNone: string = `${callee}(${args.join(", ")})`,
  ): string {
    if (this.#code.site.way !== "matcher") return withNone;
    const rest = this.#rest ??= this.#code.out.fresh("e");
    return `(${rest}.length === 0 ? ${withNone} : ${callee}(${
      args.join(", ")
    }, ...${rest}))`;
  }

  /** The parameters, which leave the function's `length` at 1, and a first line. */
  declarations(): [parameters: string, line: string] {
    const names = this.#names, rest = this.#rest;
    if (!rest) return [names.map((name) => `, ${name} = void 0`).join(""), ""];
    const reads = names.map((name, i) => `const ${name} = ${rest}[${i}];\n`);
    return [`, ...${rest}`, reads.join("")];
  }
}

/** A guard, a handler, or a callback in a pattern. */
export class Callee {
  readonly node: Syntax;
  /** Whether its expression must be evaluated, even after a clause has matched. */
  readonly hasEffect: boolean;
  /** Whether it is sure to be a function. */
  readonly isProved: boolean;
  /** Whether it is a function of this file, so that its expression can wait. */
  readonly isFixed: boolean;
  /** Whether a call may change anything, and whether it may give `NEXT`. */
  readonly mayAct: boolean;
  readonly mayDecline: boolean;
  readonly #code: SiteCode;
  readonly #extras: Extras;
  readonly #definition: Syntax | undefined;
  readonly #inline: Inlinable | undefined;
  #name: string | undefined;

  constructor(node: Syntax, code: SiteCode, extras: Extras) {
    const { source } = code.file;
    this.node = node;
    this.#code = code;
    this.#extras = extras;
    this.#definition = source.definitionOf(node);
    this.#inline = source.scopes.hasEval ? undefined : inlinable(node);
    this.isProved = source.isCallable(node);
    this.isFixed = this.#definition !== undefined;
    this.mayAct = mayAct(this.#definition);
    this.mayDecline = mayDecline(this.#definition);
    this.hasEffect = !isFunction(unwrap(node)) && !source.bindingOf(node);
  }

  /** The variable that `evaluate` put it in. Any function serves for one that is fixed. */
  get name(): string {
    return this.#name ?? this.#code.helper("decline");
  }

  /** Evaluates its expression, unless that can wait for the call. */
  evaluate(): void {
    const code = this.#code;
    if (this.#inline || (this.isFixed && isInline(code.site.way))) return;
    this.#name = code.declare(code.file.expression(this.node));
  }

  /** The keys of its first argument that it reads, unless it can see the object. */
  keysRead(): string[] | undefined {
    if (!this.readsFirst()) return [];
    const taken = this.#inline && keysTakenBy(this.#inline.arrow.params[0]);
    return taken?.map(([key]) => key);
  }

  /** Whether it can see its first argument. */
  readsFirst(): boolean {
    return arityOf(this.#definition) > 0 &&
      !(this.#inline && this.#isUnused(this.#inline.arrow.params[0]));
  }

  /** Writes a call whose result goes to a sink. */
  call(args: Arguments, sink: Sink): void {
    if (this.#inline) return this.#emitBody(this.#inline, args, sink);
    this.#code.out.line(sink(this.#expression(args)));
  }

  /** Has a pattern's one call of it replaced by its body, if that can be. */
  inlineAs(standIn: unknown): boolean {
    const inline = this.#inline, { out, inlined } = this.#code;
    if (!inline) return false;
    inlined.set(standIn, (args, result) => {
      const values = args.slice(0, arityOf(inline.arrow)).map((arg) => arg());
      attempt(
        out,
        (done) =>
          this.call({ values }, (value) => `{ ${result} = ${value}; ${done} }`),
      );
    });
    return true;
  }

  /** Writes a call that leaves by `fail` unless it gives a truthy result. */
  guard(args: Arguments, fail: string): void {
    attempt(
      this.#code.out,
      (passes) =>
        this.call(args, (value) => `{ if (${value}) ${passes} ${fail} }`),
    );
  }

  /** Writes a call that runs on if it gives `NEXT`. Any other result goes to a sink. */
  handle(args: Arguments, sink: Sink): void {
    if (!this.mayDecline) return this.call(args, sink);
    const { out } = this.#code, result = out.fresh("r");
    if (!this.#inline) out.line(`const ${result} = ${this.#expression(args)};`);
    else {
      out.line(`let ${result};`);
      attempt(
        out,
        (done) =>
          this.call(args, (value) => `{ ${result} = ${value}; ${done} }`),
      );
    }
    out.line(`if (!(${this.#code.isNext(result)})) ${sink(result)}`);
  }

  #isUnused(parameter: Syntax): boolean {
    return this.#code.file.source.bindingOf(parameter)?.references.length === 0;
  }

  #valueAt(index: number, { values }: Arguments): string {
    return values[index] ?? this.#extras.at(index - values.length);
  }

  #expression(args: Arguments): string {
    const { file, out } = this.#code, { bindings } = args;
    const callee = this.#name ?? `(${file.edits.piece(this.node)})`;
    const arity = arityOf(this.#definition);
    const length = arity === Infinity ? args.values.length : arity;
    const values = Array.from({ length }, (_, i) => this.#valueAt(i, args));
    let call = `${callee}(${values.join(", ")})`;
    if (bindings && length > 0) {
      // A JIT inlines a function, and so drops the object that it gets, only where
      // it is called often. In a function that does nothing else it always is.
      const keys = [...bindings.keys()].map((key) => out.key(key));
      const objectOf = (items: readonly string[]): string =>
        `{ ${keys.map((key, i) => `${key}: ${items[i]}`).join(", ")} }`;
      const given = [...bindings.values(), ...values.slice(1)];
      const names = given.map((_, i) => `a${i}`);
      const passed = [objectOf(names), ...names.slice(keys.length)];
      const relay = file.hoisted(
        ["f", ...names],
        `return f(${passed.join(", ")});`,
      );
      call = `${relay}(${[callee, ...given].join(", ")})`;
      values[0] = objectOf(given);
    }
    return arity === Infinity ? this.#extras.call(callee, values, call) : call;
  }

  #emitBody({ arrow, returns }: Inlinable, args: Arguments, sink: Sink): void {
    const { file, out, site } = this.#code, { body, params } = arrow;
    file.inlined.set(arrow, site.way);
    const locals = (params as Syntax[]).flatMap((parameter, i) => {
      if (this.#isUnused(parameter)) return [];
      return i === 0 && args.bindings
        ? keysTakenBy(parameter)!.map(([key, name]) =>
          `${name} = ${args.bindings!.get(key)}`
        )
        : `${file.edits.piece(parameter)} = ${this.#valueAt(i, args)}`;
    });
    const nothing = (): string => sink(out.literal(undefined));
    for (const statement of returns) {
      const { argument } = statement;
      file.inlined.set(statement, site.way);
      file.edits.replace(
        statement,
        argument ? file.deliver(argument, sink) : nothing(),
      );
    }
    const emit = (): void => {
      if (arrow.expression) return out.line(file.deliver(body, sink));
      out.line(file.edits.piece(body));
      if (body.body.at(-1)?.type !== "ReturnStatement") out.line(nothing());
    };
    if (locals.length === 0) return emit();
    out.block("", () => {
      out.line(`let ${locals.join(", ")};`);
      emit();
    });
  }
}
