// One walk over a whole file. Unlike the analysis of scopes, it enters types too.
import { keyOf, parentOf, type Syntax } from "../_syntax/ast.ts";
import { dottedNameOf, literalOf } from "./nodes.ts";

const TS_PATTERN =
  /^((npm|jsr):\/?|https:\/\/[^/]+\/(npm\/)?)?(@gabriel\/)?ts-pattern(@[^/]+)?(?<subpath>\/.*)?$/;

/** Whether a specifier is ts-pattern's main entry. */
export function isTsPattern(specifier: string): boolean {
  const found = TS_PATTERN.exec(specifier);
  return found !== null && !found.groups!.subpath;
}

/** What a file mentions. */
export interface Survey {
  /** The identifiers of each name, without keys, labels and import lists. */
  readonly identifiers: ReadonlyMap<string, readonly Syntax[]>;
  /** Each place that loads ts-pattern in a way that cannot be rewritten. */
  readonly otherLoads: readonly Syntax[];
  /** Each read of a property named `input`, as a member or by destructuring. */
  readonly inputs: readonly Syntax<"MemberExpression" | "Property">[];
  /** Each `typeof x` in a type. */
  readonly typeQueries: readonly Syntax<"TSTypeQuery">[];
}

/** Whether an identifier in this field names a variable or a type. */
function isName(parent: Syntax, field: string): boolean {
  if (field === "key" || field === "property") {
    return "computed" in parent && parent.computed;
  }
  if (parent.type === "TSQualifiedName") return field === "left";
  return !/^(label|exported|meta|qualifier)$/.test(field) &&
    parent.type !== "JSXAttribute" && parent.type !== "TSTypeParameter";
}

/** The specifier that a node loads, as an import, an export or a `require` does. */
function specifierOf(node: Syntax): unknown {
  if (node.type === "TSExternalModuleReference") return node.expression.value;
  if (
    node.type === "CallExpression" && dottedNameOf(node.callee) === "require"
  ) {
    return literalOf(node.arguments[0]);
  }
  return "source" in node && node.source ? literalOf(node.source) : undefined;
}

/** Surveys a file. It also sets `parent` on the nodes in types, which have none yet. */
export function survey(program: Syntax): Survey {
  const identifiers = new Map<string, Syntax[]>();
  const otherLoads: Syntax[] = [], inputs = [], typeQueries = [];
  const pending = [program];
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
    const specifier = specifierOf(node);
    const isImport = node.type === "ImportDeclaration";
    if (typeof specifier === "string" && TS_PATTERN.test(specifier)) {
      if (!isImport || !isTsPattern(specifier)) otherLoads.push(node);
    }
    // The names in `export { a } from "b"` are not variables of this file.
    if (isImport || (node.type === "ExportNamedDeclaration" && node.source)) {
      continue;
    }
    if (node.type === "TSTypeQuery") typeQueries.push(node);
    if (
      node.type === "MemberExpression" ||
      (node.type === "Property" && parentOf(node).type === "ObjectPattern")
    ) {
      if (keyOf(node) === "input") inputs.push(node);
    }
    for (const field in node) {
      const value = Reflect.get(node, field);
      if (typeof value !== "object" || field === "parent") continue;
      if (!Array.isArray(value)) visit(value, node, field);
      else for (const child of value) visit(child, node, field);
    }
  }
  typeQueries.sort((a, b) => a.start - b.start);
  return { identifiers, otherLoads, inputs, typeQueries };
}
