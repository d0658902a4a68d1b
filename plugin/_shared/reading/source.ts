// A module, and what its names are known to stand for.
import {
  type FunctionSyntax,
  isDeclareOnly,
  isFunction,
  keyOf,
  keywordOf,
  nameOf,
  parentOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../syntax/ast.ts";
import { functionAround } from "../syntax/nesting.ts";
import { analyse, type Binding, type Scopes } from "../syntax/scopes.ts";
import { isPatternsEntry } from "../syntax/specifiers.ts";

/** Something that the library exports. */
export interface Export {
  /** Its name, such as `match` or `P.string`. It is empty for the whole module. */
  readonly name: string;
  /** The import that leads to it. */
  readonly from: Syntax<"ImportDeclaration">;
}

/** The syntax that defines a function or a class. */
export type Definition =
  | FunctionSyntax
  | Syntax<"ClassDeclaration" | "ClassExpression">;

/** How many aliases and properties may lead to an import. This also ends a cycle. */
const MAX_STEPS = 20;

function member(holder?: Export, key?: string): Export | undefined {
  if (!holder || key === undefined) return undefined;
  return { ...holder, name: holder.name ? `${holder.name}.${key}` : key };
}

/** The initial value of a name that is declared `const name = value`. */
export function initialOf(binding: Binding | undefined): Syntax | undefined {
  const declaration = binding?.declaration;
  const isWhole = declaration?.type === "VariableDeclarator" &&
    declaration.id === binding!.id;
  return isWhole ? constantIn(declaration) : undefined;
}

/** The value that a declarator gives its names, if they are constants. */
function constantIn(
  declarator: Syntax<"VariableDeclarator">,
): Syntax | undefined {
  const isConst = keywordOf(declarator) === "const" &&
    !isDeclareOnly(declarator);
  return isConst ? declarator.init ?? undefined : undefined;
}

/** A module's tree, with its scopes. */
export class Source {
  readonly scopes: Scopes;
  readonly #isLibrary: (specifier: string) => boolean;

  /** Analyses a tree of plain objects, and gives each node a `parent`. */
  constructor(program: Syntax, isLibrary: (specifier: string) => boolean) {
    this.scopes = analyse(program);
    this.#isLibrary = isLibrary;
  }

  /** The binding of an expression that is a declared name. */
  bindingOf(expression: Syntax): Binding | undefined {
    return this.scopes.bindings.get(unwrap(expression));
  }

  /** The name of an expression that is a global. */
  globalOf(expression: Syntax): string | undefined {
    const node = unwrap(expression);
    const isGlobal = node.type === "Identifier" && !this.bindingOf(node);
    return isGlobal ? node.name : undefined;
  }

  /**
   * The export of the library that an expression is, under any alias. With `isFrom`,
   * it is an export of the package whose specifiers pass that test.
   */
  exportOf(
    expression: Syntax,
    isFrom: (specifier: string) => boolean = this.#isLibrary,
  ): Export | undefined {
    return this.#importOf(expression, isFrom, 0);
  }

  /** An expression for a global, which no declaration in the module hides. */
  global(name: string): string {
    if (name === "undefined") return "void 0";
    return this.scopes.declared.has(name) ? `globalThis.${name}` : name;
  }

  /** The name of the library's function that an expression calls, if it calls one. */
  calledBy(expression: Syntax): string | undefined {
    const node = unwrap(expression);
    return node.type === "CallExpression"
      ? this.exportOf(node.callee)?.name
      : undefined;
  }

  /** The function or class that an expression is, or that a name always refers to. */
  definitionOf(expression: Syntax): Definition | undefined {
    const node = unwrap(expression);
    if (isFunction(node)) return node;
    const binding = this.bindingOf(node);
    return binding && this.#define(binding);
  }

  /** Whether an expression is sure to give a function. */
  isCallable(expression: Syntax): boolean {
    const global = this.globalOf(expression);
    // The language's own classes exist both here and where the code will run.
    if (global) {
      return /^[A-Z]/.test(global) &&
        typeof Reflect.get(globalThis, global) === "function";
    }
    const maker = this.calledBy(
      initialOf(this.bindingOf(expression)) ?? expression,
    );
    return maker === "whereNot" || maker === "matches" ||
      this.definitionOf(expression) !== undefined;
  }

  #define(binding: Binding): Definition | undefined {
    const initial = initialOf(binding);
    const node = initial ? unwrap(initial) : binding.declaration;
    if (isDeclareOnly(node)) return undefined;
    const isClass = node.type === "ClassDeclaration" ||
      node.type === "ClassExpression";
    if (!isFunction(node) && !isClass) return undefined;
    const isFixed = initial || (node.id === binding.id &&
      !this.scopes.hasEval && !isAssigned(binding));
    return isFixed ? node : undefined;
  }

  #importOf(
    expression: Syntax,
    isFrom: (specifier: string) => boolean,
    steps: number,
  ): Export | undefined {
    if (steps > MAX_STEPS) return undefined;
    const node = unwrap(expression);
    if (node.type === "MemberExpression" && !node.optional) {
      return member(
        this.#importOf(node.object, isFrom, steps + 1),
        keyOf(node),
      );
    }
    const binding = this.bindingOf(node);
    if (!binding) return undefined;
    const { declaration, id } = binding, { type } = declaration;
    if (type === "VariableDeclarator") {
      const init = constantIn(declaration);
      return init && this.#partOf(id, this.#importOf(init, isFrom, steps + 1));
    }
    if (type !== "ImportSpecifier" && type !== "ImportNamespaceSpecifier") {
      return undefined;
    }
    const from = parentOf(declaration);
    const isValue = from.type === "ImportDeclaration" &&
      from.importKind !== "type";
    if (!isValue || !isFrom(from.source.value)) return undefined;
    const whole = { name: isPatternsEntry(from.source.value) ? "P" : "", from };
    if (type === "ImportNamespaceSpecifier") return whole;
    if (declaration.importKind === "type") return undefined;
    return member(whole, nameOf(declaration.imported));
  }

  /**
   * The export that a name gets when `whole` is destructured, as in `const { or }
   * = P`.
   */
  #partOf(target: Syntax, whole?: Export): Export | undefined {
    const parent = parentOf(target);
    if (!whole || parent.type === "VariableDeclarator") return whole;
    return parent.type === "Property"
      ? member(this.#partOf(parentOf(parent), whole), keyOf(parent))
      : undefined;
  }
}

/** Whether a name or a member is assigned, deleted or declared again. */
export function isWritten(target: Syntax): boolean {
  const node = wrapped(target), parent = parentOf(node);
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parentOf(parent).type === "ObjectPattern" && parent.value === node;
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "ChainExpression":
      return isWritten(parent);
    default:
      return "id" in parent && parent.id === node;
  }
}

const assigned = new WeakMap<Binding, boolean>();

/** Whether any code assigns to a variable after its declaration. */
export function isAssigned(binding: Binding): boolean {
  if (!assigned.has(binding)) {
    assigned.set(binding, binding.references.some(isWritten));
  }
  return assigned.get(binding)!;
}

/**
 * Whether a constant or a class has its value when a name for it is evaluated. If
 * it has not, the name throws. From inside another function, that is `unknown`.
 */
export function stateOf(
  name: Syntax,
  source: Source,
): "ready" | "early" | "unknown" {
  const declaration = source.bindingOf(name)?.declaration;
  if (!declaration || isFunction(declaration)) return "ready";
  if (functionAround(declaration) !== functionAround(name)) return "unknown";
  return declaration.end <= name.start ? "ready" : "early";
}

/** Whether an import statement declares a name. */
export function isImported(binding: Binding | undefined): boolean {
  const type = binding?.declaration.type;
  return type === "ImportSpecifier" || type === "ImportDefaultSpecifier" ||
    type === "ImportNamespaceSpecifier";
}
