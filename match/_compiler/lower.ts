// The first stage of the compiler: a pattern becomes a list of steps. It visits
// every sub-pattern, so it also finds every fault in one.
import type { Core, NodeOf } from "../_core/node.ts";
import {
  checkNesting,
  isKind,
  isNode,
  NO_IMAGE,
  refuseStranger,
} from "../_core/syntax.ts";
import { isBuiltin } from "../_values/builtins.ts";
import { isKeyed, isPlain, type Keyed, keysOf } from "../_values/objects.ts";
import { misplaced } from "../patterns/_items.ts";
import { stateless } from "../patterns/_regexes.ts";
import { misplacedRef } from "../patterns/_variables.ts";
import { lowerArray } from "./lower_array.ts";
import type { Lowering, PatternPosition } from "./lowering.ts";
import { notedAt } from "./notes.ts";
import {
  constant,
  Hole,
  imageOf,
  type Key,
  member,
  orUndefined,
  type Place,
} from "./places.ts";
import { refusesUndefined, testStep } from "./steps.ts";

/** Adds the steps of a pattern to a lowering. */
export function lower(
  pattern: unknown,
  position: PatternPosition,
  into: Lowering,
): void {
  const { place, depth } = position;
  if (!isKeyed(pattern)) return lowerLiteral(pattern, place, into);
  if (isNode(pattern)) {
    if (pattern.kind === "any") return;
    checkNesting(depth);
    return lowerNode(pattern, { ...position, depth: depth + 1 }, into);
  }
  refuseStranger(pattern);
  if (Array.isArray(pattern) || isPlain(pattern)) checkNesting(depth + 1);
  if (Array.isArray(pattern)) lowerArray(pattern, place, depth + 1, into);
  else if (isBuiltin(pattern, "RegExp")) {
    into.steps.push(testStep(place, "type", "string"));
    into.steps.push(testStep(place, "regex", stateless(pattern)));
  } else if (isPlain(pattern)) lowerObject(pattern, place, depth + 1, into);
  else lowerLiteral(pattern, place, into);
}

/** The position of an element or a property. */
export function positionIn(
  holder: Place,
  key: Key,
  depth: number,
): PatternPosition {
  return { place: member(holder, key), depth, within: { holder, key } };
}

/** Adds the steps of a `P.optional`. */
export function lowerOptional(
  { operand: fallback, pattern }: NodeOf<"optional">,
  position: PatternPosition,
  into: Lowering,
): void {
  const depth = position.depth + 1;
  const absent = into.fork();
  absent.steps.push(testStep(position.place, "oneOf", [undefined]));
  if (!fallback) {
    const present = into.fork();
    lower(pattern, { ...position, depth }, present);
    return into.either([absent, present]);
  }
  const given = absent.call(fallback, [into.bindingsSoFar()], false);
  const place = into.slot();
  const branches = [
    { steps: absent.steps, values: [given] },
    { steps: [], values: [position.place] },
  ];
  into.or({ kind: "or", branches, joins: [place] });
  lower(pattern, { ...position, place, depth }, into);
}

function lowerLiteral(value: unknown, place: Place, into: Lowering): void {
  if (!into.equals && value instanceof Hole) {
    into.steps.push(testStep(place, "is", value));
  } else if (into.equals || value !== value || isKeyed(value)) {
    into.compare(constant(value), place);
  } else into.steps.push(testStep(place, "oneOf", [value]));
}

function lowerObject(
  pattern: Keyed,
  object: Place,
  depth: number,
  into: Lowering,
): void {
  const { steps } = into;
  steps.push(testStep(object, "type", "keyed"));
  for (const key of keysOf(pattern)) {
    const part = pattern[key];
    const position = positionIn(object, key, depth);
    if (isKind(part, "optional")) {
      lowerOptional(part, position, into);
      continue;
    }
    if (part instanceof Hole) steps.push(testStep(position.place, "read"));
    const start = steps.length;
    lower(part, position, into);
    if (!refusesUndefined(steps[start], position.place)) {
      steps.splice(start, 0, testStep(position.place, "present"));
    }
  }
}

function lowerDeep(
  { pattern, operand }: NodeOf<"deep">,
  { place: tree, depth }: PatternPosition,
  into: Lowering,
): void {
  const walk = into.slot(), node = into.slot();
  const found = into.fork();
  const passed = into.forkForRun(operand.through);
  lower(pattern, { place: node, depth }, found);
  lower(operand.through, { place: node, depth }, passed);
  const before = new Map(into.variables);
  const names = into.newIn(passed);
  into.steps.push({
    ...operand,
    kind: "deep",
    tree,
    walk,
    node,
    steps: found.steps,
    through: passed.steps,
    notes: names.map((name) => orUndefined(passed.variables.get(name)!)),
  });
  into.adopt(found);
  names.forEach((name, i) => {
    const column = into.call(notedAt, [walk, constant(i)], true);
    into.bindCollected(name, column, before);
  });
}

/** Here the depth of `position` is that of the node's sub-patterns. */
function lowerNode(
  node: Exclude<Core, NodeOf<"any">>,
  position: PatternPosition,
  into: Lowering,
): void {
  const { place, depth, within } = position;
  const { steps } = into;
  const inFork = (pattern: unknown): Lowering => {
    const fork = into.fork();
    lower(pattern, position, fork);
    return fork;
  };
  switch (node.kind) {
    case "bind":
      into.bind(node.operand, place);
      return lower(node.pattern, position, into);
    case "literal":
      return lowerLiteral(node.operand, place, into);
    case "type":
      return void steps.push(testStep(place, "type", node.operand));
    case "test":
      return void steps.push(testStep(place, "accepts", node.operand));
    case "and":
      return node.operand.forEach((part) => lower(part, position, into));
    case "or":
      return into.either(node.operand.map(inFork));
    case "not":
      return void steps.push({
        kind: "not",
        steps: inFork(node.pattern).steps,
      });
    case "when":
      return into.check(node.operand, [place, into.bindingsSoFar()]);
    case "view": {
      const { of, pure, given, expected, likeProperty } = node.operand;
      const args = given === undefined ? [place] : [place, constant(given)];
      const image = likeProperty
        ? imageOf(place, of)
        : into.call(of, args, pure);
      if (pure && !likeProperty || expected) {
        steps.push(testStep(image, "isNot", NO_IMAGE));
      }
      return lower(node.pattern, { place: image, depth }, into);
    }
    case "optional":
      return lowerOptional(node, { ...position, depth: depth - 1 }, into);
    case "deep":
      return lowerDeep(node, position, into);
    case "ref":
      if (!within) throw misplacedRef();
      return into.bind(node.operand, { kind: "reference", ...within });
    case "lazy": {
      const test = into.shared.testOf(node, into.equals);
      return into.check(test, [place, into.shared.recursion]);
    }
    case "using": {
      const { equals } = into;
      into.equals = node.operand;
      lower(node.pattern, position, into);
      into.equals = equals;
      return;
    }
    default:
      throw misplaced(node.kind satisfies "many" | "maybe" | "rest");
  }
}
