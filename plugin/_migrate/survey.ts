// One walk over a whole file. Unlike the analysis of scopes, it enters types too.
import { nameOf, type Syntax } from "../_shared/syntax/ast.ts";
import { isTsPattern, TS_PATTERN } from "../_shared/syntax/specifiers.ts";
import { lastNameOf } from "../_shared/syntax/calls.ts";
import { isName, namesIn } from "../_shared/syntax/scopes.ts";
import { stringIn } from "./nodes.ts";

/** The names of functions that load a module, or mock one, such as `jest.mock`. */
const LOADER = /require|mock|^module$|Actual$/i;

/** What a file mentions. */
export interface Survey {
  /** The identifiers of each name, without keys, labels and import lists. */
  readonly identifiers: ReadonlyMap<string, readonly Syntax[]>;
  readonly imports: readonly Syntax<"ImportDeclaration">[];
  /** Each place that loads or mocks ts-pattern in a way that cannot be rewritten. */
  readonly otherLoads: readonly Syntax[];
  /** The declared name, the default value or the specifier of each export. */
  readonly exports: ReadonlyMap<string, Syntax>;
  /** Each `export * from`. */
  readonly stars: readonly Syntax[];
}

/** The specifier that a node loads, as an import, an export or a `require` does. */
function specifierOf(node: Syntax): string | undefined {
  if (node.type === "TSExternalModuleReference") return node.expression.value;
  if (node.type === "CallExpression") {
    const isLoader = LOADER.test(lastNameOf(node.callee) ?? "");
    return isLoader ? stringIn(node.arguments[0]) : undefined;
  }
  return "source" in node && node.source ? stringIn(node.source) : undefined;
}

/** The exports of a statement, each with its name. */
function exportsOf(statement: Syntax): [string, Syntax][] {
  if (statement.type === "ExportDefaultDeclaration") {
    const node = statement.declaration;
    return [["default", "id" in node && node.id || node]];
  }
  if (statement.type !== "ExportNamedDeclaration") return [];
  const { declaration: node, specifiers } = statement;
  if (!node) return specifiers.map((one) => [nameOf(one.exported)!, one]);
  const ids = node.type === "VariableDeclaration"
    ? node.declarations.flatMap(({ id }) => namesIn(id))
    : namesIn(node.id);
  return ids.map((id) => [id.name, id]);
}

/** Surveys a file. It also sets `parent` on the nodes in types, which have none yet. */
export function survey(program: Syntax<"Program">): Survey {
  const identifiers = new Map<string, Syntax[]>();
  const otherLoads: Syntax[] = [];
  const pending: Syntax[] = [program];
  const visit = (child: Syntax | null, parent: Syntax, field: string): void => {
    if (typeof child?.type !== "string" || child.type === "Program") return;
    child.parent = parent;
    pending.push(child);
    if (child.type !== "Identifier" && child.type !== "JSXIdentifier") return;
    if (isName(parent, field) && !identifiers.get(child.name)?.push(child)) {
      identifiers.set(child.name, [child]);
    }
  };
  for (let node; (node = pending.pop());) {
    const specifier = specifierOf(node) ?? "";
    const isImport = node.type === "ImportDeclaration";
    const isOld = specifier !== "" && TS_PATTERN.test(specifier);
    if (isOld && !(isImport && isTsPattern(specifier))) otherLoads.push(node);
    // The names in `export { a } from "b"` are not variables of this file.
    if (isImport || (node.type === "ExportNamedDeclaration" && node.source)) {
      continue;
    }
    for (const field in node) {
      const value = Reflect.get(node, field);
      if (typeof value !== "object" || field === "parent") continue;
      if (!Array.isArray(value)) visit(value, node, field);
      else for (const child of value) visit(child, node, field);
    }
  }
  const imports = program.body.filter((node) =>
    node.type === "ImportDeclaration"
  );
  const exports = new Map(program.body.flatMap(exportsOf));
  const stars = program.body.filter((node) =>
    node.type === "ExportAllDeclaration" && !node.exported
  );
  return { identifiers, imports, otherLoads, exports, stars };
}
