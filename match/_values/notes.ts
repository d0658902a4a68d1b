// A note is a value that is hidden on an array, and that `rewrite` passes on to its
// copies. It is a private field, which no walk or comparison sees, and which costs
// a fraction of a non-enumerable property or an entry in a `WeakMap`.
import type { Keyed } from "./objects.ts";

interface Notes {
  get(array: object): unknown;
  add(array: object, note: unknown): void;
}

/** Only one class can read a private field, so all copies of the library share it. */
const SHARED: unique symbol = /* @__PURE__ */ Symbol.for("tenon.notes");

let notes: Notes | undefined;

/** The class of the notes, or `undefined` while no array has a note. */
function findNotes(): Notes | undefined {
  return notes ??= (globalThis as Keyed)[SHARED] as Notes | undefined;
}

function makeNotes(): Notes {
  /** A subclass adds its fields to the object that this constructor returns. */
  class Given {
    constructor(array: object) {
      return array;
    }
  }
  notes = class Noted extends Given {
    #note: unknown;

    static get(array: object): unknown {
      return #note in array ? array.#note : undefined;
    }

    static add(array: object, note: unknown): void {
      new Noted(array).#note = note;
    }
  };
  Reflect.defineProperty(globalThis, SHARED, { value: notes });
  return notes;
}

/** The note of an array, if it has one. */
export function noteOf(array: object): unknown {
  return findNotes()?.get(array);
}

/** Gives a note to a new array, which must have none. */
export function addNote(array: object, note: unknown): void {
  (findNotes() ?? makeNotes()).add(array, note);
}

/** Gives a new copy the note of its original, and returns the copy. */
export function withNoteOf<T extends object>(original: object, copy: T): T {
  const note = noteOf(original);
  if (note !== undefined) notes!.add(copy, note);
  return copy;
}
