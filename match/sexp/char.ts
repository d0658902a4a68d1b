/**
 * A Lisp character.
 * @module
 */
import { wrong } from "../_values/errors.ts";
import { isCharacter } from "./_data/atoms.ts";
import { marked } from "./_data/marked.ts";

/** @internal `deno doc` takes this tag from a type, but not from a constant. */
type Data = object;
const Data: new () => Data = /* @__PURE__ */ marked("Char");

/**
 * A Scheme character, such as `#\a`. It differs from a string of length one.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert/strict";
 * import { Char, readSexp } from "@tenon/tenon";
 *
 * deepStrictEqual(readSexp("#\\space"), new Char(" "));
 * ```
 */
export class Char extends Data {
  // Walks recognise the class by this first property; see _tree/marked.ts.
  /** The character, as a string of one code point. */
  readonly value: string;

  /**
   * Makes a character.
   *
   * @param value A string of one code point.
   */
  constructor(value: string) {
    super();
    if (!isCharacter(value)) {
      throw wrong("make a Char", "value", "a string of one code point", value);
    }
    this.value = value;
  }
}
