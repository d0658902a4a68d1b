// Finds the old atom whose spelling each atom of a new form takes. Among equal
// symbols any will do, but `7` and `7.0` may differ in meaning.
import { isNumber } from "../_data/spellings.ts";
import { Lines } from "../_text/lines.ts";
import type { NewPart } from "./new_parts.ts";
import { isFreeAtom, keyOf, OldPart } from "./old_parts.ts";
import { type Source, textOf } from "./source.ts";

type Atoms = Map<unknown, OldPart[]>;

/** The atoms among some old parts. Equal ones are listed from the last to the first. */
export function atomsByKey(
  source: Source,
  olds: readonly OldPart[],
): Atoms {
  const atoms: Atoms = new Map();
  for (const old of olds.toSorted((a, b) => b.node - a.node)) {
    if (!isFreeAtom(source, old)) continue;
    const key = keyOf(source.tape.value(old.node));
    if (atoms.get(key)?.push(old) === undefined) atoms.set(key, [old]);
  }
  return atoms;
}

/**
 * Gives each new atom an equal old one: from its own place, its own list, or any.
 *
 * @throws {TypeError} If a number could be either of two that are spelt differently.
 */
export function traceAtoms(
  source: Source,
  news: readonly NewPart[],
  olds: readonly OldPart[],
  atoms: Atoms,
): void {
  const settled = traceWithinLists(source, news), checked = new Set<unknown>();
  for (const part of news) {
    const key = keyOf(part.value);
    let same = atoms.get(key);
    if (!same || part.spelling !== undefined || settled.has(part)) continue;
    if (isNumber(part.value) && !checked.has(key)) {
      checked.add(key);
      const left = same.filter((old) => !settled.has(old));
      if (left.length > 0) atoms.set(key, same = left);
      checkOneSpelling(source, same.map(({ node }) => node));
    }
    if (part.origin) continue;
    while (same.length > 1 && same.at(-1)!.heir) same.pop();
    part.inherit(same.at(-1));
  }
  const numbers = news.filter((part) =>
    isNumber(part.value) && part.spelling === undefined && !settled.has(part)
  );
  // A list that is only wrapped has had nothing taken out of it.
  if (numbers.length > 0 && (olds[0]!.children || news[0]!.isFromTemplate)) {
    traceIntoKeptLists(source, numbers, olds);
  }
  for (const part of numbers) {
    if (part.rivals.length === 0) continue;
    checkOneSpelling(
      source,
      part.origin ? [part.origin.node] : [],
      part.rivals,
    );
    part.spelling = part.rivals[0];
  }
}

/**
 * Traces the atoms that are in the same list as before.
 *
 * @returns The new and old atoms that have kept their places in a copy. A template
 * can build a list that only looks like a copy, so none of its atoms is among them.
 */
function traceWithinLists(
  source: Source,
  news: readonly NewPart[],
): Set<NewPart | OldPart> {
  const settled = new Set<NewPart | OldPart>();
  const inTemplate = new Set<NewPart | undefined>();
  const isOpen = (part: NewPart): boolean =>
    !part.origin && part.spelling === undefined;
  for (const list of news) {
    if (list.isFromTemplate || inTemplate.has(list.parent)) {
      inTemplate.add(list);
    }
    const { children, origin } = list;
    if (!children || !origin?.children) continue;
    for (const part of list.isCopy ? children.filter(isOpen) : []) {
      const old = origin.children[part.index]!;
      if (keyOf(source.tape.value(old.node)) !== keyOf(part.value)) continue;
      if (!isFreeAtom(source, old)) continue;
      part.inherit(old);
      if (!inTemplate.has(list)) settled.add(part).add(old);
    }
    const siblings = atomsByKey(
      source,
      origin.children.filter((old) => !old.heir),
    );
    for (const part of children.filter(isOpen)) {
      // The last is never used up, as any further atom is most likely its copy.
      const same = siblings.get(keyOf(part.value));
      part.inherit(same?.length === 1 ? same[0] : same?.pop());
    }
  }
  return settled;
}

/**
 * A rule may keep a list whole, and also copy numbers out of it. That is likely for
 * a number that has no other origin, or follows the same datum as it did there.
 */
function traceIntoKeptLists(
  source: Source,
  numbers: readonly NewPart[],
  olds: readonly OldPart[],
): void {
  const { tape } = source, root = olds[0]!.node;
  const loose = new Set(olds.map(({ node }) => node));
  // For each number, its nodes by the datum before them. `undefined` has them all.
  const found = new Map<unknown, Map<unknown, number[]>>();
  for (const { value } of numbers) found.set(keyOf(value), new Map());
  for (let node = root, first = tape.first(root); node >= first; node--) {
    const nodes = found.get(keyOf(tape.value(node)));
    if (nodes === undefined || loose.has(node)) continue;
    const previous = node > first ? tape.value(node - 1) : null;
    for (const before of [undefined, keyOf(previous)]) {
      if (!nodes.get(before)?.push(node)) nodes.set(before, [node]);
    }
  }
  for (const part of numbers) {
    const { value, origin, parent, index } = part;
    // Many lists share an operator, so following one proves nothing.
    if (origin && index < 2) continue;
    const before = origin && keyOf(parent!.children![index - 1]!.value);
    const nodes = found.get(keyOf(value))!.get(before);
    if (nodes === undefined) continue;
    checkOneSpelling(source, origin ? [...nodes, origin.node] : nodes);
    // They are spelt alike, so one can stand for all from here on.
    nodes.length = 1;
    if (!origin) part.inherit(new OldPart(nodes[0]!, undefined, 0));
  }
}

/** Throws unless some old numbers, and the `rivals` from templates, are spelt alike. */
function checkOneSpelling(
  source: Source,
  nodes: readonly number[],
  rivals: readonly string[] = [],
): void {
  const texts = nodes.map((node) => textOf(source, node)).reverse();
  const [one, other] = new Set([...texts, ...rivals]);
  if (other === undefined) return;
  const node = nodes.at(-1);
  const where = node === undefined
    ? ""
    : ` (line ${
      new Lines(source.text).positionOf(source.tape.start(node)).line
    })`;
  throw new TypeError(
    `Cannot write S-expression: a replaced form has both ${one}${where} and ${other}, ` +
      "and the new data do not say which is which; read the text with numerals: true",
  );
}
