// One walk over a whole file, types included, for what `analyse` leaves out.
import { keyOf, type Syntax } from "../_syntax/ast.ts";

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
  readonly inputs: readonly Syntax[];
}

/** Whether an identifier in this field names a variable or a type. */
function isName(parent: Syntax, field: string): boolean {
  if (field === "key" || field === "property") return parent.computed === true;
  if (parent.type === "TSQualifiedName") return field === "left";
  return !/^(label|exported|meta|qualifier)$/.test(field) &&
    parent.type !== "JSXAttribute" && parent.type !== "TSTypeParameter";
}

/** The specifier that a node loads, as an import, an export or a `require` does. */
function specifierOf(node: Syntax): unknown {
  if (node.type === "TSExternalModuleReference") return node.expression.value;
  return node.callee?.name === "require"
    ? node.arguments[0]?.value
    : node.source?.value;
}

/** Surveys a file, and gives the nodes of its types a `parent` too. */
export function survey(program: Syntax): Survey {
  const identifiers = new Map<string, Syntax[]>();
  const otherLoads: Syntax[] = [], inputs: Syntax[] = [];
  const pending = [program];
  const visit = (child: Syntax | null, parent: Syntax, field: string): void => {
    if (typeof child?.type !== "string") return;
    child.parent = parent;
    pending.push(child);
    if (!child.type.endsWith("Identifier") || !isName(parent, field)) return;
    if (!identifiers.get(child.name)?.push(child)) {
      identifiers.set(child.name, [child]);
    }
  };
  for (let node; (node = pending.pop());) {
    const specifier = specifierOf(node);
    const isImport = node.type === "ImportDeclaration";
    if (typeof specifier === "string" && TS_PATTERN.test(specifier)) {
      if (!isImport || !isTsPattern(specifier)) otherLoads.push(node);
    }
    if (isImport || (specifier && node.type.startsWith("Export"))) continue;
    const isRead = node.type === "MemberExpression" ||
      (node.type === "Property" && node.parent.type === "ObjectPattern");
    if (isRead && keyOf(node) === "input") inputs.push(node);
    for (const field in node) {
      const value = node[field];
      if (typeof value !== "object" || field === "parent") continue;
      if (!Array.isArray(value)) visit(value, node, field);
      else for (const child of value) visit(child, node, field);
    }
  }
  return { identifiers, otherLoads, inputs };
}
