// The code of a site, before we decide to print it as an expression or as
// statements. A list of choices is tried in order, and the first that gives a
// result ends the site. `expression.ts` prints such a list as one conditional,
// and `statements.ts` prints it as `if`s and `switch`es.
import type { Code } from "../../_shared/syntax/edits.ts";
import type { Block } from "./calls.ts";

/** A handler, and the conditions under which it runs. */
export interface Arm {
  readonly kind: "arm";
  readonly conditions: readonly Code[];
  readonly result: Code | Block;
  /** Whether the result may be `NEXT`, which passes the value to the next choice. */
  readonly mayDecline: boolean;
  /** What must run after the handler has declined. */
  readonly onDecline?: Code | undefined;
}

/** Choices that are tried only if a condition holds. */
export interface If {
  readonly kind: "if";
  readonly condition: Code;
  readonly then: readonly Choice[];
}

/** Choices for each of some literals. */
export interface Switch {
  readonly kind: "switch";
  /** The first read of the value to compare, and a variable for later reads. */
  readonly subject: Code;
  readonly again: () => string;
  readonly cases: readonly {
    readonly values: readonly unknown[];
    readonly then: readonly Choice[];
  }[];
  /**
   * Whether the cases fall through. A case label then only says which choice to
   * try first, and each choice tests the value itself.
   */
  readonly fallsThrough: boolean;
}

/** A way to get a result. */
export type Choice = Arm | If | Switch;

/** Whether a choice always gives a result, so that none after it is reached. */
export function isTotal(choice: Choice): boolean {
  return choice.kind === "arm" && choice.conditions.length === 0 &&
    !choice.mayDecline;
}

/** The choices that can be reached. */
export function reachable<C extends Choice>(
  choices: readonly C[],
): readonly C[] {
  return choices.slice(0, choices.findIndex(isTotal) + 1 || undefined);
}

/** A choice that always gives `result`. */
export function always(result: Code | Block): Arm {
  return { kind: "arm", conditions: [], result, mayDecline: false };
}

/** Whether a result is a block of statements. */
export function isBlock(result: Code | Block): result is Block {
  return typeof result === "object" && "returns" in result;
}
