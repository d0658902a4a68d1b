// This helper is apart from `lean.ts` because few programs need `snapshot`, and Metro
// keeps all that a module imports.
import { snapshot } from "../_core/snapshot.ts";
import type { Handler } from "../_interpreter/clauses.ts";
import { pickBy, startOfGuards } from "./lean.ts";

/** The lean form of `picker`, for a `matcher`. It interprets a copy of the patterns. */
export function leanPicker(...args: unknown[]): Handler {
  const start = startOfGuards(args);
  const kept = args.map((one, i) => i < start ? snapshot(one) : one);
  return (value, ...extra) => pickBy(kept, value, extra);
}
