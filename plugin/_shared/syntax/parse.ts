// Parsing a file.
import { parseSync } from "oxc-parser";
import type { Syntax } from "./ast.ts";
import { findTooDeep, MAX_LEVELS, MAX_LINKS } from "./depth.ts";
import { locator } from "./positions.ts";

/**
 * The language that a file's last extension names. A bundler may put that in the
 * query.
 */
function languageOf(filename: string): "jsx" | "ts" | "tsx" {
  const extension = filename.match(/\.[cm]?[jt]sx?(?=$|[?&#])/g)?.at(-1) ?? "";
  // JSX is common in `.js` files. In a `.ts` file, `<T>x` is a cast instead.
  if (extension.includes("js")) return "jsx";
  return extension.endsWith("ts") ? "ts" : "tsx";
}

/** Whether an error is one by which `parse` refuses a file. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof Error && error.message.startsWith("Cannot parse ");
}

/**
 * The tree of a module. It throws a `SyntaxError` for a fault in the code, and a
 * `RangeError` for code that nests too deep to parse. Both give the position.
 */
export function parse(code: string, filename: string): Syntax<"Program"> {
  const messageAt = (offset: number, cause: string): string => {
    const { line, column } = locator(code)(offset);
    return `Cannot parse ${filename}:${line}:${column}: ${cause}`;
  };
  const lang = languageOf(filename), tooDeep = findTooDeep(code);
  if (tooDeep !== undefined) {
    const cause = `the code nests deeper than the limit of ${MAX_LEVELS} ` +
      `levels, or chains more than ${MAX_LINKS} operations in one expression`;
    throw new RangeError(messageAt(tooDeep, cause));
  }
  const parsed = parseSync(filename, code, { lang, sourceType: "module" });
  const [error] = parsed.errors;
  if (!error) return parsed.program;
  throw new SyntaxError(messageAt(error.labels[0]?.start ?? 0, error.message));
}
