// Which declaration each name refers to. The three linters have no scope
// analyser in common, so this one serves both the lint and the transform.
import {
  forEachChild,
  isFunction,
  keywordOf,
  nameOf,
  parentOf,
  type Syntax,
} from "./ast.ts";
import { type Binding, LexicalScope, resolve } from "./scope.ts";

export type { Binding };

/** What is known of a module's names. */
export interface Scopes {
  /** The binding of each identifier that is not a global. */
  readonly bindings: ReadonlyMap<Syntax, Binding>;
  /** Every name that is declared, in any scope. */
  readonly declared: ReadonlySet<string>;
  /** Every call, in no order. */
  readonly calls: readonly Syntax<"CallExpression">[];
  /** Whether the module calls `eval`, which can read or write any name. */
  readonly hasEval: boolean;
}

/** The identifiers that a parameter or the left side of a declarator declares. */
export function namesIn(
  target: Syntax | null | undefined,
): Syntax<"Identifier">[] {
  switch (target?.type) {
    case "Identifier":
      return [target];
    case "ObjectPattern":
      return target.properties.flatMap(namesIn);
    case "ArrayPattern":
      return target.elements.flatMap(namesIn);
    case "Property":
      return namesIn(target.value);
    case "AssignmentPattern":
      return namesIn(target.left);
    case "RestElement":
      return namesIn(target.argument);
    case "TSParameterProperty":
      return namesIn(target.parameter);
    default:
      return [];
  }
}

function declare(
  target: Syntax | null,
  node: Syntax,
  scope: LexicalScope,
): void {
  for (const id of namesIn(target)) scope.declare(id, node);
}

/** Declares a namespace or an enum, and gives the scope of this block of it. */
function enterMerged(
  node: Syntax<"TSEnumDeclaration" | "TSModuleDeclaration">,
  scope: LexicalScope,
): LexicalScope {
  // `namespace A.B {}` declares `A` around the block, and `B` inside it.
  const path = [];
  let first: Syntax = node.id;
  for (; first.type === "TSQualifiedName"; first = first.left) {
    path.push(first.right);
  }
  const isGlobal = "kind" in node && node.kind === "global";
  if (!isGlobal) declare(first, node, scope);
  const inner = scope.block(nameOf(first)!);
  for (const id of path) inner.declare(id, node);
  return inner;
}

/** Declares what a node declares, and gives the scope of its children. */
function enter(node: Syntax, scope: LexicalScope): LexicalScope {
  switch (node.type) {
    case "VariableDeclarator":
      declare(node.id, node, keywordOf(node) === "var" ? scope.top : scope);
      return scope;
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      scope.declare(node.local, node);
      return scope;
    case "ClassDeclaration":
    case "TSImportEqualsDeclaration":
      declare(node.id, node, scope);
      return scope;
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      return enterMerged(node, scope);
    case "TSEnumMember":
      scope.declare(node.id, node);
      return scope;
    case "TSDeclareFunction":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "TSEmptyBodyFunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassExpression": {
      const isNamedInside = node.type === "FunctionExpression" ||
        node.type === "ClassExpression";
      const outer = isNamedInside && node.id ? new LexicalScope(scope) : scope;
      declare(node.id, node, outer);
      const inner = new LexicalScope(outer);
      if (!("params" in node)) return inner;
      for (const target of node.params) declare(target, node, inner);
      return inner;
    }
    case "CatchClause": {
      const inner = new LexicalScope(scope);
      declare(node.param, node, inner);
      return inner;
    }
    case "BlockStatement":
      return new LexicalScope(scope, isFunction(parentOf(node)));
    case "StaticBlock":
      return new LexicalScope(scope, true);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "SwitchStatement":
      return new LexicalScope(scope);
    default:
      return scope;
  }
}

/** The scope of a child, given the scopes around its parent and inside it. */
function scopeOf(
  parent: Syntax,
  field: string,
  outer: LexicalScope,
  inner: LexicalScope,
): LexicalScope {
  // A parameter's decorator runs outside the method, and sees no parameter.
  if (field === "decorators") {
    const holder = parentOf(parent);
    return isFunction(holder) && holder.params.some((param) => param === parent)
      ? outer.outer!
      : outer;
  }
  const isMerged = parent.type === "TSEnumDeclaration" ||
    parent.type === "TSModuleDeclaration";
  return field === (isMerged ? "id" : "discriminant") ? outer : inner;
}

/** Whether an identifier in this field names a variable or a type, not a key or a label. */
export function isName(parent: Syntax, field: string): boolean {
  if (field === "key" || field === "property") {
    return "computed" in parent && parent.computed;
  }
  if (parent.type === "TSQualifiedName") return field === "left";
  return !/^(label|imported|exported|meta|qualifier)$/.test(field) &&
    parent.type !== "JSXAttribute" && parent.type !== "TSTypeParameter";
}

/** Finds a module's scopes, and gives each of its nodes a `parent`. */
export function analyse(program: Syntax): Scopes {
  const root = new LexicalScope(), calls: Syntax<"CallExpression">[] = [];
  let hasEval = false;
  // A long chain is a deep tree, so the walk keeps its own stack.
  const nodes = [program], scopes = [root];
  let node: Syntax, outer: LexicalScope, inner: LexicalScope;
  const visit = (child: Syntax, field: string): void => {
    const { type } = child;
    child.parent = node;
    const scope = scopeOf(node, field, outer, inner);
    if (type === "Identifier" || type === "JSXIdentifier") {
      if (isName(node, field)) scope.names.push(child);
      hasEval ||= child.name === "eval" && field === "callee";
      if (type === "JSXIdentifier" || !child.decorators?.length) return;
    }
    if (type === "Literal" || type === "TSInterfaceDeclaration") return;
    if (type === "CallExpression") calls.push(child);
    if (type === "TSTypeAliasDeclaration") return;
    nodes.push(child);
    scopes.push(scope);
  };
  while (nodes.length > 0) {
    node = nodes.pop()!;
    outer = scopes.pop()!;
    inner = enter(node, outer);
    forEachChild(node, visit);
  }
  return { ...resolve(root), calls, hasEval };
}
