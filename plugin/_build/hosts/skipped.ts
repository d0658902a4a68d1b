// Finds the uses of the library that no site reports, because the plugin cannot
// follow them: `require`, `import()`, a re-export, or an unknown specifier.
// It only warns, so it reads the text, which may be in any language.
import { STARTERS } from "../../_shared/reading/sites.ts";
import { importedBy } from "../../_shared/syntax/specifiers.ts";
import { type Imports, isEntry } from "./library.ts";

const STARTER = new RegExp(`\\b(${STARTERS.join("|")})\\b`);
/** A line that is a comment, or lies within a JSDoc. */
const COMMENT = /^[ \t]*(\/\/|\/?\*).*/gm;
/** A call of `require` or `import`. It captures the keyword and the specifier. */
const LOAD = /\b(require|import)\(\s*["'`]([^"'`\n]+)["'`]/g;
/** An import or a re-export of values. It captures the keyword, the names and the specifier. */
const STATEMENT =
  /\b(import|export)\s*(\*(?: as \w+)?|\{[^{}]*\})\s*from\s*["']([^"'\n]+)["']/g;

/** Whether some text seems to import the library and to match with it. */
export function seemsToMatch(text: string, imports: Imports): boolean {
  return STARTER.test(text) && importedBy(text).some(imports.suggestsLibrary);
}

/** Why some uses of the library in a module are not compiled, apart from its sites. */
export function skippedUses(
  text: string,
  url: string,
  imports: Imports,
): string[] {
  const code = text.replace(COMMENT, "");
  const reasons = new Set<string>();
  for (const [, keyword, specifier] of code.matchAll(LOAD)) {
    if (!imports.leadsToLibrary(specifier!) || !STARTER.test(code)) continue;
    reasons.add(
      `"${specifier}" is loaded by ${keyword}(), not by a static import`,
    );
  }
  for (const [, keyword, names, specifier] of code.matchAll(STATEMENT)) {
    const mayStartSite = names!.startsWith("*") || STARTER.test(names!);
    if (!mayStartSite || !imports.suggestsLibrary(specifier!)) continue;
    if (!imports.leadsToLibrary(specifier!)) {
      reasons.add(
        `"${specifier}" is not known to be Tenon; if it is, list it in \`from\``,
      );
    } else if (!imports.canCompile(specifier!)) {
      reasons.add(
        `"${specifier}" is an alias of a narrow entry; import the entry by its own name`,
      );
    } else if (
      keyword === "export" && !imports.isListed(url) && !isEntry(url)
    ) {
      reasons.add(
        "the files that import Tenon through this one; list its path in `from`",
      );
    }
  }
  return [...reasons];
}
