// The second stage: the clauses' steps become one decision tree.
//
// It is a backtracking automaton (Le Fessant and Maranget, 2001): a branch that
// finds no match falls through to the next one, so no clause is copied for the
// cases that it does not mention, and the tree stays linear in the clauses.
import { isReadable } from "./places.ts";
import { callsBack, isSameTest, type Step, type TestStep } from "./steps.ts";

/** Branches to try in order. */
export type DecisionTree = Branch[];

/** A shared test, a switch on literals, or what is left of one clause. */
export type Branch =
  | {
    readonly kind: "if";
    readonly test: TestStep;
    readonly then: DecisionTree;
  }
  | { readonly kind: "switch"; readonly test: TestStep; readonly cases: Case[] }
  | { readonly kind: "leaf"; readonly clause: number; readonly steps: Step[] };

/** The literals that lead to one subtree. */
export interface Case {
  readonly values: unknown[];
  readonly then: DecisionTree;
}

/** A row of the clause matrix. */
interface Row {
  readonly clause: number;
  /** The tests that may be shared, and the steps that must follow them. */
  readonly tests: readonly TestStep[];
  readonly steps: readonly Step[];
  /** How many times the row may still be copied, for an `or` of literals. */
  readonly copies: number;
}

const MAX_COPIES = 6;

/** Past this depth no test is shared, so that the emitted source never nests too deep. */
const MAX_DEPTH = 64;

/** How many rows are looked at to choose the next test. The bound keeps the stage linear. */
const MAX_LOOKAHEAD = 32;

function isShareable(step: Step): step is TestStep {
  return step.kind === "test" && isReadable(step.place) &&
    (step.op !== "equal" || isReadable(step.operand));
}

/** Whether the later tests of a clause may move ahead of this step. */
function canBeOvertaken(step: Step): boolean {
  const { kind } = step;
  return kind !== "or" && kind !== "not" && kind !== "call" &&
    !callsBack([step]);
}

/**
 * Makes the row of a clause. Its tests move ahead of its loops, but never ahead of
 * a callback or an `or`. Tests for the presence of a key go last, because they
 * seldom tell one clause from another.
 */
function rowOf(all: readonly Step[], clause: number, copies: number): Row {
  const selective: TestStep[] = [],
    presence: TestStep[] = [],
    loops: Step[] = [];
  let i = 0;
  for (; i < all.length; i++) {
    const step = all[i]!;
    if (isShareable(step)) {
      (step.op === "present" ? presence : selective).push(step);
    } else if (canBeOvertaken(step)) loops.push(step);
    else break;
  }
  const tests = selective.concat(presence), steps = loops.concat(all.slice(i));
  return { clause, tests, steps, copies };
}

function without(row: Row, test: TestStep, copies: number = row.copies): Row {
  return { ...row, tests: row.tests.filter((t) => t !== test), copies };
}

/** A coarse class of the values that pass a test. Two classes share no value. */
function classOf(test: TestStep): string | undefined {
  if (test.op === "oneOf") return "primitive";
  if (test.op !== "type" || typeof test.operand !== "string") return undefined;
  return test.operand === "array" || test.operand === "keyed"
    ? "object"
    : "primitive";
}

/**
 * Pops rows off the stack while `take` accepts them. A row that cannot match when
 * `test` passes does not stop this: it is skipped, and put back afterwards.
 */
function takeRows(
  stack: Row[],
  test: TestStep,
  take: (row: Row) => boolean,
): void {
  const own = classOf(test);
  const excludes = (other: TestStep): boolean =>
    other.place === test.place && (classOf(other) ?? own) !== own;
  const skipped: Row[] = [];
  for (let row; (row = stack.at(-1)); stack.pop()) {
    if (take(row)) continue;
    if (!own || skipped.length >= MAX_DEPTH || !row.tests.some(excludes)) break;
    skipped.push(row);
  }
  stack.push(...skipped.reverse());
}

function ifOf(stack: Row[], test: TestStep, depth: number): Branch {
  const rows: Row[] = [];
  takeRows(stack, test, (row) => {
    const same = row.tests.find((other) => isSameTest(other, test));
    return same !== undefined && rows.push(without(row, same)) > 0;
  });
  return { kind: "if", test, then: treeOf(rows, depth + 1) };
}

function switchOf(stack: Row[], test: TestStep, depth: number): Branch {
  const rowsFor = new Map<unknown, Row[]>();
  /** For each list of rows that several literals share, the number of those literals. */
  const joint = new Map<Row[] | undefined, number>();
  takeRows(stack, test, (row) => {
    const own = row.tests.find((t) =>
      t.op === "oneOf" && t.place === test.place
    );
    if (own?.op !== "oneOf") return false;
    const values = own.operand;
    const lists = values.map((value) => rowsFor.get(value));
    if (values.length <= row.copies && !lists.some((list) => joint.has(list))) {
      const copy = without(row, own, row.copies / values.length);
      for (const value of values) {
        rowsFor.get(value)?.push(copy) ?? rowsFor.set(value, [copy]);
      }
      return true;
    }
    const [first] = lists;
    if (lists.some((list) => list !== first)) return false;
    if (first && joint.get(first) !== values.length) return false;
    const list = first ?? [];
    list.push(without(row, own));
    joint.set(list, values.length);
    for (const value of values) rowsFor.set(value, list);
    return true;
  });
  const cases = new Map<string, Case>();
  const keys = new Map<Row[], string>();
  for (const [value, rows] of rowsFor) {
    const key = keys.get(rows) ?? rows.map((row) => row.clause).join();
    keys.set(rows, key);
    cases.get(key)?.values.push(value) ??
      cases.set(key, { values: [value], then: treeOf(rows, depth + 1) });
  }
  return { kind: "switch", test, cases: [...cases.values()] };
}

/** Whether a row has this test, or another test for literals at its place. */
function hasTest(row: Row, test: TestStep): boolean {
  return row.tests.some((own) =>
    test.op === "oneOf"
      ? own.op === "oneOf" && own.place === test.place
      : isSameTest(own, test)
  );
}

/**
 * Chooses the next test. Usually that is the first test of the first row. If a later
 * row lacks that test, we take the later row's first test instead, provided that
 * every row above has it too. The interpreter would make such a test whichever row
 * matches, so we read no getter that the interpreter would not read.
 */
function nextTest(stack: readonly Row[]): TestStep | undefined {
  const rows = stack.slice(-MAX_LOOKAHEAD).reverse();
  const [first] = rows[0]!.tests;
  const end = first ? rows.findIndex((row) => !hasTest(row, first)) : -1;
  const other = rows[end]?.tests[0];
  const isNeeded = other && other.op !== "present" &&
    rows.slice(0, end).every((row) => hasTest(row, other));
  return isNeeded ? other : first;
}

function treeOf(rows: readonly Row[], depth: number): DecisionTree {
  const tree: DecisionTree = [];
  const stack = [...rows].reverse();
  for (let row; (row = stack.at(-1));) {
    const test = nextTest(stack);
    if (!test || stack.length === 1 || depth >= MAX_DEPTH) {
      const steps = [...row.tests, ...row.steps];
      tree.push({ kind: "leaf", clause: row.clause, steps });
      stack.pop();
    } else {
      const branchOf = test.op === "oneOf" ? switchOf : ifOf;
      tree.push(branchOf(stack, test, depth));
    }
  }
  return tree;
}

/** The steps of a clause, in the order in which a leaf would have them. */
export function inLeafOrder(all: readonly Step[]): Step[] {
  const { tests, steps } = rowOf(all, 0, 1);
  return [...tests, ...steps];
}

/** Merges the steps of all the clauses. Each may get up to `copies` leaves. */
export function decisionTree(
  clauses: readonly (readonly Step[])[],
  copies: number = MAX_COPIES,
): DecisionTree {
  return treeOf(clauses.map((steps, i) => rowOf(steps, i, copies)), 0);
}

/** The first step of a branch. */
export function firstStepOf(branch: Branch): Step | undefined {
  return branch.kind === "leaf" ? branch.steps[0] : branch.test;
}
