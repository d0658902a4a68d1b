// Source maps, for a host that does not chain them itself.
import remapping from "@jridgewell/remapping";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import type { SourceMap } from "../transform.ts";

/** Some code, with the way back to its source. */
export interface Built {
  readonly code: string;
  readonly map: SourceMap;
}

/** The link to a map, among the comments that end a file. */
const LINK = /(?<=\n)\/\/# sourceMappingURL=(\S+)(?=(?:\s*\n\/\/.*)*\s*$)/;

function read(link: URL): string {
  if (link.protocol !== "data:") return readFileSync(link, "utf8");
  const data = decodeURIComponent(link.href.replace(/^.*?,/, ""));
  const isBase64 = /^[^,]*;base64,/.test(link.href);
  return isBase64 ? Buffer.from(data, "base64").toString() : data;
}

/**
 * The map that an earlier tool left with some code, inline or in a file. Its
 * sources are whole URLs.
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
    // Runtimes too pass over a map that is missing or broken.
    return undefined;
  }
}

/** A map that leads on through an earlier one, if there is one. */
export function chain(map: SourceMap, earlier?: SourceMap): SourceMap {
  if (!earlier) return map;
  const maps = [map, earlier] as Parameters<typeof remapping>[0];
  return { ...remapping(maps, () => null) } as SourceMap;
}

/** Ends some code with its map, in place of any other. */
export function withInlineMap({ code, map }: Built): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  const link = `sourceMappingURL=data:application/json;base64,${data}`;
  return `${code.replace(LINK, "")}\n//# ${link}`;
}
