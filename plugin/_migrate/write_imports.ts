// Rewriting the statements that import ts-pattern, once every other edit is made.
import { parentOf, type Syntax } from "../_shared/syntax/ast.ts";
import type { File } from "./file.ts";
import type { Imported, ImportStatement, OldImport } from "./imports.ts";

/** Tenon's counterparts of each export of ts-pattern, which take its place in the list. */
const COUNTERPARTS = new Map([
  ["match", ["match"]],
  ["P", ["P"]],
  ["Pattern", ["P"]],
  ["isMatching", ["isMatch", "matches"]],
  ["NonExhaustiveError", ["MatchError"]],
]);

/** A specifier in the kind of quotes that an import statement uses. */
function quoted(file: File, model: ImportStatement, specifier: string): string {
  const text = JSON.stringify(specifier);
  return file.code[model.source.start] === "'"
    ? `'${text.slice(1, -1).replaceAll("'", "\\'")}'`
    : text;
}

/** A list of imports as one string, so that two lists can be compared with `===`. */
function spelt(names: readonly Imported[]): string {
  return names.map(({ imported, local, isType }) => [imported, local, isType])
    .join();
}

/** An import statement in the manner of `model`: its quotes, spacing and semicolon. */
function statement(
  file: File,
  model: ImportStatement,
  names: readonly Imported[],
  from: string,
): string {
  const text = file.textOf(model).replace(/\/\*[^]*?\*\/|(?<!:)\/\/.*/g, "");
  const [, before = " ", comma = "", after = " "] =
    /\{(\s*)[^}]*?(,?)(\s*)\}/.exec(text) ?? [];
  const gap = /[\r\n]/.test(before) ? /\r?\n?[ \t]*$/.exec(before)![0] : " ";
  const areTypes = names.every(({ isType }) => isType);
  const list = names.map(({ imported, local, isType }) =>
    (isType && !areTypes ? "type " : "") +
    (imported === local ? local : `${imported} as ${local}`)
  ).join(`,${gap}`);
  const clause = names[0]!.imported === ""
    ? `* as ${names[0]!.local}`
    : `{${before && gap}${list}${comma}${after.replace(/^[ \t]+(?=\s)/, "")}}`;
  const end = file.textOf({ start: model.source.end, end: model.end });
  const keyword = areTypes ? "import type" : "import";
  return `${keyword} ${clause} from ${quoted(file, model, from)}${end}`;
}

/** Gives a mention that stays on ts-pattern the new name of its import. */
function rename(file: File, node: Syntax, from: string, to: string): void {
  const parent = parentOf(node);
  const isShorthand = parent.type === "Property" && parent.shorthand;
  const isExported = parent.type === "ExportSpecifier" &&
    parent.exported.start === node.start;
  file.edits.replace(
    node,
    isShorthand ? `${from}: ${to}` : isExported ? `${to} as ${from}` : to,
  );
}

/**
 * The imports of ts-pattern that are still needed. If an import of Tenon has taken
 * the name `match`, the old import is renamed to `oldMatch`.
 */
function keptImports(file: File, moved: ReadonlySet<Syntax>): OldImport[] {
  const { imports } = file, kept = new Map<OldImport, OldImport>();
  const taken = [...imports.added.values()].map(({ local }) => local);
  for (const [node, entry] of imports.references) {
    if (moved.has(node)) continue;
    if (!kept.has(entry)) {
      const local = taken.includes(entry.local)
        ? imports.fresh("old", entry.local)
        : entry.local;
      kept.set(entry, { ...entry, local });
    }
    const { local } = kept.get(entry)!;
    if (local !== entry.local) rename(file, node, entry.local, local);
  }
  return imports.old.flatMap((entry) => kept.get(entry) ?? []);
}

/** Imports what the moved code needs from `to`, and the rest from ts-pattern. */
export function writeImports(
  file: File,
  moved: ReadonlySet<Syntax>,
  to: string,
): void {
  const { imports, newline } = file;
  if (moved.size === 0 && imports.references.size > 0) return;
  const order = imports.old.flatMap(({ imported }) =>
    COUNTERPARTS.get(imported) ?? []
  );
  const added = [
    ...new Set(["$", "_", ...order, "match", ...imports.added.keys()]),
  ]
    .flatMap((name) => imports.added.get(name) ?? []);
  const kept = keptImports(file, moved);
  for (const node of imports.declarations) {
    const own = kept.filter(({ specifier }) => specifier.parent === node);
    const fresh = node === imports.declarations[0] ? added : [];
    const before = spelt(
      imports.old.filter(({ specifier }) => specifier.parent === node),
    );
    // A list that stays the same keeps its layout and its comments.
    if (fresh.length === 0 && own.length > 0 && spelt(own) === before) continue;
    if (own.length === 0 && fresh.length > 0 && spelt(fresh) === before) {
      file.edits.replace(node.source, quoted(file, node, to));
      continue;
    }
    const lines = [
      ...own.length > 0 ? [statement(file, node, own, node.source.value)] : [],
      ...fresh.length > 0 ? [statement(file, node, fresh, to)] : [],
    ];
    const comments = file.commentsIn(node).trimStart();
    const text = comments + (/\/$/.test(comments) ? " " : "") +
      lines.join(newline);
    const isWholeLine = !text && file.code.startsWith(newline, node.end);
    const end = node.end + (isWholeLine ? newline.length : 0);
    file.edits.replace({ start: node.start, end }, text);
  }
}
