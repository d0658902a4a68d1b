import { wrong } from "../_values/errors.ts";
import { Node } from "../_core/node.ts";
import { matchRef } from "./_variables.ts";
import type * as F from "../_types/patterns/form.ts";

/**
 * Matches an element or a property, and binds `{ get(), set(value) }` for that
 * place. It is a `TypeError` in a copy, such as that of `P.rest`.
 *
 * @param name The variable's name.
 * @returns The pattern.
 * @example
 * ```ts
 * import { destructure, P } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * const counter = { hits: 1 };
 * const { hits } = destructure(counter, { hits: P.ref("hits") });
 * hits.set(2);
 * assert.equal(counter.hits, 2);
 * ```
 */
export function ref<Name extends string>(name: Name): F.Ref<Name> {
  if (typeof name !== "string") {
    throw wrong("use P.ref", "name", "a string", name);
  }
  return new Node("ref", matchRef, name) as never;
}
