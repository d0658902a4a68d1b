// Finds, for each part of the new data, the old part whose text it takes:
//
// 1. A list that was read is known by its identity.
// 2. Any other part looks for an equal or a similar part: in its own place, in the
//    old list around it, and then in the rest of its top-level form.
// 3. Failing that, it borrows the place of the part that it replaces.
//
// A wrong choice costs only layout or spelling.
import { unwritable } from "../_text/print.ts";
import {
  Candidates,
  HEAD,
  indexFrom,
  sketchOf,
  TITLE,
  WHOLE,
} from "./candidates.ts";
import { comparison, elementsOf, type ReadsAs } from "./comparison.ts";
import { type Form, formOf, isWritableList } from "./form.ts";
import { openerOf, type Source } from "./source.ts";

const NO_SLOTS: readonly number[] = [];

/** One occurrence of an atom or a list in the new data. */
export class Part {
  readonly value: unknown;
  readonly parent: Part | undefined;
  /** The node of the old part, or -1. */
  node = -1;
  /** The index of that node among the parent's `slots`, or -1. */
  slot = -1;
  /** Whether the part is the old one, changed or not, rather than its replacement. */
  isHeir = false;
  /** Whether the text of the node will do as it is. */
  isSame = false;
  /** Whether the part follows Common Lisp's `#3`, and so holds a vector's items. */
  isItems = false;
  // The rest is set only for a list that must be written element by element.
  form: Form | undefined = undefined;
  children: Part[] | undefined = undefined;
  /** The nodes of the old list's elements. */
  slots = NO_SLOTS;
  /** The old lists in which its elements look for their origins. */
  scopes = NO_SLOTS;

  constructor(value: unknown, parent: Part | undefined) {
    this.value = value;
    this.parent = parent;
  }
}

/** The tree of parts for one call of `write`. */
export class Plan {
  readonly root: Part;
  /** By node, 1 if it has an heir, or is inside a node that is copied whole. */
  readonly taken: Uint8Array;
  readonly #source: Source;
  /** The lists of the new data that were read, and by node, 1 if one is unchanged. */
  readonly #known = new Map<unknown, number>();
  readonly #intact: Uint8Array;
  readonly #readsAs: ReadsAs;
  readonly #candidates: Candidates;

  constructor(source: Source, data: readonly unknown[]) {
    const { tape } = source, taken = this.taken = new Uint8Array(tape.size);
    this.#source = source;
    this.#intact = new Uint8Array(tape.size);
    this.#candidates = new Candidates(tape, taken);
    // If a list has moved, an equal list in its place does not get its text.
    this.#readsAs = comparison(tape, {
      refusesCopy: (node) => taken[node] === 1,
      intact: this.#intact,
    });
    this.#findKnown(data);

    const root = this.root = new Part(data, undefined);
    this.#inherit(root, tape.size - 1);
    root.slots = tape.children(root.node);
    root.scopes = [root.node];
    root.form = { opener: "", elements: data, keepsGaps: true };
    const lists = [root];
    for (const list of lists) {
      this.#open(list);
      this.#match(list, true);
      for (const part of list.children!) if (part.form) lists.push(part);
    }
    // The atoms that have moved go last, so that they take none that has stayed.
    for (const list of lists) this.#match(list, false);
  }

  /** Reserves each list that was read for itself, wherever it has gone. */
  #findKnown(data: readonly unknown[]): void {
    const { tape, find, dialect } = this.#source;
    const isIntact = comparison(tape, { refusesCopy: () => true });
    const path = [{ list: data as unknown, elements: data, at: 0 }];
    for (let top; (top = path.at(-1));) {
      if (top.at === top.elements.length) path.pop();
      const list = top.elements[top.at++];
      if (!isWritableList(list, dialect)) continue;
      const node = find(list);
      if (node >= 0 && node < tape.size - 1) {
        this.#known.set(list, node);
        this.taken[node] = 1;
        if (isIntact(node, list)) {
          this.#intact[node] = 1;
          this.taken.fill(1, tape.first(node), node);
          continue;
        }
      }
      // Brent's test for a cycle, as in the printer.
      if (path[(1 << 31 - Math.clz32(path.length)) - 1]!.list === list) {
        throw unwritable(list, "contains itself");
      }
      path.push({ list, elements: elementsOf(list), at: 0 });
    }
  }

  #inherit(part: Part, node: number): void {
    if (node < 0) return;
    part.node = node;
    part.isHeir = true;
    this.taken[node] = 1;
  }

  /** Makes the parts of a list, and matches those that are known or have stayed. */
  #open(list: Part): void {
    const { tape } = this.#source, { slots } = list;
    const { elements, prefix, keepsGaps } = list.form!;
    const children = list.children = Array.from(elements, (value) => {
      const part = new Part(value, list);
      if (typeof value === "object") {
        this.#inherit(part, this.#known.get(value) ?? -1);
      }
      part.isSame = this.#intact[part.node] === 1;
      return part;
    });
    if (prefix !== undefined && keepsGaps) {
      this.#inherit(children[0]!, slots[0]!);
    }
    if (prefix && /^#\d+$/.test(prefix)) children[1]!.isItems = true;

    const stays = (part?: Part, slot?: number): boolean => {
      if (part === undefined || slot === undefined) return false;
      if (
        part.node < 0 && !this.taken[slot] && this.#readsAs(slot, part.value)
      ) {
        this.#inherit(part, slot);
        part.isSame = true;
        if (tape.isList(slot)) this.taken.fill(1, tape.first(slot), slot);
      }
      return part.node === slot;
    };
    if (children.length === slots.length) {
      return children.forEach((part, at) => stays(part, slots[at]));
    }
    for (let at = 0; stays(children[at], slots[at]); at++);
    for (let at = -1; stays(children.at(at), slots.at(at)); at--);
  }

  /** Finds the origins of the lists, or of the atoms, among the elements of a list. */
  #match(list: Part, areLists: boolean): void {
    const { slots } = list, children = list.children!;
    const isAligned = children.length === slots.length;
    let next = 0;
    for (let at = list.form!.prefix ? 1 : 0; at < children.length; at++) {
      const part = children[at]!;
      if (isWritableList(part.value, this.#source.dialect) === areLists) {
        const place = slots[isAligned ? at : next];
        if (part.node < 0) this.#search(part, place, isAligned);
        this.#settle(part);
      }
      part.slot = slots[next] === part.node
        ? next
        : indexFrom(slots, part.node);
      if (slots[part.slot] === part.node) next = part.slot + 1;
      else part.slot = -1;
    }
    if (list.form!.prefix && list.form!.keepsGaps) children[0]!.slot = 0;
  }

  #search(part: Part, place: number | undefined, isAligned: boolean): void {
    const { tape } = this.#source, { value } = part, { scopes } = part.parent!;
    const free = place !== undefined && !this.taken[place] ? place : -1;
    const look = (count: number, scope: number): void => {
      if (part.node < 0) {
        this.#inherit(part, this.#candidates.find(value, count, scope));
      }
    };
    const tryPlace = (count: number): void => {
      if (part.node >= 0 || !isAligned || free < 0 || !tape.isList(free)) {
        return;
      }
      if (sketchOf(tape.value(free), count) === sketchOf(value, count)) {
        this.#inherit(part, free);
      }
    };
    tryPlace(TITLE);
    if (isAligned && free >= 0) look(WHOLE, free);
    for (const scope of scopes) look(WHOLE, scope);
    tryPlace(HEAD);
    look(TITLE, isAligned && free >= 0 ? free : scopes[0]!);
    look(HEAD, isAligned && free >= 0 ? free : scopes[0]!);
    if (part.node < 0) part.node = free;
  }

  /** Decides how a part is written, now that its node is known. */
  #settle(part: Part): void {
    const source = this.#source, { tape, dialect } = source;
    const { value, node } = part;
    if (node >= 0 && !part.isSame && this.#readsAs(node, value)) {
      part.isSame = true;
      this.#inherit(part, node);
      this.taken.fill(1, tape.first(node), node);
    }
    if (part.isItems && part.isSame) {
      part.isSame = openerOf(source, node) === "(" && !tape.spliced.has(node);
    }
    if (part.isSame || !isWritableList(value, dialect)) return;
    part.scopes = part.parent!.scopes;
    if (node >= 0 && tape.isList(node)) {
      const forms = this.root.slots;
      part.slots = tape.children(node);
      part.scopes = [node, forms[indexFrom(forms, node)]!];
    }
    part.form = formOf(source, part, this.#readsAs);
  }
}
