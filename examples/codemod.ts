// A codemod: replaces each form that matches a Scheme pattern with a template,
// in S-expression files or in those under a folder. Quoted data stays as it is.
//
//   deno task codemod '`(if (not ,test) ,a ,b)' '(if test b a)' examples/data
//
// It prints the lines that would change, and changes them only with `--write`.
// It exits with 2 after a fault, and otherwise with 0.
import {
  findAll,
  P,
  schemePattern,
  schemeRule,
  type SexpDialect,
} from "../mod.ts";
import { rewriteCode, type Rule } from "./_code.ts";
import { decode, encodingOf } from "./_decode.ts";
import { changedLines } from "./_diff.ts";
import { filesUnder, replaceFile } from "./_files.ts";
import {
  dialectOf,
  documentOf,
  isSearched,
  report,
  sourceIn,
} from "./_sexp_files.ts";

const USAGE =
  "Usage: deno task codemod [--write] '<Scheme pattern>' '<template>' file-or-folder...";

/** The rule for the files of one dialect, or `undefined` after a fault is reported. */
function ruleOf(
  dialect: SexpDialect,
  pattern: string,
  template: string,
): Rule | undefined {
  let place = "pattern";
  try {
    const source = sourceIn(dialect, pattern);
    schemePattern(source);
    place = "template";
    return schemeRule(source, sourceIn(dialect, template));
  } catch (error) {
    const isInPattern = /heads a list/.test(String(error));
    report(isInPattern ? "pattern" : place, error);
  }
}

function isConditional(part: unknown): boolean {
  return Array.isArray(part) &&
    (part[0] === Symbol.for("#+") || part[0] === Symbol.for("#-"));
}

/** The lists in a form that have `#+` or `#-` among their elements. */
function conditionalListsIn(form: unknown): unknown[] {
  const pattern = P.when((part: unknown) =>
    Array.isArray(part) && part.some(isConditional)
  );
  return Array.from(findAll(form, pattern), ({ value }) => value);
}

/**
 * Only Lisp knows how many elements `(f #+a b #-a c)` has. So a rule may move such
 * a list, but not take it apart.
 */
function sparingConditionals(rule: Rule, onSpared: () => void): Rule {
  return (form) => {
    const result = rule(form);
    if (result === undefined) return undefined;
    const kept = new Set(conditionalListsIn(result));
    if (conditionalListsIn(form).every((list) => kept.has(list))) return result;
    onSpared();
  };
}

/** Prints the changes to a file, and says whether there are any. */
function codemod(file: string, rule: Rule, shouldWrite: boolean): boolean {
  const bytes = Deno.readFileSync(file);
  if (encodingOf(bytes) !== "utf-8") {
    throw new Error("the text looks like UTF-16; save the file as UTF-8");
  }
  const before = decode(bytes, { keepBom: true });
  const dialect = dialectOf(file);
  const { data, locate, write } = documentOf(before, dialect);
  // `data` is not a list in the file, so the rule must not see it.
  const after = write(data.map((form, at) => {
    const warn = () =>
      console.error(
        `${file}:${
          locate(data, at).line
        }: a match in this form is left alone, as it has #+ or #- among its elements`,
      );
    const safe = dialect === "common-lisp"
      ? sparingConditionals(rule, warn)
      : rule;
    return rewriteCode(form, safe, dialect);
  }));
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
  // Each rule is made first, so that a fault in one changes no file.
  const files = [...filesUnder(paths, isSearched)];
  const rules = new Map<SexpDialect, Rule>();
  for (const dialect of new Set(files.map(dialectOf))) {
    const rule = ruleOf(dialect, pattern, template);
    if (rule === undefined) return 2;
    rules.set(dialect, rule);
  }
  let changed = 0, failed = false;
  const seen = new Set<string>();
  for (const file of files) {
    try {
      // A file that two of the paths lead to must not be rewritten twice.
      const realPath = Deno.realPathSync(file);
      if (seen.has(realPath)) continue;
      seen.add(realPath);
      if (codemod(file, rules.get(dialectOf(file))!, shouldWrite)) changed++;
    } catch (error) {
      report(file, error);
      failed = true;
    }
  }
  const count = changed === 1 ? "1 file" : `${changed} files`;
  console.log(shouldWrite ? `Changed ${count}.` : `Would change ${count}.`);
  return failed ? 2 : 0;
}

if (import.meta.main) Deno.exitCode = main(Deno.args);
