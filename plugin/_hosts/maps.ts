// Source maps, for a host that does not chain them itself.
import remapping from "@jridgewell/remapping";
import { AnyMap, type TraceMap } from "@jridgewell/trace-mapping";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import type { SourceMap } from "../transform.ts";

const COMMENT = /^\/\/# sourceMappingURL=(\S+)(?=(?:\s*\n\/\/.*)*\s*$(?![^]))/m;

/** The map that an earlier tool left with some code: inline, or in a file. */
export function earlierMap(code: string, url: string): TraceMap | undefined {
  const link = COMMENT.exec(code)?.[1];
  if (!link) return undefined;
  try {
    const [, base64, data] = /^data:[^,]*?(;base64)?,(.*)/.exec(link) ?? [];
    if (data === undefined) {
      const file = new URL(link, url);
      return new AnyMap(readFileSync(file, "utf8"), file.href);
    }
    const json = base64
      ? Buffer.from(data, "base64").toString()
      : decodeURIComponent(data);
    return new AnyMap(json, url);
  } catch {
    // Runtimes too pass over a map that is missing or broken.
    return undefined;
  }
}

/** Ends some code with its map, which leads on through an earlier one. */
export function withInlineMap(
  code: string,
  map: SourceMap,
  earlier?: TraceMap,
): string {
  const maps = [{ ...map, version: 3 as const }];
  const whole = earlier
    ? remapping([...maps, earlier as never], () => null)
    : map;
  const data = Buffer.from(JSON.stringify(whole)).toString("base64");
  return `${code.replace(COMMENT, "")}
//# sourceMappingURL=data:application/json;base64,${data}`;
}
