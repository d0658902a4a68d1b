// Lays out built code on the lines of its source, for a host that reads no source map.
import remapping from "@jridgewell/remapping";
import { parse } from "../../_shared/syntax/parse.ts";
import type { Built } from "./maps.ts";

/** A place in built code that the user wrote. */
interface Anchor {
  readonly offset: number;
  /** How many line breaks are missing before it, once the generated ones are gone. */
  readonly missing: number;
}

/**
 * The end of some code that a line break must precede rather than follow: a keyword
 * that needs its operand on the same line, or brackets that `as` or `!` may follow.
 */
const UNBREAKABLE = /(?:\b(?:return|throw|yield|async) *)+$|[)\]}]+ *$|$/;

function anchorsOf({ code, map }: Built): Anchor[] {
  const input = map as Parameters<typeof remapping>[0];
  const { mappings } = remapping(input, () => null, { decodedMappings: true });
  const anchors = [];
  let start = 0, breaks = 0;
  for (const [index, text] of code.split("\n").entries()) {
    for (const [column, , line] of mappings[index] as number[][] ?? []) {
      anchors.push({ offset: start + column!, missing: line! - breaks });
    }
    start += text.length + 1;
    if (text.endsWith("\r")) breaks++;
  }
  return anchors;
}

/** The last place, up to an offset, where a line may break. */
function breakBefore(code: string, offset: number): number {
  const start = Math.max(offset - 40, 0);
  return start + code.slice(start, offset).search(UNBREAKABLE);
}

/** Removes the generated line breaks, and adds those that bring each anchor to its line. */
function reflow(built: Built): string {
  const code = built.code.replace(/(?<!\r)\n/g, " "), pieces = [];
  const anchors = anchorsOf(built);
  // The walk goes backwards, so that a clause which has moved ahead of others
  // cannot push them, and the rest of the file, below their lines.
  let next = anchors.at(-1)!, end = code.length, missing = next.missing;
  for (const anchor of anchors.reverse()) {
    const wanted = Math.max(anchor.missing, 0);
    if (wanted < missing) {
      const at = Math.min(breakBefore(code, next.offset), end);
      pieces.push(code.slice(at, end), "\r\n".repeat(missing - wanted));
      [end, missing] = [at, wanted];
    }
    next = anchor;
  }
  return code.slice(0, end) + pieces.reverse().join("");
}

/** The tree of some code without its positions, or nothing if the code is malformed or too deep. */
function meaningOf(code: string, id: string): string | undefined {
  try {
    return JSON.stringify(parse(code, id), (key, value) => {
      if (key === "start" || key === "end") return undefined;
      return typeof value === "bigint" ? `${value}` : value;
    });
  } catch {
    return undefined;
  }
}

/**
 * Compiles some text, and gives built code in which the user's code has kept its line
 * numbers. It gives nothing if `compile` does.
 */
export function keepingLines(
  text: string,
  id: string,
  compile: (text: string) => Built | undefined,
): string | undefined {
  // The plugin writes `\n`, so `\r\n` tells the user's line breaks from its own.
  const built = compile(text.replace(/\r?\n/g, "\r\n"));
  if (!built) return undefined;
  // A line break can change what JavaScript means, and the meaning comes first.
  const moved = reflow(built), meaning = meaningOf(moved, id);
  const isSame = meaning !== undefined && meaning === meaningOf(built.code, id);
  const code = isSame ? moved : built.code;
  return text.includes("\r\n") ? code : code.replaceAll("\r\n", "\n");
}
