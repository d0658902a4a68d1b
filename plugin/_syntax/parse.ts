// Parsing a file, and finding places in it.
import { parseSync } from "oxc-parser";
import type { Syntax } from "./ast.ts";

/** A place in a file, counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Makes the function from an offset in some text to its position. */
export function locator(code: string): (offset: number) => Position {
  const starts = [0];
  for (const { index, 0: end } of code.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
    starts.push(index + end.length);
  }
  return (offset) => {
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}

/** The language by the last extension, which a bundler may have put in the query. */
function languageOf(filename: string): "jsx" | "ts" | "tsx" {
  const extension = filename.match(/\.[cm]?[jt]sx?(?=$|[?&#])/g)?.at(-1) ?? "";
  // JSX is common in `.js` files, but in `.ts` ones it would hide casts.
  if (extension.includes("js")) return "jsx";
  return extension.endsWith("ts") ? "ts" : "tsx";
}

/** The tree of a module. A fault in it is a `SyntaxError` that gives its place. */
export function parse(code: string, filename: string): Syntax {
  const lang = languageOf(filename);
  const parsed = parseSync(filename, code, { lang, sourceType: "module" });
  const [error] = parsed.errors;
  if (!error) return parsed.program as unknown as Syntax;
  const { line, column } = locator(code)(error.labels[0]?.start ?? 0);
  throw new SyntaxError(
    `Cannot parse ${filename}:${line}:${column}: ${error.message}`,
  );
}
