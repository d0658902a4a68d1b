// A clause of `sxmlMatcher`. Its pattern binds the input of each catamorphism
// to a hidden variable. The catamorphisms run just before the user's handler,
// so none runs for a clause that is not taken.
import { type Clause, clauseOf } from "../../_compiler/clause.ts";
import type { Handler } from "../../_core/clauses.ts";
import type { Bindings } from "../../_core/node.ts";
import { isNode, variablesOf } from "../../_core/syntax.ts";
import { put } from "../../_values/objects.ts";
import { ANY, bindNode } from "../../patterns/_variables.ts";
import type { Scope, ScopeFunction } from "./scope.ts";
import { datumOf } from "./source.ts";
import {
  ACTION,
  type Catamorphism,
  lowerSxml,
  malformed,
  valuesOf,
} from "./sxml_lowering.ts";

/** Gives a clause, once there is a matcher for `,(x)` to call. */
export type SxmlClause = (self: Handler) => Clause;

/** A catamorphism, with its function if that comes from the scope. */
interface Resolved extends Catamorphism {
  readonly of: ScopeFunction | undefined;
}

/** The clause for the arguments `(...patterns, ...guards, handler)`. */
export function sxmlClause(args: unknown[], scope: Scope): SxmlClause {
  /** Each catamorphism, by the name of the hidden variable that binds its input. */
  const catamorphisms = new Map<string, Resolved>();
  const clauseArgs = args.map((arg, index) => {
    if (isNode(arg) || index > 0 && typeof arg === "function") return arg;
    const own: Catamorphism[] = [];
    const pattern = lowerSxml(datumOf(ACTION, arg), (found) => {
      const { callee, form } = found;
      const of = callee === undefined
        ? undefined
        : scope.functionOf(callee, form);
      const variable = `,${catamorphisms.size}`;
      catamorphisms.set(variable, { ...found, of });
      own.push(found);
      return bindNode(variable, ANY);
    });
    checkNames(own, [...variablesOf(pattern).keys()]);
    return pattern;
  });
  const clause = clauseOf(clauseArgs);
  if (catamorphisms.size === 0) return () => clause;

  const variables = ([...variablesOf(clause.pattern).keys()] as string[])
    .filter((name) => !catamorphisms.has(name));
  const hasNames = variables.length > 0 ||
    [...catamorphisms.values()].some(({ names }) =>
      names.some((name) => name !== "_")
    );
  const visible = (bindings: unknown): Bindings => {
    const shown: Bindings = {};
    for (const name of variables) {
      put(shown, name, (bindings as Bindings)[name]);
    }
    return shown;
  };
  const guards = clause.guards.map(
    (guard): Handler => (bindings, value, ...extra) =>
      guard(hasNames ? visible(bindings) : value, value, ...extra),
  );
  const { pattern, handler } = clause;
  return (self) => ({
    pattern,
    guards,
    handler(bindings: unknown, value: unknown, ...extra: unknown[]): unknown {
      const shown = visible(bindings);
      const recur = (input: unknown): unknown => self(input, ...extra);
      for (const [variable, catamorphism] of catamorphisms) {
        const input = (bindings as Bindings)[variable];
        // This catamorphism is in one of the clause's patterns that did not
        // match.
        if (input === undefined) continue;
        const values = applyAtDepth(
          catamorphism,
          catamorphism.of ?? recur,
          input,
          catamorphism.depth,
        );
        catamorphism.names.forEach((name, at) => {
          if (name !== "_") put(shown, name, values[at]);
        });
      }
      return handler(hasNames ? shown : value, value, ...extra);
    },
  });
}

/** Refuses a repeated name. A result comes after the match, too late to compare. */
function checkNames(catamorphisms: Catamorphism[], variables: unknown[]): void {
  for (const { names, form } of catamorphisms) {
    for (const name of names) {
      if (variables.includes(name)) {
        throw malformed(form, `${name} is bound twice`);
      }
      if (name !== "_") variables.push(name);
    }
  }
}

/**
 * Calls `of` on each node of an input that is `depth` runs deep. Gives each
 * name's value.
 */
function applyAtDepth(
  catamorphism: Catamorphism,
  of: (input: unknown) => unknown,
  input: unknown,
  depth: number,
): unknown[] {
  if (depth === 0) return valuesOf(catamorphism, of(input));
  const columns = catamorphism.names.map((): unknown[] => []);
  for (const inner of input as unknown[]) {
    const values = applyAtDepth(catamorphism, of, inner, depth - 1);
    for (let at = 0; at < columns.length; at++) columns[at]!.push(values[at]);
  }
  return columns;
}
