// A codemod: replaces each form that matches a Scheme pattern with a template,
// in S-expression files or in those under a folder. Quoted data stays as it is.
//
//   deno task codemod '`(if (not ,test) ,a ,b)' '(if test b a)' examples/data
//
// It prints the lines that would change, and changes them only with `--write`.
// It exits with 2 after a fault, and otherwise with 0.
import {
  Numeral,
  readSexp,
  readSexpDocument,
  rewrite,
  schemeRule,
} from "../mod.ts";
import { rewriteCode, type Rule } from "./_code.ts";
import { decode, encodingOf } from "./_decode.ts";
import { changedLines } from "./_diff.ts";
import { filesUnder, replaceFile } from "./_files.ts";
import { dialectOf, isSearched, report } from "./_sexp_files.ts";

const USAGE =
  "Usage: deno task codemod [--write] '<Scheme pattern>' '<template>' file-or-folder...";

/**
 * Files are read with `numerals`, so the pattern must be too. Its `1` then
 * matches `1` and not the inexact `1.0`.
 */
function ruleOf(pattern: string, template: string): Rule {
  const datum = rewrite(readSexp(pattern, { numerals: true }), withPlainCounts);
  // Like `schemePattern`, `schemeRule` can use a pattern that is already read.
  return schemeRule(datum, template);
}

/** The counts in `p =.. 2` and `p *.. 2 3` are no literals, and must be numbers. */
function withPlainCounts(list: unknown): unknown {
  if (!Array.isArray(list)) return undefined;
  const isCount = (index: number) =>
    list[index - 1] === Symbol.for("=..") ||
    list[index - 1] === Symbol.for("*..") ||
    list[index - 2] === Symbol.for("*..");
  return list.map((item, index) =>
    item instanceof Numeral && isCount(index) ? Number(item) : item
  );
}

/** Prints the changes to a file, and says whether there are any. */
function codemod(file: string, rule: Rule, shouldWrite: boolean): boolean {
  const bytes = Deno.readFileSync(file);
  if (encodingOf(bytes) !== "utf-8") {
    throw new Error("the text looks like UTF-16; save the file as UTF-8");
  }
  const before = decode(bytes, { keepBom: true });
  const dialect = dialectOf(file) ?? "scheme";
  const { data, write } = readSexpDocument(before, { dialect, numerals: true });
  // `data` is not a list in the file, so the rule must not see it.
  const after = write(data.map((form) => rewriteCode(form, rule, dialect)));
  if (after === before) return false;
  if (shouldWrite) replaceFile(file, after);
  for (const { line, removed, added } of changedLines(before, after)) {
    console.log(`${file}:${line}:`);
    for (const text of removed) console.log(`-${text}`);
    for (const text of added) console.log(`+${text}`);
  }
  return true;
}

function main(args: string[]): number {
  const shouldWrite = args.includes("--write");
  const operands = args.filter((arg) => arg !== "--write");
  const [pattern = "", template = "", ...paths] = operands;
  if (paths.length === 0 || operands.some((arg) => arg.startsWith("--"))) {
    console.error(USAGE);
    return 2;
  }
  let rule, place = "pattern";
  try {
    // A template that cannot be wrong tells us which of the two is at fault.
    ruleOf(pattern, "()");
    place = "template";
    rule = ruleOf(pattern, template);
  } catch (error) {
    report(place, error);
    return 2;
  }
  let changed = 0, failed = false;
  const seen = new Set<string>();
  for (const file of filesUnder(paths, isSearched)) {
    try {
      // A file that two of the paths lead to must not be rewritten twice.
      const realPath = Deno.realPathSync(file);
      if (seen.has(realPath)) continue;
      seen.add(realPath);
      if (codemod(file, rule, shouldWrite)) changed++;
    } catch (error) {
      report(file, error);
      failed = true;
    }
  }
  const files = changed === 1 ? "1 file" : `${changed} files`;
  console.log(shouldWrite ? `Changed ${files}.` : `Would change ${files}.`);
  return failed ? 2 : 0;
}

if (import.meta.main) Deno.exitCode = main(Deno.args);
