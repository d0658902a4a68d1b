// Which declaration each name refers to. The linters' trees come with no parser
// and no common scope analyser, so this one serves them and the transform alike.
import { forEachChild, isFunction, type Syntax } from "./ast.ts";

/** A declared name. */
export interface Binding {
  /** The identifier that declares it. */
  readonly id: Syntax;
  /** The declarator, function, class, enum or import specifier; for a parameter, its function. */
  readonly declaration: Syntax;
  /** Every other identifier that refers to it, or declares it again. */
  readonly references: Syntax[];
}

/** What is known of a module's names. */
export interface Scopes {
  /** The binding of each identifier that is no global. */
  readonly bindings: ReadonlyMap<Syntax, Binding>;
  /** Every name that is declared, in any scope. */
  readonly declared: ReadonlySet<string>;
  /** Every call, in no order. */
  readonly calls: readonly Syntax[];
  /** Whether `eval` is mentioned, which can reach any name. */
  readonly hasEval: boolean;
}

class Scope {
  readonly declared: Binding[] = [];
  readonly names: Syntax[] = [];
  readonly inner: Scope[] = [];
  /** Where a `var` goes. */
  readonly top: Scope;

  constructor(outer?: Scope, holdsVars?: boolean) {
    this.top = !outer || holdsVars ? this : outer.top;
    outer?.inner.push(this);
  }

  declare(target: Syntax | null, declaration: Syntax): void {
    switch (target?.type) {
      case "Identifier":
        return void this.declared.push({
          id: target,
          declaration,
          references: [],
        });
      case "ObjectPattern":
      case "ArrayPattern":
        for (const part of target.properties ?? target.elements) {
          this.declare(part, declaration);
        }
        return;
      case "Property":
      case "AssignmentPattern":
      case "RestElement":
      case "TSParameterProperty":
      case "TSQualifiedName": {
        const { value, left, argument, parameter } = target;
        return this.declare(
          value ?? left ?? argument ?? parameter,
          declaration,
        );
      }
    }
  }
}

/** Declares what a node declares, and gives the scope of its children. */
function enter(node: Syntax, scope: Scope): Scope {
  switch (node.type) {
    case "VariableDeclarator":
      (node.parent.kind === "var" ? scope.top : scope).declare(node.id, node);
      return scope;
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      scope.declare(node.local, node);
      return scope;
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSEnumMember":
    case "TSImportEqualsDeclaration":
    case "TSModuleDeclaration":
      scope.declare(node.id, node);
      return node.type === "TSEnumDeclaration" ? new Scope(scope) : scope;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassExpression": {
      const isNamedInside = node.id && node.type !== "FunctionDeclaration";
      const outer = isNamedInside ? new Scope(scope) : scope;
      outer.declare(node.id, node);
      const inner = new Scope(outer);
      for (const parameter of node.params ?? []) inner.declare(parameter, node);
      return inner;
    }
    case "CatchClause": {
      const inner = new Scope(scope);
      inner.declare(node.param, node);
      return inner;
    }
    case "BlockStatement":
      return new Scope(scope, isFunction(node.parent));
    case "StaticBlock":
    case "TSModuleBlock":
      return new Scope(scope, true);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "SwitchStatement":
      return new Scope(scope);
    default:
      return scope;
  }
}

/** Whether an identifier in this field names a variable, not a key or a label. */
function namesVariable(parent: Syntax, field: string): boolean {
  if (field === "key" || field === "property") return parent.computed === true;
  return field !== "label" && field !== "imported" && field !== "exported" &&
    field !== "meta";
}

/** Resolves the names of a scope and its inner ones, in time linear in the names. */
function resolve(
  scope: Scope,
  visible: Map<string, Binding | undefined>,
  bindings: Map<Syntax, Binding>,
): void {
  const hidden = scope.declared.map(({ id }) => visible.get(id.name));
  for (const binding of scope.declared) visible.set(binding.id.name, binding);
  for (const name of scope.names) {
    const binding = visible.get(name.name);
    if (!binding) continue;
    bindings.set(name, binding);
    if (name !== binding.id) binding.references.push(name);
  }
  for (const inner of scope.inner) resolve(inner, visible, bindings);
  scope.declared.forEach(({ id }, i) => visible.set(id.name, hidden[i]));
}

/** Finds a module's scopes, and gives each of its nodes a `parent`. */
export function analyse(program: Syntax): Scopes {
  const root = new Scope(), calls: Syntax[] = [];
  let hasEval = false;
  // A long chain is a deep tree, so the walk keeps its own stack.
  const nodes = [program], scopes = [root];
  let node: Syntax, outer: Scope, inner: Scope;
  const visit = (child: Syntax, field: string): void => {
    const { type } = child;
    child.parent = node;
    const scope = field === "discriminant" ? outer : inner;
    if (type === "Identifier" || type === "JSXIdentifier") {
      if (namesVariable(node, field)) scope.names.push(child);
      hasEval ||= child.name === "eval" && field === "callee";
      if (!child.decorators?.length) return;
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
  const visible = new Map<string, Binding | undefined>();
  const bindings = new Map<Syntax, Binding>();
  resolve(root, visible, bindings);
  return { bindings, declared: new Set(visible.keys()), calls, hasEval };
}
