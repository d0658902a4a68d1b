// The lines that `warn` prints.
import { readFileSync } from "node:fs";
import { type Site, transform } from "../transform.ts";

const EXTENT = { part: "compiled in part", none: "not compiled" };

function sitesIn(file: string, from: readonly string[], text?: string): Site[] {
  try {
    text ??= readFileSync(
      file.startsWith("file:") ? new URL(file) : file,
      "utf8",
    );
    return transform(text, file, { from }).sites;
  } catch {
    // It is no file, or in a language that only an earlier tool can read.
    return [];
  }
}

/**
 * One line for each site that is not compiled whole. The sites may be those of
 * transpiled code, so their places come from the user's own file, or its `text`.
 */
export function warningsOf(
  sites: readonly Site[],
  file: string,
  from: readonly string[],
  text?: string,
): string[] {
  if (sites.every(({ compiled }) => compiled === "whole")) return [];
  const own = sitesIn(file, from, text);
  return sites.flatMap(({ compiled, ...site }, index) => {
    if (compiled === "whole") return [];
    const { line, column, reason } = own.length === sites.length
      ? { ...site, ...own[index] }
      : site;
    return `${file}:${line}:${column}: ${EXTENT[compiled]}: ${reason}`;
  });
}
