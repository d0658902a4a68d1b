// A rule, in the form that Deno, ESLint and oxlint all accept.
import { libraryTest, specifiersIn } from "../_shared/syntax/specifiers.ts";
import { OWN_LIBRARY } from "../_shared/syntax/versions.ts";
import { type Finding, LintedFile } from "./file.ts";
import { type Original, originalOf } from "./tree.ts";

/** A lint rule. */
export interface Rule {
  /** What ESLint and oxlint are told of it. */
  readonly meta: {
    readonly type: "problem";
    readonly docs: { readonly description: string };
    readonly schema: [];
  };
  /** Starts the rule on one file. Each linter has its own type for the context. */
  create(context: unknown): { Program(): void };
}

/** What the rules use of a linter. Deno has no settings. */
interface Linter {
  readonly filename: string;
  readonly sourceCode: { readonly ast: Original; readonly text: string };
  readonly settings?: { readonly tenon?: unknown };
  report(problem: { node: Original; message: string }): void;
}

/** The entries of the library that the rules run on. A clone imports it by path. */
const OWN_ENTRIES = [`${OWN_LIBRARY}mod.ts`, `${OWN_LIBRARY}match/mod.ts`];

/** Each file is read once for all the rules. */
const files = new WeakMap<
  Original,
  { from: string; file: LintedFile | undefined }
>();

function fileOf(linter: Linter, further: string[]): LintedFile | undefined {
  const { filename, settings, sourceCode: { ast, text } } = linter;
  const set = specifiersIn(
    "use lint rules",
    settings?.tenon ?? {},
    "settings.tenon",
  );
  const from = JSON.stringify([filename, further, set]);
  if (files.get(ast)?.from !== from) {
    const entries = [...further, ...set, ...OWN_ENTRIES];
    const isLibrary = libraryTest(filename, entries);
    const imports = ast.body.some(({ type, source }: Original) =>
      type === "ImportDeclaration" && isLibrary(source.value)
    );
    // No linter's offsets count a byte order mark, but Deno's text may have one.
    const code = text.replace(/^\uFEFF/, "");
    const file = imports ? new LintedFile(ast, code, isLibrary) : undefined;
    files.set(ast, { from, file });
  }
  return files.get(ast)!.file;
}

/** The rule that reports what `find` finds in each file that imports the library. */
export function ruleOf(
  find: (file: LintedFile) => Finding[],
  description: string,
  from: string[],
): Rule {
  return {
    meta: { type: "problem", docs: { description }, schema: [] },
    create: (context) => ({
      Program(): void {
        const linter = context as Linter, file = fileOf(linter, from);
        const findings = file ? find(file) : [];
        findings.sort((a, b) => a.node.start - b.node.start);
        for (const { node, message } of findings) {
          linter.report({ node: originalOf(node), message });
        }
      },
    }),
  };
}
