// @ts-nocheck: the programs are text.
import { ClauseReader } from "../../../plugin/_shared/reading/clauses.ts";
import { findSites } from "../../../plugin/_shared/reading/sites.ts";
import { Source } from "../../../plugin/_shared/reading/source.ts";
import { libraryTest } from "../../../plugin/_shared/syntax/specifiers.ts";
import { ignore, IMPORTS, LIBRARY } from "../_build.ts";

export const { parse } = ignore
  ? {}
  : await import("../../../plugin/_shared/syntax/parse.ts");

/** Analyses a program, after the line that imports the library. */
export function sourceOf(body) {
  const isLibrary = libraryTest("program.ts", [LIBRARY]);
  return new Source(parse(IMPORTS + body, "program.ts"), isLibrary);
}

/** Reads every clause of a program's chains. */
export function readClauses(body) {
  const source = sourceOf(body), reader = new ClauseReader(source, body.length);
  return findSites(source).flatMap(({ clauses }) => clauses)
    .map((call) => reader.clause(call));
}
