// What built code does if an operand is not what it was assumed to be.
import {
  containsStep,
  Hole,
  isNode,
  partsOf,
  runtime,
  type Step,
} from "@tenon/tenon/compiler";
import type { Clause } from "../../_shared/reading/clauses.ts";
import { isConstructor } from "../../_shared/reading/constants.ts";
import type { Operand } from "../../_shared/reading/operands.ts";
import type { Starter } from "../../_shared/reading/sites.ts";
import type { Source } from "../../_shared/reading/source.ts";
import {
  isPath,
  parentOf,
  type Syntax,
  wrapped,
} from "../../_shared/syntax/ast.ts";
import { hasNode } from "../../_shared/syntax/nesting.ts";

/**
 * What matches a clause whose assumptions fail.
 *
 * - `library`: the library, which gets the patterns as they were written.
 * - `lean`: the lean helpers, which get the patterns as they were written.
 * - `borrowed`: the same helpers, for patterns that use constructors. Calling a
 *   constructor would bring the interpreter. So the clause's steps accept any hole
 *   without a node, and only a hole with a node needs the fallback. That node
 *   lends its class, with which built code makes the other nodes.
 */
export interface Fallback {
  readonly kind: "library" | "lean" | "borrowed";
  /** Under `lean`, why it is the library. */
  readonly reason?: string;
}

/**
 * Some constructors throw for any argument of the wrong type, as `P.instanceOf`
 * does for anything but a function. This maps each operand that is such an argument
 * to the constructor's name. Built code only has to check these operands, and needs
 * no fallback for them. A bound, as of `P.gt`, counts only where built code
 * `takesBigints` as well as numbers.
 */
export function refusersOf(
  operands: readonly Operand[],
  takesBigints: boolean,
  source: Source,
): Map<Operand, string> {
  const refusers = new Map<Operand, string>();
  for (const operand of operands) {
    const { node, path, assumed } = operand;
    const argument = wrapped(node), call = parentOf(argument);
    const isStrict = assumed === "function" || assumed === "predicate" ||
      assumed === "string" || assumed === "schema" ||
      (assumed === "number" && takesBigints);
    const isFirst = path.length === 0 && call.type === "CallExpression" &&
      call.arguments[0] === argument;
    if (isStrict && isFirst) refusers.set(operand, source.calledBy(call)!);
    else if (assumed === "description") refusers.set(operand, "P.when");
  }
  return refusers;
}

/** Whether a pattern, or a pattern inside it, passes a test. */
function hasPart(pattern: unknown, test: (part: unknown) => boolean): boolean {
  return test(pattern) || partsOf(pattern).some((part) => hasPart(part, test));
}

/**
 * Whether a node has a hole that cannot be matched by itself. `P.using` changes how
 * the hole compares, and `P.regex` and `P.map` make other nodes for other arguments.
 */
function dependsOnHole(part: unknown): boolean {
  if (!isNode(part)) return false;
  const mayVary = part.kind === "view" && part.operand.pure &&
    part.operand.of !== runtime.lengthOf;
  return (part.kind === "using" || mayVary) &&
    hasPart(part, (inner) => inner instanceof Hole);
}

/** Whether an expression is one of the library's constructors or constant patterns. */
export function namesConstructor(node: Syntax, source: Source): boolean {
  return isPath(node) && isConstructor(source.exportOf(node)?.name);
}

/** The fallback of a clause under `lean`. `assumed` are the operands that may need it. */
export function leanFallbackOf(
  { syntax, alternatives, pattern, guessed }: Clause,
  assumed: readonly Operand[],
  starter: Starter,
  source: Source,
): Fallback {
  const because = (reason: string): Fallback => ({ kind: "library", reason });
  if (starter === "destructure") return { kind: "library" };
  if (starter === "overload") {
    return because("a name in an `overload`, whose arities depend on it");
  }
  if (!hasNode(syntax, (node) => namesConstructor(node, source))) {
    return { kind: "lean" };
  }
  if (guessed > 0 || alternatives.slice(1).some((one) => one instanceof Hole)) {
    return because(
      "a name that may be a guard or a pattern, beside a constructor; " +
        "write a guard as an arrow, and patterns in `P.or`",
    );
  }
  const isByItself = assumed.every(({ standIn }) => standIn instanceof Hole) &&
    !hasPart(pattern, dependsOnHole);
  return isByItself
    ? { kind: "borrowed" }
    : because("a name that its constructor must check at run time");
}

/** Makes each comparison with a hole a test that suits any pattern without a node. */
export function widenHoles(
  steps: readonly Step[],
  assumed: readonly Operand[],
): void {
  const holes = new Set(assumed.map(({ standIn }) => standIn));
  containsStep(steps, (step) => {
    if (step.kind === "test" && step.op === "is" && holes.has(step.operand)) {
      const operand = { accepts: runtime.leanIs, given: step.operand };
      Object.assign(step, { op: "accepts", operand });
    }
    return false;
  });
}
