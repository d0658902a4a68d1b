// @ts-nocheck: a test's helpers.
import assert from "node:assert/strict";
import tenon from "../../../plugin/lint.ts";

/** The first line of each linted text. */
export const IMPORT =
  `import { $, _, compile, define, destructure, explain, findAll, isMatch, match, matcher, matches, NEXT, overload, P, whereNot } from "@tenon/tenon";` +
  ` import { A, B, imported, Kind } from "./other.ts";`;

/** What one rule reports: where it starts, the text that it marks, and why. */
export function lint(rule, code) {
  const text = IMPORT + code;
  const plugin = { name: "tenon", rules: { [rule]: tenon.rules[rule] } };
  return Deno.lint.runPlugin(plugin, "/app/main.tsx", text).map((
    { range: [start, end], message },
  ) => ({
    before: text.slice(0, start),
    marked: text.slice(start, end),
    message,
  }));
}

/** Checks that a rule reports at each `»` of some programs, and nowhere else. */
export function assertMarks(rule, programs) {
  for (const program of programs) {
    const code = program.replaceAll("»", "");
    const marked = lint(rule, code).reduceRight((text, { before }) => {
      const at = before.length - IMPORT.length;
      return `${text.slice(0, at)}»${text.slice(at)}`;
    }, code);
    assert.equal(marked, program);
  }
}
