// Parsing a file.
import { parseSync } from "oxc-parser";
import type { Syntax } from "./ast.ts";
import { locator } from "./positions.ts";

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
