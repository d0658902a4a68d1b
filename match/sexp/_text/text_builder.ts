import { isSurelySingle } from "./single_floats.ts";

const FIRST_SIZE = 1 << 14;

/** By number of decimal places: what the last place is worth. */
const UNITS = [1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6];

/** A buffer kept for the next call, as allocating one is slower than a short print. */
let spare: Uint8Array | undefined;
let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

/**
 * Builds a text in a buffer of UTF-8. A string built by `+=` is a tree of pieces
 * that takes many times its own size, and joining an array of pieces is slower.
 */
export class TextBuilder {
  #array: Uint8Array = spare ?? new Uint8Array(FIRST_SIZE);
  #size = 0;
  /** How many more bytes there are than UTF-16 code units. */
  #excess = 0;

  constructor() {
    spare = undefined;
  }

  /** The length of the text so far. */
  get length(): number {
    return this.#size - this.#excess;
  }

  #reserve(count: number): Uint8Array {
    const needed = this.#size + count;
    return needed <= this.#array.length ? this.#array : this.#grow(needed);
  }

  #grow(needed: number): Uint8Array {
    const array = new Uint8Array(Math.max(needed, 2 * this.#array.length));
    array.set(this.#array);
    return this.#array = array;
  }

  /** Adds an ASCII character. */
  byte(code: number): void {
    this.#reserve(1)[this.#size++] = code;
  }

  /** Takes back an ASCII character. */
  retract(): void {
    this.#size--;
  }

  /** Ends the line, and indents the next. */
  newline(indent: number): void {
    const array = this.#reserve(1 + indent);
    let size = this.#size;
    array[size++] = 0x0a;
    for (const end = size + indent; size < end;) array[size++] = 0x20;
    this.#size = size;
  }

  /** Adds text that has no lone surrogate, or a part of it. */
  text(text: string, start: number = 0, end: number = text.length): void {
    const array = this.#reserve(end - start);
    let size = this.#size;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x80) return this.#encode(text.slice(start, end));
      array[size++] = code;
    }
    this.#size = size;
  }

  #encode(text: string): void {
    const room = this.#reserve(3 * text.length).subarray(this.#size);
    const { written } = (encoder ??= new TextEncoder()).encodeInto(text, room);
    this.#size += written;
    this.#excess += written - text.length;
  }

  /** Adds a string in quotes, if it is printable ASCII that needs no escape. */
  plainString(value: string): boolean {
    const array = this.#reserve(value.length + 2);
    let size = this.#size;
    array[size++] = 0x22;
    for (let at = 0; at < value.length; at++) {
      const code = value.charCodeAt(at);
      if (code < 0x20 || code > 0x7e || code === 0x22 || code === 0x5c) {
        return false;
      }
      array[size++] = code;
    }
    array[size++] = 0x22;
    this.#size = size;
    return true;
  }

  /**
   * Adds a number if it is small and has at most six decimals, and says whether
   * it did. This spares a string for each coordinate of a KiCad board. Decimals of
   * up to 15 digits are all distinct doubles, so `String` gives the same digits.
   *
   * @param mustBeSingle Whether to pass over a number that needs a double float.
   */
  plainNumber(value: number, mustBeSingle: boolean | undefined): boolean {
    const size = Math.abs(value);
    const whole = size | 0;
    let fraction = 0, places = 0;
    if (size !== whole) {
      const millionths = Math.round(size * 1e6);
      if (millionths / 1e6 !== size || size >= 1e9) return false;
      fraction = millionths - whole * 1e6 | 0;
      for (places = 6; fraction % 10 === 0; places--) {
        fraction = fraction / 10 | 0;
      }
      if (mustBeSingle && !isSurelySingle(size, UNITS[places]!)) return false;
    } else if (whole === 0 && 1 / value < 0) return false;
    let count = 1;
    for (let power = 10; power <= whole; power *= 10) count++;
    if (value < 0) this.byte(0x2d);
    this.#digits(whole, count);
    if (places > 0) {
      this.byte(0x2e);
      this.#digits(fraction, places);
    }
    return true;
  }

  #digits(value: number, count: number): void {
    const array = this.#reserve(count);
    const start = this.#size;
    for (let at = (this.#size += count) - 1; at >= start; at--) {
      const rest = value / 10 | 0;
      array[at] = 0x30 + value - rest * 10;
      value = rest;
    }
  }

  /** The text. Nothing may be added afterwards. */
  finish(): string {
    if (this.#array.length === FIRST_SIZE) spare = this.#array;
    decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    return decoder.decode(this.#array.subarray(0, this.#size));
  }
}
