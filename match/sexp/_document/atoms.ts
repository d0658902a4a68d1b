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
  traceIntoKeptLists(source, numbers, olds);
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
 * may have swapped two equal atoms, so its atoms count only if they have no twin.
 */
function traceWithinLists(
  source: Source,
  news: readonly NewPart[],
): Set<NewPart | OldPart> {
  const settled = new Set<NewPart | OldPart>();
  const counts = new Map<unknown, number>();
  for (const { value } of news) counts.set(value, (counts.get(value) ?? 0) + 1);
  const isOpen = (part: NewPart): boolean =>
    !part.origin && part.spelling === undefined;
  for (const list of news) {
    const { children, origin } = list;
    if (!children || !origin?.children) continue;
    for (const part of list.isCopy ? children.filter(isOpen) : []) {
      const old = origin.children[part.index]!;
      if (keyOf(source.tape.value(old.node)) !== keyOf(part.value)) continue;
      if (!isFreeAtom(source, old)) continue;
      part.inherit(old);
      if (!list.isInTemplate || counts.get(part.value) === 1) {
        settled.add(part).add(old);
      }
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
 * A template may keep a list whole, and also copy numbers out of it. A number in
 * any other new list is more likely the program's own.
 */
function traceIntoKeptLists(
  source: Source,
  numbers: readonly NewPart[],
  olds: readonly OldPart[],
): void {
  // The first number to take an old one's place is accounted for.
  const orphans = numbers.filter((part) =>
    part.origin?.heir !== part && part.parent?.isInTemplate
  );
  if (orphans.length === 0) return;
  const { tape } = source, root = olds[0]!.node;
  const found = new Map(
    orphans.map(({ value }) => [keyOf(value), [] as number[]]),
  );
  for (let node = root, first = tape.first(root); node >= first; node--) {
    found.get(keyOf(tape.value(node)))?.push(node);
  }
  for (const nodes of found.values()) checkOneSpelling(source, nodes);
  for (const part of orphans) {
    const node = found.get(keyOf(part.value))![0];
    if (node !== undefined && !part.origin) {
      part.inherit(new OldPart(node, undefined, 0));
    }
  }
}

/** Throws unless some old numbers, and the `rivals` from templates, are spelt alike. */
function checkOneSpelling(
  source: Source,
  nodes: readonly number[],
  rivals: readonly string[] = [],
): void {
  // The text of `(. 1.0)`, which is an atom, has brackets that are no part of the number.
  const texts = nodes.map((node) =>
    textOf(source, node).replace(/^[([]\s*\.\s+|\s*[)\]]$/g, "")
  ).reverse();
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
