/** What `P.ref` binds: an element or a property, to read and to write. */
export interface Reference<T = unknown> {
  /** Reads the place. */
  get(): T;
  /** Writes the place. */
  set(value: T): void;
}
