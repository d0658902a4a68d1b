// The first stage of the compiler: a pattern becomes a list of steps. It visits
// every sub-pattern, so it also finds every fault in one.
import {
  type Core,
  isKind,
  isNode,
  NO_IMAGE,
  type NodeOf,
} from "../_core/node.ts";
import { isBuiltin } from "../_values/builtins.ts";
import { isKeyed, isPlain, type Keyed } from "../_values/objects.ts";
import {
  MAX_NESTING,
  misplaced,
  notAPattern,
  patternKeys,
  stateless,
  tooDeep,
} from "../_core/syntax.ts";
import { lowerArray } from "./lower_array.ts";
import type { Lowering, Site } from "./lowering.ts";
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
import { ask, refusesUndefined } from "./steps.ts";

/** Adds the steps of a pattern to a lowering. */
export function lower(pattern: unknown, site: Site, into: Lowering): void {
  const { place, depth } = site;
  if (typeof pattern === "function") throw notAPattern(pattern);
  if (!isKeyed(pattern)) return lowerLiteral(pattern, place, into);
  if (isNode(pattern)) {
    if (pattern.kind === "any") return;
    if (depth > MAX_NESTING) throw tooDeep();
    return lowerNode(pattern, { ...site, depth: depth + 1 }, into);
  }
  if (depth >= MAX_NESTING) throw tooDeep();
  if (Array.isArray(pattern)) lowerArray(pattern, place, depth + 1, into);
  else if (isBuiltin(pattern, "RegExp")) {
    into.steps.push(ask(place, "type", "string"));
    into.steps.push(ask(place, "regex", stateless(pattern)));
  } else if (isPlain(pattern)) lowerObject(pattern, place, depth + 1, into);
  else lowerLiteral(pattern, place, into);
}

/** The site of an element or a property. */
export function siteIn(holder: Place, key: Key, depth: number): Site {
  return { place: member(holder, key), depth, within: { holder, key } };
}

/** Adds the steps of a `P.optional`. */
export function lowerOptional(
  { operand: fallback, pattern }: NodeOf<"optional">,
  site: Site,
  into: Lowering,
): void {
  const depth = site.depth + 1;
  const absent = into.fork();
  absent.steps.push(ask(site.place, "oneOf", [undefined]));
  if (!fallback) {
    const present = into.fork();
    lower(pattern, { ...site, depth }, present);
    return into.either([absent, present]);
  }
  const given = absent.call(fallback, [into.bindingsSoFar()], false);
  const place = into.slot();
  const branches = [
    { steps: absent.steps, values: [given] },
    { steps: [], values: [site.place] },
  ];
  into.or({ kind: "or", branches, joins: [place] });
  lower(pattern, { ...site, place, depth }, into);
}

function lowerLiteral(value: unknown, place: Place, into: Lowering): void {
  if (!into.equals && value instanceof Hole) {
    into.steps.push(ask(place, "is", value));
  } else if (into.equals || value !== value || isKeyed(value)) {
    into.compare(constant(value), place);
  } else into.steps.push(ask(place, "oneOf", [value]));
}

function lowerObject(
  pattern: Keyed,
  object: Place,
  depth: number,
  into: Lowering,
): void {
  const { steps } = into;
  steps.push(ask(object, "type", "keyed"));
  for (const key of patternKeys(pattern)) {
    const part = pattern[key];
    const site = siteIn(object, key, depth);
    if (isKind(part, "optional")) {
      lowerOptional(part, site, into);
      continue;
    }
    if (part instanceof Hole) steps.push(ask(site.place, "read"));
    const start = steps.length;
    lower(part, site, into);
    if (!refusesUndefined(steps[start], site.place)) {
      steps.splice(start, 0, ask(site.place, "present"));
    }
  }
}

function lowerDeep(
  { pattern, operand: { through, children, ignore, only } }: NodeOf<"deep">,
  { place: tree, depth }: Site,
  into: Lowering,
): void {
  const walk = into.slot(), node = into.slot();
  const found = into.fork(), passed = into.fork();
  lower(pattern, { place: node, depth }, found);
  lower(through, { place: node, depth }, passed);
  const before = new Map(into.variables);
  const names = into.newIn(passed);
  into.steps.push({
    kind: "deep",
    tree,
    children,
    ignore,
    only,
    walk,
    node,
    steps: found.steps,
    through: passed.steps,
    notes: names.map((name) => orUndefined(passed.variables.get(name)!)),
  });
  for (const [name, variable] of found.variables) {
    into.variables.set(name, variable);
  }
  names.forEach((name, i) => {
    const column = into.call(notedAt, [walk, constant(i)], true);
    into.bindCollected(name, column, before);
  });
}

/** Here the depth of `site` is that of the node's sub-patterns. */
function lowerNode(node: Core, site: Site, into: Lowering): void {
  const { place, depth, within } = site;
  const { steps } = into;
  const apart = (pattern: unknown): Lowering => {
    const fork = into.fork();
    lower(pattern, site, fork);
    return fork;
  };
  switch (node.kind) {
    case "bind":
      into.bind(node.operand, place);
      return lower(node.pattern, site, into);
    case "literal":
      return lowerLiteral(node.operand, place, into);
    case "type":
      return void steps.push(ask(place, "type", node.operand));
    case "test":
      return void steps.push(ask(place, "accepts", node.operand));
    case "and":
      return node.operand.forEach((part) => lower(part, site, into));
    case "or":
      return into.either(node.operand.map(apart));
    case "not":
      return void steps.push({ kind: "not", steps: apart(node.pattern).steps });
    case "when":
      return into.check(node.operand, [place, into.bindingsSoFar()]);
    case "view": {
      const { of, pure, given, expected, likeProperty } = node.operand;
      const args = given === undefined ? [place] : [place, constant(given)];
      const image = likeProperty
        ? imageOf(place, of)
        : into.call(of, args, pure);
      if (pure && !likeProperty || expected) {
        steps.push(ask(image, "isNot", NO_IMAGE));
      }
      return lower(node.pattern, { place: image, depth }, into);
    }
    case "optional":
      return lowerOptional(node, { ...site, depth: depth - 1 }, into);
    case "deep":
      return lowerDeep(node, site, into);
    case "ref":
      if (!within) throw misplaced("ref");
      return into.bind(node.operand, { kind: "reference", ...within });
    case "lazy": {
      const test = into.shared.testOf(node.operand, into.equals);
      return into.check(test, [place, into.shared.recursion]);
    }
    case "using": {
      const { equals } = into;
      into.equals = node.operand;
      lower(node.pattern, site, into);
      into.equals = equals;
      return;
    }
    default:
      throw misplaced(node.kind);
  }
}
