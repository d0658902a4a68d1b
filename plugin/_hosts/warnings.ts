// The lines that `warn` prints.
import {
  LEAST_UPPER_BOUND,
  originalPositionFor,
  type TraceMap,
} from "@jridgewell/trace-mapping";
import type { Site } from "../transform.ts";

/** A site of transpiled code, at its place in the user's own file. */
function traced(site: Site, map: TraceMap): Site & { file?: string } {
  const at = (line: number, column: number) =>
    originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND });
  const { source: file, line, column } = at(site.line, site.column - 1);
  if (file === null) return site;
  const reason = site.reason!.replace(
    /(?<=\(line )\d+(?=\)$)/,
    (n) => `${(+n === site.line ? line : at(+n, 0).line) ?? line}`,
  );
  return { ...site, file, line, column: column + 1, reason };
}

/** One line for each site that is not compiled whole. */
export function warningsOf(
  sites: readonly Site[],
  filename: string,
  earlier?: TraceMap,
): string[] {
  return sites.filter(({ compiled }) => compiled !== "whole").map((site) => {
    const { file, line, column, reason } = earlier
      ? traced(site, earlier)
      : { ...site, file: filename };
    const extent = site.compiled === "part"
      ? "compiled in part"
      : "not compiled";
    return `${file ?? filename}:${line}:${column}: ${extent}: ${reason}`;
  });
}
