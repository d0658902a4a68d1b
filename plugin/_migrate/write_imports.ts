// Rewriting the statements that import ts-pattern, once every other edit is made.
import type { Syntax } from "../_shared/syntax/ast.ts";
import type { File } from "./file.ts";
import type { Imported } from "./imports.ts";

/** Tenon's counterparts of the exports of ts-pattern that change their names. */
const COUNTERPARTS = new Map([
  ["Pattern", ["P"]],
  ["isMatching", ["isMatch", "matches"]],
  ["NonExhaustiveError", ["MatchError"]],
]);

/** The names of an import statement, between its braces. */
function entriesOf(names: readonly Imported[]): string[] {
  const areTypes = names.every(({ isType }) => isType);
  return names.map(({ imported, local, isType }) =>
    (isType && !areTypes ? "type " : "") +
    (imported === local ? local : `${imported} as ${local}`)
  );
}

/** The start of an import statement, with the spacing of `model` and its comments. */
function startOf(
  file: File,
  model: Syntax,
  names: readonly Imported[],
): string {
  const text = file.textOf(model).replace(/\/\*[^]*?\*\/|(?<!:)\/\/.*/g, "");
  const [, before = " ", comma = "", after = " "] =
    /\{(\s*)[^}]*?(,?)(\s*)\}/.exec(text) ?? [];
  const gap = /[\r\n]/.test(before) ? /\r?\n?[ \t]*$/.exec(before)![0] : " ";
  const list = (before && gap) + entriesOf(names).join(`,${gap}`) + comma +
    after.replace(/^[ \t]+(?=\s)/, "");
  const keyword = names.every(({ isType }) => isType)
    ? "import type"
    : "import";
  return `${keyword} {${list}} from `;
}

/** Makes the first import of ts-pattern import Tenon, and removes the others. */
export function writeImports(file: File): void {
  const { imports: { old, added, statements }, newline } = file;
  const order = old.flatMap(({ imported }) =>
    COUNTERPARTS.get(imported) ?? imported
  );
  const names = [...new Set(["$", "_", ...order, "match", ...added.keys()])]
    .flatMap((name) => added.get(name) ?? []);
  for (const statement of statements) {
    const { start, end, source } = statement;
    const comments = file.commentsIn(statement).trimStart()
      .replace(/\/$/, "/ ");
    if (statement !== statements[0] || names.length === 0) {
      const isWholeLine = !comments && file.code.startsWith(newline, end);
      const stop = isWholeLine ? end + newline.length : end;
      file.edits.push([{ start, end: stop }, comments]);
      continue;
    }
    const quote = file.code[source.start]!;
    const to = file.project.to.replace(/["'\\]/g, "\\$&");
    file.edits.push([source, quote + to + quote]);
    // A list that stays the same keeps its layout and its comments.
    const isSame = statements.length === 1 &&
      `${entriesOf(names)}` === `${entriesOf(old)}`;
    if (isSame) continue;
    const head = comments + startOf(file, statement, names);
    file.edits.push([{ start, end: source.start }, head]);
  }
}
