// Which neighbouring clauses share their tests.
//
// In `match`, a later clause sees what an earlier guard or handler did to the
// value. A decision tree keeps what it has read, so a clause that may change
// the value can join a tree only if that tree tests nothing that can change.
import {
  caseTable,
  type DecisionTree,
  decisionTree,
  isSameTest,
  type Place,
  type Step,
  type TestStep,
} from "@tenon/tenon/compiler";
import type { ClausePlan, SiteFacts } from "./clauses.ts";

/** Clauses that are merged into one decision tree. */
export interface TreeGroup {
  readonly kind: "tree";
  readonly clauses: readonly ClausePlan[];
  readonly tree: DecisionTree;
}

/**
 * Clauses that all start with a test of one property, the tag. They stay in
 * order, and the tag is read again only after code that may have changed it.
 */
export interface TagGroup {
  readonly kind: "tag";
  readonly clauses: readonly ClausePlan[];
  /**
   * The test that the value is an object. It is absent if the value's syntax
   * already shows that.
   */
  readonly gate: TestStep | undefined;
  readonly tag: Place;
  /**
   * If a `switch` is faster than comparisons, this lists for each clause the
   * tags that no earlier clause has. Their `case` labels go before that clause.
   */
  readonly entries: readonly (readonly unknown[])[] | undefined;
}

/** Some neighbouring clauses. */
export type Group = TreeGroup | TagGroup;

/**
 * The clauses of a site are merged into decision trees if they have more tests
 * than this. With fewer tests, the code is smaller in clause order.
 */
const MAX_UNSHARED_TESTS = 12;

/**
 * Merges some clauses. A handler's text can appear only once in the output, so
 * each clause gets exactly one leaf.
 */
export function treeGroup(clauses: readonly ClausePlan[]): TreeGroup {
  const tree = decisionTree(clauses.map(({ shared }) => shared), 1);
  return { kind: "tree", clauses, tree };
}

/** Whether a step asks something of the value itself that can never change. */
function isLasting(step: Step, root: Place): step is TestStep {
  return step.kind === "test" && step.place === root &&
    (step.op === "oneOf" ||
      (step.op === "type" && typeof step.operand === "string"));
}

function tagOf(
  { shared }: ClausePlan,
  root: Place,
): Pick<TagGroup, "gate" | "tag"> | undefined {
  const [first] = shared;
  const gate = first && isLasting(first, root) ? first : undefined;
  const test = shared[gate ? 1 : 0];
  const tag = test?.kind === "test" ? test.place : undefined;
  return tag?.kind === "member" && tag.holder === root
    ? { gate, tag }
    : undefined;
}

/** V8 compares with fewer integers than this one by one, as a conditional does. */
const MIN_JUMPED = 8;

/** Whether a `switch` finds one of these literals faster than comparisons do. */
export function jumpPays(values: readonly unknown[]): boolean {
  return caseTable([{ values }]) !== undefined ||
    (values.length >= MIN_JUMPED && values.every(Number.isInteger));
}

function tagGroup(
  clauses: readonly ClausePlan[],
  { gate, tag }: Pick<TagGroup, "gate" | "tag">,
): TagGroup {
  const seen = new Set<unknown>();
  const lists = clauses.flatMap(({ shared }) => {
    const test = shared[gate ? 1 : 0];
    if (test?.kind !== "test" || test.op !== "oneOf") return [];
    return [
      test.operand.filter((value) => !seen.has(value) && seen.add(value)),
    ];
  });
  const jumps = lists.length === clauses.length && jumpPays([...seen]);
  return {
    kind: "tag",
    clauses,
    gate,
    tag,
    entries: jumps ? lists : undefined,
  };
}

function treeJumps(tree: DecisionTree): boolean {
  return tree.some((branch): boolean => {
    switch (branch.kind) {
      case "leaf":
        return false;
      case "if":
        return treeJumps(branch.then);
      case "switch":
        return jumpPays(branch.cases.flatMap(({ values }) => values)) ||
          branch.cases.some(({ then }) => treeJumps(then));
    }
  });
}

/** Whether a group is faster with a `switch` statement. */
export function needsSwitch(group: Group): boolean {
  return group.kind === "tag" ? !!group.entries : treeJumps(group.tree);
}

/** Whether a group shares a test that is not a comparison with literals. */
export function sharesTests(group: Group): boolean {
  return group.kind === "tag" || group.tree.some(({ kind }) => kind === "if");
}

/**
 * Whether a site has enough tests that sharing them is worth the bytes. Outside
 * components, two clauses with a hole in an object or an array are enough.
 */
export function isLong(
  clauses: readonly ClausePlan[],
  isInComponent: boolean,
): boolean {
  const tests = clauses.reduce((sum, { shared }) => sum + shared.length, 0);
  const withHoles = clauses.filter((c) =>
    c.hasAssumptions && c.shared.length > 0
  );
  return tests > MAX_UNSHARED_TESTS || (!isInComponent && withHoles.length > 1);
}

/** Divides the clauses of a `match` into groups, in order. */
export function groupsOf(
  clauses: readonly ClausePlan[],
  { root, isInComponent }: SiteFacts,
): Group[] {
  const groups: Group[] = [], merges = isLong(clauses, isInComponent);
  for (let start = 0; start < clauses.length;) {
    const countWhile = (passes: (clause: ClausePlan) => boolean): number => {
      let end = start;
      while (end < clauses.length && passes(clauses[end]!)) end++;
      return end - start;
    };
    const literals = countWhile(({ shared: [first, second] }) =>
      first?.kind === "test" && first.op === "oneOf" && first.place === root &&
      !second
    );
    const inTree = !merges ? literals : Math.max(
      countWhile(({ mayChangeValue }) => !mayChangeValue),
      countWhile(({ shared }) => shared.every((s) => isLasting(s, root))),
    );
    const first = merges ? tagOf(clauses[start]!, root) : undefined;
    const tagged = !first ? 0 : countWhile((clause) => {
      const { gate, tag } = tagOf(clause, root) ?? {};
      return tag === first.tag &&
        (gate && first.gate
          ? isSameTest(gate, first.gate)
          : gate === first.gate);
    });
    const members = clauses.slice(start, start + Math.max(inTree, tagged, 1));
    start += members.length;
    groups.push(
      tagged > Math.max(inTree, 1)
        ? tagGroup(members, first!)
        : treeGroup(members),
    );
  }
  return groups;
}
