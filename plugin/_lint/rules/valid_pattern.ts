// `tenon/valid-pattern`: patterns that the library refuses.
import { checkPattern, namesOf, node } from "@tenon/tenon/compiler";
import { isConstructor } from "../../_reading/constants.ts";
import { TAKERS, type Use } from "../../_reading/takers.ts";
import { type Syntax, unwrap } from "../../_syntax/ast.ts";
import type { File, Finding } from "../file.ts";
import type { Reading } from "../reader.ts";

/** The library's message for a malformed pattern. */
export function faultIn(pattern: unknown, use?: Use): string | undefined {
  try {
    checkPattern(use === "dropped" ? node("not", undefined, pattern) : pattern);
    if (use === "returned") namesOf(pattern);
  } catch (error) {
    return (error as Error).message;
  }
}

/** Finds the malformed patterns of a file. */
export function validPattern({ source, reader, chains }: File): Finding[] {
  const faults = new Map<Syntax, string>();
  const check = ({ syntax, pattern }: Reading, use?: Use): boolean => {
    const message = faultIn(pattern, use);
    if (message) faults.set(syntax, message);
    return !message;
  };
  for (const { clauses } of chains) {
    for (const call of clauses) {
      const readings = reader.alternatives(call);
      const isEachRight = readings.map((one) => check(one)).every(Boolean);
      if (!isEachRight || readings.length < 2) continue;
      const pattern = node("or", readings.map(({ pattern }) => pattern));
      check({ ...readings[0]!, pattern });
    }
  }
  for (const call of source.scopes.calls) {
    const name = source.exportOf(call.callee)?.name;
    const [at = -1, use] = TAKERS.get(name) ?? [];
    const args: Syntax[] = call.arguments.slice(0, at + 1);
    if (args[at] && args.every(({ type }) => type !== "SpreadElement")) {
      check(reader.read(args[at]), use);
    }
    if (!isConstructor(name)) continue;
    // A constructor throws for a wrong argument, wherever its result goes.
    const message = reader.read(call).faults.get(call);
    if (message) faults.set(call, message);
    const [get] = name === "P.lazy" ? call.arguments.map(unwrap) : [];
    if (get?.type === "ArrowFunctionExpression") {
      check(reader.read(get.body), "dropped");
    }
  }
  return Array.from(faults, ([node, message]) => ({ node, message }));
}
