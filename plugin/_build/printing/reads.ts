// Reading places in an expression. A place is read where it is first needed, and
// that read is saved in a temporary only if a later one asks for the same place.
import type { Place } from "@tenon/tenon/compiler";
import type { Code } from "../../_shared/syntax/edits.ts";

/** The first read of a place. */
interface Read {
  /**
   * The code of the read. If a later read needs the value, `#nameOf` changes
   * this array into an assignment to a temporary.
   */
  readonly code: Code[];
  /**
   * The number of the temporary for this place. No other known place has that
   * number.
   */
  readonly index: number;
  isPrinted: boolean;
  name: string | undefined;
}

/** A new place, which stands for whatever value a temporary is given. */
export function newSlot(): Place {
  return { kind: "slot", id: -1 };
}

/** The places that are known at the point that is being printed. */
export class Reads {
  readonly #known = new Map<Place, Read>();
  readonly #stack: Place[] = [];
  readonly #temporary: (index: number) => string;
  readonly #expressionOf: (place: Place) => Code;

  /**
   * @param temporary Declares the temporary of a number, and gives its name.
   * @param expressionOf Gives the code that computes a place.
   */
  constructor(
    temporary: (index: number) => string,
    expressionOf: (place: Place) => Code,
  ) {
    this.#temporary = temporary;
    this.#expressionOf = expressionOf;
  }

  /** Runs `print`, and forgets its reads. Use it for code that may not be reached. */
  scoped<T>(print: () => T): T {
    const { length } = this.#stack, result = print();
    for (const place of this.#stack.splice(length)) this.#known.delete(place);
    return result;
  }

  /** Whether the code so far has read a place. */
  knows(place: Place): boolean {
    return this.#known.has(place);
  }

  /**
   * Says how a place is computed. The next code to be printed must read it.
   *
   * @returns The code of that first read.
   */
  define(place: Place, code: Code): Code[] {
    const index = this.#stack.push(place) - 1;
    const read = { code: [code], index, isPrinted: false, name: undefined };
    this.#known.set(place, read);
    return read.code;
  }

  /** Says that a variable holds a place. */
  alias(place: Place, name: string): void {
    this.define(place, name);
    Object.assign(this.#known.get(place)!, { isPrinted: true, name });
  }

  /**
   * Reserves a temporary until the current call of `scoped` ends. Later reads
   * of `place` give that temporary.
   */
  reserve(place: Place = newSlot()): string {
    const name = this.#temporary(this.#stack.length);
    this.alias(place, name);
    return name;
  }

  /** An expression for a place. Call it in the order in which the code will run. */
  read(place: Place): Code {
    if (!this.#known.has(place)) this.define(place, this.#expressionOf(place));
    const read = this.#known.get(place)!;
    if (read.isPrinted) return this.#nameOf(read);
    read.isPrinted = true;
    return read.code;
  }

  /**
   * Returns the name of a variable that holds a place. If the variable has to
   * be assigned first, the assignment is added to `effects`.
   */
  hold(place: Place, effects: Code[]): string {
    const isNew = !this.#known.get(place)?.isPrinted;
    if (isNew) effects.push(this.read(place));
    return this.#nameOf(this.#known.get(place)!, isNew);
  }

  /** For a place that was just read: a function that gives a variable with its value. */
  again(place: Place): () => string {
    const read = this.#known.get(place)!;
    return () => this.#nameOf(read);
  }

  #nameOf(read: Read, standsAlone: boolean = false): string {
    if (read.name === undefined) {
      read.name = this.#temporary(read.index);
      read.code.unshift(standsAlone ? "" : "(", read.name, " = ");
      read.code.push(standsAlone ? "" : ")");
    }
    return read.name;
  }
}
