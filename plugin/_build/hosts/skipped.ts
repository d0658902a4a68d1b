// Finds the uses of the library that no site reports, because the plugin cannot
// follow them: `require`, `import()`, a re-export, or an unknown specifier.
import { isStarter, STARTERS } from "../../_shared/reading/sites.ts";
import type { Syntax } from "../../_shared/syntax/ast.ts";
import { nodesIn } from "../../_shared/syntax/nesting.ts";
import { parse } from "../../_shared/syntax/parse.ts";
import { type Imports, isEntry } from "./library.ts";

const MENTION = new RegExp(`\\b(${STARTERS.join("|")})\\b`);
/** A string where a specifier may stand. */
const SPECIFIER =
  /\b(?:from|import|require)(?=(?:[\s(]|\/\*[^*]*\*\/)*["'`]([^"'`\n]+)["'`])/g;
/** A specifier whose last named part is the library's name, such as `~/tenon`. */
const NAMED_AFTER_LIBRARY =
  /(^|[/#@~])tenon(\.\w+$|$|([@/].*)?\/(mod\.[jt]s|match(\/[\w.-]+)?)$)/i;

function isSuspect(specifier: string, imports: Imports): boolean {
  return imports.leadsToLibrary(specifier) ||
    NAMED_AFTER_LIBRARY.test(specifier);
}

/** Whether some text seems to import the library. It needs no parser. */
function mentionsLibrary(text: string, imports: Imports): boolean {
  return Array.from(text.matchAll(SPECIFIER))
    .some(([, specifier]) => isSuspect(specifier!, imports));
}

/** Whether some text in any language seems to import the library and to match with it. */
export function seemsToMatch(text: string, imports: Imports): boolean {
  return MENTION.test(text) && mentionsLibrary(text, imports);
}

/** The text of a string literal, or of a template without substitutions. */
function textOf(node: Syntax | undefined): string | undefined {
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) {
    return node.quasis[0]!.value.cooked ?? undefined;
  }
  return node?.type === "Literal" && typeof node.value === "string"
    ? node.value
    : undefined;
}

/** The specifier in `require(…)`, `import x = require(…)` or `import(…)`. */
function loadedBy(node: Syntax): string | undefined {
  if (node.type === "ImportExpression") return textOf(node.source);
  if (node.type === "TSExternalModuleReference") return textOf(node.expression);
  const isRequire = node.type === "CallExpression" &&
    node.callee.type === "Identifier" && node.callee.name === "require";
  return isRequire ? textOf(node.arguments[0]) : undefined;
}

/** The name in an import or an export, which may be written as a string. */
function nameOf(name: Syntax): string {
  return name.type === "Identifier" ? name.name : textOf(name)!;
}

/** Whether a part of an import or a re-export may name a function that starts a site. */
function mayNameStarter(part: Syntax): boolean {
  switch (part.type) {
    case "ImportDeclaration":
      return part.importKind !== "type" && part.specifiers.some(mayNameStarter);
    case "ExportNamedDeclaration":
      return part.exportKind !== "type" && part.specifiers.some(mayNameStarter);
    case "ExportAllDeclaration":
      return part.exportKind !== "type";
    case "ImportNamespaceSpecifier":
      return true;
    case "ImportSpecifier":
      return part.importKind !== "type" && isStarter(nameOf(part.imported));
    case "ImportDefaultSpecifier":
      return isStarter(part.local.name);
    case "ExportSpecifier":
      return part.exportKind !== "type" && isStarter(nameOf(part.local));
    default:
      return false;
  }
}

/** Why the loads in a module, by `require` or `import()`, are not compiled. */
function loadReasons(program: Syntax, imports: Imports): string[] {
  const reasons = [];
  for (const node of nodesIn([program])) {
    const specifier = loadedBy(node);
    if (!specifier || !imports.leadsToLibrary(specifier)) continue;
    const form = node.type === "ImportExpression" ? "import()" : "require()";
    reasons.push(`"${specifier}" is loaded by ${form}, not by a static import`);
  }
  return reasons;
}

/** Why the static imports of a module, or the modules that import it, are not compiled. */
function importReasons(
  { body }: Syntax<"Program">,
  url: string,
  imports: Imports,
): string[] {
  const exported = new Set<string>(
    body.flatMap((statement) =>
      statement.type === "ExportNamedDeclaration" && !statement.source
        ? statement.specifiers.map(({ local }) => nameOf(local))
        : []
    ),
  );
  return body.flatMap((statement) => {
    const specifier = "source" in statement && statement.source?.value;
    if (!specifier || !isSuspect(specifier, imports)) return [];
    if (!mayNameStarter(statement)) return [];
    if (!imports.leadsToLibrary(specifier)) {
      return `"${specifier}" is not known to be Tenon; if it is, list it in \`from\``;
    }
    if (!imports.canCompile(specifier)) {
      return `"${specifier}" is an alias of a narrow entry; import the entry by its own name`;
    }
    const reexports = statement.type !== "ImportDeclaration" ||
      statement.specifiers.some((one) =>
        mayNameStarter(one) && exported.has(one.local.name)
      );
    return reexports && !imports.isListed(url) && !isEntry(url)
      ? "the files that import Tenon through this one; " +
        "to compile them, list its path in `from`, and have it `export *` from Tenon"
      : [];
  });
}

/** Why some uses of the library in a module are not compiled, apart from its sites. */
export function skippedUses(
  text: string,
  filename: string,
  url: string,
  imports: Imports,
): string[] {
  if (!mentionsLibrary(text, imports)) return [];
  let program;
  try {
    program = parse(text, filename);
  } catch {
    // CommonJS may not parse as a module, and a warning must not stop the build.
    return seemsToMatch(text, imports) ? ["it is not a valid ES module"] : [];
  }
  const reasons = [
    ...MENTION.test(text) ? loadReasons(program, imports) : [],
    ...importReasons(program, url, imports),
  ];
  return [...new Set(reasons)];
}
