/**
 * The pieces of a stream that wait to be read. `trim` may release millions of
 * empty pieces at once, so the queue stores those as a count.
 */
export class PieceQueue {
  /** A number stands for that many empty pieces. */
  #items: (string | number)[] = [];
  #next = 0;

  isEmpty(): boolean {
    return this.#items.length === 0;
  }

  /** Adds a piece, or a positive number of empty ones. */
  push(item: string | number): void {
    this.#items.push(item);
  }

  /** Takes the first piece. The queue must not be empty. */
  shift(): string {
    const item = this.#items[this.#next]!;
    const isPiece = typeof item === "string";
    if (isPiece || item === 1) this.#next++;
    else this.#items[this.#next] = item - 1;
    if (this.#next === this.#items.length) {
      this.#items = [];
      this.#next = 0;
    }
    return isPiece ? item : "";
  }
}
