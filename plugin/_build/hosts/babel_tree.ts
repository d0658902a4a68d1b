// Puts built code into the tree of a file that Babel is transforming.
import { createRequire, SourceMap } from "node:module";
import { dirname, relative, sep } from "node:path";
import { definitionOf } from "./definitions.ts";
import { type Built, withoutLink } from "./maps.ts";

interface Position {
  readonly line: number;
  readonly column: number;
  readonly index: number;
}

/** A node or a comment of Babel's tree. */
interface Located {
  start: number;
  end: number;
  loc: { start: Position; end: Position };
}

interface Specifier {
  readonly type: string;
  readonly local: { readonly name: string };
  readonly imported?: { readonly name?: string };
  readonly importKind?: string;
}

interface Import {
  readonly type: "ImportDeclaration";
  readonly source: { readonly value: string };
  readonly specifiers: readonly Specifier[];
  readonly importKind?: string;
}

interface Program {
  body: (Import | { readonly type: "" })[];
}

/** What the plugin uses of the API that Babel gives it. */
export interface Babel {
  caller(read: (caller?: { name?: string }) => boolean): boolean;
  parseSync(code: string, options: object): BabelFile["ast"];
  readonly types: {
    traverseFast(root: object, visit: (node: Located) => void): void;
  };
}

/** What the plugin uses of the file that Babel is transforming. */
export interface BabelFile {
  readonly code: string;
  readonly ast: { program: Program; comments?: Located[] };
  readonly opts: {
    readonly filename?: string;
    readonly parserOpts: { readonly plugins: readonly unknown[] };
  };
  readonly scope: {
    crawl(): void;
    getBinding(name: string): { readonly referenced: boolean } | undefined;
  };
}

/**
 * Replaces the tree of a file by that of its built code. Each node gets its place in
 * the source, because Metro, Jest's coverage and Babel's errors all read it from there.
 */
export function replaceTree(babel: Babel, file: BabelFile, built: Built): void {
  const { filename, parserOpts } = file.opts;
  const settings = { filename, parserOpts, babelrc: false, configFile: false };
  const { program, comments = [] } = babel
    .parseSync(withoutLink(built.code), settings);
  const map = new SourceMap({ file: "", sourceRoot: "", ...built.map });
  const starts = [0, ...[...file.code.matchAll(/\n/g)].map((m) => m.index + 1)];
  const sourceOf = ({ line, column }: Position, back: number): Position => {
    const entry = map.findEntry(line - 1, Math.max(column - back, 0));
    if (!("originalLine" in entry)) return { line: 1, column: 0, index: 0 };
    const { originalLine, originalColumn, generatedColumn } = entry;
    const past = back && Math.max(column - generatedColumn, 0);
    return {
      line: originalLine + 1,
      column: originalColumn + past,
      index: starts[originalLine]! + originalColumn + past,
    };
  };
  const relocate = (node: Located): void => {
    // A node ends after its last character, so that character is looked up.
    const start = sourceOf(node.loc.start, 0), last = sourceOf(node.loc.end, 1);
    const end = last.index < start.index ? start : last;
    node.loc = { ...node.loc, start, end };
    [node.start, node.end] = [start.index, end.index];
  };
  babel.types.traverseFast(program, relocate);
  comments.forEach(relocate);
  Object.assign(file.ast.program, program);
  file.ast.comments = comments;
  file.scope.crawl();
}

/** The file that Node would load for a specifier. Metro may have other ways to find it. */
function fileOf(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** An import of one name, from the module of the library that defines it. */
function narrowed(from: Import, part: Specifier, filename: string): Import {
  if (part.importKind === "type") {
    // Babel 8 turns `import { type T }` into `import {}`, which loads the module.
    const specifiers = [{ ...part, importKind: "value" }];
    return { ...from, importKind: "type", specifiers };
  }
  const file = fileOf(from.source.value, filename), name = part.imported?.name;
  const target = file && name && definitionOf({ file, name });
  if (!target) return { ...from, specifiers: [part] };
  const path = relative(dirname(filename), target.file).replaceAll(sep, "/");
  const source = { type: "StringLiteral", value: `./${path}` };
  const imported = { type: "Identifier", name: target.name };
  const specifier = target.name === "*"
    ? { type: "ImportNamespaceSpecifier", local: part.local }
    : { ...part, imported };
  return { ...from, source, specifiers: [specifier] };
}

/**
 * Leaves a file with imports of only those modules of the library that it uses. Their
 * paths are private, so the result must not outlive the installed version.
 */
export function narrowImports({ ast, opts, scope }: BabelFile): void {
  const { body } = ast.program;
  const isLibrary = (node: Program["body"][number]): node is Import =>
    node.type === "ImportDeclaration" && node.importKind !== "type" &&
    /^@tenon\/tenon(\/|$)/.test(node.source.value);
  if (!body.some(isLibrary)) return;
  ast.program.body = body.flatMap((node): Program["body"] =>
    isLibrary(node)
      ? node.specifiers
        .filter(({ local }) => scope.getBinding(local.name)?.referenced)
        .map((part) => narrowed(node, part, opts.filename!))
      : [node]
  );
  scope.crawl();
}
