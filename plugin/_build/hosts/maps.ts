// Source maps for the hosts that do not combine maps themselves.
import remapping from "@jridgewell/remapping";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import type { SourceMap } from "../../transform.ts";

/** Compiled code, with its source map. */
export interface Built {
  readonly code: string;
  readonly map: SourceMap;
}

/** A `sourceMappingURL` comment at the end of a file. It captures the URL. */
const LINK = /(?<=\n)\/\/# sourceMappingURL=(\S+)(?=(?:\s*\n\/\/.*)*\s*$)/;

function read(link: URL): string {
  if (link.protocol !== "data:") return readFileSync(link, "utf8");
  const data = decodeURIComponent(link.href.replace(/^.*?,/, ""));
  const isBase64 = /^[^,]*;base64,/.test(link.href);
  return isBase64 ? Buffer.from(data, "base64").toString() : data;
}

/**
 * Reads the source map that an earlier tool linked from some code, inline or in a
 * file. The `sources` of the result are absolute URLs.
 */
export function earlierMap(code: string, url: string): SourceMap | undefined {
  const written = LINK.exec(code)?.[1];
  if (!written) return undefined;
  try {
    const link = new URL(written, url);
    const { sourceRoot, ...map } = JSON.parse(read(link));
    const folder = sourceRoot ? sourceRoot.replace(/\/?$/, "/") : "";
    const base = link.protocol === "data:" ? url : link;
    const sources = map.sources
      .map((source: string) => new URL(folder + source, base).href);
    return typeof map.mappings === "string"
      ? { sourcesContent: [], ...map, sources }
      : undefined;
  } catch {
    // A missing or broken map is ignored, as runtimes ignore it.
    return undefined;
  }
}

/** Combines a map with that of an earlier tool, if any, so that it leads to the user's source. */
export function chain(map: SourceMap, earlier?: SourceMap): SourceMap {
  if (!earlier) return map;
  const maps = [map, earlier] as Parameters<typeof remapping>[0];
  return { ...remapping(maps, () => null) } as SourceMap;
}

/** Some code without its link to a source map. */
export function withoutLink(code: string): string {
  return code.replace(LINK, "");
}

/** Appends a source map to its code as a comment, and removes the link to any earlier map. */
export function withInlineMap({ code, map }: Built): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  const link = `sourceMappingURL=data:application/json;base64,${data}`;
  return `${withoutLink(code)}\n//# ${link}`;
}
