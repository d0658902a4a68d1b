// Explains why no clause matched. This code runs only after the failure, and runs
// no callback again. It assumes that each callback passes, so any failure that it
// names is a real one.
import { PLAIN } from "../_interpreter/context.ts";
import { interpret } from "../_interpreter/interpret.ts";
import { EMPTY } from "../_interpreter/environment.ts";
import { type Core, isNode } from "../_core/node.ts";
import { isKeyed, isPlain, keysOf } from "../_values/objects.ts";
import { isElastic, MAX_NESTING, partsOf } from "../_core/syntax.ts";
import { MatchError } from "../match_error.ts";
import {
  combined,
  explanationOf,
  type Failure,
  isSamePlace,
  showAlternatives,
} from "./describe.ts";
import { Trace } from "./trace.ts";

/** What a literal that matches adds to the similarity. A key adds 1. */
const LITERAL = 10_000;

function failureOf(
  pattern: unknown,
  value: unknown,
  assume: boolean,
): Failure | undefined {
  const trace = new Trace();
  const context = { ...PLAIN, trace, assume };
  return interpret(pattern, value, EMPTY, context, 0)
    ? undefined
    : trace.failure;
}

/** Whether a value that resembles a part of this node resembles the node. */
function isLikeItsParts({ kind }: Core): boolean {
  switch (kind) {
    case "and":
    case "or":
    case "bind":
    case "optional":
    case "using":
      return true;
    default:
      kind satisfies
        | "any"
        | "literal"
        | "type"
        | "not"
        | "test"
        | "when"
        | "view"
        | "maybe"
        | "many"
        | "rest"
        | "deep"
        | "ref"
        | "lazy";
      return false;
  }
}

/** Scores how many of a pattern's literals and keys the value has. */
function similarity(pattern: unknown, value: unknown, depth: number): number {
  if (!isKeyed(pattern)) return pattern === value ? LITERAL : 0;
  if (depth > MAX_NESTING) return 0;
  if (isNode(pattern)) {
    if (!isLikeItsParts(pattern)) return 0;
    return partsOf(pattern).reduce<number>(
      (best, part) => Math.max(best, similarity(part, value, depth + 1)),
      0,
    );
  }
  const isList = Array.isArray(pattern) && Array.isArray(value);
  if (!isKeyed(value) || !(isList || isPlain(pattern))) return 0;
  let score = 1;
  for (const key of keysOf(pattern)) {
    if (isList && isElastic(pattern[key])) break;
    // Matching may not have reached this key, so its getter must not run.
    const part = Object.getOwnPropertyDescriptor(value, key)?.value;
    if (key in value) score += 1 + similarity(pattern[key], part, depth + 1);
  }
  return score;
}

/** A clause whose pattern the value does not match. */
interface Miss {
  /** The clause's position in the chain, from 1. */
  readonly clause: number;
  readonly failure: Failure;
  readonly similarity: number;
}

/** Says why a clause did not take the value, although its structure matches. */
function describeDeclined(
  pattern: unknown,
  value: unknown,
  clause: number,
): string {
  const callback = failureOf(pattern, value, false);
  const start = `the closest, clause ${clause}, was declined by`;
  return callback
    ? `${start} a callback, a guard or NEXT ` +
      `(its first callback: ${explanationOf(callback).message})`
    : `${start} a guard or NEXT`;
}

/**
 * Describes the closest miss, together with the others that failed at the same
 * place. A clause that shares fewer literals with the value, such as one with
 * another tag, is left out.
 */
function describeMisses(misses: readonly Miss[]): string {
  const score = (miss: Miss): number =>
    miss.similarity + miss.failure.path.length;
  const literals = (miss: Miss): number =>
    Math.floor(miss.similarity / LITERAL);
  const closest = misses.reduce((a, b) => score(b) > score(a) ? b : a);
  const tied = misses.filter((miss) =>
    literals(miss) === literals(closest) &&
    isSamePlace(miss.failure, closest.failure)
  );
  const { message, path } = explanationOf(
    combined(tied.map(({ failure }) => failure)),
  );
  const numbers = showAlternatives(tied.map(({ clause }) => clause), ", ");
  return `the closest, clause${tied.length > 1 ? "s" : ""} ${numbers}, ` +
    `failed${path.length > 0 ? "" : ":"} ${message}`;
}

function closestOf(value: unknown, patterns: readonly unknown[]): string {
  const misses: Miss[] = [];
  for (const [i, pattern] of patterns.entries()) {
    try {
      const failure = failureOf(pattern, value, true), clause = i + 1;
      if (!failure) return describeDeclined(pattern, value, clause);
      misses.push({
        clause,
        failure,
        similarity: similarity(pattern, value, 0),
      });
    } catch {
      // A getter that throws leaves this clause out of the comparison.
    }
  }
  return misses.length > 0 ? describeMisses(misses) : "";
}

/** The error for a value that none of the patterns' clauses took. */
export function noMatch(
  value: unknown,
  patterns: readonly unknown[],
): MatchError {
  try {
    return new MatchError(value, closestOf(value, patterns));
  } catch {
    return new MatchError(value);
  }
}
